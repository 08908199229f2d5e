import { signal } from '@preact/signals';
import { mat4, vec3 } from 'gl-matrix';
import { crowdReach } from './crowd-layout';
import { display } from './display';
import { sampleExtents, unite } from './extent';
import { boxCorner, figureOf } from './figure';
import { select, selected, visibleActors } from './stage';

const FIELD_OF_VIEW = 0.55;
const PICK_RADIUS = 28;

export const orbit = signal({ target: vec3.fromValues(0, 0.9, 0), yaw: 0.5, pitch: 0.2, distance: 5 });
export const following = signal(false);
/** The view's size in CSS pixels. */
export const viewSize = signal({ width: 1, height: 1 });

/** Writes the matrix from the stage to clip space, and the eye's position. */
export function viewProjection(out: mat4, eye: vec3 = vec3.create()): mat4 {
  const { target, yaw, pitch, distance } = orbit.value;
  const { width, height } = viewSize.value;
  vec3.set(eye, Math.sin(yaw) * Math.cos(pitch), Math.sin(pitch), Math.cos(yaw) * Math.cos(pitch));
  vec3.scaleAndAdd(eye, target, eye, distance);
  mat4.perspective(out, FIELD_OF_VIEW, width / height, distance / 50, distance * 20 + 100);
  return mat4.multiply(out, out, mat4.lookAt(view, eye, target, UP));
}

const view = mat4.create();
const UP = vec3.fromValues(0, 1, 0);

/** The camera's right, up and backward directions. */
function cameraAxes(): vec3[] {
  viewProjection(mat4.create());
  return [0, 1, 2].map((row) => vec3.fromValues(view[row], view[row + 4], view[row + 8]));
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
  const metresPerPixel = (2 * orbit.value.distance * Math.tan(FIELD_OF_VIEW / 2)) / viewSize.value.height;
  const [right, up] = cameraAxes();
  const target = vec3.scaleAndAdd(vec3.create(), orbit.value.target, right, -dx * metresPerPixel);
  following.value = false;
  orbit.value = { ...orbit.value, target: vec3.scaleAndAdd(target, target, up, dy * metresPerPixel) };
}

export function zoom(factor: number): void {
  orbit.value = { ...orbit.value, distance: Math.max(0.02, Math.min(5000, orbit.value.distance * factor)) };
}

/** Brings every visible character into view, wherever its clip takes it. */
export function frameAll(): void {
  const boxes = visibleActors.value.flatMap(sampleExtents);
  if (selected.value && display.crowd.value > 1) {
    const crowd = unite(sampleExtents(selected.value));
    const reach = crowdReach(display.crowd.value);
    vec3.sub(crowd.min, crowd.min, [reach, 0, reach]);
    vec3.add(crowd.max, crowd.max, [reach, 0, reach]);
    boxes.push(crowd);
  }
  if (boxes.length === 0) return;
  const { min, max } = unite(boxes);
  const target = vec3.lerp(vec3.create(), min, max, 0.5);
  const fromTarget = mat4.fromTranslation(mat4.create(), vec3.negate(vec3.create(), target));
  const axes = cameraAxes();
  const slope = Math.tan(FIELD_OF_VIEW / 2) * 0.85;
  const aspect = viewSize.value.width / viewSize.value.height;
  let distance = 0.5;
  for (const box of boxes) {
    for (let index = 0; index < 8; index++) {
      const corner = boxCorner(box, index, fromTarget, vec3.create());
      const [x, y, z] = axes.map((axis) => vec3.dot(corner, axis));
      distance = Math.max(distance, z + Math.max(Math.abs(x) / aspect, Math.abs(y)) / slope);
    }
  }
  following.value = false;
  orbit.value = { ...orbit.value, target, distance };
}

/** Selects the joint nearest to a point of the view, in CSS pixels; none, if none is near. */
export function pick(x: number, y: number): void {
  const matrix = viewProjection(mat4.create());
  const { width, height } = viewSize.value;
  const point = vec3.create();
  let nearest = { actor: selected.value, joint: undefined as number | undefined, distance: PICK_RADIUS };
  for (const actor of visibleActors.value) {
    for (const joint of actor.model.value.skeleton.names.keys()) {
      vec3.transformMat4(point, figureOf(actor).jointPosition(joint, point), matrix);
      const distance = Math.hypot(((point[0] + 1) * width) / 2 - x, ((1 - point[1]) * height) / 2 - y);
      if (Math.abs(point[2]) < 1 && distance < nearest.distance) nearest = { actor, joint, distance };
    }
  }
  select(nearest.actor, nearest.joint);
}
