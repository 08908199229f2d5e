import type { Skeleton } from '../model/skeleton';
import { mixWeights, Share } from './blend';
import type { Fade } from './fade';
import type { Layer } from './layer';
import { Playhead, sampleWeightTracks } from './sample';

/** Does for morph weights what a `PoseKernel` does for joints. There are few of them, so TypeScript is enough. */
export class WeightMixer {
  readonly #skeleton: Skeleton;
  readonly #defaults: Float32Array;
  readonly #layer: Float32Array;
  readonly #clip: Float32Array;
  readonly #zeros: Float32Array;
  readonly #share = new Share();
  readonly #playhead = new Playhead();

  constructor(skeleton: Skeleton) {
    this.#skeleton = skeleton;
    const defaults = skeleton.rest.weights ?? new Float32Array();
    this.#defaults = defaults;
    [this.#layer, this.#clip, this.#zeros] = [0, 1, 2].map(() => new Float32Array(defaults.length));
  }

  /** Lays one layer's fades over `weights`. */
  apply({ additive, mask, weight }: Layer, fades: readonly Fade[], weights: Float32Array): void {
    const jointCount = this.#skeleton.parents.length;
    const share = this.#share;
    const below = additive ? this.#zeros : weights;
    // A mask of joints alone says nothing of morphs, so an arm's layer must not wipe the face.
    const movedOnly = !additive && mask !== undefined && mask.length <= jointCount;
    this.#layer.set(below);
    for (let i = 0; i < fades.length; i++) {
      this.#sample(fades[i], below, movedOnly);
      share.weight = fades[i].weight;
      mixWeights(this.#layer, this.#clip, share, false, this.#layer, jointCount);
    }
    share.weight = weight;
    mixWeights(weights, this.#layer, share, additive, weights, jointCount, mask);
  }

  /** `below` shows wherever the clip has no weight, or with `movedOnly` has only the default. */
  #sample({ player }: Fade, below: Float32Array, movedOnly: boolean): void {
    const out = this.#clip;
    const base = player?.clip.base.weights;
    out.set(below);
    if (!player || base?.length !== out.length) return;
    for (let morph = 0; morph < out.length; morph++) {
      if (!movedOnly || base[morph] !== this.#defaults[morph]) out[morph] = base[morph];
    }
    this.#playhead.frame = player.time * player.clip.frameRate;
    sampleWeightTracks(player.clip, this.#playhead, out);
  }
}
