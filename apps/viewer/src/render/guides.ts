import { createBounds, getJointMatrix, posedBounds } from '@ossein/core';
import { computed, type ReadonlySignal } from '@preact/signals';
import { mat4, vec3 } from 'gl-matrix';
import { boxCorner } from '../state/boxes';
import { camera, pixelSize } from '../state/camera/camera';
import { display } from '../state/display';
import type { Actor } from '../state/stage/actor';
import { jointCurves } from '../state/stage/joint-values';
import type { PosedActor } from '../state/stage/posed-actor';
import { selected, selectedJoint } from '../state/stage/stage';
import type { Strokes } from './strokes';

const AXIS_COLORS: readonly vec3[] = [
  [1, 0.42, 0.4],
  [0.42, 0.85, 0.48],
  [0.42, 0.66, 1],
];
const HIGHLIGHT: vec3 = [1, 0.92, 0.3];
const AXIS_LENGTH = 0.07;
const from = vec3.create();
const to = vec3.create();
const matrix = mat4.create();
const box = createBounds();

const trails = new WeakMap<Actor, ReadonlySignal<vec3[]>>();

/** The selected joint's path through its clip, on the stage. */
function createTrail(actor: Actor): ReadonlySignal<vec3[]> {
  const trail = computed(() =>
    jointCurves(actor, selectedJoint.value ?? 0).map((values) =>
      vec3.transformMat4(vec3.create(), vec3.clone(values['In model']), actor.matrix.value),
    ),
  );
  trails.set(actor, trail);
  return trail;
}

/** Adds whichever of an actor's bounds, joint axes, selected joint and trail are to be shown. */
export function addGuides(strokes: Strokes, posed: PosedActor): void {
  const hairline = Math.max(pixelSize() * 0.8, camera.aim[3] * 0.0005);
  if (display.bounds.value) addBounds(strokes, posed, hairline);
  if (display.axes.value) {
    for (let joint = 0; joint < posed.model.skeleton.names.length; joint++)
      addAxes(strokes, posed, joint, hairline);
  }
  if (posed.actor !== selected.value || selectedJoint.value === undefined) return;
  strokes.add(posed.jointPosition(selectedJoint.value, from), from, hairline * 9, HIGHLIGHT);
  if (!display.trail.value) return;
  const trail = (trails.get(posed.actor) ?? createTrail(posed.actor)).value;
  for (let i = 1; i < trail.length; i++) strokes.add(trail[i - 1], trail[i], hairline * 1.3, HIGHLIGHT);
}

function addBounds(strokes: Strokes, { actor, palette, pose, model }: PosedActor, radius: number): void {
  const method =
    display.method.value ?? model.meshes.find(({ skinning }) => skinning === 'dual-quaternion')?.skinning;
  posedBounds(actor.skinBounds.value, palette, box, method, pose.weights);
  for (let corner = 0; corner < 8; corner++) {
    vec3.transformMat4(from, boxCorner(box, corner, from), actor.matrix.value);
    for (let bit = 1; bit < 8; bit *= 2) {
      vec3.transformMat4(to, boxCorner(box, corner | bit, to), actor.matrix.value);
      if (!(corner & bit)) strokes.add(from, to, radius, actor.color);
    }
  }
}

function addAxes(strokes: Strokes, { actor, transforms }: PosedActor, joint: number, radius: number): void {
  mat4.multiply(matrix, actor.matrix.value, getJointMatrix(transforms, joint, matrix));
  mat4.getTranslation(from, matrix);
  for (let axis = 0; axis < 3; axis++) {
    vec3.normalize(to, vec3.set(to, matrix[axis * 4], matrix[axis * 4 + 1], matrix[axis * 4 + 2]));
    strokes.add(from, vec3.scaleAndAdd(to, from, to, AXIS_LENGTH), radius, AXIS_COLORS[axis]);
  }
}
