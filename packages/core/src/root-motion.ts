import type { Clip, RootMotionTrack } from './clip';
import type { Axis } from './space';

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

/** Writes position xyz and turn at a frame, which may be fractional, to `out`. */
export function sampleRootMotion({ values }: RootMotionTrack, frame: number, out: Float64Array): void {
  const last = values.length / 4 - 1;
  const from = Math.min(frame | 0, last);
  const to = Math.min(from + 1, last);
  for (let c = 0; c < 4; c++)
    out[c] = values[from * 4 + c] + (values[to * 4 + c] - values[from * 4 + c]) * (frame - from);
}

/** Extends `travel` by `step`, whose translation is given in a frame that is turned by `stepHeading`. */
export function extendTravel(travel: Travel, step: Travel, up: Axis, stepHeading = 0): void {
  const axis = 'xyz'.indexOf(up[1]);
  const u = (axis + 1) % 3;
  const v = (axis + 2) % 3;
  const angle = (travel.turn - stepHeading) * (up[0] === '-' ? -1 : 1);
  travel.translation[u] += step.translation[u] * Math.cos(angle) - step.translation[v] * Math.sin(angle);
  travel.translation[v] += step.translation[u] * Math.sin(angle) + step.translation[v] * Math.cos(angle);
  travel.turn += step.turn;
}

const start = /* @__PURE__ */ new Float64Array(4);
const end = /* @__PURE__ */ new Float64Array(4);
const span = /* @__PURE__ */ createTravel();

/** A clip's travel from one time to another, having wrapped `laps` times (negative in reverse). */
export function measureTravel(clip: Clip, from: number, to: number, laps: number, out: Travel): void {
  resetTravel(out);
  const track = clip.rootMotion;
  if (!track) return;
  const exit = laps > 0 ? clip.frameCount - 1 : 0;
  const entry = clip.frameCount - 1 - exit;
  for (let lap = 0, lastLap = Math.abs(laps); lap <= lastLap; lap++) {
    sampleRootMotion(track, lap === 0 ? from * clip.frameRate : entry, start);
    sampleRootMotion(track, lap === lastLap ? to * clip.frameRate : exit, end);
    for (let axis = 0; axis < 3; axis++) span.translation[axis] = end[axis] - start[axis];
    span.turn = end[3] - start[3];
    extendTravel(out, span, track.up, start[3]);
  }
}
