import { add, copyPose, direction, distance, subtract, type Vector3 } from '@ossein/core';
import { quat } from 'gl-matrix';
import type { Body } from '../calibrate/body';
import { type Calibration, calibrate } from '../calibrate/calibrate';
import { findLedDigits } from '../calibrate/digits';
import { ARM, LEG, ROLES, SIDES, SPINE } from '../map/roles';
import { IDENTITY, inverse, multiply, type Quat, rotate, slerp, swing, UP } from '../rotation';
import { localRotation, type Stance } from '../stance';
import { Followers } from './followers';
import type { PairTransfer } from './pair-transfer';
import { Poser } from './poser';
import { RootMotion, type RootPlace } from './root-motion';
import { Twists } from './twists';

/** A target joint that takes the anatomical frame `share` of the way between two source joints. */
interface Link {
  readonly joint: number;
  readonly from: number;
  readonly to: number;
  readonly share: number;
}

/** One frame of the target, in its model space. */
export interface Copy {
  /** Of the joints that the source drives. */
  readonly rotations: ReadonlyMap<number, Quat>;
  /** Midway between the hip joints. */
  readonly centre: Vector3;
  readonly root?: RootPlace;
}

/** Greater for two copies whose joints are turned more alike. */
export function likeness(a: Copy, b: Copy): number {
  let sum = 0;
  for (const [joint, turn] of a.rotations) sum += Math.abs(quat.dot(turn, b.rotations.get(joint) ?? turn));
  return sum;
}

/** Poses one humanoid as another stands. */
export class Transfer {
  readonly poser: Poser;
  /** From the source's model space to the target's. */
  private readonly turn: Quat;
  private readonly driven: ReadonlySet<number>;
  private readonly rootMotion: RootMotion;
  private readonly targetFrames: Calibration;
  private readonly sourceFrames: Calibration;
  private readonly links: Link[];
  private readonly followers: Followers;
  private readonly twists: Twists;

  constructor(
    readonly source: Body,
    readonly target: Body,
    private readonly pairs: PairTransfer,
  ) {
    const [sourceWorld, targetWorld] = [source.world(), target.world()];
    this.turn = multiply(targetWorld, inverse(sourceWorld));
    this.rootMotion = new RootMotion(source, target, this.turn, rotate(targetWorld, UP));
    this.sourceFrames = calibrate(source, rotate(sourceWorld, UP));
    this.targetFrames = calibrate(target, rotate(targetWorld, UP));

    const trunk: readonly string[] = ['hips', ...SPINE, 'neck', 'head'];
    const direct = ROLES.filter((role) => !trunk.includes(role)).flatMap((role) => {
      const [from, joint] = [source.roles[role], target.roles[role]];
      return from === undefined || joint === undefined ? [] : [{ joint, from, to: from, share: 0 }];
    });
    const sourceNeck = source.neck();
    if (source.roles.neck === undefined) sourceNeck.unshift(...source.spine().slice(-1));
    this.links = [
      ...this.share(source.spine(), target.spine(), 0),
      ...this.share(sourceNeck, target.neck(), 1),
      ...direct,
      ...findLedDigits(source, target).map(({ joint, from }) => ({ joint, from, to: from, share: 0 })),
    ];

    // Joints that nothing drives keep the pose in which the target was calibrated.
    const { model, tree } = target.figure;
    const base = copyPose(model.skeleton.rest);
    const tops = SIDES.flatMap((side) =>
      (['UpperArm', 'UpperLeg', 'Foot'] as const).flatMap((part) => target.roles[`${side}${part}`] ?? []),
    );
    for (const joint of [target.joint('hips'), ...tops].flatMap((top) => tree.subtree(top).slice(1)))
      base.rotations.set(localRotation(target.pose, joint), joint * 4);
    this.poser = new Poser(model.skeleton, base);

    this.driven = new Set([...this.links.map(({ joint }) => joint), ...pairs.targets]);
    this.followers = new Followers(target, this.driven);
    this.twists = new Twists(target, this.driven);
  }

  /** Whether the source gives a joint of the target its rotation. */
  drives(joint: number): boolean {
    return this.driven.has(joint);
  }

  /** Copies a stance of the source. */
  copy(stance: Stance, centre: Vector3): Copy {
    const frames = new Map<number, Quat>();
    for (const [joint, calibration] of this.sourceFrames)
      frames.set(joint, multiply(this.source.rotation(stance, joint), calibration));
    const frame = (joint: number): Quat => frames.get(joint) ?? IDENTITY;
    // Position channels and twist joints can take a bone off its joint's axis; the positions decide.
    for (const side of SIDES) {
      for (const limb of [ARM, LEG]) {
        const points = this.source.limb(stance, side, limb);
        const { upper, middle } = this.source.limbPoints(side, limb);
        for (const [n, joint] of [upper, middle].entries()) {
          frames.set(
            joint,
            multiply(swing(rotate(frame(joint), UP), direction(points[n], points[n + 1])), frame(joint)),
          );
        }
      }
    }
    const { turn } = this;
    const rotations = new Map<number, Quat>();
    for (const { joint, from, to, share } of this.links) {
      const anatomical = multiply(turn, share === 0 ? frame(from) : slerp(frame(from), frame(to), share));
      rotations.set(joint, multiply(anatomical, inverse(this.targetFrames.get(joint) ?? IDENTITY)));
    }
    this.pairs.addRotations(stance, turn, rotations);
    return { rotations, centre, root: this.rootMotion.place(stance) };
  }

  /** A target joint's anatomical frame. */
  targetFrame(stance: Stance, joint: number): Quat {
    return multiply(stance.rotation(joint), this.targetFrames.get(joint) ?? IDENTITY);
  }

  /** Leaves a copy in the poser, with all that follows from it. */
  pose(copy: Copy): Stance {
    const { poser, target, followers } = this;
    const { centre, root } = copy;
    const rotations = new Map(copy.rotations);
    if (root && !this.drives(root.joint)) rotations.set(root.joint, root.rotation);
    followers.addRotations(rotations);
    this.twists.addRotations(rotations);
    poser.turn(rotations);
    if (root) poser.move(root.joint, root.position);
    if (target.isInPieces) followers.move(poser);
    poser.move(
      followers.root,
      add(poser.stance.position(followers.root), subtract(centre, target.centre(poser.stance, 'UpperLeg'))),
    );
    followers.move(poser);
    return poser.stance;
  }

  /**
   * Spreads one chain's bend over another. Ends follow ends, and the joints between go by their distance along.
   * @param alone where along the source a chain of one joint is
   */
  private share(from: number[], to: number[], alone: number): Link[] {
    const spacing = ({ reference }: Body, chain: number[]): number[] => {
      let sum = 0;
      const along = chain.map((joint, i) => {
        sum += i > 0 ? distance(reference.position(chain[i - 1]), reference.position(joint)) + 1e-9 : 0;
        return sum;
      });
      return along.map((value) => (sum > 0 ? value / sum : alone));
    };
    const stops = spacing(this.source, from);
    return spacing(this.target, to).map((at, i) => {
      const low =
        from.length === to.length
          ? i
          : Math.max(
              0,
              stops.findLastIndex((stop) => stop <= at),
            );
      const high = from.length === to.length ? i : Math.min(low + 1, from.length - 1);
      const share = high === low ? 0 : (at - stops[low]) / (stops[high] - stops[low]);
      return { joint: to[i], from: from[low], to: from[high], share };
    });
  }
}
