import {
  type Bounds,
  bindPose,
  blendPoses,
  computePalette,
  copyPose,
  createBounds,
  getJointPosition,
  localToModel,
  type Model,
  type Pose,
  posedBounds,
  sampleClip,
  type Transforms,
} from '@ossein/core';
import { type ReadonlyMat4, vec3 } from 'gl-matrix';
import type { Actor } from './actor';
import { display } from './display';

const FADE_SECONDS = 0.3;

/** The buffers that hold an actor's pose at one moment. */
export class Figure {
  readonly pose: Pose;
  readonly transforms: Transforms;
  readonly palette: Transforms;
  /** Around the posed model, in its own space. */
  readonly bounds = createBounds();
  readonly #bind: Pose;
  readonly #fadeFrom: Pose;
  #fadeLeft = 0;

  constructor(
    readonly actor: Actor,
    readonly model: Model,
  ) {
    this.#bind = bindPose(model);
    this.pose = copyPose(model.skeleton.rest);
    this.#fadeFrom = copyPose(this.pose);
    this.transforms = localToModel(model.skeleton, this.pose);
    this.palette = computePalette(this.transforms, model.inverseBinds);
  }

  /** Eases from the present pose into whatever is sampled next. */
  startFade(): void {
    copyPose(this.pose, this.#fadeFrom);
    this.#fadeLeft = FADE_SECONDS;
  }

  /** @param elapsed seconds since the last call; by default, enough to end a fade */
  seek(time: number, elapsed = Infinity): this {
    const { actor, model, pose } = this;
    const clip = actor.playedClip.value;
    if (display.bindPose.value) copyPose(this.#bind, pose);
    else if (clip) sampleClip(clip, actor.clipTime(time), pose);
    else copyPose(model.skeleton.rest, pose);
    this.#fadeLeft = Math.max(0, this.#fadeLeft - elapsed);
    if (this.#fadeLeft > 0) blendPoses(pose, this.#fadeFrom, this.#fadeLeft / FADE_SECONDS, pose);
    computePalette(localToModel(model.skeleton, pose, this.transforms), model.inverseBinds, this.palette);
    posedBounds(actor.skinBounds.value, this.palette, this.bounds, display.method.value);
    return this;
  }

  /** Where a joint is on the stage. */
  jointPosition(joint: number, out: vec3): vec3 {
    return vec3.transformMat4(out, getJointPosition(this.transforms, joint, out), this.actor.matrix.value);
  }
}

const shown = new WeakMap<Actor, Figure>();

/** The figure that is drawn for an actor. */
export function figureOf(actor: Actor): Figure {
  let figure = shown.get(actor);
  if (figure?.model !== actor.model.value) {
    figure = new Figure(actor, actor.model.value);
    shown.set(actor, figure);
  }
  return figure;
}

/** One of a box's eight corners, transformed. The index's bits choose min or max on x, y and z. */
export function boxCorner({ min, max }: Bounds, index: number, matrix: ReadonlyMat4, out: vec3): vec3 {
  for (let axis = 0; axis < 3; axis++) out[axis] = (index >> axis) & 1 ? max[axis] : min[axis];
  return vec3.transformMat4(out, out, matrix);
}

const corner = vec3.create();

export function includeBox(out: Bounds, box: Bounds, matrix: ReadonlyMat4): Bounds {
  for (let index = 0; index < 8; index++) {
    boxCorner(box, index, matrix, corner);
    vec3.min(out.min, out.min, corner);
    vec3.max(out.max, out.max, corner);
  }
  return out;
}
