import {
  bindPose,
  blendPoses,
  type Clip,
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
import { vec3 } from 'gl-matrix';
import { display } from '../display';
import type { Actor } from './actor';

/** The buffers that hold an actor's pose at one moment. */
export class PosedActor {
  /** The reading of the actor's files that the buffers are sized for. */
  readonly model: Model;
  readonly pose: Pose;
  readonly transforms: Transforms;
  readonly palette: Transforms;
  /** Around the posed model, in its own space. */
  readonly bounds = createBounds();
  readonly #bind: Pose;
  readonly #outgoing: Pose;
  /** Without a clip, the fade is from `#outgoing` as it stands. */
  #fade?: { clip?: Clip; start: number; seconds: number; passed: number };

  constructor(readonly actor: Actor) {
    this.model = actor.source.value.model;
    const { skeleton, inverseBinds } = this.model;
    this.#bind = bindPose(this.model);
    this.pose = copyPose(skeleton.rest);
    this.#outgoing = copyPose(this.pose);
    this.transforms = localToModel(skeleton, this.pose);
    this.palette = computePalette(this.transforms, inverseBinds);
  }

  /** Keeps the present clip going from `time`, under whichever is chosen next, and fades it out. */
  startFade(time: number, seconds: number): void {
    copyPose(this.pose, this.#outgoing);
    const clip = this.#fade || display.bindPose.value ? undefined : this.actor.playedClip.value;
    this.#fade = { clip, start: time, seconds, passed: 0 };
  }

  /** @param elapsed seconds since the last call; by default, enough to end a fade */
  seek(time: number, elapsed = Infinity): this {
    const { actor, model, pose } = this;
    const clip = actor.playedClip.value;
    // A clip without weights leaves them as they are.
    if (model.skeleton.rest.weights) pose.weights?.set(model.skeleton.rest.weights);
    if (display.bindPose.value) copyPose(this.#bind, pose);
    else if (clip) sampleClip(clip, actor.clipTime(clip, time), pose);
    else copyPose(model.skeleton.rest, pose);
    this.#blendOutgoing(elapsed);
    if (pose.weights) actor.heldWeights.value.apply(pose.weights);
    computePalette(localToModel(model.skeleton, pose, this.transforms), model.inverseBinds, this.palette);
    posedBounds(actor.skinBounds.value, this.palette, this.bounds);
    return this;
  }

  /** Where a joint is on the stage. */
  jointPosition(joint: number, out: vec3): vec3 {
    return vec3.transformMat4(out, getJointPosition(this.transforms, joint, out), this.actor.matrix.value);
  }

  #blendOutgoing(elapsed: number): void {
    const fade = this.#fade;
    if (!fade) return;
    fade.passed += elapsed;
    if (fade.passed >= fade.seconds) {
      this.#fade = undefined;
      return;
    }
    if (fade.clip)
      sampleClip(fade.clip, this.actor.clipTime(fade.clip, fade.start + fade.passed), this.#outgoing);
    blendPoses(this.#outgoing, this.pose, fade.passed / fade.seconds, this.pose);
  }
}

const shown = new WeakMap<Actor, PosedActor>();

/** The pose in which an actor is drawn. */
export function posedOf(actor: Actor): PosedActor {
  let posed = shown.get(actor);
  if (posed?.model !== actor.source.value.model) {
    posed = new PosedActor(actor);
    shown.set(actor, posed);
  }
  return posed;
}
