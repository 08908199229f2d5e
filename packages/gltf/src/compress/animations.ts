import { type Bounds, type Clip, clipDuration, type Model } from '@ossein/core';
import { jointPropertyOf, PATHS } from '../curve';
import type { Draft } from '../draft/draft';
import { type AnimationJson, type ChannelJson, FLOAT, type SamplerJson, SHORT } from '../file/json';
import type { Source } from '../file/open';
import { playedBy, startOf } from '../read/curves';
import { looseSlack } from '../read/frame-rate';
import { measureOwnExtents } from './extents';
import { filterFloats } from './filters';
import { type FittedTrack, fitClip } from './fit-clip';
import type { Keys } from './fit-track';
import { shorten } from './numbers';
import { measureStray } from './stray';
import type { Streams } from './streams';

/** The parts of the tolerance to aim for, tried in turn until the result, checked whole, is within it. */
const AIMS = [0.94, 0.8, 0.6, 0.3];
/** The check leaves this part of the tolerance to a player's own rounding. */
const MARGIN = 0.02;
/** Steps of less than this are rounding, not jumps. */
const STILL = 1e-5;
const WEIGHT_STEP = 2 ** -12;
/** What an accessor of times takes in the JSON. */
const TIMES_JSON_BYTES = 120;
/** Evenly spaced times are expected to be shared by this many tracks. */
const SHARERS = 4;

/** Replaces the keys of a file's animations with compressed ones. */
export class AnimationCompressor {
  private readonly ownExtents: readonly Bounds[];

  /** @param model as read from `source` */
  constructor(
    private readonly source: Source,
    private readonly model: Model,
    private readonly draft: Draft,
    private readonly streams: Streams,
  ) {
    this.ownExtents = measureOwnExtents(model);
  }

  /** Joints get new keys, within `tolerance`. Every other channel keeps the keys that it has. */
  compress(index: number, animation: AnimationJson, tolerance: number): void {
    const clip = this.model.clips[index];
    const fitted = this.isSmooth(index, animation) ? this.fit(clip, tolerance) : undefined;
    const kept = animation.channels.filter((channel) => !fitted || !this.movesJoint(channel));
    const isEndKept = kept.some(({ sampler }) => this.reachesEnd(animation.samplers[sampler], clip));
    const tracks = fitted && !isEndKept ? this.lasting(fitted, clip) : fitted;
    const samplers = new Map<string, number>();
    const before = animation.samplers;
    animation.samplers = [];
    const samplerOf = (sampler: SamplerJson): number => {
      const key = JSON.stringify(sampler);
      const found = samplers.get(key) ?? animation.samplers.push(sampler) - 1;
      samplers.set(key, found);
      return found;
    };
    animation.channels = [
      ...(tracks ?? []).map((track) => ({
        sampler: samplerOf({ input: this.storeTimes(track.frames, clip), output: this.storeValues(track) }),
        target: { node: this.source.tree.nodes[track.joint], path: track.property.path },
      })),
      ...kept.map((channel) => {
        const { input, output, ...rest } = before[channel.sampler];
        const isWeights = channel.target.path === 'weights' && this.draft.accessors.count(output) > 0;
        const keys = {
          input: this.streams.copy(input, 'times'),
          output: isWeights ? this.storeWeights(output) : this.streams.copy(output, 'values'),
        };
        return { ...channel, sampler: samplerOf({ ...rest, ...keys }) };
      }),
    ];
    // Keys on only some frames no longer show the rate.
    if (tracks) animation.extras = { ...animation.extras, ossein: { frameRate: clip.frameRate } };
  }

  private movesJoint({ target }: ChannelJson): boolean {
    return !!jointPropertyOf(target.path) && playedBy(this.source, target)?.property.path === target.path;
  }

  /** Whether the clip's frames can stand for the animation, which they cannot if it jumps or starts before 0. */
  private isSmooth(index: number, { channels, samplers }: AnimationJson): boolean {
    const { accessors } = this.draft;
    const jumps = ({ interpolation, output }: SamplerJson): boolean =>
      interpolation === 'STEP' &&
      accessors
        .floats(output)
        .some((value, i, all) => Math.abs(value - all[i % accessors.size(output)]) > STILL);
    return (
      startOf(this.source, index) === 0 &&
      !channels.some((channel) => this.movesJoint(channel) && jumps(samplers[channel.sampler]))
    );
  }

  private fit(clip: Clip, tolerance: number): FittedTrack[] | undefined {
    const { model, ownExtents } = this;
    const cost = (keys: Keys): number =>
      this.streams.measure(keys.words, keys.frames.length) + this.costOfTimes(keys.frames, clip);
    for (const aim of tolerance > 0 ? AIMS : []) {
      const tracks = fitClip({ model, ownExtents, cost }, clip, tolerance * aim);
      if (measureStray(model.skeleton, clip, tracks) <= tolerance * (1 - MARGIN)) return tracks;
    }
    return undefined;
  }

  private reachesEnd({ input }: SamplerJson, clip: Clip): boolean {
    const last = this.draft.accessors.floats(input).at(-1) ?? -Infinity;
    return last >= clipDuration(clip) - looseSlack(clip.frameRate);
  }

  /** An animation lasts until its last key, so where nothing moves, one value is held to the end. */
  private lasting(tracks: FittedTrack[], { frameCount, base }: Clip): FittedTrack[] {
    if (tracks.some(({ frames }) => frames.at(-1) === frameCount - 1)) return tracks;
    const [
      { joint, property, decoded } = {
        joint: 0,
        property: PATHS[0],
        decoded: base.translations.subarray(0, 3),
      },
      ...others
    ] = tracks;
    const frames = Uint32Array.from(new Set([0, frameCount - 1]));
    const held = Float32Array.from([...frames].flatMap(() => [...decoded]));
    return [{ joint, property, frames, ...filterFloats(held, 0) }, ...others];
  }

  private costOfTimes(frames: Uint32Array, clip: Clip): number {
    if (frames.length === clip.frameCount) return 0;
    const isEven = frames.every((frame, key) => key === frames.length - 1 || frame === key * frames[1]);
    const bytes = TIMES_JSON_BYTES + this.streams.measure(timesOf(frames, clip), frames.length);
    return isEven ? bytes / SHARERS : bytes;
  }

  private storeTimes(frames: Uint32Array, clip: Clip): number {
    const words = timesOf(frames, clip);
    const [min, max] = [words.subarray(0, 1), words.subarray(-1)].map(([time]) => [shorten(time)]);
    return this.streams.add(
      { kind: 'times', use: 'other', words },
      { type: 'SCALAR', componentType: FLOAT, count: words.length, min, max },
    );
  }

  private storeValues({ property: { path, size }, frames, filter, words }: FittedTrack): number {
    const format =
      filter === 'QUATERNION'
        ? ({ componentType: SHORT, normalized: true } as const)
        : ({ componentType: FLOAT } as const);
    return this.streams.add(
      { kind: path, use: 'other', words, filter },
      { ...format, type: `VEC${size}`, count: frames.length },
    );
  }

  private storeWeights(index: number): number {
    const { words, filter } = filterFloats(this.draft.accessors.floats(index), WEIGHT_STEP);
    return this.streams.add(
      { kind: 'weights', use: 'other', words, filter },
      { type: 'SCALAR', componentType: FLOAT, count: words.length },
    );
  }
}

function timesOf(frames: Uint32Array, { frameRate }: Clip): Float32Array {
  return new Float32Array(frames).map((frame) => frame / frameRate);
}
