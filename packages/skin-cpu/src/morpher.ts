import type { MorphTarget } from '@ossein/core';
import type { MorphKernel } from '@ossein/simd';

/** Keeps a kernel's vertices at a pose's weights, with work only when they change and only for targets in use. */
export class Morpher {
  /** The vertices that the targets now applied have changed lie from `#start` up to `#end`. */
  #start = 0;
  #end = 0;

  constructor(
    private readonly targets: readonly MorphTarget[],
    private readonly kernel: MorphKernel,
  ) {}

  /** Takes a pose's weights; without them, the targets' defaults. */
  set(weights?: Float32Array): void {
    const { targets, kernel } = this;
    let changed = false;
    for (let i = 0; i < targets.length; i++) {
      const before = kernel.weights[i];
      const { morph, defaultWeight } = targets[i];
      if (weights && morph < weights.length) kernel.weights[i] = weights[morph];
      else kernel.weights[i] = defaultWeight ?? 0;
      changed ||= kernel.weights[i] !== before;
    }
    if (!changed) return;

    // Starting afresh, instead of adding the difference, keeps rounding from building up.
    kernel.restore(this.#start, this.#end);
    this.#start = this.#end = 0;
    for (let i = 0; i < targets.length; i++) {
      const { vertices } = targets[i];
      if (kernel.weights[i] === 0 || vertices.length === 0) continue;
      kernel.add(i);
      this.#start = this.#end > 0 ? Math.min(this.#start, vertices[0]) : vertices[0];
      this.#end = Math.max(this.#end, vertices[vertices.length - 1] + 1);
    }
  }
}
