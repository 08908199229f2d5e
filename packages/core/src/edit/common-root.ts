import type { Clip, Tracks } from '../model/clip';
import type { Warning } from '../model/diagnostics';
import { createPose, type Pose } from '../model/pose';
import type { Skeleton } from '../model/skeleton';
import { claimName } from '../model/unique-names';

/** How a skeleton with several roots is made to have one: a joint at the origin goes in at index 0. */
export interface CommonRoot {
  readonly skeleton: Skeleton;
  /** What has been added to every joint's index: 1, or 0 if there was one root already. */
  readonly shift: number;
  readonly warnings: Warning[];
  /** The same motion on `skeleton`. */
  shiftClip(clip: Clip): Clip;
}

export function addCommonRoot(skeleton: Skeleton, wantedName: string): CommonRoot {
  const roots = skeleton.parents.filter((parent) => parent < 0).length;
  if (roots === 1) return { skeleton, shift: 0, warnings: [], shiftClip: (clip) => clip };
  const rooted = insertRoot(skeleton, wantedName);
  const message = `hung the skeleton's ${roots} roots from one new joint, "${rooted.skeleton.names[0]}"`;
  return { ...rooted, shift: 1, warnings: [{ code: 'root-added', message }] };
}

/** Hangs the skeleton from a new joint 0 at the origin, however many roots it has. */
export function insertRoot(
  skeleton: Skeleton,
  wantedName: string,
): Pick<CommonRoot, 'skeleton' | 'shiftClip'> {
  const { names, parents, rest, tips, rotationOrders, roles } = skeleton;
  const name = claimName(wantedName, new Map(names.map((taken) => [taken, 1])));
  const shiftTracks = ({ joints, values }: Tracks): Tracks => ({
    joints: joints.map((joint) => joint + 1),
    values,
  });
  return {
    skeleton: {
      ...skeleton,
      names: [name, ...names],
      parents: Int32Array.from([-1, ...parents.map((parent) => parent + 1)]),
      rest: shiftPose(rest),
      tips: tips.map(({ joint, offset }) => ({ joint: joint + 1, offset })),
      rotationOrders: rotationOrders && [rotationOrders[0], ...rotationOrders],
      ...(roles && {
        roles: Object.fromEntries(Object.entries(roles).map(([role, joint]) => [role, joint + 1])),
      }),
    },
    shiftClip: (clip) => ({
      ...clip,
      base: shiftPose(clip.base),
      translations: shiftTracks(clip.translations),
      rotations: shiftTracks(clip.rotations),
      scales: shiftTracks(clip.scales),
    }),
  };
}

function shiftPose({ translations, rotations, scales, weights }: Pose): Pose {
  const pose = createPose(rotations.length / 4 + 1);
  pose.translations.set(translations, 3);
  pose.rotations.set(rotations, 4);
  pose.scales.set(scales, 3);
  return weights ? { ...pose, weights } : pose;
}
