import { best, distance } from '@ossein/core';
import type { Figure } from './figure';

/** In upper bones: how far from the end of a limb its foot or hand may be. */
const FARTHEST = 1.6;

/** A leg's chain, ending in a foot that hangs from elsewhere if the rig has one, as rigs made for IK do. */
export function withLooseFoot(
  figure: Figure,
  [chain, twin]: readonly (readonly number[])[],
  hips: number,
): readonly number[] {
  const { tree, hints } = figure;
  if (chain.some((joint) => hints[joint].part === 'foot')) return chain;
  const at = (joint: number) => figure.at(joint);
  const last = chain[chain.length - 1];
  const thigh = distance(at(chain[0]), at(chain[1]));
  const span = distance(at(chain[0]), at(last));
  const isSmallAndSkinned = (joints: number[]): boolean =>
    joints.length < 5 && joints.some((joint) => figure.skin.has(joint));
  // It hangs from above the hips, either directly or from controls that move no skin.
  const isLoose = (joint: number): boolean => {
    const parent = tree.parents[joint];
    return (
      tree.holds(parent, hips) || (figure.isForeign(parent) && !figure.skin.has(parent) && isLoose(parent))
    );
  };
  const loose = [...hints.keys()].filter(
    (joint) =>
      isLoose(joint) &&
      !tree.holds(joint, last) &&
      distance(at(joint), at(last)) <= distance(at(joint), at(twin[twin.length - 1])) &&
      distance(at(joint), at(chain[0])) > 0.95 * span &&
      distance(at(joint), at(last)) < FARTHEST * Math.max(thigh, span / 2) &&
      (hints[joint].part === 'foot' ||
        (chain.length < 4 && !figure.isForeign(joint) && isSmallAndSkinned(tree.subtree(joint)))),
  );
  const foot = best(
    loose,
    (joint) => (hints[joint].part === 'foot' ? span : 0) - distance(at(joint), at(last)),
  );
  if (foot === undefined) return chain;
  const endsAtFoot = chain.length > 2 && distance(at(foot), at(last)) < 0.2 * span;
  const toes = best(tree.children(foot), (joint) => (hints[joint].part === 'toes' ? 1 : 0), 0);
  return [...(endsAtFoot ? chain.slice(0, -1) : chain), foot, ...(toes === undefined ? [] : [toes])];
}

/** An arm's chain that stops at the elbow, with the nearest joint that is named a hand, wherever that hangs from. */
export function withLooseHand(
  figure: Figure,
  [chain, twin]: readonly (readonly number[])[],
): readonly number[] {
  const { hints, skin } = figure;
  const [shoulder, elbow] = chain.slice(-2);
  if (hints[elbow]?.part !== 'elbow') return chain;
  const gap = (a: number, b: number): number => distance(figure.at(a), figure.at(b));
  const hands = [...hints.keys()].filter(
    (joint) =>
      hints[joint].part === 'hand' &&
      gap(joint, elbow) < Math.min(FARTHEST * gap(shoulder, elbow), gap(joint, twin[twin.length - 1])),
  );
  const hand = best(hands, (joint) => (skin.has(joint) ? gap(shoulder, elbow) : 0) - gap(joint, elbow));
  return hand === undefined ? chain : [...chain, hand];
}
