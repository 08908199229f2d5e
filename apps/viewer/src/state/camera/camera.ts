import { signal } from '@preact/signals';
import { mat4, vec3, vec4 } from 'gl-matrix';
import { posedOf } from '../stage/posed-actor';
import { selected, selectedJoint } from '../stage/stage';
import { duration, time } from '../timeline';
import type { Lens, Shot } from './shots';

const FIELD_OF_VIEW = 0.55;
/** The share of the view that framed characters may fill. */
const FILL = 0.88;
/** CSS pixels that the bar over the view takes. */
const BAR_HEIGHT = 46;
const GLIDE_SECONDS = 0.15;
const UP = vec3.fromValues(0, 1, 0);

/** How steeply the camera starts out looking down, in radians. */
export const PITCHES = { row: 0.17, field: 0.45 };

/** What frames the characters, at even steps over the timeline. */
export const shots = signal<readonly Shot[]>([[0, 0.9, 0, 5]]);
/** What the user has made of that: `zoom` multiplies the distance, and `offset` moves the target. */
export const orbit = signal({ yaw: 0.42, pitch: PITCHES.row, zoom: 1, offset: vec3.create() });
export const following = signal(false);
/** The view's size in CSS pixels. */
export const viewSize = signal({ width: 1, height: 1 });

/** The camera as of the last `aimCamera`. `aim` is its target and distance. */
export const camera = { aim: vec4.create(), eye: vec3.create(), viewProjection: mat4.create() };

const view = mat4.create();
const goal = vec4.create();
/** How far the camera still is from where it should be, after a change of shots. */
const lag = vec4.create();
let aimedBy = shots.peek();

function backward(out: vec3): vec3 {
  const { yaw, pitch } = orbit.value;
  return vec3.set(out, Math.sin(yaw) * Math.cos(pitch), Math.sin(pitch), Math.cos(yaw) * Math.cos(pitch));
}

export function lens(): Lens {
  const back = backward(vec3.create());
  const right = vec3.normalize(vec3.create(), vec3.cross(vec3.create(), UP, back));
  const slope = Math.tan(FIELD_OF_VIEW / 2);
  const { width, height } = viewSize.value;
  return {
    axes: [right, vec3.cross(vec3.create(), back, right), back],
    slopes: [
      (slope * FILL * width) / height,
      slope * Math.max(0.7, Math.min(FILL, 1 - (2 * BAR_HEIGHT) / height)),
    ],
  };
}

function plannedShot(out: vec4): vec4 {
  const last = shots.value.length - 1;
  const at = (time.value / duration.value) * last || 0;
  return vec4.lerp(out, shots.value[Math.floor(at)], shots.value[Math.ceil(at)], at % 1);
}

/** Updates `camera`, once the actors are posed. `elapsed` is infinite for a still. */
export function aimCamera(elapsed: number): void {
  const { aim, eye, viewProjection } = camera;
  plannedShot(goal)[3] *= orbit.value.zoom;
  if (following.value && selected.value && selectedJoint.value !== undefined)
    posedOf(selected.value).jointPosition(selectedJoint.value, goal);
  else vec3.add(goal, goal, orbit.value.offset);
  if (aimedBy !== shots.value && aim[3] > 0) vec4.sub(lag, aim, goal);
  aimedBy = shots.value;
  vec4.add(aim, goal, vec4.scale(lag, lag, Math.exp(-elapsed / GLIDE_SECONDS)));

  const distance = aim[3];
  const { width, height } = viewSize.value;
  vec3.scaleAndAdd(eye, aim, backward(eye), distance);
  mat4.perspective(viewProjection, FIELD_OF_VIEW, width / height, distance / 30, distance * 20 + 100);
  mat4.multiply(viewProjection, viewProjection, mat4.lookAt(view, eye, aim, UP));
}

/** The size of a CSS pixel at the camera's target, in metres. */
export function pixelSize(): number {
  return (2 * camera.aim[3] * Math.tan(FIELD_OF_VIEW / 2)) / viewSize.value.height;
}

/** Turns by a drag, in pixels. */
export function turn(dx: number, dy: number): void {
  const { yaw, pitch } = orbit.value;
  orbit.value = {
    ...orbit.value,
    yaw: yaw - dx / 160,
    pitch: Math.max(-1.5, Math.min(1.5, pitch + dy / 160)),
  };
}

export function pan(dx: number, dy: number): void {
  const [right, up] = lens().axes;
  const offset = vec3.clone(orbit.value.offset);
  if (following.value) vec3.sub(offset, camera.aim, plannedShot(goal));
  following.value = false;
  vec3.scaleAndAdd(offset, offset, right, -dx * pixelSize());
  orbit.value = { ...orbit.value, offset: vec3.scaleAndAdd(offset, offset, up, dy * pixelSize()) };
}

export function zoom(factor: number): void {
  orbit.value = { ...orbit.value, zoom: Math.max(0.005, Math.min(50, orbit.value.zoom * factor)) };
}
