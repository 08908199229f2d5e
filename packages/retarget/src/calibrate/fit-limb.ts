import { cosDegrees, cross, direction, dot, length, mean, scale, unit, type Vector3 } from '@ossein/core';
import { LEG, type Limb, type Side } from '../map/roles';
import { FORWARD, frameOf, inverse, LEFT, multiply, rotate, swing } from '../rotation';
import type { Stance } from '../stance';
import type { Fitter } from './fitter';

/** Degrees beyond which a limb counts as bent in its pose, and its motion as bending it another way. */
const [BENT, ANOTHER_WAY] = [25, 40];

/** The hinge is that of the pose, unless the motion clearly bends the limb another way. */
export function fitLimb(fitter: Fitter, side: Side, limb: Limb): void {
  const { body } = fitter;
  const bones = (stance: Stance): [Vector3, Vector3] => {
    const [a, b, c] = body.limb(stance, side, limb);
    return [direction(a, b), direction(b, c)];
  };
  const [upper, lower] = bones(body.reference);
  // A straight limb is taken to have swung there from a T-pose, where elbows flex forward and knees back.
  const inTPose = rotate(fitter.upright, limb === LEG ? [0, -1, 0] : scale(LEFT, side === 'left' ? 1 : -1));
  const flex = rotate(fitter.upright, scale(FORWARD, limb === LEG ? -1 : 1));
  const usual = rotate(swing(inTPose, upper), cross(inTPose, flex));
  const posed = dot(upper, lower) < cosDegrees(BENT) ? unit(cross(upper, lower)) : usual;

  const joints = [body.joint(`${side}${limb[0]}`), body.joint(`${side}${limb[1]}`)];
  const seen = joints
    .map((joint) => body.gauge(joint))
    .map((gauge) =>
      mean(
        fitter.moving.map((stance) => {
          const hinge = cross(...bones(stance));
          const rotation = multiply(stance.rotation(gauge.joint), gauge.turn);
          return rotate(inverse(rotation), scale(hinge, length(hinge)));
        }),
      ),
    );
  const local = (n: number, vector: Vector3): Vector3 =>
    rotate(inverse(body.reference.rotation(joints[n])), vector);
  const disagrees = dot(unit(seen[0]), local(0, posed)) < cosDegrees(ANOTHER_WAY);
  const useMotion = body.hasHumanPose ? disagrees && length(seen[0]) > 0.05 : length(seen[0]) > 1e-4;
  [upper, lower].forEach((bone, n) => {
    // With a human pose, the lower bone shares the upper's hinge there, whatever its twist in the motion.
    const shared = rotate(body.reference.rotation(joints[0]), seen[0]);
    const hinge = !useMotion ? local(n, posed) : body.hasHumanPose ? local(n, shared) : seen[n];
    fitter.frames.set(joints[n], frameOf(local(n, bone), cross(hinge, local(n, bone))));
  });
}
