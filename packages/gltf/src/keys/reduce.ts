import { type Clip, createSkinBounds, invertTransforms, type Model } from '@ossein/core';
import { difference, interpolate, type JointProperty } from '../curve';
import { chooseFrames } from './choose-frames';
import { StrayGauge } from './stray-gauge';

/** One changing property of one joint, with a value for every frame. */
export interface Track {
  readonly joint: number;
  readonly property: JointProperty;
  readonly values: Float32Array;
}

/** The parts of the tolerance that one track may use, tried in turn. Errors add up along a limb, but rarely in full. */
const SHARES = [0.5, 0.3, 0.18, 0.1, 0.05, 0.02, 0.005];
/** A joint with nothing below it still turns something, taken to be this part of the skeleton's reach. */
const SHORTEST_LEVER = 0.05;
/** How far a morph's weight may stray. A tolerance is a distance between joints, so it does not apply. */
const WEIGHT_SLACK = 1e-4;

/** Gives, for each track, the frames to keep; or undefined, if all are needed. */
export type KeyReducer = (clip: Clip, tracks: readonly Track[]) => Uint32Array[] | undefined;

/** A reducer under which no joint or bone tip strays farther than `tolerance` at any frame. */
export function createKeyReducer(model: Omit<Model, 'clips' | 'space'>, tolerance: number): KeyReducer {
  const leverOf = measureLevers(model);
  return (clip, tracks) => {
    for (const share of SHARES) {
      const keys = tracks.map((track) => simplifyTrack(track, (tolerance * share) / leverOf(track)));
      if (staysWithin(model, clip, tracks, keys, tolerance)) return keys;
    }
    return undefined;
  };
}

/** Roughly how far joints and skin move when a track is off by 1. */
function measureLevers(model: Omit<Model, 'clips' | 'space'>): (track: Track) => number {
  const { parents, tips } = model.skeleton;
  const m = invertTransforms(model.inverseBinds);
  const scaleOf = (joint: number): number =>
    joint < 0 ? 1 : Math.hypot(m[joint * 12], m[joint * 12 + 4], m[joint * 12 + 8]);
  const reach = new Float64Array(parents.length);
  const { joints, spheres } = createSkinBounds(model);
  for (const [i, joint] of joints.entries()) reach[joint] = spheres[i * 4 + 3];
  for (const { joint, offset } of tips)
    reach[joint] = Math.max(reach[joint], Math.hypot(...offset) * scaleOf(joint));
  for (let joint = parents.length - 1; joint >= 0; joint--) {
    const parent = parents[joint];
    if (parent < 0) continue;
    const bone = Math.hypot(...[3, 7, 11].map((i) => m[joint * 12 + i] - m[parent * 12 + i]));
    reach[parent] = Math.max(reach[parent], reach[joint] + bone);
  }
  const least = (reach.reduce((a, b) => Math.max(a, b)) || 1) * SHORTEST_LEVER;
  return ({ joint, property: { path } }) => {
    if (path === 'translation') return scaleOf(parents[joint]);
    return Math.max(least, reach[joint]) * (path === 'scale' ? scaleOf(parents[joint]) / scaleOf(joint) : 1);
  };
}

/** The frames to keep of one track, so that none is off by more than `allowed`. */
function simplifyTrack({ values, property: { size } }: Track, allowed: number): Uint32Array {
  const blend = new Float64Array(4);
  return chooseFrames(values.length / size, allowed, (from, to, frame) => {
    interpolate(values, size, from * size, to * size, (frame - from) / (to - from), blend, 0);
    return difference(size, blend, 0, values, frame * size);
  });
}

/** The frames to keep of a node's morph weights, `count` to a frame. Only keys that change nothing visible go. */
export function simplifyWeights(values: Float32Array, count: number): Uint32Array {
  return chooseFrames(values.length / count, WEIGHT_SLACK, (from, to, frame) => {
    const t = (frame - from) / (to - from);
    let worst = 0;
    for (let c = 0; c < count; c++) {
      const blend = (1 - t) * values[from * count + c] + t * values[to * count + c];
      worst = Math.max(worst, Math.abs(blend - values[frame * count + c]));
    }
    return worst;
  });
}

function staysWithin(
  { skeleton }: Pick<Model, 'skeleton'>,
  clip: Clip,
  tracks: readonly Track[],
  keys: readonly Uint32Array[],
  tolerance: number,
): boolean {
  const gauge = new StrayGauge(skeleton, clip);
  const cursors = new Uint32Array(tracks.length);
  for (let frame = 0; frame < clip.frameCount; frame++) {
    const pose = gauge.seek(frame);
    tracks.forEach(({ joint, values, property: { channel, size } }, i) => {
      if (keys[i][cursors[i] + 1] < frame) cursors[i]++;
      const from = keys[i][cursors[i]];
      const to = keys[i][cursors[i] + 1];
      interpolate(
        values,
        size,
        from * size,
        to * size,
        (frame - from) / (to - from),
        pose[channel],
        joint * size,
      );
    });
    if (gauge.measure(pose) > tolerance) return false;
  }
  return true;
}
