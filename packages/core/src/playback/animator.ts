import { localToModel, type Transforms } from '../math/transforms';
import type { Clip } from '../model/clip';
import { copyPose, type Pose } from '../model/pose';
import type { Skeleton } from '../model/skeleton';
import { FadingLayer, type Layer, type LayerOptions, type PlaybackEvents, type PlayOptions } from './layer';
import type { Player } from './player';
import { createTravel, extendTravel, type Travel } from './root-motion';

/**
 * One character's playback: a base layer over the rest pose, and any layers above it.
 * Each frame, call `update` to move the clocks, and `evaluate` if the pose is needed.
 */
export class Animator implements PlaybackEvents {
  /** The blended pose, as of the last `evaluate`. */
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

  constructor(readonly skeleton: Skeleton) {
    this.pose = copyPose(skeleton.rest);
    this.transforms = localToModel(skeleton, this.pose);
    this.#base = new FadingLayer(skeleton.parents.length);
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
    const layer = new FadingLayer(this.skeleton.parents.length, options);
    this.#layers = [...this.#layers, layer];
    return layer;
  }

  /** Takes a layer away at once. To fade it out, `stop` it first. */
  removeLayer(layer: Layer): void {
    this.#layers = this.#layers.filter((other) => other !== layer);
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
    if (!this.#base.covers) copyPose(this.skeleton.rest, this.pose);
    for (let i = 0; i < this.#layers.length; i++) this.#layers[i].apply(this.pose);
    return localToModel(this.skeleton, this.pose, this.transforms);
  }
}
