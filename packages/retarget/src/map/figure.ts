import {
  bindPose,
  type Clip,
  distance,
  isForeign,
  type Model,
  type NameHint,
  readName,
  type Vector3,
} from '@ossein/core';
import { type Point, Stance, sampleStances } from '../stance';
import { Tree } from './tree';

const SAMPLES = 120;

/** A model with what mapping and calibration keep asking about it. */
export class Figure {
  readonly hints: readonly NameHint[];
  readonly rest: Stance;
  readonly bind: Stance;
  /** Samples of its clips. */
  readonly moving: readonly Stance[];
  /** The total weight of each joint that moves any vertex. */
  readonly skin = new Map<number, number>();

  constructor(
    readonly model: Model,
    readonly clips: readonly Clip[] = model.clips,
    readonly tree = new Tree(model.skeleton.parents),
  ) {
    const { skeleton } = model;
    for (const { influences } of model.meshes) {
      influences.joints.forEach((joint, i) => {
        this.skin.set(joint, (this.skin.get(joint) ?? 0) + influences.weights[i]);
      });
    }
    this.hints = skeleton.names.map(readName);
    this.rest = new Stance(skeleton, skeleton.rest);
    this.bind = new Stance(skeleton, bindPose(model));
    this.moving = sampleStances(skeleton, clips, SAMPLES);
  }

  /** The same, as if some joints had other parents. */
  rehung(parents: ReadonlyMap<number, number>): Figure {
    return new Figure(this.model, this.clips, this.tree.rehung(parents));
  }

  /** A joint as a message names it. */
  label(joint: number): string {
    const name = this.model.skeleton.names[joint];
    return name ? JSON.stringify(name) : `joint ${joint}`;
  }

  /** Whether any clip turns the joint. */
  turns(joint: number): boolean {
    return this.clips.some(({ rotations }) => rotations.joints.includes(joint));
  }

  at(joint: number): Vector3 {
    return this.rest.position(joint);
  }

  /** From the joint's parent. */
  boneLength(joint: number): number {
    const parent = this.tree.parents[joint];
    return parent < 0 ? 0 : distance(this.at(joint), this.at(parent));
  }

  tip(joint: number): Point | undefined {
    const tip = this.model.skeleton.tips.find((tip) => tip.joint === joint && tip.offset.some(Boolean));
    return tip && { joint, offset: tip.offset };
  }

  /** Whether the name marks the joint as a control, a prop or clothing. */
  isForeign(joint: number): boolean {
    return isForeign(this.hints[joint]);
  }
}
