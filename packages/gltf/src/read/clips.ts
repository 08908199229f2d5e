import {
  type Clip,
  copyPose,
  createClip,
  FREE_BYTES,
  rounded,
  type Skeleton,
  type Tracks,
} from '@ossein/core';
import { type Curve, followCurve, PATHS, type Property, WEIGHT } from '../curve';
import type { Source } from '../file/open';
import { measureMiss, shareOf, translationUnits } from './accuracy';
import { type AnimationSampler, type Channel, readChannels } from './curves';
import { findFrameRate, isOnFrame } from './frame-rate';

/** A key's time and value, as a channel holds them. */
const KEY_BYTES = 20;
/** A joint in a clip's base pose. */
const JOINT_BYTES = 40;
/** Where keys have no common rate, the search starts here. */
const FALLBACK_RATE = 60;
/** A clip's rate is lowered only to a multiple of one of these. */
const BASE_RATES = [24, 25, 30];
/** Up to this, a rate is lowered only if that loses nothing. */
const FASTEST_USUAL_RATE = 120;
const FASTEST_REFINED_RATE = 240;
/** No rate can follow a jump exactly, so for `STEP` keys the rate is raised only to this. */
const STEP_RATE = 96;
/** Curves are followed to this many radians, or to this part of the skeleton's size or of a scale or weight of 1. */
const CLOSE_ENOUGH = 5e-4;
/** In the same units, a miss that is only the rounding of the keys. */
const EXACT = 1e-5;

interface Plan {
  readonly name: string;
  readonly channels: readonly Channel[];
  readonly duration: number;
  /** Whether keys land on frames at `frameRate`. */
  readonly onFrames: boolean;
  /** Whether they did so at the rate that the file was evidently made with. */
  readonly isRegular: boolean;
  readonly frameRate: number;
}

/** Every animation as evenly spaced frames. All are sized before any is allocated. */
export function readClips(source: Source): Clip[] {
  const { gltf, tree, accessors, report } = source;
  // Many channels may share one long sampler, and each gets a copy.
  const keysOf = ({ input, output }: AnimationSampler): number =>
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
    bytes +=
      clipBytesOf(plan) + tree.nodes.length * JOINT_BYTES + (tree.skeleton.rest.weights?.byteLength ?? 0);
    report.checkDecoded('clipBytes', bytes, `animations[${index}], of ${rounded(plan.duration)} s`);
    return plan;
  });

  const clipBytes = report.allowance('clipBytes');
  return plans.map((first) => {
    let plan = first;
    let worst = worstMiss(plan, units);
    const affordable = (): boolean => bytes + clipBytesOf(plan) <= Math.min(clipBytes, FREE_BYTES * 4);
    while (worst.needsFiner && plan.frameRate * 2 <= FASTEST_REFINED_RATE && affordable()) {
      bytes += clipBytesOf(plan);
      plan = { ...plan, frameRate: plan.frameRate * 2 };
      worst = worstMiss(plan, units);
    }
    const slower = findSlowerPlan(plan, units);
    if (!slower && worst.channel)
      report.warn('resampled', describeLoss(plan, worst.channel, worst.miss, tree.skeleton));
    return bake(slower ?? plan, tree.skeleton);
  });
}

/**
 * A few keys between the frames can force a high rate on a whole clip, although they add next to nothing to its
 * curves. This finds the lowest rate that follows the curves all the same, and at which the clip ends on a frame.
 */
function findSlowerPlan(plan: Plan, units: Float32Array): Plan | undefined {
  const moving = plan.channels.filter(({ varies }) => varies);
  if (plan.isRegular || moving.some(({ curve }) => curve.interpolation !== 'LINEAR')) return undefined;
  const allowed = plan.frameRate > FASTEST_USUAL_RATE ? CLOSE_ENOUGH : EXACT;
  for (let frameRate = BASE_RATES[0]; frameRate < plan.frameRate; frameRate++) {
    if (BASE_RATES.every((base) => frameRate % base > 0) || !isOnFrame(plan.duration, frameRate)) continue;
    const slower = { ...plan, frameRate, onFrames: false };
    const missOf = (channel: Channel): number => measureMiss(channel.curve, frameRate, frameCountOf(slower));
    if (moving.every((channel) => shareOf(missOf(channel), channel, units) <= allowed)) return slower;
  }
  return undefined;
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
  const keysOnMostFrames = times.size * 2 > duration * frameRate;
  const isRegular =
    own !== undefined &&
    (own === extras?.ossein.frameRate || own <= Math.max(...BASE_RATES) || keysOnMostFrames);
  return {
    name: name || `animation_${index}`,
    channels,
    duration,
    onFrames: own !== undefined,
    isRegular,
    frameRate,
  };
}

function frameCountOf({ duration, frameRate }: Plan): number {
  return Math.round(duration * frameRate) + 1;
}

/** The clip's size. Even a frame in which nothing moves counts for something, since users will loop over it. */
function clipBytesOf(plan: Plan): number {
  const floats = plan.channels.reduce((sum, { curve, varies }) => sum + (varies ? curve.size : 0), 0);
  return Math.max(4, floats) * 4 * frameCountOf(plan);
}

/** Keys that land on frames are moved exactly onto them, so that the frames hold the keys' own values. */
function snappedToFrames(curve: Curve, { onFrames, frameRate }: Plan): Curve {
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
    const followers = moving.map(({ curve }) => followCurve(snappedToFrames(curve, plan)));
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

/** The channel that frames follow worst, if any is followed badly, and whether a higher rate would help. */
function worstMiss(
  plan: Plan,
  units: Float32Array,
): { channel?: Channel; miss: number; needsFiner: boolean } {
  let worst: { channel?: Channel; miss: number } = { miss: 0 };
  let worstShare = CLOSE_ENOUGH;
  let needsFiner = false;
  for (const channel of plan.channels) {
    const { curve, varies } = channel;
    if (!varies || (plan.onFrames && curve.interpolation === 'LINEAR')) continue;
    const miss = measureMiss(snappedToFrames(curve, plan), plan.frameRate, frameCountOf(plan));
    const share = shareOf(miss, channel, units);
    needsFiner ||= share > CLOSE_ENOUGH && (curve.interpolation !== 'STEP' || plan.frameRate < STEP_RATE);
    if (share > worstShare) [worst, worstShare] = [{ channel, miss }, share];
  }
  return { ...worst, needsFiner };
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
