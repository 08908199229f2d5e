import type { Transforms } from '../math/transforms';
import type { Clip } from '../model/clip';
import type { Pose } from '../model/pose';
import type { Skeleton } from '../model/skeleton';
import { HeldWeights } from './held-weights';
import { FadingLayer, type Layer, type LayerOptions, type PlaybackEvents, type PlayOptions } from './layer';
import type { Player } from './player';
import { createPoseKernel, type PoseKernel, Slot } from './pose-kernel';
import { createTravel, extendTravel, type Travel } from './root-motion';
import { WeightMixer } from './weight-mixer';

/**
 * One character's playback: a base layer over the rest pose, and any layers above it.
 * Each frame, call `update` to move the clocks, and `evaluate` if the pose is needed.
 */
export class Animator implements PlaybackEvents {
  readonly skeleton: Skeleton;
  /** The blended pose with its morph weights, as of the last `evaluate`. */
  readonly pose: Pose;
  /** Its joints in model space; `getJointMatrix` reads one, to attach a prop. */
  readonly transforms: Transforms;
  /** Travel of the base layer's clips, where they come from `extractRootMotion`. */
  readonly rootMotion: {
    /** In the last update, in the character's frame as it stood before. */
    readonly step: Readonly<Travel>;
    /** Over all updates. It may be written to, to place the character. */
    readonly total: Travel;
  };
  onLoop?: (player: Player) => void;
  onFinish?: (player: Player) => void;

  readonly #base: FadingLayer;
  #layers: readonly FadingLayer[];
  readonly #kernel: PoseKernel;
  readonly #mixer: WeightMixer;
  readonly #held: HeldWeights;

  constructor(skeleton: Skeleton);
  /** @internal */
  constructor(skeleton: Skeleton, kernel: PoseKernel);
  constructor(skeleton: Skeleton, kernel: PoseKernel = createPoseKernel(skeleton)) {
    this.skeleton = skeleton;
    this.pose = kernel.pose;
    this.transforms = kernel.transforms;
    this.#kernel = kernel;
    this.#mixer = new WeightMixer(skeleton);
    this.#held = new HeldWeights(skeleton);
    this.#base = new FadingLayer(kernel);
    this.#layers = [this.#base];
    this.rootMotion = { step: this.#base.travel, total: createTravel() };
  }

  /** The clock of the base layer's newest clip. */
  get player(): Player | undefined {
    return this.#base.player;
  }

  /** Starts a clip on the base layer, cross-fading over `options.fade` seconds. */
  play(clip: Clip, options?: PlayOptions): Player {
    return this.#base.play(clip, options);
  }

  /** Takes the base layer back to the rest pose over `fade` seconds. */
  stop(fade?: number): void {
    this.#base.stop(fade);
  }

  /** Adds a layer on top of all others. */
  addLayer(options?: LayerOptions): Layer {
    const layer = new FadingLayer(this.#kernel, options);
    this.#layers = [...this.#layers, layer];
    return layer;
  }

  /** Takes a layer away at once. To fade it out, `stop` it first. */
  removeLayer(layer: Layer): void {
    this.#layers = this.#layers.filter((other) => other !== layer);
  }

  /**
   * Holds a morph or an expression at a weight, whatever the clips do, from the next `evaluate` until it is
   * released. Expressions that share a morph add up. A name that both have means the expression.
   * @throws `no-morph` if the skeleton has neither by that name
   */
  setWeight(name: string, weight: number): void {
    this.#held.set(name, weight);
  }

  /** Gives a morph or an expression that `setWeight` holds back to the clips. */
  releaseWeight(name: string): void {
    this.#held.release(name);
  }

  /** Advances clocks, fades and root motion, then calls the listeners. It is cheap: nothing is sampled. */
  update(seconds: number): void {
    const layers = this.#layers;
    for (let i = 0; i < layers.length; i++) layers[i].update(seconds);
    if (this.#base.up) extendTravel(this.rootMotion.total, this.#base.travel, this.#base.up);
    for (let i = 0; i < layers.length; i++) layers[i].report(this);
  }

  /** Samples and blends the layers into `pose`, and returns `transforms`. */
  evaluate(): Transforms {
    const layers = this.#layers;
    if (!this.#base.opaque) this.#kernel.copy(Slot.result, Slot.rest);
    for (let i = 0; i < layers.length; i++) layers[i].applyJoints();
    this.#kernel.finish();

    const { weights } = this.pose;
    const defaults = this.skeleton.rest.weights;
    if (weights && defaults) {
      weights.set(defaults);
      for (let i = 0; i < layers.length; i++) layers[i].applyWeights(this.#mixer, weights);
      this.#held.apply(weights);
    }
    return this.transforms;
  }
}
