import {
  bakeClip,
  type Clip,
  copyPose,
  type Model,
  OsseinError,
  sampleFrame,
  spaceWarnings,
  type Warning,
} from '@ossein/core';
import { Body } from './calibrate/body';
import { Stride } from './contact/stride';
import { Figure } from './map/figure';
import type { JointMap } from './map/joint-map';
import { type ResolvedMap, resolveMap } from './map/map-joints';
import { ROLES } from './map/roles';
import { Stance } from './stance';
import { PairTransfer } from './transfer/pair-transfer';
import { keepSigns, type Poser } from './transfer/poser';
import { Transfer } from './transfer/transfer';

/** What to retarget, and how. */
export interface RetargetOptions {
  /** On the source's skeleton; all of its own if left out. */
  readonly clips?: readonly Clip[];
  /** Found from the two skeletons if left out. */
  readonly map?: JointMap;
  /** Whether feet stay put while the source's are planted; true if left out. */
  readonly footLock?: boolean;
}

/** What `retarget` made. */
export interface RetargetResult {
  /** On the target's skeleton and in its space, with the names and timing of the source's. */
  readonly clips: Clip[];
  /** The map that was used, to save or edit. */
  readonly map: JointMap;
  readonly warnings: readonly Warning[];
}

/**
 * Puts a source's motion on a target, whatever their axes, units, names and rest poses. If either is no
 * biped and the map has no `pairs`, throws an `OsseinError` with the code `not-biped` that lists what is missing.
 */
export function retarget(source: Model, target: Model, options: RetargetOptions = {}): RetargetResult {
  const { clips = source.clips, footLock = true } = options;
  const [from, to] = [new Figure(source, source.clips.length > 0 ? source.clips : clips), new Figure(target)];
  const resolved = resolveMap(from, to, options.map);
  const refusals = resolved.warnings.filter(({ code }) => code === 'not-biped');
  if (refusals.length > 0 && resolved.pairs.length === 0)
    throw new OsseinError('not-biped', refusals.map(({ message }) => message).join('; '));
  if (clips.length === 0) throw new OsseinError('no-clip', 'the source has no motion to retarget');
  const warnings = resolved.warnings.filter((warning) => !refusals.includes(warning));
  warnings.push(...spaceWarnings(source).filter(({ code }) => code !== 'off-floor'));

  if (refusals.length > 0) {
    const message =
      'not both sides are bipeds, so mapped joints turn from their rest poses, and feet are not locked';
    return {
      clips: byPairs(from, to, resolved, clips),
      map: resolved.map,
      warnings: [...warnings, { code: 'pairs-only', message }],
    };
  }

  const bodies = { source: new Body(from, resolved.source), target: new Body(to, resolved.target) };
  for (const [party, body] of Object.entries(bodies)) {
    if (!(body.legLength(body.figure.rest) > 0))
      throw new OsseinError('not-biped', `the ${party}'s legs have no length`);
    if (hasOddScale(body)) {
      const message = `the ${party} has joints with a mirroring or uneven scale, so limbs may point wrongly; apply the scale first`;
      warnings.push({ code: 'odd-scale', message });
    }
    if (!body.hasHumanPose && body.figure.moving.length === 0) {
      const message = `the ${party} has neither a human rest pose nor a clip to show how its joints bend; limbs may twist`;
      warnings.push({ code: 'no-human-pose', message });
    }
  }
  const transfer = new Transfer(bodies.source, bodies.target, new PairTransfer(from, to, resolved.pairs));
  const made = clips.map((clip) => {
    const stride = new Stride(transfer, clip, footLock);
    return bake(clip, transfer.poser, (frame) => stride.pose(frame));
  });
  return { clips: made, map: resolved.map, warnings };
}

/** Whether a scale above any limb bends directions, which rotations alone cannot then set. */
function hasOddScale({ figure, roles }: Body): boolean {
  const { scales } = figure.model.skeleton.rest;
  const ends = [roles.leftLowerArm, roles.rightLowerArm, roles.leftLowerLeg, roles.rightLowerLeg];
  return ends
    .flatMap((end = -1) => figure.tree.path(-1, end))
    .map((joint) => scales.subarray(joint * 3, joint * 3 + 3))
    .some((scale) => Math.min(...scale) < 0.95 * Math.max(...scale));
}

/** For animals: the roles that both sides have count as pairs too. */
function byPairs(from: Figure, to: Figure, resolved: ResolvedMap, clips: readonly Clip[]): Clip[] {
  const shared = ROLES.flatMap((role) => {
    const [source, target] = [resolved.source[role], resolved.target[role]];
    return source === undefined || target === undefined ? [] : [{ source, target }];
  });
  const transfer = new PairTransfer(from, to, [...shared, ...resolved.pairs]);
  return clips.map((clip) => {
    const pose = copyPose(clip.base);
    return bake(clip, transfer.poser, (frame) =>
      transfer.pose(new Stance(from.model.skeleton, sampleFrame(clip, frame, pose))),
    );
  });
}

function bake(clip: Clip, poser: Poser, poseFrame: (frame: number) => void): Clip {
  return bakeClip(clip, poser.pose, (frame, pose) => {
    poseFrame(frame);
    if (frame > 0) keepSigns(poser.pose, pose);
    copyPose(poser.pose, pose);
  });
}
