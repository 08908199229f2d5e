import {
  best,
  bindPose,
  copyPose,
  cosDegrees,
  direction,
  dot,
  mean,
  type Pose,
  sampleFrame,
  scale,
  snap,
  subtract,
  type Vector3,
} from '@ossein/core';
import type { Figure } from '../map/figure';
import { type Role, type Roles, SIDES, type Side } from '../map/roles';
import { Stance } from '../stance';

type Part = 'UpperArm' | 'LowerArm' | 'Hand' | 'UpperLeg' | 'LowerLeg' | 'Foot' | 'Toes';

const BONES: [Part, Part][] = [
  ['UpperArm', 'LowerArm'],
  ['LowerArm', 'Hand'],
  ['UpperLeg', 'LowerLeg'],
  ['LowerLeg', 'Foot'],
  ['Foot', 'Toes'],
];

/** Degrees between a bone and its twin's mirror image, beyond which a pose is a moment of some motion. */
const MOST_LOPSIDED = 12;
/** Degrees by which a pose must be more even than a likelier one to be taken in its place. */
const CLEARLY_EVENER = 6;
/** Degrees by which a thigh may leave the line of the trunk, as seen from the side, without crouching or bowing. */
const MOST_BOWED = 25;
/** Degrees from the line of the shoulders within which arms are held out. */
const ARMS_OUT = 15;
/** At this many frames a second, no arm falls by `ARMS_OUT` in one frame from rest. */
const LEAST_CAPTURE_RATE = 24;

/**
 * The pose in which a humanoid stands at ease, with level head and flat feet; undefined if it has none.
 *
 * A skin is modelled in such a pose. A bare skeleton's stored pose may be no pose at all, or whichever frame was
 * showing when it was saved, so it is believed only if it is straight and its own mirror image.
 */
export function findNeutralPose(figure: Figure, roles: Roles): Pose | undefined {
  const { skeleton, meshes } = figure.model;
  const { hips = 0 } = roles;
  const [bound, unturned] = [bindPose(figure.model), copyPose(skeleton.rest)];
  for (const joint of figure.tree.subtree(hips).slice(1)) {
    for (const channel of ['translations', 'scales'] as const)
      bound[channel].set(skeleton.rest[channel].subarray(joint * 3, joint * 3 + 3), joint * 3);
  }
  for (const joint of figure.tree.subtree(hips)) unturned.rotations.set([0, 0, 0, 1], joint * 4);

  // With no motion to learn from either, any pose that stands is better than none.
  const isTrusted = meshes.length > 0 || figure.moving.length === 0;
  const inserted = meshes.length > 0 ? undefined : findInsertedTPose(figure, roles);
  // Binds that come from several skins may not make one pose, which shows as lopsidedness.
  const candidates = [inserted, bound, skeleton.rest, meshes.length > 0 ? undefined : unturned]
    .filter((pose) => pose !== undefined)
    .map((pose) => ({ pose, ...judge(new Stance(skeleton, pose), roles) }))
    .filter(
      ({ stands, lopsided, bowed }) =>
        stands && (isTrusted || (lopsided < MOST_LOPSIDED && bowed < MOST_BOWED)),
    );
  return best(candidates, (candidate) => -candidate.lopsided - CLEARLY_EVENER * candidates.indexOf(candidate))
    ?.pose;
}

/**
 * Some producers put a T-pose before the first frame of a capture, to calibrate by. It outranks the zero pose: the
 * CMU files hold their heads level in it, and 16° back at rest.
 */
function findInsertedTPose({ model: { skeleton }, clips: [clip] }: Figure, roles: Roles): Pose | undefined {
  if (!clip || clip.frameCount < 2) return undefined;
  const poses = [0, 1].map((frame) => sampleFrame(clip, frame, copyPose(clip.base)));
  const [first, second] = poses.map((pose) => {
    const stance = new Stance(skeleton, pose);
    const at = (role: Role): Vector3 => stance.position(roles[role] ?? -1);
    const left = direction(at('rightUpperArm'), at('leftUpperArm'));
    const arms = [
      direction(at('leftUpperArm'), at('leftLowerArm')),
      direction(at('rightLowerArm'), at('rightUpperArm')),
    ];
    return Math.max(...arms.map((arm) => degrees(arm, left)));
  });
  return first < ARMS_OUT && second > 2 * ARMS_OUT && clip.frameRate >= LEAST_CAPTURE_RATE
    ? poses[0]
    : undefined;
}

const degrees = (a: Vector3, b: Vector3): number => (Math.acos(Math.min(1, dot(a, b))) * 180) / Math.PI;

function judge(stance: Stance, roles: Roles): { stands: boolean; lopsided: number; bowed: number } {
  const at = (role: Role): Vector3 => stance.position(roles[role] ?? -1);
  const centre = (part: Part): Vector3 => mean(SIDES.map((side) => at(`${side}${part}`)));
  const leftward = (part: Part): Vector3 => direction(at(`right${part}`), at(`left${part}`));
  const bone = (side: Side, [from, to]: [Part, Part]): Vector3 =>
    direction(at(`${side}${from}`), at(`${side}${to}`));

  const up = direction(centre('UpperLeg'), centre('UpperArm'));
  // Captured bones differ from side to side, and tilt the line between the hips.
  const left = snap(leftward('UpperLeg'), 20);
  const mirrored = (way: Vector3): Vector3 => subtract(way, scale(left, 2 * dot(way, left)));
  const known = BONES.filter((parts) =>
    parts.every((part) => SIDES.every((side) => roles[`${side}${part}`] !== undefined)),
  );
  return {
    stands:
      dot(left, leftward('UpperArm')) > cosDegrees(30) &&
      SIDES.every((side) => dot(bone(side, ['LowerLeg', 'UpperLeg']), up) > cosDegrees(75)),
    lopsided: Math.max(...known.map((parts) => degrees(mirrored(bone('left', parts)), bone('right', parts)))),
    bowed: degrees(direction(centre('LowerLeg'), centre('UpperLeg')), up),
  };
}
