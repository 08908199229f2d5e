import {
  type Clip,
  copyPose,
  createClip,
  FREE_BYTES,
  localToModel,
  rounded,
  type Skeleton,
  type Tracks,
} from '@ossein/core';
import { type Curve, difference, followCurve, interpolate, PATHS, type Property, WEIGHT } from '../curve';
import type { Source } from '../file/open';
import { type Channel, readChannels, type Sampler } from './curves';
import { findFrameRate } from './frame-rate';

/** A key's time and value, as a channel holds them. */
const KEY_BYTES = 20;
/** A joint in a clip's base pose. */
const JOINT_BYTES = 40;
/** Where keys have no common rate, the search starts here. */
const FALLBACK_RATE = 60;
const FASTEST_REFINED_RATE = 240;
/** No rate can follow a jump exactly, so for `STEP` keys the rate is raised only to this. */
const STEP_RATE = 96;
/** Curves are followed to this many radians, or to this part of the skeleton's size or of a scale or weight of 1. */
const CLOSE_ENOUGH = 5e-4;

interface Plan {
  readonly name: string;
  readonly channels: readonly Channel[];
  readonly duration: number;
  /** Whether keys land on frames at `frameRate`. */
  readonly onFrames: boolean;
  readonly frameRate: number;
}

/** Every animation as evenly spaced frames. All are sized before any is allocated. */
export function readClips(source: Source): Clip[] {
  const { gltf, tree, accessors, report } = source;
  // Many channels may share one long sampler, and each gets a copy.
  const keysOf = ({ input, output }: Sampler): number =>
    Math.max(accessors.count(input), accessors.size(output) === 1 ? accessors.count(output) : 0);
  const keys = gltf.animations.flatMap(({ channels, samplers }) =>
    channels.map(({ sampler }) => (samplers[sampler] ? keysOf(samplers[sampler]) : 0)),
  );
  report.checkDecoded(
    'unzippedBytes',
    keys.reduce((sum, count) => sum + count * KEY_BYTES, 0),
    'its keys',
  );

  const units = translationUnits(tree.skeleton);
  let bytes = 0;
  const plans = gltf.animations.map((_, index) => {
    const plan = planClip(source, index, units);
    bytes += bytesOf(plan) + tree.nodes.length * JOINT_BYTES + (tree.skeleton.rest.weights?.byteLength ?? 0);
    report.checkDecoded('clipBytes', bytes, `animations[${index}], of ${rounded(plan.duration)} s`);
    return plan;
  });

  const clipBytes = report.allowance('clipBytes');
  return plans.map((first) => {
    let plan = first;
    let worst = worstMiss(plan, units);
    const affordable = (): boolean => bytes + bytesOf(plan) <= Math.min(clipBytes, FREE_BYTES * 4);
    while (worst.needsFiner && plan.frameRate * 2 <= FASTEST_REFINED_RATE && affordable()) {
      bytes += bytesOf(plan);
      plan = { ...plan, frameRate: plan.frameRate * 2 };
      worst = worstMiss(plan, units);
    }
    if (worst.channel) report.warn('resampled', describeLoss(plan, worst.channel, worst.miss, tree.skeleton));
    return bake(plan, tree.skeleton);
  });
}

function planClip(source: Source, index: number, units: Float32Array): Plan {
  const { name, extras } = source.gltf.animations[index];
  const { channels, duration } = readChannels(source, index, units);
  const times = new Set([duration]);
  for (const { curve, varies } of channels) {
    if (varies) for (const time of curve.times) times.add(Math.max(0, time));
  }
  const own = findFrameRate(Float64Array.from(times).sort(), extras?.ossein.frameRate);
  const frameRate = own ?? Math.ceil(duration * FALLBACK_RATE) / duration;
  return { name: name || `animation_${index}`, channels, duration, onFrames: own !== undefined, frameRate };
}

function frameCountOf({ duration, frameRate }: Plan): number {
  return Math.round(duration * frameRate) + 1;
}

/** The clip's size. Even a frame in which nothing moves counts for something, since users will loop over it. */
function bytesOf(plan: Plan): number {
  const floats = plan.channels.reduce((sum, { curve, varies }) => sum + (varies ? curve.size : 0), 0);
  return Math.max(4, floats) * 4 * frameCountOf(plan);
}

/** Keys that land on frames are moved exactly onto them, so that the frames hold the keys' own values. */
function aligned(curve: Curve, { onFrames, frameRate }: Plan): Curve {
  if (!onFrames) return curve;
  return {
    ...curve,
    times: new Float64Array(curve.times).map((time) => Math.round(time * frameRate) / frameRate),
  };
}

function bake(plan: Plan, { rest }: Skeleton): Clip {
  const { name, frameRate } = plan;
  const frameCount = frameCountOf(plan);
  const base = copyPose(rest);
  const bakeTracks = (property: Property): Tracks => {
    const { channel, size } = property;
    const own = plan.channels.filter((entry) => entry.property === property);
    for (const { target, curve } of own) base[channel]?.set(curve.values.subarray(0, size), target * size);
    const moving = own.filter(({ varies }) => varies);
    const followers = moving.map(({ curve }) => followCurve(aligned(curve, plan)));
    const values = new Float32Array(frameCount * moving.length * size);
    for (let frame = 0, at = 0; at < values.length; frame++) {
      for (let i = 0; i < followers.length; i++, at += size) followers[i](frame / frameRate, values, at);
    }
    return { joints: Uint32Array.from(moving, ({ target }) => target), values };
  };
  const [translations, rotations, scales] = PATHS.map(bakeTracks);
  const { joints: morphs, values } = bakeTracks(WEIGHT);
  return createClip(
    { name, frameRate, frameCount },
    base,
    { translations, rotations, scales },
    { morphs, values },
  );
}

/** The channel that frames follow worst, if any is followed badly. */
function worstMiss(
  plan: Plan,
  units: Float32Array,
): { channel?: Channel; miss: number; needsFiner: boolean } {
  let worst: { channel?: Channel; miss: number } = { miss: 0 };
  let worstShare = CLOSE_ENOUGH;
  let needsFiner = false;
  for (const channel of plan.channels) {
    const { target, property, curve, varies } = channel;
    if (!varies || (plan.onFrames && curve.interpolation === 'LINEAR')) continue;
    const miss = measureMiss(aligned(curve, plan), plan);
    const share = property.path === 'translation' ? miss * units[target] : miss;
    needsFiner ||= share > CLOSE_ENOUGH && (curve.interpolation !== 'STEP' || plan.frameRate < STEP_RATE);
    if (share > worstShare) [worst, worstShare] = [{ channel, miss }, share];
  }
  return { ...worst, needsFiner };
}

/** How far interpolated frames stray from a curve, midway between them and at its keys. */
function measureMiss(curve: Curve, plan: Plan): number {
  const { size, times } = curve;
  const [followEnds, followInside] = [followCurve(curve), followCurve(curve)];
  // The frame before, the frame after, their blend, and the curve's value.
  const slots = new Float64Array(16);
  let worst = 0;
  let key = 0;
  const compare = (frame: number, time: number): void => {
    interpolate(slots, size, 0, 4, time * plan.frameRate - frame, slots, 8);
    followInside(time, slots, 12);
    worst = Math.max(worst, difference(size, slots, 8, slots, 12));
  };
  followEnds(0, slots, 4);
  for (let frame = 0, last = frameCountOf(plan) - 1; frame < last; frame++) {
    const [middle, end] = [(frame + 0.5) / plan.frameRate, (frame + 1) / plan.frameRate];
    slots.copyWithin(0, 4, 8);
    followEnds(end, slots, 4);
    for (; times[key] < middle; key++) compare(frame, Math.max(0, times[key]));
    compare(frame, middle);
    for (; times[key] < end; key++) compare(frame, times[key]);
  }
  return worst;
}

/** Per joint, how much of the skeleton's size one unit of its translation is. */
export function translationUnits(skeleton: Skeleton): Float32Array {
  const m = localToModel(skeleton, skeleton.rest);
  const size = m.reduce((most, value, i) => (i % 4 === 3 ? Math.max(most, Math.abs(value)) : most), 0) || 1;
  return Float32Array.from(
    skeleton.parents,
    (parent) => (parent < 0 ? 1 : Math.hypot(m[parent * 12], m[parent * 12 + 4], m[parent * 12 + 8])) / size,
  );
}

function describeLoss(
  { name, frameRate }: Plan,
  { target, property, curve }: Channel,
  miss: number,
  { names, morphs = [] }: Skeleton,
): string {
  const joint = names[target] ? `"${names[target]}"` : `joint ${target}`;
  const subject = `in "${name}", the ${property === WEIGHT ? `weight of "${morphs[target]}"` : `${property.path} of ${joint}`}`;
  if (curve.interpolation === 'STEP')
    return `${subject} jumps, which now takes one frame of ${rounded(1000 / frameRate)} ms`;
  const amount = property.path === 'rotation' ? `${rounded((miss * 180) / Math.PI)}°` : rounded(miss);
  return `${subject} is off by up to ${amount} between frames, at ${rounded(frameRate)} fps`;
}
