import type { Skeleton } from '../model/skeleton';
import { addWeights, blendWeights, Share } from './blend';
import type { Fade } from './fade';
import type { Layer } from './layer';
import { Playhead, sampleWeightTracks } from './sample';

/** Does for morph weights what a `Poser` does for joints. There are few of them, so TypeScript is enough. */
export class WeightMixer {
  readonly #layer: Float32Array;
  readonly #clip: Float32Array;
  readonly #zeros: Float32Array;
  readonly #share = new Share();
  readonly #playhead = new Playhead();

  constructor(
    private readonly skeleton: Skeleton,
    private readonly defaults: Float32Array,
  ) {
    [this.#layer, this.#clip, this.#zeros] = [0, 1, 2].map(() => new Float32Array(defaults.length));
  }

  /** Sets `weights` to what lies below all layers. */
  reset(weights: Float32Array): void {
    weights.set(this.defaults);
  }

  /** Lays one layer's fades over `weights`. */
  apply(layer: Layer, fades: readonly Fade[], weights: Float32Array): void {
    const jointCount = this.skeleton.parents.length;
    const below = layer.additive ? this.#zeros : weights;
    // A mask of joints alone says nothing of morphs, so an arm's layer must not wipe the face.
    const movedOnly = !layer.additive && layer.mask !== undefined && layer.mask.length <= jointCount;
    const share = this.#share;
    this.#layer.set(below);
    for (let i = 0; i < fades.length; i++) {
      this.#sample(fades[i], below, movedOnly);
      share.weight = fades[i].weight;
      blendWeights(this.#layer, this.#clip, share, this.#layer, jointCount);
    }
    share.weight = layer.weight;
    if (layer.additive) addWeights(weights, this.#layer, share, jointCount, layer.mask);
    else blendWeights(weights, this.#layer, share, weights, jointCount, layer.mask);
  }

  /** `below` shows wherever the clip has no weight, or with `movedOnly` has only the default. */
  #sample({ player }: Fade, below: Float32Array, movedOnly: boolean): void {
    const out = this.#clip;
    const base = player?.clip.base.weights;
    out.set(below);
    if (!player || base?.length !== out.length) return;
    for (let morph = 0; morph < out.length; morph++) {
      if (!movedOnly || base[morph] !== this.defaults[morph]) out[morph] = base[morph];
    }
    this.#playhead.frame = player.time * player.clip.frameRate;
    sampleWeightTracks(player.clip, this.#playhead, out);
  }
}
