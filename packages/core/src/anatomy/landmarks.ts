import { localToModel } from '../math/transforms';
import { dot } from '../math/vector';
import type { Model } from '../model/model';
import { copyPose, type Pose } from '../model/pose';
import type { Skeleton, Vector3 } from '../model/skeleton';
import { sampleFrame } from '../playback/sample';

/** Where the joints of one pose are in model space, followed by the bone tips. A point is an index into it. */
export type Landmarks = readonly Vector3[];

export function landmarksOf(skeleton: Skeleton, pose: Pose): Landmarks {
  const m = localToModel(skeleton, pose);
  const points: Vector3[] = [];
  for (let o = 0; o < m.length; o += 12) points.push([m[o + 3], m[o + 7], m[o + 11]]);
  for (const { joint, offset } of skeleton.tips) {
    const row = (i: number): number =>
      m[i] * offset[0] + m[i + 1] * offset[1] + m[i + 2] * offset[2] + m[i + 3];
    points.push([row(joint * 12), row(joint * 12 + 4), row(joint * 12 + 8)]);
  }
  return points;
}

/** For each point, the joint that it hangs from, or -1. */
export function ownersOf({ parents, tips }: Skeleton): Int32Array {
  return Int32Array.from([...parents, ...tips.map((tip) => tip.joint)]);
}

const SAMPLES = 9;

/** A few poses spread over the model's clips; its rest pose if it has none. */
export function typicalPoses({ skeleton, clips }: Model): Pose[] {
  if (clips.length === 0) return [skeleton.rest];
  return Array.from({ length: SAMPLES }, (_, i) => {
    const at = ((i + 0.5) / SAMPLES) * clips.length;
    const clip = clips[Math.floor(at)];
    return sampleFrame(clip, Math.floor((at % 1) * clip.frameCount), copyPose(clip.base));
  });
}

export function typicalLandmarks(model: Model): Landmarks[] {
  return typicalPoses(model).map((pose) => landmarksOf(model.skeleton, pose));
}

/** The lowest and highest that some points reach along a direction. */
export function reachAlong(points: Landmarks, direction: Vector3): [low: number, high: number] {
  let low = Infinity;
  let high = -Infinity;
  for (const point of points) {
    const reach = dot(point, direction);
    if (reach < low) low = reach;
    if (reach > high) high = reach;
  }
  return [low, high];
}
