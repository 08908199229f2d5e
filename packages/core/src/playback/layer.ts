import type { Clip } from '../model/clip';
import { OsseinError } from '../model/diagnostics';
import { copyPose, createPose, type Pose } from '../model/pose';
import type { Axis } from '../model/space';
import { addByAmount, amount, blendByAmount, type Mask } from './blend';
import { Player, type PlayerOptions } from './player';
import { createTravel, measureTravel, Passage, resetTravel, type Travel } from './root-motion';

/** How a clip starts on a layer or a character. */
export interface PlayOptions extends PlayerOptions {
  /** Seconds over which to cross-fade from whatever was playing. Default 0. */
  readonly fade?: number;
}

/** How a layer lies over those below it. */
export interface LayerOptions {
  /** From 0 to 1. Default 1. */
  readonly weight?: number;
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

/** A clip, or without a player the layers below, fading in over everything older. */
interface Fade {
  readonly player?: Player;
  readonly seconds: number;
  weight: number;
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
  readonly #blended: Pose;
  readonly #sampled: Pose;
  readonly #identity: Pose | undefined;
  readonly #step = createTravel();
  /** That of the clip last updated, and so after `update` of the newest. */
  readonly #passage = new Passage();
  #finished = false;

  constructor(
    private readonly jointCount: number,
    { weight = 1, mask, additive = false }: LayerOptions = {},
  ) {
    this.weight = weight;
    this.mask = mask;
    this.additive = additive;
    this.#blended = createPose(jointCount);
    this.#sampled = createPose(jointCount);
    this.#identity = additive ? createPose(jointCount) : undefined;
  }

  get player(): Player | undefined {
    return this.#fades.at(-1)?.player;
  }

  play(clip: Clip, options: PlayOptions = {}): Player {
    const clipJoints = clip.base.rotations.length / 4;
    if (clipJoints !== this.jointCount) {
      throw new OsseinError(
        'skeleton-mismatch',
        `"${clip.name}" has ${clipJoints} joints and the skeleton ${this.jointCount}; bind or retarget it first`,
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
    if (!(seconds > 0)) this.#fades.length = 0;
    this.#fades.push({ player, seconds, weight: seconds > 0 ? 0 : 1 });
    this.#passage.laps = 0;
    this.#finished = false;
  }

  update(seconds: number): void {
    resetTravel(this.travel);
    let covered = 0;
    for (let i = 0; i < this.#fades.length; i++) {
      const fade = this.#fades[i];
      // Root motion takes the weight's mean over the step, so that it does not depend on the frame rate.
      let meanWeight = fade.weight;
      if (fade.weight < 1 && seconds > 0) {
        const gain = Math.min(1 - fade.weight, seconds / fade.seconds);
        fade.weight = gain < 1 - fade.weight ? fade.weight + gain : 1;
        meanWeight = fade.weight - (gain * gain * fade.seconds) / seconds / 2;
      }
      if (fade.weight === 1) covered = i;

      const { player } = fade;
      const step = this.#step;
      if (player) {
        const { playing } = player;
        const passage = this.#passage;
        passage.from = player.time;
        passage.laps = player.update(seconds);
        passage.to = player.time;
        this.#finished = playing && !player.playing;
        if (player.clip.rootMotion) measureTravel(player.clip, passage, step);
        this.up = player.clip.rootMotion?.up ?? this.up;
      }
      if (!player?.clip.rootMotion) resetTravel(step);
      const { translation } = this.travel;
      for (let axis = 0; axis < 3; axis++)
        translation[axis] += (step.translation[axis] - translation[axis]) * meanWeight;
      this.travel.turn += (step.turn - this.travel.turn) * meanWeight;
    }
    if (covered > 0) this.#fades.splice(0, covered);
  }

  /** Tells what the newest clip did in the last update. Listeners may start other clips. */
  report(events: PlaybackEvents): void {
    const { player } = this;
    if (!player) return;
    const finished = this.#finished;
    for (let lap = Math.abs(this.#passage.laps); lap > 0; lap--) events.onLoop?.(player);
    if (finished) events.onFinish?.(player);
  }

  /** Whether one clip hides all that is below. */
  get covers(): boolean {
    const fades = this.#fades;
    const alone = fades.length === 1 && fades[0].weight === 1 && fades[0].player !== undefined;
    return alone && this.weight === 1 && !this.mask && !this.additive;
  }

  /** Lays this layer over `pose`. */
  apply(pose: Pose): void {
    const fades = this.#fades;
    if (fades.length === 0 || this.weight === 0) return;
    if (this.covers) {
      fades[0].player?.sample(pose);
      return;
    }
    const below = this.#identity ?? pose;
    const blended = copyPose(below, this.#blended);
    for (let i = 0; i < fades.length; i++) {
      amount[0] = fades[i].weight;
      blendByAmount(blended, fades[i].player?.sample(this.#sampled) ?? below, blended);
    }
    amount[0] = this.weight;
    if (this.additive) addByAmount(pose, blended, pose, this.mask);
    else blendByAmount(pose, blended, pose, this.mask);
  }
}
