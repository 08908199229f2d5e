import type { Figure } from './figure';
import { findFingers } from './find-fingers';
import {
  ARM_KIND,
  findLimbJoints,
  findLimbPairs,
  LEG_KIND,
  type LimbPair,
  withLooseFoot,
} from './find-limbs';
import { findSides } from './find-sides';
import { best, direction, distance, dot, length, mean, subtract, unit, type Vec } from './math';
import type { Part } from './names';
import { ARM, LEG, missingRoles, ROLES, type Roles, SIDES, type Side } from './roles';
import type { Stance } from './stance';

/** The roles found in a skeleton, and if it is no biped, why not. */
export interface Finding {
  readonly roles: Roles;
  readonly problem?: string;
  /** Why left and right may be wrong. */
  readonly doubt?: string;
}

const LEG_PARTS: Part[] = ['thigh', 'leg', 'knee', 'foot', 'toes'];
const ARM_PARTS: Part[] = ['upperArm', 'elbow', 'hand'];

export function findRoles(figure: Figure): Finding {
  const stated = figure.model.skeleton.roles ?? {};
  const declared: Roles = Object.fromEntries(
    ROLES.filter((role) => role in stated).map((role) => [role, stated[role]]),
  );
  if (missingRoles(declared).length === 0) return { roles: declared };

  const body = chooseLimbs(figure);
  if (!body) return { roles: {}, problem: 'it has no pair of arms and pair of legs on one trunk' };
  const { arms, legs } = body;
  const hips = findHips(figure, arms, legs);
  const legChains = legs.chains.map((chain) => withLooseFoot(figure, chain, hips));
  const legPicks = findLimbJoints(figure, legChains, LEG_KIND) ?? [0, 1];
  const armPicks = findLimbJoints(figure, arms.chains, ARM_KIND) ?? [0, 1];
  const legJoints = legChains.map((chain) => legPicks.map((i) => chain[i] ?? chain[chain.length - 1]));
  const armJoints = arms.chains.map((chain) => armPicks.map((i) => chain[i]));

  const stances = [figure.rest, figure.bind, ...figure.moving];
  const middle = (stance: Stance, limbs: number[][], n: number): Vec =>
    mean(limbs.map((limb) => stance.position(limb.at(n) ?? limb[0])));
  const trunk = (stance: Stance): Vec =>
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

  const sides = findSides(figure, { stances, trunk, legChains, legPicks, armChains: arms.chains, armJoints });

  const roles: Roles = { hips, ...findTrunk(figure, hips, arms, trunk(figure.rest)) };
  SIDES.forEach((side, i) => {
    const leg = sides.leftLeg ^ i;
    const arm = sides.leftArm ^ i;
    for (const [n, joint] of legJoints[leg].entries()) roles[`${side}${LEG[n]}`] = joint;
    const beyond = legChains[leg].slice(legPicks[2] + 1);
    const toes = beyond.find((joint) => figure.hints[joint].part === 'toes') ?? beyond[0];
    if (legPicks.length > 2 && toes !== undefined && figure.hints[toes].part !== 'helper')
      roles[`${side}Toes`] = toes;
    if (armPicks[0] > 0) roles[`${side}Shoulder`] = arms.chains[arm][0];
    Object.assign(roles, armRoles(figure, side, armJoints[arm]));
  });
  return { roles, doubt: sides.doubt };
}

function chooseLimbs(figure: Figure): { arms: LimbPair; legs: LimbPair } | undefined {
  const { tree, hints } = figure;
  const pairs = findLimbPairs(figure);
  const count = ({ chains }: LimbPair, parts: Part[]): number =>
    parts.filter((part) => chains[0].some((joint) => hints[joint].part === part)).length;
  const fit = (pair: LimbPair, own: Part[], other: Part[]): number =>
    Math.log(pair.length) +
    (pair.chains[0].some((joint) => figure.skinned.has(joint)) ? 2 : 0) +
    0.7 * (count(pair, own) - count(pair, other)) -
    2 * pair.chains.filter(([first]) => figure.isForeign(first)).length;
  const depth = (joint: number): number =>
    tree.path(-1, joint).reduce((sum, at) => sum + figure.boneLength(at), 0);
  const inside = (pair: LimbPair, other: LimbPair): boolean =>
    other.chains.some(([first]) => pair.chains.some(([joint]) => tree.holds(first, joint)));
  const hasFingers = ({ chains }: LimbPair): boolean =>
    chains[0].some((joint) => tree.children(joint).length > 2);
  const bodies = pairs.flatMap((legs) =>
    pairs
      .filter((arms) => arms.fork !== legs.fork && !inside(arms, legs) && !inside(legs, arms))
      .filter((arms) => arms.length > legs.length / 5 && legs.length > arms.length / 8)
      .filter((arms) => tree.commonAncestor(arms.fork, legs.fork) >= 0)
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

function findTrunk(figure: Figure, hips: number, arms: LimbPair, up: Vec): Roles {
  const { tree, hints } = figure;
  const head = findHead(figure, hips, arms, up);
  const top = head === undefined ? arms.fork : tree.commonAncestor(arms.fork, head);
  const shouldersOnNeck = hints[top].part === 'neck';
  const spine = tree.path(hips, shouldersOnNeck ? tree.parents[top] : top);
  const neck = shouldersOnNeck ? top : head === undefined ? undefined : tree.path(top, head)[0];
  const roles: Roles = {};
  if (spine.length > 0) roles.spine = spine[0];
  if (spine.length > 1) roles.chest = spine[spine.length >> 1];
  if (spine.length > 2) roles.upperChest = spine[spine.length - 1];
  if (neck !== undefined && neck !== head) roles.neck = neck;
  if (head !== undefined) roles.head = head;
  return roles;
}

function findHead(figure: Figure, hips: number, arms: LimbPair, up: Vec): number | undefined {
  const { tree, hints } = figure;
  const [trunk = hips] = tree.path(hips, arms.fork);
  const free = (joint: number): boolean =>
    !arms.chains.some(([first]) => tree.holds(first, joint)) && !tree.holds(joint, arms.fork);
  const named = tree.subtree(trunk).find((joint) => hints[joint].part === 'head' && free(joint));
  if (named !== undefined) return named;

  // Unnamed, it is on the branch that goes on the way the trunk points.
  const onward = (from: number): number | undefined =>
    best(
      tree.children(from).filter((joint) => free(joint) && !figure.isForeign(joint)),
      (joint) => {
        const centre = subtract(mean(tree.subtree(joint).map((at) => figure.at(at))), figure.at(from));
        return hints[joint].part === 'neck' ? 2 : length(centre) === 0 ? 0.1 : dot(unit(centre), up);
      },
      0,
    );
  const chain: number[] = [];
  for (let joint = onward(arms.fork); joint !== undefined; joint = onward(joint)) {
    chain.push(joint);
    if (tree.children(joint).length > 1) return joint;
  }
  // The last joint only marks the crown if it moves no skin, or its bone is longer than the whole neck.
  const [first, before, last] = [0, -2, -1].map((i) => figure.at(chain.at(i) ?? hips));
  const leaf = chain[chain.length - 1];
  const endsInCrown =
    figure.skinned.size > 0
      ? chain.length > 1 && !figure.skinned.has(leaf)
      : chain.length > 2 && !figure.tip(leaf) && distance(before, last) > distance(first, before);
  return chain.at(endsInCrown ? -2 : -1);
}
