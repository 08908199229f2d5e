import { landmarksOf } from '../../anatomy/landmarks';
import { best, median } from '../../math/statistics';
import { createTransforms, localToModel, type Transforms } from '../../math/transforms';
import { distance, dot } from '../../math/vector';
import { type Clip, clipDuration } from '../../model/clip';
import type { Model } from '../../model/model';
import { copyPose } from '../../model/pose';
import { AXES, type Space } from '../../model/space';
import { sampleClip } from '../../playback/sample';
import { basisOf } from '../change-space';

/** A measured unit within this share of a known one is that one. */
const SAME_UNIT = 1e-4;

/** A clip with the model that it plays on. */
export interface Motion {
  readonly model: Model;
  readonly clip: Clip;
}

/** A joint of the first motion, and the same joint in the second. */
export type JointPair = readonly [a: number, b: number];

/** Gives the motion's model transforms by time, each in place of the last. */
export function transformsByTime({ model, clip }: Motion): (time: number) => Transforms {
  const pose = copyPose(clip.base);
  const transforms = createTransforms(model.skeleton.names.length);
  return (time) => localToModel(model.skeleton, sampleClip(clip, time, pose), transforms);
}

/** Bones that both motions have, as indices into `pairs` of the parent and the child. */
export function sharedBones(a: Motion, pairs: readonly JointPair[]): [parent: number, child: number][] {
  const pairOf = new Map(pairs.map(([joint], i) => [joint, i]));
  return pairs.flatMap(([joint], child) => {
    const parent = pairOf.get(a.model.skeleton.parents[joint]);
    return parent === undefined ? [] : [[parent, child]];
  });
}

/**
 * The space to read `b` in so that it lies on `a`. What both files state is believed. What either had
 * guessed is fitted instead, so that a wrong guess does not pass for a difference in the motion.
 */
export function fitSpace(a: Motion, b: Motion, pairs: readonly JointPair[]): Space {
  const open = [...(a.model.space.guessed ?? []), ...(b.model.space.guessed ?? [])];
  const duration = Math.min(clipDuration(a.clip), clipDuration(b.clip));
  const [pointsA, pointsB] = [a, b].map(({ model, clip }, side) =>
    [0, 0.25, 0.5, 0.75, 1].map((share) => {
      const points = landmarksOf(model.skeleton, sampleClip(clip, duration * share, copyPose(clip.base)));
      return pairs.map((pair) => points[pair[side]]);
    }),
  );

  const stated = b.model.space;
  const turns = (open.includes('up') ? [stated.up, ...AXES] : [stated.up]).flatMap((up) =>
    (open.includes('forward') || up !== stated.up ? [stated.forward, ...AXES] : [stated.forward])
      .filter((forward) => forward[1] !== up[1])
      .map((forward) => ({ up, forward })),
  );
  const [allA, allB] = [pointsA.flat(), pointsB.flat()];
  const basisA = basisOf(a.model.space);
  const turn =
    best(turns, (candidate) =>
      basisOf(candidate).reduce(
        (sum, axis, k) =>
          allA.reduce((part, point, i) => part + dot(point, basisA[k]) * dot(allB[i], axis), sum),
        0,
      ),
    ) ?? turns[0];
  if (!open.includes('metersPerUnit')) return { ...turn, metersPerUnit: stated.metersPerUnit };

  const bones = sharedBones(a, pairs).map(([parent, child]) =>
    [pointsA, pointsB].map(([first]) => distance(first[child], first[parent])),
  );
  // Short bones give noisy ratios.
  const typical = median(bones.map(([lengthA]) => lengthA));
  const ratios = bones
    .filter(([lengthA, lengthB]) => lengthA >= typical && lengthA * lengthB > 0)
    .map(([lengthA, lengthB]) => lengthA / lengthB);
  if (ratios.length === 0) return { ...turn, metersPerUnit: stated.metersPerUnit };
  const measured = median(ratios) * a.model.space.metersPerUnit;
  const exact = [stated.metersPerUnit, a.model.space.metersPerUnit].find(
    (unit) => Math.abs(unit / measured - 1) < SAME_UNIT,
  );
  return { ...turn, metersPerUnit: exact ?? measured };
}
