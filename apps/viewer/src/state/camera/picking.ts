import { vec2, vec3 } from 'gl-matrix';
import { posedOf } from '../stage/posed-actor';
import { lineup, select, selected, visibleActors } from '../stage/stage';
import { camera, viewSize } from './camera';

/** How near a click must be, in CSS pixels. */
const REACH = 28;
/** A click this much nearer to a bone than to any joint means the joint that turns the bone. */
const BONE_HANDICAP = 12;

/** Where a point of the stage is in the view, in CSS pixels; undefined behind the camera. */
export function project(point: vec3): vec2 | undefined {
  const [x, y, z] = vec3.transformMat4(point, point, camera.viewProjection);
  const { width, height } = viewSize.value;
  return Math.abs(z) < 1 ? [((x + 1) * width) / 2, ((1 - y) * height) / 2] : undefined;
}

function distanceToBone(point: vec2, start: vec2, end: vec2): number {
  const bone = vec2.sub([0, 0], end, start);
  const along = vec2.dot(vec2.sub([0, 0], point, start), bone) / vec2.squaredLength(bone) || 0;
  return vec2.distance(point, vec2.lerp([0, 0], start, end, Math.max(0, Math.min(1, along))));
}

/** Selects the joint nearest to a point of the view, in CSS pixels; none, if none is near. */
export function pick(click: vec2): void {
  if (lineup.value) return;
  let nearest = { actor: selected.value, joint: undefined as number | undefined, distance: REACH };
  for (const actor of visibleActors.value) {
    const posed = posedOf(actor);
    const { parents } = posed.model.skeleton;
    const points = Array.from(parents, (_, joint) => project(posed.jointPosition(joint, vec3.create())));
    const offer = (joint: number, distance: number): void => {
      if (distance < nearest.distance) nearest = { actor, joint, distance };
    };
    points.forEach((point, joint) => {
      const start = points[parents[joint]];
      if (point) offer(joint, vec2.distance(click, point));
      if (point && start) offer(parents[joint], distanceToBone(click, start, point) + BONE_HANDICAP);
    });
  }
  select(nearest.actor, nearest.joint);
}
