import type { Model } from './model';
import { copyPose, type Pose } from './pose';
import { sampleFrame } from './sample';
import type { Skeleton, Vector3 } from './skeleton';
import { axisVector } from './space';
import { localToModel } from './transforms';
import { dot } from './vector';

/** Where the joints of one pose are in model space, followed by the bone tips. */
export type Stance = readonly Vector3[];

export function stanceOf(skeleton: Skeleton, pose: Pose): Stance {
  const m = localToModel(skeleton, pose);
  const place = (joint: number, [x, y, z]: Vector3): Vector3 => {
    const row = (i: number): number => m[i] * x + m[i + 1] * y + m[i + 2] * z + m[i + 3];
    return [row(joint * 12), row(joint * 12 + 4), row(joint * 12 + 8)];
  };
  return [
    ...skeleton.names.map((_, joint) => place(joint, [0, 0, 0])),
    ...skeleton.tips.map(({ joint, offset }) => place(joint, offset)),
  ];
}

const SAMPLES = 9;

/** A few stances spread over the model's first clip; its rest stance if it has none. */
export function typicalStances({ skeleton, clips: [clip] }: Model): Stance[] {
  if (!clip) return [stanceOf(skeleton, skeleton.rest)];
  const count = Math.min(SAMPLES, clip.frameCount);
  const pose = copyPose(clip.base);
  return Array.from({ length: count }, (_, i) =>
    stanceOf(skeleton, sampleFrame(clip, Math.floor(((i + 0.5) / count) * clip.frameCount), pose)),
  );
}

/** The lowest and highest that a stance reaches along a direction. */
export function reachAlong(stance: Stance, direction: Vector3): [low: number, high: number] {
  let low = Infinity;
  let high = -Infinity;
  for (const point of stance) {
    low = Math.min(low, dot(point, direction));
    high = Math.max(high, dot(point, direction));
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
  const height = (stance: Stance): number => reachAlong(stance, up).reduce((bottom, top) => top - bottom);
  const atRest = height(stanceOf(model.skeleton, model.skeleton.rest));
  return Math.max(0, atRest, median(typicalStances(model).map(height)));
}
