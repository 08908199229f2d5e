import { type Clip, clipDuration, type Model, type Player, removeTravel } from '@ossein/core';
import { type Crowd, createCrowd } from '@ossein/crowd';
import { createGpuSkinner, type GpuSkinner } from '@ossein/skin-webgl2';
import { mat4 } from 'gl-matrix';
import { CROWD_CAPACITY, crowdOffset } from '../state/crowd-layout';
import { display } from '../state/display';
import type { Figure } from '../state/figure';
import { time } from '../state/timeline';
import type { Drawable } from './mesh-painter';
import type { GL } from './program';

const OFFSETS = Array.from({ length: CROWD_CAPACITY }, (_, index) => crowdOffset(index));
const matrix = mat4.create();

/** The crowd around a figure: copies that play its clip in place, each at its own phase. */
export class Copies implements Drawable {
  readonly gpu: GpuSkinner;
  readonly placement = mat4.create();
  readonly #crowd: Crowd;
  readonly #clips: Clip[];
  readonly #players: Player[] = [];

  constructor(
    gl: GL,
    readonly figure: Figure,
    readonly model: Model,
    clip: Clip | undefined,
  ) {
    this.#clips = clip ? [removeTravel(figure.model, clip)] : [];
    this.#crowd = createCrowd({ ...model, clips: this.#clips }, { capacity: CROWD_CAPACITY });
    this.gpu = createGpuSkinner(gl, model);
  }

  update(): void {
    const crowd = this.#crowd;
    const { actor } = this.figure;
    const clip = this.#clips.at(0);
    const count = display.crowd.value - 1;
    while (crowd.count > count) crowd.remove(crowd.count - 1);
    while (crowd.count < count) {
      const index = crowd.add();
      if (clip) this.#players[index] = crowd.play(index, clip);
    }
    const now = actor.clipTime(time.value);
    for (let index = 0; index < count; index++) {
      if (clip) this.#players[index].seek((now + (index + 1) * 0.618) % clipDuration(clip) || 0);
      crowd.place(
        index,
        mat4.multiply(matrix, mat4.fromTranslation(matrix, OFFSETS[index]), actor.matrix.value),
      );
    }
    crowd.update(0);
    this.gpu.method = display.method.value;
    this.gpu.setCrowd(crowd);
  }

  dispose(): void {
    this.#crowd.dispose();
    this.gpu.dispose();
  }
}
