import { type Axis, axisVector, cross, dot, FBX_SPACE, type Space } from '@ossein/core';
import { FRAME_RATES, TICKS_PER_SECOND } from '../../format';
import { child, numberOf } from '../tree/record';
import { FbxObject } from './objects';
import type { Scene } from './open';

const NEWER_TICKS_PER_SECOND = 141_120_000;
const FIRST_HEADER_WITH_NEWER_TICKS = 1004;
/** The `TCDefinition` that keeps the older tick. */
const OLDER_TICKS = 127;
const DEFAULT_FRAME_RATE = 30;
/** In centimetres: from a nanometre to a thousand kilometres. */
const UNIT_RANGE = [1e-7, 1e8];

/** What `GlobalSettings` says of the file's numbers. */
export interface Settings {
  /** What the file leaves out, or states uselessly, is FBX's default and is listed as guessed. */
  readonly space: Space;
  readonly frameRate: number;
  readonly ticksPerSecond: number;
}

export function readSettings(scene: Scene): Settings {
  const { root, report } = scene;
  const record = child(root, 'GlobalSettings') ?? child(child(root, 'Objects'), 'GlobalSettings');
  const settings = new FbxObject(record ?? { name: '', values: [], children: [] }, report);
  return {
    space: readSpace(settings, scene),
    frameRate: readFrameRate(settings, scene),
    ticksPerSecond: readTicksPerSecond(scene),
  };
}

function readSpace(settings: FbxObject, { report }: Scene): Space {
  const [up, forward, right] = ['UpAxis', 'FrontAxis', 'CoordAxis'].map((property) => {
    const letter = 'xyz'[settings.number(property) ?? -1];
    const sign = (settings.number(`${property}Sign`) ?? 1) < 0 ? '-' : '+';
    return letter && (`${sign}${letter}` as Axis);
  });
  if (up && forward && right && dot(cross(axisVector(right), axisVector(up)), axisVector(forward)) < 0)
    report.warn(
      'left-handed',
      'the file states left-handed axes; its numbers are kept, so it may look mirrored',
    );

  const centimetres = settings.number('UnitScaleFactor') ?? 0;
  const hasUnit = centimetres >= UNIT_RANGE[0] && centimetres <= UNIT_RANGE[1];
  const upward = up || FBX_SPACE.up;
  const usualForward = upward[1] === 'z' ? '-y' : FBX_SPACE.forward;
  return {
    up: upward,
    forward: forward && forward[1] !== upward[1] ? forward : usualForward,
    // Some exporters store the factor as a float, which makes an inch 2.5399999618.
    metersPerUnit: hasUnit ? Number((centimetres / 100).toPrecision(7)) : FBX_SPACE.metersPerUnit,
    guessed: [...(up ? [] : ['up' as const]), ...(hasUnit ? [] : ['metersPerUnit' as const])],
  };
}

function readFrameRate(settings: FbxObject, { root, report }: Scene): number {
  const mode = settings.number('TimeMode');
  const older = child(child(child(root, 'Version5'), 'Settings'), 'FrameRate')?.values[0];
  const rate =
    mode === undefined
      ? Number(older ?? DEFAULT_FRAME_RATE)
      : (FRAME_RATES[mode] ?? settings.number('CustomFrameRate') ?? NaN);
  if (rate > 0 && rate < Infinity) return rate;
  report.warn('frame-rate', `the frame rate is unusable, so ${DEFAULT_FRAME_RATE} fps is assumed`);
  return DEFAULT_FRAME_RATE;
}

function readTicksPerSecond({ root }: Scene): number {
  const header = child(root, 'FBXHeaderExtension');
  const definition = numberOf(child(header, 'OtherFlags'), 'TCDefinition') ?? OLDER_TICKS;
  const isNewer =
    (numberOf(header, 'FBXHeaderVersion') ?? 0) >= FIRST_HEADER_WITH_NEWER_TICKS &&
    definition !== OLDER_TICKS;
  return isNewer ? NEWER_TICKS_PER_SECOND : TICKS_PER_SECOND;
}
