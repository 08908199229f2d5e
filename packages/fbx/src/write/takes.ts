import { type Clip, claimName, type Model, OsseinError, type Report } from '@ossein/core';
import { printable } from '@ossein/text';
import { FRAME_RATES, KeyFlag, OWN_PROPERTIES, TICKS_PER_SECOND } from '../format';
import { toEulerKeys } from './euler-keys';
import type { WrittenJoint } from './joints';
import type { WrittenChannel } from './meshes';
import { type Document, field, type Id, int, properties, property } from './records';
import { type Channel, trackOf, weightsOf } from './tracks';

export interface TakeSummary {
  readonly name: string;
  /** In ticks. Every take starts at 0. */
  readonly stop: bigint;
}

const DEFAULT_FRAME_RATE = 30;
/** A rate is taken for one of FBX's own if that shifts no frame by more than this share of a frame. */
const GREATEST_DRIFT = 0.01;
const CHANNELS = [
  ['translations', 'T', 'Lcl Translation'],
  ['rotations', 'R', 'Lcl Rotation'],
  ['scales', 'S', 'Lcl Scaling'],
] as const;

/** The one rate that the file states. Importers resample at it, so it is the highest of the clips'. */
export function chooseFrameRate(clips: readonly Clip[]): number {
  return clips.reduce((highest, clip) => Math.max(highest, rateOf(clip)), 0) || DEFAULT_FRAME_RATE;
}

/** A frame time such as 0.0333333 means 30 frames a second, and importers are happier with that. */
function rateOf({ name, frameRate, frameCount }: Clip): number {
  if (!(frameRate > 0 && frameRate < Infinity))
    throw new OsseinError('invalid-frame-rate', `the clip "${name}" has a frame rate of ${frameRate}`);
  const isNear = (rate?: number): boolean =>
    !!rate && Math.abs(rate / frameRate - 1) * frameCount < GREATEST_DRIFT;
  return FRAME_RATES.includes(frameRate) ? frameRate : (FRAME_RATES.find(isNear) ?? frameRate);
}

/**
 * Adds a take for each clip. What any clip moves has keys in all of them, since in most programs a take would
 * otherwise show what the one before it left.
 */
export function writeTakes(
  document: Document,
  { skeleton: { rest }, clips }: Model,
  joints: readonly WrittenJoint[],
  sliders: readonly WrittenChannel[],
  report: Report,
): TakeSummary[] {
  const differs = (track: Float32Array, atRest: Float32Array, size: number, index: number): boolean =>
    track.length > size || track.some((value, c) => value !== atRest[index * size + c]);
  // The first joint always has keys, or a take in which nothing moves would count as empty.
  const isKeyed = (channel: Channel, joint: number): boolean =>
    (joint === 0 && channel !== 'scales') ||
    clips.some((clip) =>
      differs(trackOf(clip, channel, joint), rest[channel], channel === 'rotations' ? 4 : 3, joint),
    );
  const keyed = joints.map((_, joint) => CHANNELS.filter(([channel]) => isKeyed(channel, joint)));
  const restWeights = rest.weights ?? new Float32Array();
  const keyedSliders = sliders.filter(({ morph }) =>
    clips.some((clip) => differs(weightsOf(clip, restWeights, morph), restWeights, 1, morph)),
  );

  const fileRate = chooseFrameRate(clips);
  const taken = new Map<string, number>();
  return clips.map((clip) => {
    const name = claimName(printable(clip.name) || 'clip', taken);
    if (clip.name && name !== clip.name)
      report.warn('clip-renamed', `the clip "${printable(clip.name)}" became "${name}"`);
    if (clip.rootMotion)
      report.warn('root-motion-dropped', `the travel that was extracted from "${name}" is not written`);
    const take = new TakeWriter(document, name, clip, fileRate);
    joints.forEach(({ id, order }, joint) => {
      for (const [channel, letter, propertyName] of keyed[joint]) {
        const track = trackOf(clip, channel, joint);
        const { angles, frames } =
          channel === 'rotations'
            ? toEulerKeys(track, order)
            : { angles: splitAxes(track), frames: undefined };
        take.animate(
          id,
          propertyName,
          letter,
          { 'd|X': angles[0], 'd|Y': angles[1], 'd|Z': angles[2] },
          frames,
        );
      }
    });
    for (const { id, morph } of keyedSliders) {
      const percents = weightsOf(clip, restWeights, morph).map((weight) => weight * 100);
      take.animate(id, 'DeformPercent', 'DeformPercent', { 'd|DeformPercent': percents });
    }
    return { name, stop: take.stop };
  });
}

function splitAxes(track: Float32Array): Float32Array[] {
  return [0, 1, 2].map((axis) =>
    new Float32Array(track.length / 3).map((_, frame) => track[frame * 3 + axis]),
  );
}

class TakeWriter {
  readonly stop: bigint;
  private readonly layer: Id;
  private readonly ticksPerFrame: number;
  private readonly everyFrame: BigInt64Array;
  private readonly ends: BigInt64Array;

  constructor(
    private readonly document: Document,
    name: string,
    clip: Clip,
    fileRate: number,
  ) {
    const rate = rateOf(clip);
    const last = clip.frameCount - 1;
    this.ticksPerFrame = TICKS_PER_SECOND / rate;
    this.everyFrame = this.toTicks(Array.from({ length: clip.frameCount }, (_, frame) => frame));
    this.ends = this.toTicks(last > 0 ? [0, last] : [0]);
    this.stop = this.everyFrame[last];
    const stack = document.add(['AnimationStack', 'AnimStack', ''], name, [
      properties([
        ...['Local', 'Reference'].flatMap((kind) => [
          property.time(`${kind}Start`, 0n),
          property.time(`${kind}Stop`, this.stop),
        ]),
        ...(rate === fileRate ? [] : [property.double(OWN_PROPERTIES.frameRate, rate, 'U')]),
      ]),
    ]);
    this.layer = document.add(['AnimationLayer', 'AnimLayer', ''], 'BaseLayer', []);
    document.connect(this.layer, stack);
  }

  /**
   * @param components by their names in the curve node: a value for each key, or one for the whole take
   * @param frames where the keys are, if not one on each frame
   */
  animate(
    target: Id,
    propertyName: string,
    label: string,
    components: Readonly<Record<string, Float32Array>>,
    frames?: readonly number[],
  ): void {
    const { document } = this;
    const entries = Object.entries(components);
    const node = document.add(['AnimationCurveNode', 'AnimCurveNode', ''], label, [
      properties(entries.map(([name, values]) => property.number(name, values[0]))),
    ]);
    document.connect(node, this.layer);
    document.connect(node, target, propertyName);
    const isStill = entries[0][1].length === 1;
    const times = isStill ? this.ends : frames ? this.toTicks(frames) : this.everyFrame;
    for (const [name, values] of entries) {
      const curve = document.add(['AnimationCurve', 'AnimCurve', ''], '', [
        field('Default', values[0]),
        field('KeyVer', int(4008)),
        field('KeyTime', times),
        field('KeyValueFloat', isStill ? new Float32Array(times.length).fill(values[0]) : values),
        field('KeyAttrFlags', Int32Array.of(KeyFlag.Linear)),
        field('KeyAttrDataFloat', new Float32Array(4)),
        field('KeyAttrRefCount', Int32Array.of(times.length)),
      ]);
      document.connect(curve, node, name);
    }
  }

  private toTicks(frames: readonly number[]): BigInt64Array {
    return BigInt64Array.from(frames, (frame) => BigInt(Math.round(frame * this.ticksPerFrame)));
  }
}
