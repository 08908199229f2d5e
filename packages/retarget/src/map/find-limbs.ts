import type { Part } from '@ossein/core';
import { best, direction, distance, dot } from '@ossein/core';
import type { Figure } from './figure';

/** Two chains of alike bones that leave one joint. */
export interface LimbPair {
  readonly fork: number;
  readonly chains: readonly [number[], number[]];
  /** The length that the two share, beyond their first joints. */
  readonly length: number;
}

/** Bounds the search at joints with very many children, such as a face. */
const MOST_BRANCHES = 12;
const MOST_PAIRS = 16;
const LONGEST_CHAIN = 16;

/** The longest pairs of mirrored chains. Only bone lengths count, so the pose does not matter. */
export function findLimbPairs(figure: Figure): LimbPair[] {
  const { parents } = figure.tree;
  const bones = Array.from(parents, (_, joint) => figure.boneLength(joint));
  const reach = new Float64Array(parents.length);
  for (const joint of figure.tree.subtree(-1).slice(1).reverse()) {
    const parent = parents[joint];
    if (parent >= 0) reach[parent] = Math.max(reach[parent], reach[joint] + bones[joint]);
  }
  const branches = bones.map((_, joint) =>
    figure.tree
      .children(joint)
      .toSorted((a, b) => Number(figure.isForeign(a)) - Number(figure.isForeign(b)) || reach[b] - reach[a])
      .slice(0, MOST_BRANCHES),
  );
  // Trackers such as Kinect measure each side by itself, so bones that are named as twins may differ a lot.
  const areNamedTwins = (a: number, b: number): boolean => {
    const [first, second] = [figure.hints[a], figure.hints[b]];
    return Boolean(
      first.side && second.side && first.side !== second.side && first.part && first.part === second.part,
    );
  };
  const alike = (a: number, b: number): boolean =>
    areNamedTwins(a, b) ||
    Math.abs(bones[a] - bones[b]) <=
      0.25 * Math.max(bones[a], bones[b]) + 0.03 * Math.min(reach[a], reach[b]);

  const follow = (a: number, b: number, depth: number): Omit<LimbPair, 'fork'> => {
    let longest: Omit<LimbPair, 'fork'> = { chains: [[], []], length: 0 };
    for (const x of depth < LONGEST_CHAIN ? branches[a] : []) {
      const twins = branches[b].filter((y) => alike(x, y));
      const y = best(twins, (twin) => -Math.abs(reach[twin] - reach[x]) - Math.abs(bones[twin] - bones[x]));
      if (y === undefined || (figure.isForeign(x) && !figure.isForeign(a))) continue;
      const rest = follow(x, y, depth + 1);
      const unlike = areNamedTwins(x, y) ? 0 : Math.abs(bones[x] - bones[y]);
      const length = rest.length + Math.min(bones[x], bones[y]) - unlike;
      if (length > longest.length) longest = { chains: rest.chains, length };
    }
    return {
      chains: [
        [a, ...longest.chains[0]],
        [b, ...longest.chains[1]],
      ],
      length: longest.length,
    };
  };

  const pairs = branches.flatMap((children, fork) =>
    children.flatMap((a, i) =>
      children
        .slice(i + 1)
        .filter((b) => alike(a, b))
        .map((b) => ({ fork, ...follow(a, b, 0) })),
    ),
  );
  const weight = ({ length, chains }: LimbPair): number =>
    (figure.isForeign(chains[0][0]) ? 0.1 : 1) * length;
  return pairs
    .filter(({ length }) => length > 0)
    .sort((a, b) => weight(b) - weight(a))
    .slice(0, MOST_PAIRS);
}

/** What tells an arm or a leg. */
export interface LimbKind {
  /** Names for its three joints. */
  readonly parts: readonly [Part, Part, Part];
  /** The lower bone's usual length over the upper's. */
  readonly ratio: number;
  /** How near to each other the two limbs may start, over their length. */
  readonly narrowest: number;
  /** How much a sharp bend at rest tells against a joint. In a leg it is more likely the ankle. */
  readonly stiffness: number;
  /** Whether a joint in line anywhere on the upper bone is a twist joint. In an arm it may be the shoulder. */
  readonly twistsAnywhere: boolean;
}

export const ARM_KIND: LimbKind = {
  parts: ['upperArm', 'elbow', 'hand'],
  ratio: 0.9,
  narrowest: 0.4,
  stiffness: 0,
  twistsAnywhere: false,
};
export const LEG_KIND: LimbKind = {
  parts: ['thigh', 'knee', 'foot'],
  ratio: 1,
  narrowest: 0.1,
  stiffness: 3,
  twistsAnywhere: true,
};

/**
 * Where in a chain the limb's upper, middle and end joints are: two long bones of about equal length,
 * with any joints between them in line, as twist joints are.
 */
export function findLimbJoints(
  figure: Figure,
  [chain, twin]: readonly (readonly number[])[],
  kind: LimbKind,
): number[] | undefined {
  const points = chain.map((joint) => figure.at(joint));
  const along = [0];
  for (let i = 1; i < chain.length; i++) along.push(along[i - 1] + distance(points[i - 1], points[i]));
  const total = along[chain.length - 1];
  const parts = chain.map((joint) => figure.hints[joint].part);
  const wrist = chain.findIndex((joint, i) => i > 1 && figure.tree.children(joint).length > 2);

  const isMidBone = (from: number, i: number, to: number): boolean =>
    Math.abs((along[i] - along[from]) / (along[to] - along[from]) - 0.5) < 0.15;
  const skipping = (from: number, to: number, anywhere = false): number => {
    let cost = 0;
    for (let i = from + 1; i < to; i++) {
      const straight = dot(direction(points[from], points[i]), direction(points[i], points[to]));
      cost +=
        parts[i] === 'helper'
          ? 0
          : (straight > 0.97 && (anywhere || isMidBone(from, i, to)) ? 0.3 : 0.7) +
            Math.min(1, 3 * (1 - straight));
    }
    return cost;
  };
  const score = (picks: number[]): number => {
    const [i, j, k] = picks;
    const [upper, lower] = [along[j] - along[i], along[k] - along[j]];
    const named = picks.filter((at, n) => parts.indexOf(kind.parts[n]) === at).length;
    const uneven = Math.max(0, Math.abs(Math.log(lower / upper / kind.ratio)) - 0.15);
    const apart = distance(points[i], figure.at(twin[i] ?? twin[0])) / (upper + lower);
    const narrow = Math.max(0, 1 - apart / kind.narrowest);
    const bend = Math.max(0, 0.9 - dot(direction(points[i], points[j]), direction(points[j], points[k])));
    const shape =
      -kind.stiffness * bend +
      (4 * (upper + lower)) / total -
      2 * uneven -
      2 * narrow -
      skipping(i, j, kind.twistsAnywhere) -
      skipping(j, k);
    return upper > 0 && lower > 0 ? shape + 2 * named + (k === wrist ? 1 : 0) : -Infinity;
  };
  const triples = chain.flatMap((_, k) =>
    chain.slice(0, k).flatMap((_, j) => chain.slice(0, j).map((_, i) => [i, j, k])),
  );
  return best(triples, score);
}
