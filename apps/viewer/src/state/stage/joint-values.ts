import { getJointPosition } from '@ossein/core';
import type { Actor } from './actor';
import { PosedActor } from './posed-actor';

const MOST_SAMPLES = 300;

type JointValues = Record<'Translation' | 'Rotation' | 'Scale' | 'In model', number[]>;

/** A joint's local transform and its model-space position, in file units. Rotation is Rz·Ry·Rx in degrees. */
export function jointValues({ pose, transforms }: PosedActor, joint: number): JointValues {
  const [x, y, z, w] = pose.rotations.subarray(joint * 4, joint * 4 + 4);
  const radians = [
    Math.atan2(2 * (w * x + y * z), 1 - 2 * (x * x + y * y)),
    Math.asin(Math.max(-1, Math.min(1, 2 * (w * y - z * x)))),
    Math.atan2(2 * (w * z + x * y), 1 - 2 * (y * y + z * z)),
  ];
  return {
    Translation: [...pose.translations.subarray(joint * 3, joint * 3 + 3)],
    Rotation: radians.map((angle) => (angle * 180) / Math.PI),
    Scale: [...pose.scales.subarray(joint * 3, joint * 3 + 3)],
    'In model': getJointPosition(transforms, joint, [0, 0, 0]),
  };
}

/** `jointValues` at even steps over the actor's clip. */
export function jointCurves(actor: Actor, joint: number): JointValues[] {
  const posed = new PosedActor(actor);
  const steps = Math.min(MOST_SAMPLES, Math.max(1, (actor.clip.value?.frameCount ?? 1) - 1));
  return Array.from({ length: steps + 1 }, (_, i) =>
    jointValues(posed.seek((i / steps) * actor.duration.value), joint),
  );
}
