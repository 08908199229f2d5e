import { getJointMatrix } from '@ossein/core';
import { computed } from '@preact/signals';
import { mat4, vec3 } from 'gl-matrix';
import { orbit } from '../state/camera';
import { display } from '../state/display';
import { boxCorner, type Figure } from '../state/figure';
import { jointCurves } from '../state/joint-values';
import { selected, selectedJoint } from '../state/stage';
import type { Strokes } from './strokes';

const AXIS_COLORS: readonly vec3[] = [
  [0.85, 0.27, 0.24],
  [0.25, 0.65, 0.33],
  [0.2, 0.45, 0.88],
];
const HIGHLIGHT: vec3 = [1, 0.72, 0.1];
const AXIS_LENGTH = 0.07;
const from = vec3.create();
const to = vec3.create();
const matrix = mat4.create();

/** The selected joint's path through its clip, on the stage. */
const trail = computed(() => {
  const actor = selected.value;
  if (!actor || selectedJoint.value === undefined) return [];
  return jointCurves(actor, selectedJoint.value).map((values) =>
    vec3.transformMat4(vec3.create(), values['In model'], actor.matrix.value),
  );
});

/** Adds whichever of a figure's bounds, joint axes, selected joint and trail are to be shown. */
export function addGuides(strokes: Strokes, figure: Figure): void {
  const hairline = orbit.value.distance * 0.0006;
  if (display.bounds.value) addBounds(strokes, figure, hairline);
  if (display.axes.value) {
    for (let joint = 0; joint < figure.model.skeleton.names.length; joint++)
      addAxes(strokes, figure, joint, hairline);
  }
  if (figure.actor !== selected.value || selectedJoint.value === undefined) return;
  strokes.add(figure.jointPosition(selectedJoint.value, from), from, hairline * 9, HIGHLIGHT);
  if (!display.trail.value) return;
  for (let i = 1; i < trail.value.length; i++)
    strokes.add(trail.value[i - 1], trail.value[i], hairline * 1.3, HIGHLIGHT);
}

function addBounds(strokes: Strokes, { actor, bounds }: Figure, radius: number): void {
  for (let corner = 0; corner < 8; corner++) {
    boxCorner(bounds, corner, actor.matrix.value, from);
    for (let bit = 1; bit < 8; bit *= 2) {
      if (!(corner & bit))
        strokes.add(from, boxCorner(bounds, corner | bit, actor.matrix.value, to), radius, actor.color);
    }
  }
}

function addAxes(strokes: Strokes, { actor, transforms }: Figure, joint: number, radius: number): void {
  mat4.multiply(matrix, actor.matrix.value, getJointMatrix(transforms, joint, matrix));
  mat4.getTranslation(from, matrix);
  for (let axis = 0; axis < 3; axis++) {
    vec3.normalize(to, vec3.set(to, matrix[axis * 4], matrix[axis * 4 + 1], matrix[axis * 4 + 2]));
    strokes.add(from, vec3.scaleAndAdd(to, from, to, AXIS_LENGTH), radius, AXIS_COLORS[axis]);
  }
}
