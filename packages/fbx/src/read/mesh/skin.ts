import { allWithin, type Influences, LARGEST_VALUE, type SkinningMethod } from '@ossein/core';
import { mat4, type ReadonlyMat4 } from 'gl-matrix';
import type { SceneNode } from '../scene/nodes';
import type { FbxObject } from '../scene/objects';
import type { Scene } from '../scene/open';
import { doublesOf, integersOf, textOf } from '../tree/record';

/** One bone's hold on a mesh. */
export interface Cluster {
  readonly bone: SceneNode;
  /** From the mesh node's space to the bone's, at binding; absent if the file leaves it out. */
  readonly meshToBone?: ReadonlyMat4;
  /** From the bone's space to the world, at binding. */
  readonly boneToWorld?: ReadonlyMat4;
  /** Whether it moves any point. */
  readonly isWeighted: boolean;
}

export interface Skin {
  readonly clusters: readonly Cluster[];
  /** Point p owns the entries from `offsets[p]` up to `offsets[p + 1]`, which may be none; heaviest first. */
  readonly offsets: Uint32Array;
  /** Indices into `clusters`. */
  readonly entryClusters: Int32Array;
  /** They total 1 for each point. */
  readonly weights: Float32Array;
  readonly hasUnweightedPoints: boolean;
  readonly method?: SkinningMethod;
  /** Per point, where only part of the skin is to use dual quaternions. */
  readonly dualQuaternionShares?: Float32Array;
}

/** Sorting a point's weights takes time in the square of their number, so more than this are refused. */
const MOST_WEIGHTS = 512;
const WEIGHT_BYTES = 8;

/** The geometry's first skin that has clusters, if any has. */
export function readSkin(
  geometry: FbxObject,
  pointCount: number,
  nodeOf: ReadonlyMap<FbxObject, SceneNode>,
  { report, budget }: Scene,
): Skin | undefined {
  const [skin, ...others] = geometry
    .sourcesOf('Deformer', 'Skin')
    .filter(({ sources }) => sources.some(({ object }) => object.subtype === 'Cluster'));
  if (!skin) return undefined;
  const subject = `the mesh "${geometry.name}"`;
  if (others.length > 0)
    report.warn('data-dropped', `${subject} has several skins, and only the first is used`);

  const offsets = new Uint32Array(pointCount + 1);
  let unsound = 0;
  const lists = skin.sourcesOf('Deformer', 'Cluster').flatMap((cluster) => {
    const { record } = cluster;
    const points = integersOf(record, 'Indexes');
    const weights = doublesOf(record, 'Weights');
    budget.spendOnRecords(1, 0);
    budget.spend(points.length * WEIGHT_BYTES, subject);
    const bone = nodeOf.get(cluster.sourcesOf('Model')[0]);
    let sound = 0;
    for (let i = 0; i < points.length; i++) {
      if (bone && isSound(points[i], weights[i], pointCount)) {
        offsets[points[i] + 1]++;
        sound++;
      } else if (weights[i] !== 0) unsound++;
    }
    if (!bone) return [];
    const [meshToBone, boneToWorld] = ['Transform', 'TransformLink'].map((name) =>
      toMatrix(doublesOf(record, name)),
    );
    return { points, weights, cluster: { bone, meshToBone, boneToWorld, isWeighted: sound > 0 } };
  });
  if (unsound > 0)
    report.warn(
      'invalid-weight',
      `dropped ${unsound} weights of ${subject} that are negative or lead nowhere`,
    );

  let hasUnweightedPoints = false;
  for (let point = 1; point <= pointCount; point++) {
    if (offsets[point] > MOST_WEIGHTS)
      throw report.error('too-many-weights', `a vertex of ${subject} has ${offsets[point]} weights`);
    hasUnweightedPoints ||= offsets[point] === 0;
    offsets[point] += offsets[point - 1];
  }
  return {
    clusters: lists.map(({ cluster }) => cluster),
    offsets,
    ...sortByPoint(lists, offsets),
    hasUnweightedPoints,
    ...readMethod(skin, pointCount),
  };
}

function isSound(point: number, weight: number, pointCount: number): boolean {
  return point >= 0 && point < pointCount && weight > 1e-30 && weight < LARGEST_VALUE;
}

function toMatrix(values: Float64Array): ReadonlyMat4 | undefined {
  if (values.length < 16 || !allWithin(values, LARGEST_VALUE)) return undefined;
  const matrix = mat4.copy([], values);
  matrix[3] = matrix[7] = matrix[11] = 0;
  matrix[15] = 1;
  return matrix;
}

/** Turns the clusters' lists of points into the points' lists of clusters. */
function sortByPoint(
  lists: readonly { points: Int32Array; weights: Float64Array }[],
  offsets: Uint32Array,
): Pick<Skin, 'entryClusters' | 'weights'> {
  const pointCount = offsets.length - 1;
  const entryClusters = new Int32Array(offsets[pointCount]);
  const sorted = new Float32Array(entryClusters.length);
  const ends = offsets.slice(0, pointCount);
  lists.forEach(({ points, weights }, cluster) => {
    for (let i = 0; i < points.length; i++) {
      const point = points[i];
      const weight = weights[i];
      if (!isSound(point, weight, pointCount)) continue;
      let at = ends[point]++;
      for (; at > offsets[point] && sorted[at - 1] < weight; at--) {
        sorted[at] = sorted[at - 1];
        entryClusters[at] = entryClusters[at - 1];
      }
      sorted[at] = weight;
      entryClusters[at] = cluster;
    }
  });
  for (let point = 0; point < pointCount; point++) {
    let total = 0;
    for (let at = offsets[point]; at < ends[point]; at++) total += sorted[at];
    for (let at = offsets[point]; at < ends[point]; at++) sorted[at] /= total;
  }
  return { entryClusters, weights: sorted };
}

function readMethod(
  { record }: FbxObject,
  pointCount: number,
): Pick<Skin, 'method' | 'dualQuaternionShares'> {
  const type = textOf(record, 'SkinningType');
  if (type === 'DualQuaternion') return { method: 'dual-quaternion' };
  if (type !== 'Blend') return {};
  const shares = new Float32Array(pointCount);
  const stored = doublesOf(record, 'BlendWeights');
  integersOf(record, 'Indexes').forEach((point, i) => {
    if (stored[i] > 0) shares[point] = Math.min(1, stored[i]);
  });
  if (shares.every((share) => share === 0)) return {};
  return {
    method: 'dual-quaternion',
    ...(shares.some((share) => share < 1) && { dualQuaternionShares: shares }),
  };
}

/**
 * The influences of the vertices that were made of `points`.
 * @param clusterJoints per cluster, its joint
 * @param carrier the joint of points that have no weights
 */
export function gatherInfluences(
  skin: Skin | undefined,
  points: Int32Array,
  clusterJoints: Int32Array,
  carrier: number,
  spend: (bytes: number) => void,
): Influences {
  const offsets = new Uint32Array(points.length + 1);
  let most = 0;
  for (let vertex = 0; vertex < points.length; vertex++)
    most += skin ? Math.max(1, skin.offsets[points[vertex] + 1] - skin.offsets[points[vertex]]) : 1;
  spend(most * WEIGHT_BYTES);
  const joints = new Uint16Array(most);
  const weights = new Float32Array(most);
  let end = 0;
  for (let vertex = 0; vertex < points.length; vertex++) {
    const start = end;
    if (skin) {
      for (let i = skin.offsets[points[vertex]], last = skin.offsets[points[vertex] + 1]; i < last; i++) {
        const joint = clusterJoints[skin.entryClusters[i]];
        let weight = skin.weights[i];
        // A joint that is listed twice takes its earlier place; then the entry rises past lighter ones.
        let at = start;
        while (at < end && joints[at] !== joint) at++;
        if (at < end) weight += weights[at];
        else end++;
        for (; at > start && weights[at - 1] < weight; at--) {
          joints[at] = joints[at - 1];
          weights[at] = weights[at - 1];
        }
        joints[at] = joint;
        weights[at] = weight;
      }
    }
    if (end === start) {
      joints[end] = carrier;
      weights[end++] = 1;
    }
    offsets[vertex + 1] = end;
  }
  return { offsets, joints: joints.subarray(0, end), weights: weights.subarray(0, end) };
}
