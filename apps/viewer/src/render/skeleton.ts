import { MatrixStack, walkSkeleton } from '@ossein/core';
import { mat4, type ReadonlyVec3, vec3 } from 'gl-matrix';
import { pixelSize } from '../state/camera/camera';
import type { PosedActor } from '../state/stage/posed-actor';
import type { Strokes } from './strokes';

/** Radii in metres: of a joint, and of a bone at its two ends. */
const STYLES = {
  sticks: { joint: 0.021, start: 0.017, end: 0.009 },
  spheres: { joint: 0.034, start: 0.004, end: 0.004 },
};
const JOINT_COLOR = vec3.fromValues(0.93, 0.94, 0.96);
const TETHER_COLOR = vec3.fromValues(0.5, 0.54, 0.6);

const stack = new MatrixStack();
const tipPosition = vec3.create();
/** The positions of the joints from the root down to the one being visited. */
const lineage: vec3[] = [];

/** Draws stick figures, or a sphere per joint, by recursion with a matrix stack. */
export class SkeletonPainter {
  #posed?: PosedActor;
  #style = STYLES.sticks;
  #size = 1;

  constructor(readonly strokes: Strokes) {}

  /** @param size multiplies every radius */
  add(posed: PosedActor, style: keyof typeof STYLES, size: number): void {
    this.#posed = posed;
    this.#style = STYLES[style];
    // From afar they are drawn thicker, so that they still read.
    this.#size = size * Math.max(1, Math.min(2.5, pixelSize() * 130));
    stack.push();
    stack.multiply(posed.actor.matrix.value);
    walkSkeleton(posed.model.skeleton, posed.pose, stack, this.#visit);
    stack.pop();
    this.#posed = undefined;
  }

  readonly #visit = (joint: number, matrix: Float32Array, depth: number): void => {
    if (!this.#posed) return;
    const { actor, model } = this.#posed;
    const { parents, tips } = model.skeleton;
    const { inBody } = actor.trunk.value;
    lineage[depth] ??= vec3.create();
    const here = mat4.getTranslation(lineage[depth], matrix);
    if (depth > 0 && inBody[parents[joint]])
      this.#addJoint(here, this.#addBone(lineage[depth - 1], here, actor.color), actor.color);
    else {
      if (depth > 0) this.strokes.add(lineage[depth - 1], here, pixelSize() * 0.6, TETHER_COLOR);
      this.#addJoint(here, this.#size / 2, actor.color);
    }
    for (let i = 0; i < tips.length; i++)
      if (tips[i].joint === joint)
        this.#addBone(
          here,
          vec3.transformMat4(tipPosition, vec3.copy(tipPosition, tips[i].offset), matrix),
          actor.color,
        );
  };

  /** Short bones, as in fingers, are drawn thinner, with smaller joints, so that they stay apart. Returns the size. */
  #addBone(start: vec3, end: vec3, color: ReadonlyVec3): number {
    const size = this.#size * Math.max(0.22, Math.min(1, vec3.distance(start, end) / 0.13));
    this.strokes.add(start, end, this.#style.start * size, color, this.#style.end * size);
    this.#addJoint(start, size, color);
    return size;
  }

  #addJoint(centre: vec3, size: number, color: ReadonlyVec3): void {
    this.strokes.add(
      centre,
      centre,
      this.#style.joint * size,
      this.#style === STYLES.sticks ? JOINT_COLOR : color,
    );
  }
}
