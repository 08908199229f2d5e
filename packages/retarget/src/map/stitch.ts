import { best, distance, project } from '@ossein/core';
import type { Figure } from './figure';

/** A piece that spans this share of the trunk is a limb. */
const LIMB_SHARE = 0.4;
/** Bounds the search in a rig of very many pieces. */
const MOST_TRUNKS = 8;

/**
 * For a rig that constraints held together, as Rigify's is, and that was exported in pieces: the joint
 * that the top of each piece belongs on. The trunk's top is left out.
 * @param hips names the trunk; by default it is the piece that the others start nearest to
 */
export function findStitches(figure: Figure, hips?: number): Map<number, number> {
  const { tree, hints } = figure;
  const tops = findTops(figure);
  const nearest = (top: number, joints: readonly number[]) =>
    best(joints, (joint) => -gap(figure, top, joint)) ?? top;
  const spread = (trunk: number): number =>
    tops.reduce((sum, top) => sum + gap(figure, top, nearest(top, tree.subtree(trunk))), 0);
  const largest = tops
    .toSorted((a, b) => tree.subtree(b).length - tree.subtree(a).length)
    .slice(0, MOST_TRUNKS);
  const trunk = hips ?? best(largest, (top) => -spread(top));
  if (trunk === undefined) return new Map();

  const span = (top: number): number =>
    tree.subtree(top).reduce((most, joint) => Math.max(most, distance(figure.at(top), figure.at(joint))), 0);
  const pieces = tops.filter((top) => !tree.holds(top, trunk) && !tree.holds(trunk, top));
  const limbs = pieces.filter((top) => span(top) > LIMB_SHARE * span(trunk));
  const small = pieces.filter((top) => !limbs.includes(top));
  const spine = tree.subtree(trunk);
  const body = [...spine, ...limbs.flatMap((top) => tree.subtree(top))];
  const isCollar = (top: number): boolean => hints[top].part === 'shoulder';
  const collarOf = (limb: number): number | undefined =>
    small.find(
      (top) => hints[limb].part === 'upperArm' && isCollar(top) && hints[top].side === hints[limb].side,
    );
  return new Map([
    ...small.map((top) => [top, nearest(top, isCollar(top) ? spine : body)] as const),
    ...limbs.map((top) => [top, collarOf(top) ?? nearest(top, spine)] as const),
  ]);
}

/** The skinned joints that hang from no other; with no skin, the joints at the first fork. */
function findTops({ tree, skin }: Figure): readonly number[] {
  if (skin.size > 0)
    return [...skin.keys()].filter(
      (joint) =>
        !tree
          .path(-1, joint)
          .slice(0, -1)
          .some((above) => skin.has(above)),
    );
  let fork = -1;
  while (tree.children(fork).length === 1) [fork] = tree.children(fork);
  return tree.children(fork);
}

/** How far `top` is from the bones of `joint`. */
function gap(figure: Figure, top: number, joint: number): number {
  const [point, start] = [figure.at(top), figure.at(joint)];
  return figure.tree.children(joint).reduce(
    (least, child) => {
      const { share, off } = project(point, start, figure.at(child));
      return share > 0 && share < 1 ? Math.min(least, off) : least;
    },
    distance(point, start),
  );
}
