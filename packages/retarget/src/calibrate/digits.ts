import { best, distance } from '@ossein/core';
import { FINGERS, fingerRoles, SIDES, type Side } from '../map/roles';
import type { Body } from './body';

/** Toes that start within this share of the foot's length of each other are side by side. */
const BESIDE = 0.6;

/** The first joints of the other toes, where each toe hangs from the foot by itself, as in MakeHuman. */
export function toesBeside({ figure, roles, reference }: Body, side: Side): number[] {
  const [foot, toes] = [roles[`${side}Foot`], roles[`${side}Toes`]];
  if (foot === undefined || toes === undefined) return [];
  const { tree, hints } = figure;
  const gap = (joint: number): number => distance(reference.position(joint), reference.position(toes));
  const isToe = (joint: number): boolean =>
    hints[joint].part !== 'helper' && !figure.isForeign(joint) && gap(joint) < BESIDE * gap(foot);
  return tree
    .children(foot)
    .filter((branch) => !tree.holds(branch, toes))
    .flatMap((branch) => tree.subtree(branch).find(isToe) ?? []);
}

/**
 * The fingers and toes of a target that have no like role in the source, each with the source's joint that leads it:
 * a finger follows the nearest that the source has, so that a mitten closes a whole hand, and all toes bend as one.
 */
export function findLedDigits(source: Body, target: Body): { joint: number; from: number }[] {
  const fingers = FINGERS.slice(1);
  return SIDES.flatMap((side) => {
    const known = fingers.filter((finger) => source.roles[fingerRoles(side, finger)[0]] !== undefined);
    const links = fingers.flatMap((finger, i) => {
      const leader = best(known, (other) => -Math.abs(fingers.indexOf(other) - i));
      if (!leader || leader === finger) return [];
      const leading = fingerRoles(side, leader);
      return fingerRoles(side, finger).map((role, n) => [target.roles[role], source.roles[leading[n]]]);
    });
    const toes = toesBeside(target, side).map((joint) => [joint, source.roles[`${side}Toes`]]);
    return [...links, ...toes].flatMap(([joint, from]) =>
      joint === undefined || from === undefined ? [] : [{ joint, from }],
    );
  });
}
