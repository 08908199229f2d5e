import {
  type Clip,
  copyPose,
  createClip,
  createModel,
  MD5_SPACE,
  type Pose,
  type ReadResult,
} from '@ossein/core';
import { clipName, type Scanner } from '@ossein/text';
import { type Frames, readFrames } from './frames';
import { type JointList, poseOf, readJointList } from './joints';
import { Counts, finishReading, openMd5, type ReadMd5Options, skipBlock, skipStatement } from './syntax';
import { Table } from './table';

const DEFAULT_FRAME_RATE = 24;

/**
 * Reads an .md5anim as a skeleton that rests in the baseframe, with one clip. To play that on a mesh, pass
 * it through `bindClip`. The file's bounds are not kept, since real ones are often wrong.
 * @throws OsseinError on bad input
 */
export function readMd5Anim(input: Uint8Array | string, options: ReadMd5Options = {}): ReadResult {
  const scanner = openMd5(input, options, 'an .md5anim file');
  const counts = new Counts(scanner, ['numFrames', 'numJoints', 'numAnimatedComponents']);
  let frameRate = NaN;
  let rateOffset = 0;
  let joints: JointList | undefined;
  let baseframe: Table | undefined;
  let frames: Frames | undefined;
  while (!scanner.atEnd()) {
    const start = scanner.offset;
    if (scanner.accept('framerate')) {
      rateOffset = start;
      frameRate = scanner.number();
    } else if (!joints && scanner.accept('hierarchy')) {
      joints = readJointList(scanner, 3);
    } else if (scanner.accept('bounds')) {
      scanner.expect('{');
      skipBlock(scanner);
    } else if (joints && !baseframe && scanner.accept('baseframe')) {
      baseframe = readBaseframe(scanner, joints.names.length);
    } else if (scanner.accept('frame')) {
      scanner.offset = start;
      if (!joints || !baseframe) throw scanner.unexpected(joints ? '"baseframe"' : '"hierarchy"');
      if (frames) throw scanner.error('syntax', 'another statement stands between this frame and the last');
      frames = readFrames(scanner, joints, baseframe, counts.get('numFrames'));
    } else if (scanner.accept('nummeshes') || scanner.accept('joints')) {
      throw scanner.error('wrong-format', 'this is an .md5mesh file, not an .md5anim file', start);
    } else if (scanner.accept('numcuts') || scanner.accept('camera')) {
      throw scanner.error('wrong-format', 'this is an md5camera, not an .md5anim file', start);
    } else if (!counts.accept()) skipStatement(scanner, '"hierarchy", "baseframe" or "frame"');
  }
  if (!joints || !baseframe) throw scanner.unexpected(joints ? '"baseframe"' : '"hierarchy"');
  const { names, parents, order } = joints;
  counts.check('numJoints', names.length);
  counts.check('numFrames', frames?.count ?? 0);
  if (frames?.count) counts.check('numAnimatedComponents', frames.width);
  if (!(frameRate > 1e-9 && frameRate < 1e8)) {
    const message = `frameRate is missing, not positive or absurd, so ${DEFAULT_FRAME_RATE} is assumed`;
    scanner.warn('frame-rate', message, rateOffset);
    frameRate = DEFAULT_FRAME_RATE;
  }

  const base = poseOf(scanner, baseframe, order);
  const timing = { name: clipName(options.file), frameRate, frameCount: frames?.count || 1 };
  const clip = createClip(timing, base, frames?.count ? frames.tracks : {});
  const skeleton = { names, parents, rest: restPose(base, clip), tips: [], hasOrigin: true };
  return finishReading(scanner, createModel({ skeleton, clips: [clip], space: MD5_SPACE }));
}

/** At least one record for each joint. */
function readBaseframe(scanner: Scanner, jointCount: number): Table {
  const start = scanner.offset;
  const table = new Table(6);
  scanner.expect('{');
  while (!scanner.accept('}')) {
    table.read(scanner);
    scanner.limit('joints', table.count);
  }
  if (table.count !== jointCount)
    scanner.warn(
      'baseframe-count',
      `the baseframe has ${table.count} entries for ${jointCount} joints`,
      start,
    );
  while (table.count < jointCount) table.add(start);
  return table;
}

/** Exporters that animate every component may leave the baseframe blank. */
function restPose(baseframe: Pose, clip: Clip): Pose {
  return baseframe.translations.some(Boolean) ? baseframe : copyPose(clip.base);
}
