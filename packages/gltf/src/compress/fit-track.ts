import { interpolate } from '../curve';
import { chooseFrames } from '../keys/choose-frames';
import { sequence } from '../values';
import { type Filtered, filterFloats } from './filters';

/** What one track must achieve, and how its keys can be stored. */
export interface TrackProblem {
  /** Floats per key. */
  readonly size: number;
  /** A value for every frame. */
  readonly values: Float32Array;
  /** How far a value in a frame is from the mark; 1 is the most allowed. */
  miss(frame: number, value: Float32Array): number;
  filter(values: Float32Array, step: number): Filtered;
  /** The steps between which to search. */
  readonly steps: readonly [finest: number, coarsest: number];
  /** The bytes that keys add to the file. */
  cost(keys: Keys): number;
}

export interface Keys extends Filtered {
  /** Ascending, from the first frame to the last; or the first alone. */
  readonly frames: Uint32Array;
}

type DecodedKeys = Pick<Keys, 'frames' | 'decoded'>;

/** Tracks with keys at one of these intervals share their times. */
const INTERVALS = [1, 2, 3, 4, 6, 8, 12, 16];
/** Halvings of the range of steps, on a logarithmic scale. */
const SEARCHES = 6;
/** With keys of its own, a track leaves this share of its error to the gaps between them, and the rest to rounding. */
const GAP_SHARE = 0.75;

/** The cheapest keys that meet the mark in every frame; if none do, the most exact. */
export function fitTrack(problem: TrackProblem): Keys {
  const frameCount = problem.values.length / problem.size;
  const still = roundKeys(problem, Uint32Array.of(0), problem.steps[0]);
  if (meets(problem, still)) return still;

  const candidates: Keys[] = [];
  for (const interval of INTERVALS.filter((frames) => frames < frameCount)) {
    const count = Math.ceil((frameCount - 1) / interval) + 1;
    const keys = coarsestKeys(
      problem,
      Uint32Array.from({ length: count }, (_, key) => Math.min(key * interval, frameCount - 1)),
    );
    if (!keys) break;
    candidates.push(keys);
  }
  if (candidates.length === 0)
    return {
      frames: sequence(frameCount),
      ...filterFloats(problem.values, 0),
    };
  const own = coarsestKeys(problem, ownFrames(problem));
  if (own) candidates.push(own);
  const costs = candidates.map(problem.cost);
  return candidates[costs.indexOf(Math.min(...costs))];
}

/** Calls `visit` with the value in each frame, until it returns false. */
function playKeys(
  { frames, decoded }: DecodedKeys,
  frameCount: number,
  visit: (frame: number, value: Float32Array) => boolean,
): boolean {
  const size = decoded.length / frames.length;
  const value = decoded.slice(0, size);
  for (let frame = 0, key = 1; frame < frameCount; frame++) {
    if (key < frames.length) {
      if (frames[key] < frame) key++;
      const t = (frame - frames[key - 1]) / (frames[key] - frames[key - 1]);
      if (t === 1) for (let c = 0; c < size; c++) value[c] = decoded[key * size + c];
      else interpolate(decoded, size, (key - 1) * size, key * size, t, value, 0);
    }
    if (!visit(frame, value)) return false;
  }
  return true;
}

/** The value in every frame. */
export function sampleKeys(keys: DecodedKeys, frameCount: number): Float32Array {
  const values = new Float32Array((keys.decoded.length / keys.frames.length) * frameCount);
  playKeys(keys, frameCount, (frame, value) => {
    values.set(value, frame * value.length);
    return true;
  });
  return values;
}

export function meets({ miss, values, size }: TrackProblem, keys: DecodedKeys): boolean {
  return playKeys(keys, values.length / size, (frame, value) => miss(frame, value) <= 1);
}

function roundKeys({ values, size, filter }: TrackProblem, frames: Uint32Array, step: number): Keys {
  const picked = new Float32Array(frames.length * size);
  for (let key = 0; key < frames.length; key++) {
    for (let c = 0; c < size; c++) picked[key * size + c] = values[frames[key] * size + c];
  }
  return { frames, ...filter(picked, step) };
}

function coarsestKeys(problem: TrackProblem, frames: Uint32Array): Keys | undefined {
  let [fine, coarse] = problem.steps;
  let best = roundKeys(problem, frames, fine);
  if (!meets(problem, best)) return undefined;
  for (let search = 0; search < SEARCHES; search++) {
    const step = Math.sqrt(fine * coarse);
    const keys = roundKeys(problem, frames, step);
    if (meets(problem, keys)) [best, fine] = [keys, step];
    else coarse = step;
  }
  return best;
}

/** Frames for a track whose keys are not evenly spaced. */
function ownFrames({ values, size, miss }: TrackProblem): Uint32Array {
  const value = new Float32Array(size);
  return chooseFrames(values.length / size, GAP_SHARE, (from, to, frame) => {
    interpolate(values, size, from * size, to * size, (frame - from) / (to - from), value, 0);
    return miss(frame, value);
  });
}
