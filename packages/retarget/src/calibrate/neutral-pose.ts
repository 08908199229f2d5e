import {
  best,
  bindPose,
  type Clip,
  copyPose,
  cosDegrees,
  direction,
  dot,
  mean,
  type Pose,
  scale,
  snap,
  subtract,
  type Vector3,
} from '@ossein/core';
import type { Figure } from '../map/figure';
import { type Role, type Roles, SIDES, type Side } from '../map/roles';
import { Stance, stanceAt } from '../stance';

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
/** Degrees by which a thigh may leave the line of the trunk without crouching or bowing. */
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
  if (hasDeclaredTPose(figure, roles)) return skeleton.rest;
  const { hips = 0 } = roles;
  const [bound, unturned] = [bindPose(figure.model), copyPose(skeleton.rest)];
  for (const joint of figure.tree.subtree(hips).slice(1)) {
    for (const channel of ['translations', 'scales'] as const)
      bound[channel].set(skeleton.rest[channel].subarray(joint * 3, joint * 3 + 3), joint * 3);
  }
  for (const joint of figure.tree.subtree(hips)) unturned.rotations.set([0, 0, 0, 1], joint * 4);

  // With no motion to learn from either, any pose that stands is better than none.
  const isTrusted = meshes.length > 0 || figure.moving.length === 0;
  const stored = [bound, skeleton.rest];
  const isTPose = (pose: Pose): boolean => armDroop(new Stance(skeleton, pose), roles) < ARMS_OUT;
  const tPoses = meshes.length > 0 ? [] : figure.clips.filter(({ base }) => isTPose(base));
  // Some producers cut a T-pose in before a capture, to calibrate by. It outranks the zero pose: the CMU files hold
  // their heads level in it, and 16° back at rest.
  const isCutIn = (clip: Clip): boolean =>
    clip.frameRate >= LEAST_CAPTURE_RATE && armDroop(stanceAt(skeleton, clip, 1), roles) > 2 * ARMS_OUT;
  const [cutIn, opening] = [tPoses.filter(isCutIn), tPoses].map((clips) =>
    clips.slice(0, 1).map(({ base }) => base),
  );
  // Binds that come from several skins may not make one pose, which shows as lopsidedness.
  const candidates = (meshes.length > 0 ? stored : [...cutIn, ...stored, unturned, ...opening])
    .map((pose) => ({ pose, ...judge(new Stance(skeleton, pose), roles) }))
    .filter(
      ({ stands, lopsided, bowed }) =>
        stands && (isTrusted || (lopsided < MOST_LOPSIDED && bowed < MOST_BOWED)),
    );
  return best(candidates, (candidate) => -candidate.lopsided - CLEARLY_EVENER * candidates.indexOf(candidate))
    ?.pose;
}

/** VRM lays down that a skeleton with a table of roles rests in a T-pose, which all its motions are relative to. */
export function hasDeclaredTPose({ model, rest }: Figure, roles: Roles): boolean {
  if (!model.skeleton.roles) return false;
  const { stands, lopsided } = judge(rest, roles);
  return stands && lopsided < MOST_LOPSIDED && armDroop(rest, roles) < ARMS_OUT;
}

/** The most degrees by which an upper arm leaves the line of the shoulders. */
function armDroop(stance: Stance, roles: Roles): number {
  const way = (from: Role, to: Role): Vector3 =>
    direction(stance.position(roles[from] ?? -1), stance.position(roles[to] ?? -1));
  const left = way('rightUpperArm', 'leftUpperArm');
  return Math.max(
    degrees(way('leftUpperArm', 'leftLowerArm'), left),
    degrees(way('rightLowerArm', 'rightUpperArm'), left),
  );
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
