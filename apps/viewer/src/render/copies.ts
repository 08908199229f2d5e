import { type Clip, clipDuration, type Model, type Player, removeTravel } from '@ossein/core';
import { type Crowd, createCrowd } from '@ossein/crowd';
import { mat4, vec3 } from 'gl-matrix';
import { display } from '../state/display';
import { CROWD_CAPACITY, crowdOffset } from '../state/stage/crowd-layout';
import type { PosedActor } from '../state/stage/posed-actor';
import { time } from '../state/timeline';
import type { GL } from './program';
import { SkinnedModel } from './skinned-model';

const OFFSETS = Array.from({ length: CROWD_CAPACITY }, (_, index) => vec3.clone(crowdOffset(index)));
/** Steps of this share of a clip never bring two copies into phase. */
const GOLDEN_RATIO = 0.618034;
const matrix = mat4.create();

/** The crowd around an actor: copies that play its clip in place, each at its own phase. */
export class Copies {
  readonly skinned: SkinnedModel;
  readonly #crowd: Crowd;
  readonly #clip?: Clip;
  readonly #players: Player[] = [];

  constructor(gl: GL, posed: PosedActor, model: Model, clip: Clip | undefined) {
    this.#clip = clip && removeTravel(posed.model, clip);
    this.#crowd = createCrowd(
      { ...model, clips: this.#clip ? [this.#clip] : [] },
      { capacity: CROWD_CAPACITY },
    );
    this.skinned = new SkinnedModel(gl, posed, model);
  }

  pose(): void {
    const crowd = this.#crowd;
    const clip = this.#clip;
    const { actor } = this.skinned.posed;
    const count = display.crowd.value - 1;
    while (crowd.count > count) crowd.remove(crowd.count - 1);
    while (crowd.count < count) {
      const index = crowd.add();
      if (clip) this.#players[index] = crowd.play(index, clip);
    }
    const length = clip ? clipDuration(clip) : 0;
    const now = clip ? actor.clipTime(clip, time.value) : 0;
    const placement = actor.matrix.value;
    for (let index = 0; index < count; index++) {
      if (length > 0) this.#players[index].seek((now + (index + 1) * GOLDEN_RATIO * length) % length);
      crowd.place(index, mat4.multiply(matrix, mat4.fromTranslation(matrix, OFFSETS[index]), placement));
    }
    crowd.update(0);
    this.skinned.pose(crowd);
  }

  sweep(): void {
    this.skinned.sweep();
  }

  dispose(): void {
    this.skinned.dispose();
    this.#crowd.dispose();
  }
}
