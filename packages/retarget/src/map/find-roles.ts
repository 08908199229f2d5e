import type { Part } from '@ossein/core';
import { best, direction, distance, dot, mean, type Vector3 } from '@ossein/core';
import type { Stance } from '../stance';
import type { Figure } from './figure';
import { findFingers } from './find-fingers';
import {
  ARM_KIND,
  findLimbJoints,
  findLimbPairs,
  LEG_KIND,
  type LimbKind,
  type LimbPair,
} from './find-limbs';
import { findSides } from './find-sides';
import { findTrunk } from './find-trunk';
import { withLooseFoot, withLooseHand } from './loose-ends';
import { ARM, LEG, missingRoles, ROLES, type Roles, SIDES, type Side } from './roles';
import { findStitches } from './stitch';

/** The roles found in a skeleton, and if it is no biped, why not. */
export interface Finding {
  readonly roles: Roles;
  readonly problem?: string;
  /** What may be wrong with them. */
  readonly doubts?: readonly string[];
}

const LEG_PARTS: Part[] = ['thigh', 'leg', 'knee', 'foot', 'toes'];
const ARM_PARTS: Part[] = ['upperArm', 'elbow', 'hand'];
/** Between two unit vectors: about 30°. */
const BEND = 0.5;

export function findRoles(figure: Figure): Finding {
  const stated = figure.model.skeleton.roles ?? {};
  const declared: Roles = Object.fromEntries(
    ROLES.filter((role) => role in stated).map((role) => [role, stated[role]]),
  );
  if (missingRoles(declared).length === 0) return { roles: declared };
  // What a partial table leaves out is found as in any other skeleton.
  const finding = findUndeclared(figure);
  const others = Object.entries(finding.roles).filter(
    ([, joint]) => !Object.values(declared).includes(joint),
  );
  return { ...finding, roles: { ...Object.fromEntries(others), ...declared } };
}

function findUndeclared(figure: Figure): Finding {
  const found = findBiped(figure);
  const bendsSkin = ({ roles }: Finding): boolean =>
    figure.skin.size === 0 ||
    [roles.hips, roles.spine, roles.chest, roles.head].some((joint = -1) => figure.skin.has(joint));
  if (!found.problem && bendsSkin(found)) return found;
  const stitches = findStitches(figure);
  const stitched = stitches.size > 0 ? findBiped(figure.rehung(stitches)) : found;
  return !stitched.problem && bendsSkin(stitched) ? stitched : found;
}

function findBiped(figure: Figure): Finding {
  const body = chooseLimbs(figure);
  if (!body) return { roles: {}, problem: 'it has no pair of arms and pair of legs on one trunk' };
  const { arms, legs } = body;
  const hips = findHips(figure, arms, legs);
  const legChains = [legs.chains, legs.chains.toReversed()].map((pair) => withLooseFoot(figure, pair, hips));
  const legPicks = findLimbJoints(figure, legChains, LEG_KIND) ?? [0, 1];
  const armChains = [arms.chains, arms.chains.toReversed()].map((pair) => withLooseHand(figure, pair));
  // One arm may end in a weapon, and have no hand.
  const longerFirst = armChains.toSorted((a, b) => b.length - a.length);
  const armPicks = findLimbJoints(figure, longerFirst, ARM_KIND) ?? [0, 1];
  const legJoints = legChains.map((chain) => legPicks.map((i) => chain[i] ?? chain[chain.length - 1]));
  const armJoints = armChains.map((chain) => armPicks.flatMap((i) => chain[i] ?? []));

  const stances = [figure.rest, figure.bind, ...figure.moving];
  const middle = (stance: Stance, limbs: number[][], n: number): Vector3 =>
    mean(limbs.map((limb) => stance.position(limb.at(n) ?? limb[0])));
  const trunk = (stance: Stance): Vector3 =>
    direction(middle(stance, legJoints, 0), middle(stance, armJoints, 0));
  const stands = (stance: Stance): boolean =>
    dot(trunk(stance), direction(middle(stance, legJoints, -1), middle(stance, legJoints, 0))) > 0.6;
  if (
    !stands(figure.bind) &&
    !stands(figure.rest) &&
    figure.moving.filter(stands).length <= figure.moving.length / 4
  ) {
    return { roles: { hips }, problem: 'its trunk lies across its legs, as on all fours' };
  }

  const sides = findSides(figure, { stances, trunk, legChains, legPicks, armChains, armJoints });

  const sideways = direction(figure.at(armJoints[0][0]), figure.at(armJoints[1][0]));
  const column = findTrunk(figure, hips, arms, { up: trunk(figure.rest), sideways });
  const roles: Roles = { hips, ...column.roles };
  SIDES.forEach((side, i) => {
    const leg = sides.leftLeg ^ i;
    const arm = sides.leftArm ^ i;
    for (const [n, joint] of legJoints[leg].entries()) roles[`${side}${LEG[n]}`] = joint;
    const toes =
      legPicks.length > 2
        ? findToes(figure, legJoints[leg][2], legChains[leg].slice(legPicks[2] + 1))
        : undefined;
    if (toes !== undefined) roles[`${side}Toes`] = toes;
    if (armPicks[0] > 0) roles[`${side}Shoulder`] = arms.chains[arm][0];
    Object.assign(roles, armRoles(figure, side, armJoints[arm]));
  });
  const bends = [
    ...doubtLimb(figure, ARM_KIND, longerFirst[0], armPicks),
    ...doubtLimb(figure, LEG_KIND, legChains[0], legPicks),
  ];
  return { roles, doubts: [sides.doubt ?? [], column.doubt ?? [], bends].flat() };
}

function chooseLimbs(figure: Figure): { arms: LimbPair; legs: LimbPair } | undefined {
  const { tree, hints } = figure;
  const pairs = findLimbPairs(figure);
  const count = ({ chains }: LimbPair, parts: Part[]): number =>
    parts.filter((part) => chains[0].some((joint) => hints[joint].part === part)).length;
  const fit = (pair: LimbPair, own: Part[], other: Part[]): number =>
    Math.log(pair.length) +
    (pair.chains[0].some((joint) => figure.skin.has(joint)) ? 2 : 0) +
    0.7 * (count(pair, own) - count(pair, other)) -
    2 * pair.chains.filter(([first]) => figure.isForeign(first)).length;
  const depth = (joint: number): number =>
    tree.path(-1, joint).reduce((sum, at) => sum + figure.boneLength(at), 0);
  const trunkLength = (arms: LimbPair, legs: LimbPair): number =>
    depth(arms.fork) + depth(legs.fork) - 2 * depth(tree.commonAncestor(arms.fork, legs.fork));
  const inside = (pair: LimbPair, other: LimbPair): boolean =>
    other.chains.some(([first]) => pair.chains.some(([joint]) => tree.holds(first, joint)));
  const hasFingers = ({ chains }: LimbPair): boolean =>
    chains[0].some((joint) => tree.children(joint).length > 2);
  const bodies = pairs.flatMap((legs) =>
    pairs
      .filter((arms) => arms.fork !== legs.fork && !inside(arms, legs) && !inside(legs, arms))
      .filter((arms) => arms.length > legs.length / 5 && legs.length > arms.length / 8)
      .filter((arms) => tree.commonAncestor(arms.fork, legs.fork) >= 0)
      // The fingers of two hands are pairs of limbs too, but tiny beside the way between them.
      .filter((arms) => legs.length > trunkLength(arms, legs) / 6)
      .map((arms) => ({ arms, legs })),
  );
  return best(
    bodies,
    ({ arms, legs }) =>
      fit(arms, ARM_PARTS, LEG_PARTS) +
      fit(legs, LEG_PARTS, ARM_PARTS) +
      (depth(arms.fork) > depth(legs.fork) ? 1 : 0) +
      (hasFingers(arms) ? 0.5 : 0),
  );
}

/** The joint that carries both trunk and legs. Some rigs hang the thighs from the first spine joint. */
function findHips({ tree, hints }: Figure, arms: LimbPair, legs: LimbPair): number {
  const common = tree.commonAncestor(arms.fork, legs.fork);
  const parent = tree.parents[common];
  return hints[common].part !== 'hips' && hints[parent]?.part === 'hips' ? parent : common;
}

function armRoles(figure: Figure, side: Side, joints: number[]): Roles {
  const { tree, hints } = figure;
  const [, elbow, wrist] = joints;
  // Fingers that hang straight from the forearm leave no joint to call the hand.
  const fingers = tree.children(elbow).filter((joint) => tree.children(joint).length > 0);
  const handless =
    fingers.length > 2 && tree.children(wrist ?? elbow).length < 2 && hints[wrist]?.part !== 'hand';
  const arm = handless ? joints.slice(0, 2) : joints;
  const roles = findFingers(figure, arm[arm.length - 1], side);
  for (const [n, joint] of arm.entries()) roles[`${side}${ARM[n]}`] = joint;
  return roles;
}

/** The joint after the ankle that bends all the toes; if each toe has its own, that of the longest. */
function findToes(
  { tree, hints, skin }: Figure,
  foot: number,
  beyond: readonly number[],
): number | undefined {
  const toes = beyond.find((joint) => hints[joint].part === 'toes') ?? beyond[0];
  if (toes === undefined || hints[toes].part === 'helper') return undefined;
  const others = tree
    .subtree(foot)
    .filter((joint) => hints[joint].part === 'toes' && skin.has(joint) && !tree.holds(toes, joint));
  if (others.length < 2) return toes;
  return (
    tree
      .path(foot, toes)
      .findLast((joint) => others.filter((other) => tree.holds(joint, other)).length > 1) ?? toes
  );
}

/** A joint between a limb's three that is not in line, as in a leg that stands on its toes, could be one of them. */
function doubtLimb(
  figure: Figure,
  kind: LimbKind,
  chain: readonly number[],
  picks: readonly number[],
): string[] {
  if (picks.every((at, n) => figure.hints[chain[at]].part === kind.parts[n])) return [];
  const bent = chain.slice(0, picks[picks.length - 1]).find((joint, i) => {
    if (i < picks[0] || picks.includes(i)) return false;
    const [before, here, after] = [chain[i - 1], joint, chain[i + 1]].map((at) => figure.at(at));
    return (
      distance(direction(before, here), direction(here, after)) > BEND &&
      Math.min(distance(before, here), distance(here, after)) > 0.2 * distance(before, after)
    );
  });
  return bent === undefined
    ? []
    : [`has limbs with a further bend, at ${figure.label(bent)}, which is held stiff`];
}
