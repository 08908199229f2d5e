import {
  type Clip,
  computePalette,
  createRestClip,
  createTransforms,
  getJointMatrix,
  invertTransforms,
  type Model,
  type Numbers,
  OsseinError,
  Player,
  type PlayOptions,
  setJointMatrix,
  type Transforms,
} from '@ossein/core';
import { type Backend, chooseBackend, createCrowdKernel, type WeightedClip } from '@ossein/simd';
import { checkModel } from './check-model';
import { createTwin } from './twin';

/** Options of `createCrowd`. */
export interface CrowdOptions {
  /** The most characters that the crowd will hold. */
  readonly capacity: number;
  /** By default `simd` where it can run, else `typescript`. Asking for `simd` where it cannot throws. */
  readonly backend?: Backend;
}

/** Copies of one model, each with its own clip, time, cross-fade and placement. Morphs stay at their defaults. */
export interface Crowd {
  readonly backend: Backend;
  readonly capacity: number;
  /** Characters are numbered from 0 up to this. */
  readonly count: number;
  /**
   * Model-space palettes as of the last `update`: joints × 12 floats per character, with room for
   * `capacity`. It may be a view of a large shared buffer, all of which `postMessage` would copy: send a `slice()`.
   */
  readonly palettes: Float32Array;
  /** One transform per character from model space to the world, with room for `capacity`. Writable. */
  readonly placements: Transforms;
  /** Adds a character at the origin, playing `clip` or else at rest. Returns its index. */
  add(clip?: Clip, options?: PlayOptions): number;
  /** Removes a character. The last one takes over its index. */
  remove(index: number): void;
  /** Sets a character's placement from a column-major 4×4 matrix. */
  place(index: number, matrix: ArrayLike<number>): void;
  /** Starts one of the model's clips on a character. Returns its clock, to pause, seek or change speed. */
  play(index: number, clip: Clip, options?: PlayOptions): Player;
  /** The clock of a character's newest clip. */
  player(index: number): Player;
  /** Writes a joint's world transform, as of the last `update`, to `out` as a column-major 4×4 matrix. */
  jointMatrix<Out extends Numbers>(index: number, joint: number, out: Out): Out;
  /** Advances every clock and fade, and fills `palettes`. Allocates nothing. */
  update(seconds: number): void;
  /** Gives the memory back. `palettes` must not be used afterwards: another crowd may own it. */
  dispose(): void;
}

interface Fade extends WeightedClip {
  readonly seconds: number;
  weight: number;
}

/** How many clips a character blends at once when fades interrupt each other. */
const MOST_FADES = 4;

/** A crowd that can play any of `model.clips`. The model must not change while the crowd lives. */
export function createCrowd(model: Model, options: CrowdOptions): Crowd {
  const { capacity } = options;
  if (!(Number.isInteger(capacity) && capacity >= 0)) throw new RangeError(`${capacity} is not a capacity`);
  const rest = createRestClip(model.skeleton.rest);
  const playable = { ...model, clips: [...model.clips, rest] };
  checkModel(playable);
  const { backend, kernel } = chooseBackend(
    options.backend,
    () => createCrowdKernel(playable, capacity, MOST_FADES),
    () => createTwin(playable, capacity),
  );
  const { palettes } = kernel;
  const placements = createTransforms(capacity);
  const binds = invertTransforms(model.inverseBinds);
  const [factor, product] = [createTransforms(1), createTransforms(1)];
  const characters: Fade[][] = [];
  let disposed = false;

  function checkAlive(): void {
    if (disposed) throw new OsseinError('disposed', 'the crowd has been disposed of');
  }

  function checkIndex(index: number): void {
    checkAlive();
    if (!(index in characters))
      throw new RangeError(`a crowd of ${characters.length} has no character ${index}`);
  }

  function start(fades: Fade[], clip: Clip, playOptions: PlayOptions = {}): Player {
    const clipIndex = playable.clips.indexOf(clip);
    if (clipIndex < 0) {
      throw new OsseinError(
        'unknown-clip',
        `${JSON.stringify(clip.name)} is not a clip of the crowd's model`,
      );
    }
    const { fade: seconds = 0 } = playOptions;
    const player = new Player(clip, playOptions);
    if (!(seconds > 0)) fades.length = 0;
    if (fades.length === MOST_FADES) fades.shift();
    fades.push({ player, clipIndex, seconds, weight: seconds > 0 ? 0 : 1 });
    return player;
  }

  return {
    backend,
    capacity,
    palettes,
    placements,
    get count() {
      return characters.length;
    },
    add(clip = rest, playOptions) {
      checkAlive();
      if (characters.length === capacity) throw new RangeError(`the crowd is full at ${capacity} characters`);
      const fades: Fade[] = [];
      start(fades, rest);
      start(fades, clip, playOptions);
      placements.set(createTransforms(1), characters.length * 12);
      return characters.push(fades) - 1;
    },
    remove(index) {
      checkIndex(index);
      const last = characters.length - 1;
      for (const values of [palettes, placements]) {
        const size = values.length / capacity;
        values.copyWithin(index * size, last * size, (last + 1) * size);
      }
      characters[index] = characters[last];
      characters.pop();
    },
    place(index, matrix) {
      checkIndex(index);
      setJointMatrix(placements, index, matrix);
    },
    play(index, clip, playOptions) {
      checkIndex(index);
      return start(characters[index], clip, playOptions);
    },
    player(index) {
      checkIndex(index);
      return characters[index][characters[index].length - 1].player;
    },
    jointMatrix(index, joint, out) {
      checkIndex(index);
      if (!(joint in model.skeleton.parents)) throw new RangeError(`the skeleton has no joint ${joint}`);
      // The palette's entry is the joint's transform times its inverse bind, which the bind undoes.
      pick(binds, joint, product);
      computePalette(pick(palettes, index * (binds.length / 12) + joint, factor), product, product);
      computePalette(pick(placements, index, factor), product, product);
      return getJointMatrix(product, 0, out);
    },
    update(seconds) {
      checkAlive();
      for (let index = 0; index < characters.length; index++) advance(characters[index], seconds);
      kernel.pose(characters);
    },
    dispose() {
      if (!disposed) kernel.release();
      disposed = true;
      characters.length = 0;
    },
  };
}

/** Copies one transform of a list to `out`. */
function pick(transforms: Transforms, index: number, out: Transforms): Transforms {
  for (let c = 0; c < 12; c++) out[c] = transforms[index * 12 + c];
  return out;
}

/** Fades nest as in core's `Animator`: older ones go on as they were until a newer one covers them. */
function advance(fades: Fade[], seconds: number): void {
  let covered = 0;
  for (let i = 0; i < fades.length; i++) {
    const fade = fades[i];
    fade.player.update(seconds);
    if (fade.weight < 1 && seconds > 0) fade.weight = Math.min(1, fade.weight + seconds / fade.seconds);
    if (fade.weight === 1) covered = i;
  }
  for (; covered > 0; covered--) fades.shift();
}
