import type { Clip } from '../model/clip';
import { OsseinError } from '../model/diagnostics';
import type { Axis } from '../model/space';
import { type Mask, Share } from './blend';
import { Fade } from './fade';
import { Player, type PlayerOptions } from './player';
import { type PoseKernel, Slot } from './pose-kernel';
import { createTravel, measureTravel, Passage, resetTravel, type Travel } from './root-motion';
import type { WeightMixer } from './weight-mixer';

/** How a clip starts on a layer or a character. */
export interface PlayOptions extends PlayerOptions {
  /** Seconds over which to cross-fade from whatever was playing. Default 0. */
  readonly fade?: number;
}

/** How a layer lies over those below it. */
export interface LayerOptions {
  /** From 0 to 1. Default 1. */
  readonly weight?: number;
  /** The joints that it moves. A masked layer leaves alone the morphs that its clips leave at their defaults. */
  readonly mask?: Mask;
  /** Whether its clips come from `makeAdditive`, and add to the layers below instead of covering them. */
  readonly additive?: boolean;
}

/** Plays one clip at a time over the layers below it, cross-fading between them. */
export interface Layer {
  weight: number;
  mask: Mask | undefined;
  readonly additive: boolean;
  /** The clock of the newest clip. */
  readonly player: Player | undefined;
  /** Starts a clip, cross-fading over `options.fade` seconds. Returns its clock. */
  play(clip: Clip, options?: PlayOptions): Player;
  /** Fades back to the layers below over `fade` seconds. */
  stop(fade?: number): void;
}

export interface PlaybackEvents {
  /** Called each time that a looping clip wraps. */
  onLoop?: (player: Player) => void;
  /** Called once, when a clip that does not loop reaches its end. */
  onFinish?: (player: Player) => void;
}

/**
 * Fades nest: each blends over the result of the older ones, which go on as they were until it covers
 * them. So a fade can interrupt another without a jump.
 */
export class FadingLayer implements Layer {
  weight: number;
  mask: Mask | undefined;
  readonly additive: boolean;
  /** The root motion of the last update, and the up axis of the clips that had any. */
  readonly travel: Travel = createTravel();
  up: Axis | undefined;

  readonly #fades: Fade[] = [];
  readonly #share = new Share();
  readonly #step = createTravel();
  /** How the newest clip's clock moved in the last update, and whether that ended the clip. */
  readonly #passage = new Passage();
  #finished = false;

  constructor(
    private readonly kernel: PoseKernel,
    { weight = 1, mask, additive = false }: LayerOptions = {},
  ) {
    this.weight = weight;
    this.mask = mask;
    this.additive = additive;
  }

  get player(): Player | undefined {
    return this.#fades.at(-1)?.player;
  }

  play(clip: Clip, options: PlayOptions = {}): Player {
    const clipJoints = clip.base.rotations.length / 4;
    const jointCount = this.kernel.transforms.length / 12;
    if (clipJoints !== jointCount) {
      throw new OsseinError(
        'skeleton-mismatch',
        `"${clip.name}" has ${clipJoints} joints and the skeleton ${jointCount}; bind or retarget it first`,
      );
    }
    const player = new Player(clip, options);
    this.#fadeTo(player, options.fade ?? 0);
    return player;
  }

  stop(fade = 0): void {
    this.#fadeTo(undefined, fade);
  }

  #fadeTo(player: Player | undefined, seconds: number): void {
    const fade = new Fade(seconds, player, player && this.kernel.open(player));
    if (fade.weight === 1) this.#fades.length = 0;
    this.#fades.push(fade);
    this.#passage.laps = 0;
    this.#finished = false;
  }

  update(seconds: number): void {
    if (this.up) resetTravel(this.travel);
    let opaque = 0;
    for (let i = 0; i < this.#fades.length; i++) {
      const fade = this.#fades[i];
      fade.advance(seconds);
      if (fade.weight === 1) opaque = i;

      const { player } = fade;
      if (player) {
        const { playing } = player;
        const passage = this.#passage;
        passage.from = player.time;
        passage.laps = player.update(seconds);
        passage.to = player.time;
        this.#finished = playing && !player.playing;
        this.up = player.clip.rootMotion?.up ?? this.up;
      }
      if (this.up) this.#blendTravel(fade);
    }
    // Nothing shows through a fade that is complete.
    if (opaque > 0) this.#fades.splice(0, opaque);
  }

  /** Blends the travel of the clip that has just been advanced over that of the older ones. */
  #blendTravel({ player, meanWeight }: Fade): void {
    const { travel } = this;
    const step = this.#step;
    if (player) measureTravel(player.clip, this.#passage, step);
    else resetTravel(step);
    for (let axis = 0; axis < 3; axis++)
      travel.translation[axis] += (step.translation[axis] - travel.translation[axis]) * meanWeight;
    travel.turn += (step.turn - travel.turn) * meanWeight;
  }

  /** Calls the listeners for the newest clip's loops and end in the last update. They may start other clips. */
  report(events: PlaybackEvents): void {
    const { player } = this;
    if (!player) return;
    const finished = this.#finished;
    for (let lap = Math.abs(this.#passage.laps); lap > 0; lap--) events.onLoop?.(player);
    if (finished) events.onFinish?.(player);
  }

  /** Whether its clips set every joint outright, so that the pose of the layers below is not needed. */
  get opaque(): boolean {
    const fades = this.#fades;
    if (this.weight !== 1 || this.mask || this.additive || fades.length === 0) return false;
    for (let i = 0; i < fades.length; i++) if (!fades[i].source) return false;
    return fades[0].weight === 1;
  }

  /** Lays this layer's joints over the kernel's result. */
  applyJoints(): void {
    const { kernel } = this;
    const fades = this.#fades;
    if (fades.length === 0 || this.weight === 0) return;
    const { opaque } = this;
    const share = this.#share;
    const slot = opaque ? Slot.result : Slot.layer;
    const below = this.additive ? Slot.identity : Slot.result;

    const oldest = fades[0].weight === 1 ? fades[0].source : undefined;
    if (oldest) oldest(slot);
    else kernel.copy(slot, below);
    for (let i = oldest ? 1 : 0; i < fades.length; i++) {
      const { source } = fades[i];
      source?.(Slot.clip);
      share.weight = fades[i].weight;
      kernel.blend(slot, source ? Slot.clip : below, share);
    }

    share.weight = this.weight;
    if (this.additive) kernel.add(Slot.result, slot, share, this.mask);
    else if (!opaque) kernel.blend(Slot.result, slot, share, this.mask);
  }

  /** Lays this layer's morphs over `weights`. */
  applyWeights(mixer: WeightMixer, weights: Float32Array): void {
    if (this.#fades.length > 0 && this.weight !== 0) mixer.apply(this, this.#fades, weights);
  }
}
