import { localToModel } from '../math/transforms';
import { dot } from '../math/vector';
import type { Model } from '../model/model';
import { copyPose, type Pose } from '../model/pose';
import type { Skeleton, Vector3 } from '../model/skeleton';
import { axisVector } from '../model/space';
import { sampleFrame } from '../playback/sample';

/** Where the joints of one pose are in model space, followed by the bone tips. */
export type Landmarks = readonly Vector3[];

export function stanceOf(skeleton: Skeleton, pose: Pose): Landmarks {
  const m = localToModel(skeleton, pose);
  const stance: Vector3[] = [];
  for (let o = 0; o < m.length; o += 12) stance.push([m[o + 3], m[o + 7], m[o + 11]]);
  for (const { joint, offset } of skeleton.tips) {
    const row = (i: number): number =>
      m[i] * offset[0] + m[i + 1] * offset[1] + m[i + 2] * offset[2] + m[i + 3];
    stance.push([row(joint * 12), row(joint * 12 + 4), row(joint * 12 + 8)]);
  }
  return stance;
}

const SAMPLES = 9;

/** A few poses spread over the model's first clip; its rest pose if it has none. */
export function typicalPoses({ skeleton, clips: [clip] }: Model): Pose[] {
  if (!clip) return [skeleton.rest];
  const count = Math.min(SAMPLES, clip.frameCount);
  return Array.from({ length: count }, (_, i) =>
    sampleFrame(clip, Math.floor(((i + 0.5) / count) * clip.frameCount), copyPose(clip.base)),
  );
}

export function typicalStances(model: Model): Landmarks[] {
  return typicalPoses(model).map((pose) => stanceOf(model.skeleton, pose));
}

/** The lowest and highest that a stance reaches along a direction. */
export function reachAlong(stance: Landmarks, direction: Vector3): [low: number, high: number] {
  let low = Infinity;
  let high = -Infinity;
  for (const point of stance) {
    const reach = dot(point, direction);
    if (reach < low) low = reach;
    if (reach > high) high = reach;
  }
  return [low, high];
}

export function median(values: number[]): number {
  return values.sort((a, b) => a - b)[values.length >> 1];
}

/**
 * How tall a model is along `space.up`, in its own units: its meshes in the bind pose, or else its
 * skeleton, at rest or as it typically stands in its first clip, whichever is taller.
 */
export function modelHeight(model: Model): number {
  const up = axisVector(model.space.up);
  let low = Infinity;
  let high = -Infinity;
  for (const { positions } of model.meshes) {
    for (let i = up.findIndex(Boolean); i < positions.length; i += 3) {
      low = Math.min(low, positions[i]);
      high = Math.max(high, positions[i]);
    }
  }
  if (high >= low) return high - low;
  const height = (stance: Landmarks): number => reachAlong(stance, up).reduce((bottom, top) => top - bottom);
  const atRest = height(stanceOf(model.skeleton, model.skeleton.rest));
  return Math.max(0, atRest, median(typicalStances(model).map(height)));
}
