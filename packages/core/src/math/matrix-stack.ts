import { mat4, type ReadonlyMat4 } from 'gl-matrix';
import { childrenOf } from '../model/hierarchy';
import type { Pose } from '../model/pose';
import type { Skeleton } from '../model/skeleton';

/** A push/pop stack of column-major 4×4 matrices, which starts with the identity. Entries are reused. */
export class MatrixStack {
  readonly #matrices = [new Float32Array(mat4.create())];
  #depth = 0;

  /** The current matrix; it may be written to. */
  get top(): Float32Array {
    return this.#matrices[this.#depth];
  }

  /** Saves the current matrix, and goes on with a copy. */
  push(): void {
    this.#depth++;
    this.#matrices[this.#depth] ??= new Float32Array(16);
    this.top.set(this.#matrices[this.#depth - 1]);
  }

  /** Goes back to the matrix that the last `push` saved. */
  pop(): void {
    if (this.#depth === 0) throw new RangeError('MatrixStack.pop() has no matching push()');
    this.#depth--;
  }

  /** top = top · matrix */
  multiply(matrix: ArrayLike<number>): void {
    mat4.multiply(this.top, this.top, matrix as ReadonlyMat4);
  }
}

/** `matrix` is the stack's top, and is valid only during the call. Roots have depth 0. */
export type JointVisitor = (joint: number, matrix: Float32Array, depth: number) => void;

/**
 * Visits the joints depth first, each with its model transform multiplied onto the stack, which is left
 * as it was found. `localToModel` gives the same transforms faster.
 */
export function walkSkeleton(
  { parents }: Skeleton,
  pose: Pose,
  stack: MatrixStack,
  visit: JointVisitor,
): void {
  walkChildren(childrenOf(parents), -1, 0, pose, stack, visit);
}

function walkChildren(
  children: readonly number[][],
  parent: number,
  depth: number,
  pose: Pose,
  stack: MatrixStack,
  visit: JointVisitor,
): void {
  for (const joint of children[parent + 1]) {
    stack.push();
    stack.multiply(localMatrix(pose, joint));
    visit(joint, stack.top, depth);
    walkChildren(children, joint, depth + 1, pose, stack, visit);
    stack.pop();
  }
}

const local = /* @__PURE__ */ new Float32Array(16);
const translation = /* @__PURE__ */ new Float32Array(3);
const rotation = /* @__PURE__ */ new Float32Array(4);
const scale = /* @__PURE__ */ new Float32Array(3);

function localMatrix(pose: Pose, joint: number): Float32Array {
  for (let c = 0; c < 4; c++) rotation[c] = pose.rotations[joint * 4 + c];
  for (let axis = 0; axis < 3; axis++) {
    translation[axis] = pose.translations[joint * 3 + axis];
    scale[axis] = pose.scales[joint * 3 + axis];
  }
  mat4.fromRotationTranslationScale(local, rotation, translation, scale);
  return local;
}
