import {
  Animator,
  computePalette,
  createPoseKernel,
  type Model,
  OsseinError,
  type Transforms,
} from '@ossein/core';
import { type Backend, type CharacterKernel, chooseBackend, createCharacterKernel } from '@ossein/simd';
import { checkClip, checkModel } from './check-model';

/** Options of `createAnimator`. */
export interface AnimatorOptions {
  /** By default `simd` where it can run, else `typescript`. Asking for `simd` where it cannot throws. */
  readonly backend?: Backend;
}

/**
 * An `Animator` that also fills the skinning palette. Its `pose`, `transforms` and `palette` may be views of a
 * large shared buffer: `slice()` them to keep them past `dispose` or to send them with `postMessage`.
 */
export interface ModelAnimator extends Animator {
  readonly backend: Backend;
  /** What a skinner takes, as of the last `evaluate`. */
  readonly palette: Transforms;
  /** Gives the memory back. The arrays must not be used afterwards: another animator may own them. */
  dispose(): void;
}

/** An animator for one character of a model, which samples, blends and poses with SIMD where that can run. */
export function createAnimator(model: Model, options: AnimatorOptions = {}): ModelAnimator {
  checkModel({ ...model, clips: [] });
  const { backend, kernel } = chooseBackend(
    options.backend,
    () => createCharacterKernel(model, (clip) => checkClip(clip, model.skeleton.parents.length)),
    () => createTwin(model),
  );
  return new KernelAnimator(model, backend, kernel);
}

class KernelAnimator extends Animator implements ModelAnimator {
  readonly palette: Transforms;
  #kernel: CharacterKernel | undefined;

  constructor(
    { skeleton }: Model,
    readonly backend: Backend,
    kernel: CharacterKernel,
  ) {
    super(skeleton, kernel);
    this.palette = kernel.palette;
    this.#kernel = kernel;
  }

  override evaluate(): Transforms {
    if (!this.#kernel) throw new OsseinError('disposed', 'the animator has been disposed of');
    return super.evaluate();
  }

  dispose(): void {
    this.#kernel?.release();
    this.#kernel = undefined;
  }
}

function createTwin({ skeleton, inverseBinds }: Model): CharacterKernel {
  const kernel = createPoseKernel(skeleton);
  const palette = computePalette(kernel.transforms, inverseBinds);
  return {
    ...kernel,
    palette,
    finish() {
      kernel.finish();
      computePalette(kernel.transforms, inverseBinds, palette);
    },
    release() {},
  };
}
