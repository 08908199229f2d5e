import type { Clip, RootMotionTrack } from '../model/clip';
import type { Axis } from '../model/space';
import { Playhead } from './sample';

/** A move over the ground: a translation in the frame of whoever starts it, then a turn about the up axis. */
export interface Travel {
  /** xyz, in the model's units. */
  readonly translation: Float64Array;
  /** Radians, counter-clockwise seen from above; not wrapped. */
  turn: number;
}

export function createTravel(): Travel {
  return { translation: new Float64Array(3), turn: 0 };
}

export function resetTravel(travel: Travel): void {
  travel.translation.fill(0);
  travel.turn = 0;
}

/** Fills `out` with the position xyz and the turn at a frame. */
export function sampleRootMotion({ values }: RootMotionTrack, { frame }: Playhead, out: Float64Array): void {
  const last = values.length / 4 - 1;
  const from = Math.min(frame | 0, last);
  const to = Math.min(from + 1, last);
  for (let c = 0; c < 4; c++)
    out[c] = values[from * 4 + c] + (values[to * 4 + c] - values[from * 4 + c]) * (frame - from);
}

/** Adds a `step` to `travel`. The step is given in the frame in which the travel ends. */
export function extendTravel(travel: Travel, step: Travel, up: Axis): void {
  const axis = 'xyz'.indexOf(up[1]);
  const u = (axis + 1) % 3;
  const v = (axis + 2) % 3;
  const angle = travel.turn * (up[0] === '-' ? -1 : 1);
  travel.translation[u] += step.translation[u] * Math.cos(angle) - step.translation[v] * Math.sin(angle);
  travel.translation[v] += step.translation[u] * Math.sin(angle) + step.translation[v] * Math.cos(angle);
  travel.turn += step.turn;
}

/**
 * How a clock moved in one update. It is a class so that updates allocate nothing: V8 boxes fractions on the heap
 * when they are arguments, or fields of a literal whose layout any other `{ from, to }` in the program may share.
 */
export class Passage {
  /** Seconds. */
  from = 0;
  to = 0;
  /** How often it wrapped in between; negative in reverse. */
  laps = 0;
}

// Working space of `measureTravel`.
const playhead = /* @__PURE__ */ new Playhead();
const start = /* @__PURE__ */ new Float64Array(4);
const end = /* @__PURE__ */ new Float64Array(4);
const span = /* @__PURE__ */ createTravel();

/** Writes to `out` how far a clip travels while its clock moves as the passage says, lap by lap. */
export function measureTravel(clip: Clip, { from, to, laps }: Passage, out: Travel): void {
  resetTravel(out);
  const track = clip.rootMotion;
  if (!track) return;
  const exit = laps > 0 ? clip.frameCount - 1 : 0;
  const entry = clip.frameCount - 1 - exit;
  for (let lap = 0, lastLap = Math.abs(laps); lap <= lastLap; lap++) {
    playhead.frame = lap === 0 ? from * clip.frameRate : entry;
    sampleRootMotion(track, playhead, start);
    playhead.frame = lap === lastLap ? to * clip.frameRate : exit;
    sampleRootMotion(track, playhead, end);
    for (let axis = 0; axis < 3; axis++) span.translation[axis] = end[axis] - start[axis];
    span.turn = end[3] - start[3];
    // The span is in model space, in which the character had already turned by `start[3]`.
    out.turn -= start[3];
    extendTravel(out, span, track.up);
    out.turn += start[3];
  }
}
