import { across, cosDegrees, direction, dot, length, mean, subtract, type Vector3, ZERO } from '@ossein/core';
import { ARM, FINGERS, fingerRoles, type Side } from '../map/roles';
import { FORWARD, frameOf, type Quat, rotate, swing, UP } from '../rotation';
import type { Stance } from '../stance';
import type { Fitter } from './fitter';

/** Degrees by which a thumb may hang out of the plane of its palm. */
const THUMB_DROOP = 60;

/** The hand and its fingers, once the forearm is fitted. */
export function fitHand(fitter: Fitter, side: Side): void {
  const { body } = fitter;
  const forearm = body.joint(`${side}LowerArm`);
  const hand = body.roles[`${side}Hand`];
  const [thumb, ...fingers] = FINGERS.map((finger) =>
    fingerRoles(side, finger).flatMap((role) => body.roles[role] ?? []),
  );
  const knuckles = fingers.flatMap((finger) => finger.slice(0, 1));
  if (hand === undefined && knuckles.length > 1) {
    // The forearm is the palm too, so its fingers say how it is rolled.
    const ends = fingers.flatMap((finger) => finger.slice(-1));
    fitter.fit(forearm, (stance) => {
      const [, elbow, wrist] = body.limb(stance, side, ARM);
      return frameOf(
        subtract(wrist, elbow),
        subtract(stance.position(ends[0]), stance.position(ends[ends.length - 1])),
      );
    });
  }
  const thumbEnd = thumb.flatMap((joint) => body.figure.tree.subtree(joint)).at(-1);
  const thumbTip =
    thumbEnd === undefined ? undefined : (body.figure.tip(thumbEnd) ?? { joint: thumbEnd, offset: ZERO });
  const palm = (stance: Stance): Quat => {
    const inLine = fitter.frame(stance, forearm);
    if (hand === undefined || knuckles.length === 0) return inLine;
    const points = knuckles.map((joint) => stance.position(joint));
    if (knuckles.length === 1)
      return mitten(inLine, stance.position(hand), points[0], thumbTip && stance.place(thumbTip));
    return frameOf(
      subtract(mean(points), stance.position(hand)),
      subtract(points[0], points[points.length - 1]),
    );
  };
  fitter.fit(hand, palm, knuckles.length < 2 && !body.hasHumanPose ? 45 : 0);
  const held = (stance: Stance): Quat => fitter.frame(stance, hand ?? forearm);
  for (const joint of thumb) fitter.fit(joint, held);
  for (const finger of fingers) {
    finger.forEach((joint, n) => {
      fitter.fit(joint, (stance) => {
        const bone = Math.min(n, finger.length - 2);
        if (bone < 0) return held(stance);
        const along = direction(stance.position(finger[bone]), stance.position(finger[bone + 1]));
        return frameOf(along, rotate(held(stance), FORWARD));
      });
    });
  }
}

/**
 * The frame of a hand with one finger, which shows where it points. A thumb shows only roughly how it is rolled, so
 * it is heeded only where it is far from the forearm's roll.
 */
function mitten(forearm: Quat, wrist: Vector3, knuckle: Vector3, thumbTip = wrist): Quat {
  const along = direction(wrist, knuckle);
  const unrolled = rotate(swing(rotate(forearm, UP), along), rotate(forearm, FORWARD));
  const thumbward = across(subtract(thumbTip, wrist), along);
  const isRolled = dot(thumbward, unrolled) < cosDegrees(THUMB_DROOP) * length(thumbward);
  return frameOf(along, isRolled ? thumbward : unrolled);
}
