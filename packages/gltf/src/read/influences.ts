import type { Influences } from '@ossein/core';
import { LARGEST_VALUE, rounded } from '@ossein/core';
import type { Accessors } from '../file/accessors';
import type { Source } from '../file/open';
import type { Primitive } from '../file/schema';
import type { GeometryRequest } from './geometry';

/** Weights that miss a total of 1 by less than this were only rounded, and are scaled without a warning. */
const ROUNDED_TOTAL = 0.01;

/** Four influences per vertex. */
interface WeightSet {
  /** Indices into the skin's joint list. */
  readonly slots: ArrayLike<number>;
  readonly weights: Float32Array;
}

/**
 * Every weight set, scaled to total 1 as three.js does; undefined if the primitive has none.
 * @param joints per entry of the skin's joint list, the skeleton's joint
 */
export function readInfluences(
  { accessors, report }: Source,
  { primitive, place, position }: GeometryRequest,
  origins: Uint32Array,
  joints: readonly number[],
): Influences | undefined {
  const sets = readWeightSets(accessors, primitive.attributes, accessors.count(position));
  if (sets.length === 0 || joints.length === 0) return undefined;

  const { influences, unsound, worstMiss } = mergeSets(sets, origins, joints);
  if (unsound > 0) {
    report.warn(
      'invalid-weight',
      `${place}: ${unsound} weights are negative, not finite or on no joint, and are dropped`,
    );
  }
  if (worstMiss > ROUNDED_TOTAL) {
    report.warn(
      'weights-normalized',
      `${place}: weights miss a total of 1 by up to ${rounded(worstMiss)}, and are scaled to it`,
    );
  }
  return influences;
}

/** A primitive's pairs of `JOINTS_n` and `WEIGHTS_n`, each of at least `count` vertices. */
export function readWeightSets(
  accessors: Accessors,
  attributes: Primitive['attributes'],
  count: number,
): WeightSet[] {
  const sets: WeightSet[] = [];
  for (;;) {
    const [slots, weights] = [attributes[`JOINTS_${sets.length}`], attributes[`WEIGHTS_${sets.length}`]];
    if (slots === undefined || weights === undefined) return sets;
    sets.push({ slots: accessors.raw(slots, 4, count), weights: accessors.floats(weights, 4, count) });
  }
}

/**
 * Merges the sets into one list per vertex: heaviest first, each joint once, and totalling 1. This does the job of
 * `packInfluences` faster, since the sets bound the result's size.
 */
export function mergeSets(
  sets: readonly WeightSet[],
  origins: Uint32Array,
  skinJoints: ArrayLike<number>,
): { influences: Influences; unsound: number; worstMiss: number } {
  const offsets = new Uint32Array(origins.length + 1);
  const joints = new Uint16Array(origins.length * sets.length * 4);
  const weights = new Float32Array(joints.length);
  let unsound = 0;
  let worstMiss = 0;
  let end = 0;
  for (let vertex = 0; vertex < origins.length; vertex++) {
    const start = end;
    const first = origins[vertex] * 4;
    let total = 0;
    for (const set of sets) {
      for (let i = first; i < first + 4; i++) {
        let weight = set.weights[i];
        if (weight === 0) continue;
        const joint = skinJoints[set.slots[i]];
        if (!(weight > 0 && weight < LARGEST_VALUE) || joint === undefined) {
          unsound++;
          continue;
        }
        total += weight;
        // A repeated joint takes its earlier place; then the entry rises past lighter ones.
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
    worstMiss = Math.max(worstMiss, Math.abs(total - 1));
    for (let i = start; i < end; i++) weights[i] /= total;
    if (end === start) {
      joints[end] = skinJoints[sets[0].slots[first]] ?? skinJoints[0];
      weights[end++] = 1;
    }
    offsets[vertex + 1] = end;
  }
  const influences =
    end === joints.length
      ? { offsets, joints, weights }
      : { offsets, joints: joints.slice(0, end), weights: weights.slice(0, end) };
  return { influences, unsound, worstMiss };
}
