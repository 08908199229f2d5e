import { MatrixStack, walkSkeleton } from '@ossein/core';
import { mat4, vec3 } from 'gl-matrix';
import type { Figure } from '../state/figure';
import type { Strokes } from './strokes';

const stack = new MatrixStack();
const here = vec3.create();
const there = vec3.create();
/** The positions of the joints from the root down to the one being visited. */
const ancestors: vec3[] = [];

/** Adds a stick figure, or a sphere per joint, by recursion with a matrix stack. */
export function addSkeleton(
  strokes: Strokes,
  { actor, model, pose }: Figure,
  style: 'sticks' | 'spheres',
): void {
  const boneRadius = style === 'sticks' ? 0.011 : 0.003;
  const jointRadius = style === 'sticks' ? 0.016 : 0.028;
  stack.push();
  stack.multiply(actor.matrix.value);
  walkSkeleton(model.skeleton, pose, stack, (joint, matrix, depth) => {
    mat4.getTranslation(here, matrix);
    ancestors[depth] = vec3.copy(ancestors[depth] ?? vec3.create(), here);
    // Close joints, as in fingers, are drawn smaller so that they stay apart.
    const room =
      depth > 0 ? Math.max(0.25, Math.min(1, vec3.distance(here, ancestors[depth - 1]) / 0.09)) : 1;
    strokes.add(here, here, jointRadius * room, actor.color);
    if (depth > 0) strokes.add(ancestors[depth - 1], here, boneRadius * room, actor.color);
    for (const tip of model.skeleton.tips) {
      if (tip.joint === joint)
        strokes.add(here, vec3.transformMat4(there, tip.offset, matrix), boneRadius * room, actor.color);
    }
  });
  stack.pop();
}
