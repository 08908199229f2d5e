import { best, median, sum } from '../math/statistics';
import { distance, length, mean } from '../math/vector';
import { childrenOf } from '../model/hierarchy';
import type { Model } from '../model/model';
import type { Pose } from '../model/pose';
import type { Vector3 } from '../model/skeleton';
import { type Landmarks, landmarksOf, ownersOf } from './landmarks';
import { isForeign, type Part, readLimbNames } from './names';
import { namedLeftness } from './sides';

/** Two arms or two legs, in no particular order. */
export interface Limbs {
  /** The joint that both hang from; -1 if they are roots. */
  readonly fork: number;
  /** The points of each: hip or shoulder, knee or elbow, ankle or wrist, and the very end. */
  readonly points: readonly (readonly number[])[];
  /** Along the bones to the ankle or wrist. */
  readonly length: number;
  /** Positive if names call the first limb the left one, negative if the right, else 0. */
  readonly leftness: number;
  /** Whether the skeleton's roles declare them. The first is then the left one, whatever its name or shape. */
  readonly isDeclared: boolean;
}

/**
 * The gross build of a body: enough to tell how it stands and how large it is. It comes from names and bone
 * lengths, so no pose or clip changes it.
 */
export interface Anatomy {
  readonly rest: Landmarks;
  readonly legs?: Limbs;
  readonly arms?: Limbs;
  /** The joints from the legs' fork, or with no legs from the root, to the arms' fork. */
  readonly spine: readonly number[];
  /** The length of the longest branch above the arms. */
  readonly headLength: number;
}

/** What is judged of a body, and whether the evidence is good. */
export type Verdict<Value> = [value: Value, isSure: boolean];

/** What may name a joint of each kind of limb, the surest first. */
const LEG_PARTS: Part[] = ['thigh', 'leg', 'knee'];
const ARM_PARTS: Part[] = ['elbow', 'upperArm'];
/** A joint with this many branches, each over half as long as the longest, is a hand. */
const DIGITS = 5;
/** Two limbs start at least this share of their length apart. */
const LEAST_APART = 0.06;
/** The bones that make up this last share of a limb are its foot or hand. */
const END_SHARE = 0.27;
/** Unnamed branches are a pair if their bones, taken in order, differ by less than this share of their length. */
const MOST_UNLIKE = 0.25;
/** Bounds the search at joints with very many children, such as a face. */
const MOST_BRANCHES = 8;
/** A pair of branches that is this many times shorter than the longest pair is no pair of limbs. */
const MOST_SHORTER = 3;
/** A rest pose is a placeholder if a clip's bones are this many times longer, or shorter. */
const PLACEHOLDER_RATIO = 2;

export function anatomyOf(model: Model): Anatomy {
  const { skeleton } = model;
  const rest = landmarksOf(skeleton, poseWithTrueBones(model));
  const owners = ownersOf(skeleton);
  const hints = readLimbNames(skeleton.names);
  const boneOf = (point: number): number =>
    owners[point] < 0 ? 0 : distance(rest[point], rest[owners[point]]);

  // From each point, the longest way on through the body: its length, and its next point.
  const reach = rest.map(() => 0);
  const next = rest.map(() => -1);
  for (let point = rest.length - 1; point >= 0; point--) {
    const [owner, through] = [owners[point], reach[point] + boneOf(point)];
    if (owner >= 0 && through > reach[owner] && !isForeign(hints[point]))
      [reach[owner], next[owner]] = [through, point];
  }
  const follow = (links: ArrayLike<number>, from: number): number[] => {
    const path = [];
    for (let point = from; point >= 0; point = links[point]) path.push(point);
    return path;
  };

  const limbsThrough = (pair: readonly number[], isDeclared = false): Limbs | undefined => {
    const [a, b] = pair.map((joint) => [...follow(owners, joint).reverse(), ...follow(next, next[joint])]);
    // A limb starts where it stands apart from its twin, which may be some joints after their fork.
    const start = a.findIndex(
      (point, i) => i < b.length && distance(rest[point], rest[b[i]]) > LEAST_APART * reach[point],
    );
    if (start < 0 || Math.min(a.length, b.length) < start + 2) return undefined;
    const chains = [a, b].map((chain) => chain.slice(start));
    const points = chains.map((chain) => {
      const end = chain.find((point) => reach[point] <= END_SHARE * reach[chain[0]]) ?? chain[0];
      const middle =
        best(chain, (point) => -Math.abs(2 * reach[point] - reach[chain[0]] - reach[end])) ?? end;
      return [chain[0], middle, end, chain[chain.length - 1]];
    });
    return {
      fork: a.findLast((point, i) => point === b[i]) ?? -1,
      points,
      length: sum(points.map(([first, , end]) => reach[first] - reach[end])) / 2,
      leftness: isDeclared ? 1 : namedLeftness(hints, chains),
      isDeclared,
    };
  };
  const named = (role: string, parts: Part[]): Limbs | undefined => {
    const sides = ['left', 'right'];
    const declared = sides.map((side) => skeleton.roles?.[side + role] ?? -1);
    const byName = parts.map((part) =>
      sides.map((side) => hints.findIndex((hint) => hint.part === part && hint.side === side)),
    );
    const pair = [declared, ...byName].find((joints) => !joints.includes(-1));
    return pair && limbsThrough(pair, pair === declared);
  };

  const isHand = (joint: number): boolean =>
    childrenOf(owners)[joint + 1].filter((child) => boneOf(child) + reach[child] > reach[joint] / 2).length >=
    DIGITS;

  let legs = named('LowerLeg', LEG_PARTS);
  let arms = named('LowerArm', ARM_PARTS);
  if (!legs || !arms) {
    const known = legs ?? arms;
    const [first, second] = [
      known,
      ...findTwins(owners, reach, (point) => follow(next, point).map(boneOf))
        .filter(([point]) => !isHand(point) && !isHand(owners[point]))
        .map((pair) => limbsThrough(pair))
        .filter((limbs) => limbs?.fork !== known?.fork),
    ].filter((limbs) => limbs !== undefined);
    // Legs leave the trunk before arms do. A lone pair with a spine before it is arms.
    const depth = (limbs: Limbs): number => follow(owners, limbs.fork).filter(boneOf).length;
    const isArms = known ? known === arms : first && depth(first) > (second ? depth(second) : 1);
    [legs, arms] = isArms ? [second, first] : [first, second];
  }

  const belowLegs = follow(owners, legs?.fork ?? -1);
  const armJoints = arms?.points.flatMap(([shoulder]) => follow(owners, shoulder)) ?? [];
  const top = arms
    ? childrenOf(owners)[arms.fork + 1].filter(
        (point) => !armJoints.includes(point) && !isForeign(hints[point]),
      )
    : [];
  return {
    rest,
    legs,
    arms,
    spine: follow(owners, arms?.fork ?? -1)
      .filter((joint) => !belowLegs.includes(joint))
      .reverse(),
    headLength: top.reduce((most, point) => Math.max(most, boneOf(point) + reach[point]), 0),
  };
}

/** Midway between two limbs, at one of their four points. */
export function between(limbs: Limbs, pose: Landmarks, at: number): Vector3 {
  return mean(limbs.points.map((points) => pose[points[at]]));
}

/** The rest pose, unless it is a placeholder whose bones the clip replaces with far longer or shorter ones. */
function poseWithTrueBones({ skeleton, clips: [clip] }: Model): Pose {
  const typicalBone = ({ translations: t }: Pose): number =>
    median(Array.from(skeleton.parents, (_, j) => length([t[j * 3], t[j * 3 + 1], t[j * 3 + 2]])));
  const growth =
    clip && skeleton.parents.length > 2 ? typicalBone(clip.base) / typicalBone(skeleton.rest) : 1;
  return growth > PLACEHOLDER_RATIO || growth < 1 / PLACEHOLDER_RATIO ? clip.base : skeleton.rest;
}

/**
 * Pairs of branches that leave one joint and have alike bones, the longest first; at most one to a joint. Those
 * far shorter than the longest, such as fingers, are left out.
 * @param bonesFrom the lengths of the bones along a branch
 */
function findTwins(
  owners: Int32Array,
  reach: readonly number[],
  bonesFrom: (point: number) => number[],
): number[][] {
  const twins = childrenOf(owners).flatMap((children) => {
    if (children.length < 2) return [];
    const branches = children
      .toSorted((a, b) => reach[b] - reach[a])
      .slice(0, MOST_BRANCHES)
      .map((point) => ({ point, bones: bonesFrom(point) }))
      .filter(({ bones }) => bones.length > 2);
    const pairs = branches.flatMap((a, i) =>
      branches.slice(0, i).map((b) => {
        const unlike = sum(b.bones.map((bone, n) => Math.abs(bone - (a.bones[n] ?? 0))));
        return { points: [b.point, a.point], score: reach[a.point] - unlike / MOST_UNLIKE };
      }),
    );
    return best(pairs, ({ score }) => score, 0) ?? [];
  });
  const [longest] = twins.sort((a, b) => reach[b.points[0]] - reach[a.points[0]]);
  return twins
    .map(({ points }) => points)
    .filter(([point]) => reach[point] > reach[longest.points[0]] / MOST_SHORTER);
}
