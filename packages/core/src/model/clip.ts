import { checkLimit, type Limits } from './limits';
import { CHANNELS, copyPose, type Pose } from './pose';
import type { Axis } from './space';

/** The joints whose translation (or rotation, or scale) changes, and its value in every frame. */
export interface Tracks {
  /** Ascending. */
  readonly joints: Uint32Array;
  /** Frame by frame: track i of frame f starts at `(f * joints.length + i) * size`, size being 3 or 4. */
  readonly values: Float32Array;
}

/** The morphs whose weight changes, and the weight in every frame. */
export interface WeightTracks {
  /** Ascending. */
  readonly morphs: Uint32Array;
  /** Frame by frame: track i of frame f is at `f * morphs.length + i`. */
  readonly values: Float32Array;
}

/** Travel over the ground that `extractRootMotion` has taken out of a clip's poses. */
export interface RootMotionTrack {
  readonly up: Axis;
  /** Per frame: model-space position xyz, then the turn about `up` in radians, not wrapped. */
  readonly values: Float32Array;
}

/** Evenly spaced poses of one skeleton. Frame f is at `f / frameRate` seconds. */
export interface Clip {
  readonly name: string;
  /** Frames per second; not always whole. */
  readonly frameRate: number;
  /** At least 1. */
  readonly frameCount: number;
  /** Frame 0, and so the one stored value of every channel that has no track. */
  readonly base: Pose;
  readonly translations: Tracks;
  readonly rotations: Tracks;
  readonly scales: Tracks;
  /** Absent if no morph's weight changes. */
  readonly weights?: WeightTracks;
  readonly rootMotion?: RootMotionTrack;
}

/** All of a clip but its poses. */
export type ClipTiming = Pick<Clip, 'name' | 'frameRate' | 'frameCount'>;

/** Seconds from the first frame to the last. */
export function clipDuration({ frameCount, frameRate }: ClipTiming): number {
  return (frameCount - 1) / frameRate;
}

/**
 * A clip from tracks laid over `base`. Tracks that never change are folded into the clip's own copy of
 * `base`. The clip takes over the tracks' values, and compacts them in place. `weights` are for the
 * morphs of `base.weights`.
 */
export function createClip(
  { name, frameRate, frameCount }: ClipTiming,
  base: Pose,
  tracks: Partial<Record<'translations' | 'rotations' | 'scales', Tracks>>,
  weights?: WeightTracks,
): Clip {
  const first = copyPose(base);
  const fold = (indices: Uint32Array, values: Float32Array, size: number, out?: Float32Array): Tracks => {
    indices.forEach((index, i) => {
      out?.set(values.subarray(i * size, (i + 1) * size), index * size);
    });
    return dropConstantTracks(indices, values, size, frameCount);
  };
  const [translations, rotations, scales] = CHANNELS.map(([channel, size]) => {
    const { joints, values } = tracks[channel] ?? { joints: new Uint32Array(), values: new Float32Array() };
    return fold(joints, values, size, first[channel]);
  });
  const changing = weights && fold(weights.morphs, weights.values, 1, first.weights);
  return {
    name,
    frameRate,
    frameCount,
    base: first,
    translations,
    rotations,
    scales,
    ...(changing &&
      changing.joints.length > 0 && { weights: { morphs: changing.joints, values: changing.values } }),
  };
}

/** One frame of a rest pose, to stand in where a clip is needed and there is none. */
export function createRestClip(rest: Pose, frameRate = 30): Clip {
  return createClip({ name: 'rest', frameRate, frameCount: 1 }, rest, {});
}

function dropConstantTracks(
  joints: Uint32Array,
  values: Float32Array,
  size: number,
  frameCount: number,
): Tracks {
  const stride = joints.length * size;
  const end = stride * frameCount;
  const changes = findChangingTracks(values, stride, end, size);
  if (!changes.includes(0)) return { joints, values: values.subarray(0, end) };

  const starts: number[] = [];
  for (let track = 0; track < changes.length; track++) if (changes[track]) starts.push(track * size);
  const length = keepTracks(values, stride, end, size, starts);
  return {
    joints: joints.filter((_, i) => changes[i]),
    // A copy frees the surplus, but raises the peak; it pays only when little is left.
    values: length * 2 < values.length ? values.slice(0, length) : values.subarray(0, length),
  };
}

// A track has one, three or four values, so those at 0, size >> 2, size >> 1 and size - 1 are all of them.

/** Frame by frame, since going down each track would miss the cache on every value. */
function findChangingTracks(values: Float32Array, stride: number, end: number, size: number): Uint8Array {
  const changes = new Uint8Array(stride / size);
  const undecided = Array.from(changes, (_, track) => track * size);
  let count = undecided.length;
  for (let row = stride; row < end && count > 0; row += stride) {
    for (let u = count - 1; u >= 0; u--) {
      const first = undecided[u];
      const now = row + first;
      if (
        values[now] === values[first] &&
        values[now + (size >> 2)] === values[first + (size >> 2)] &&
        values[now + (size >> 1)] === values[first + (size >> 1)] &&
        values[now + size - 1] === values[first + size - 1]
      )
        continue;
      changes[first / size] = 1;
      undecided[u] = undecided[--count];
    }
  }
  return changes;
}

/** Moves the tracks that begin at `starts` in a frame together, and returns their length in all. */
function keepTracks(
  values: Float32Array,
  stride: number,
  end: number,
  size: number,
  starts: number[],
): number {
  let length = 0;
  for (let row = 0; row < end; row += stride) {
    for (let track = 0; track < starts.length; track++, length += size) {
      const from = row + starts[track];
      values[length] = values[from];
      values[length + (size >> 2)] = values[from + (size >> 2)];
      values[length + (size >> 1)] = values[from + (size >> 1)];
      values[length + size - 1] = values[from + size - 1];
    }
  }
  return length;
}

/**
 * A clip from a function that poses each frame in turn. The pose that it is given starts as a copy of
 * `rest`, and keeps its values from one frame to the next.
 */
export function bakeClip(
  timing: ClipTiming,
  rest: Pose,
  poseFrame: (frame: number, pose: Pose) => void,
  limits?: Partial<Limits>,
): Clip {
  const { frameCount } = timing;
  const pose = copyPose(rest);
  poseFrame(0, pose);
  const base = copyPose(pose);
  const record = (size: number, now: Float32Array = new Float32Array(), first = now): Recording => ({
    size,
    now,
    first,
    columns: new Array(now.length / size),
  });
  const parts = [
    ...CHANNELS.map(([channel, size]) => record(size, pose[channel], base[channel])),
    record(1, pose.weights, base.weights),
  ];
  let bytes = 0;
  const allocate = (size: number): Float32Array => {
    bytes += frameCount * size * 4;
    checkLimit('clipBytes', bytes, limits);
    return new Float32Array(frameCount * size);
  };
  for (let frame = 1; frame < frameCount; frame++) {
    poseFrame(frame, pose);
    for (const part of parts) recordFrame(part, frame, allocate);
  }
  const [translations, rotations, scales, { joints: morphs, values }] = parts.map(({ columns, size }) =>
    interleave(columns, size, frameCount),
  );
  return {
    name: timing.name,
    frameRate: timing.frameRate,
    frameCount,
    base,
    translations,
    rotations,
    scales,
    ...(morphs.length > 0 && { weights: { morphs, values } }),
  };
}

/** One channel of a pose that is being baked. */
interface Recording {
  readonly size: number;
  readonly now: Float32Array;
  readonly first: Float32Array;
  /** A track gets storage only once it changes. */
  readonly columns: (Float32Array | undefined)[];
}

function recordFrame(
  { size, now, first, columns }: Recording,
  frame: number,
  allocate: (size: number) => Float32Array,
): void {
  for (let track = 0, i = 0; i < now.length; track++, i += size) {
    let column = columns[track];
    if (!column) {
      let c = 0;
      while (c < size && now[i + c] === first[i + c]) c++;
      if (c === size) continue;
      column = columns[track] = allocate(size);
      for (let k = 0; k < frame * size; k++) column[k] = first[i + (k % size)];
    }
    for (let c = 0; c < size; c++) column[frame * size + c] = now[i + c];
  }
}

function interleave(columns: (Float32Array | undefined)[], size: number, frameCount: number): Tracks {
  const joints = Uint32Array.from(columns.keys()).filter((joint) => columns[joint]);
  const kept = columns.filter((column) => column !== undefined);
  const values = new Float32Array(kept.length * size * frameCount);
  for (let start = 0, o = 0; o < values.length; start += size) {
    for (const column of kept) {
      for (let c = 0; c < size; c++) values[o++] = column[start + c];
    }
  }
  return { joints, values };
}
