import { bindPose, type Clip, type Model } from '@ossein/core';
import { distance, type Vec } from './math';
import { type NameHint, readName } from './names';
import { type Point, Stance, sampleStances } from './stance';
import { Tree } from './tree';

const SAMPLES = 120;

/** A model with what mapping and calibration keep asking about it. */
export class Figure {
  readonly tree: Tree;
  readonly hints: readonly NameHint[];
  readonly rest: Stance;
  readonly bind: Stance;
  /** Samples of its clips. */
  readonly moving: readonly Stance[];
  /** The joints that move any vertex. */
  readonly skinned = new Set<number>();

  constructor(
    readonly model: Model,
    clips: readonly Clip[] = model.clips,
  ) {
    const { skeleton } = model;
    this.tree = new Tree(skeleton);
    for (const { influences } of model.meshes) for (const joint of influences.joints) this.skinned.add(joint);
    this.hints = skeleton.names.map(readName);
    this.rest = new Stance(skeleton, skeleton.rest);
    this.bind = new Stance(skeleton, bindPose(model));
    this.moving = sampleStances(skeleton, clips, SAMPLES);
  }

  at(joint: number): Vec {
    return this.rest.position(joint);
  }

  /** From the joint's parent. */
  boneLength(joint: number): number {
    const parent = this.tree.parents[joint];
    return parent < 0 ? 0 : distance(this.at(joint), this.at(parent));
  }

  tip(joint: number): Point | undefined {
    const tip = this.model.skeleton.tips.find((tip) => tip.joint === joint && tip.offset.some(Boolean));
    return tip && { joint, offset: [...tip.offset] };
  }

  /** Whether the name marks the joint as a control, a prop or clothing. */
  isForeign(joint: number): boolean {
    const { part } = this.hints[joint];
    return part === 'control' || part === 'extra';
  }
}
