import { add, copyPose, direction, distance, subtract, type Vector3 } from '@ossein/core';
import type { Body } from '../calibrate/body';
import { type Calibration, calibrate } from '../calibrate/calibrate';
import { findLedDigits } from '../calibrate/digits';
import { Gauges } from '../calibrate/gauges';
import type { Address } from '../kernel/calls';
import type { Heap } from '../kernel/heap';
import { ROLES, SIDES, SPINE } from '../map/roles';
import { agreement, multiplyAt, pack, quatAt, setQuat } from '../packed';
import { IDENTITY, inverse, multiply, type Quat, rotate, slerp, swing, UP } from '../rotation';
import { doubles } from '../slabs';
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
  /** Packed, of the joints that the source drives. */
  readonly rotations: Float64Array;
  /** Midway between the hip joints. */
  readonly centre: Vector3;
  readonly root?: RootPlace;
}

/** Greater for two copies whose joints are turned more alike. */
export function likeness(a: Copy, b: Copy): number {
  let sum = 0;
  for (let joint = 0; joint < a.rotations.length / 4; joint++)
    sum += agreement(a.rotations, joint, b.rotations, joint);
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
  /** Per joint of the source, its anatomical frame in the target's model space. */
  private readonly sourceFrames: Gauges;
  private readonly links: Link[];
  /** Packed, per link: from an anatomical frame to the rotation of its joint. */
  private readonly linkTurns: Float64Array;
  private readonly followers: Followers;
  private readonly twists: Twists;
  /** Scratch: the source's frames, and the target's rotations. */
  private readonly frames: Address;
  private readonly rotations: Float64Array;

  constructor(
    readonly heap: Heap,
    readonly source: Body,
    readonly target: Body,
    private readonly pairs: PairTransfer,
  ) {
    const [sourceWorld, targetWorld] = [source.world(), target.world()];
    this.turn = multiply(targetWorld, inverse(sourceWorld));
    this.rootMotion = new RootMotion(source, target, this.turn, rotate(targetWorld, UP));
    const calibration = calibrate(source, rotate(sourceWorld, UP));
    const gauges = Array.from(source.figure.model.skeleton.parents, (_, joint) => {
      const gauge = source.gauge(joint);
      return { joint: gauge.joint, turn: multiply(gauge.turn, calibration.get(joint) ?? IDENTITY) };
    });
    this.sourceFrames = new Gauges(heap, source.figure.model.skeleton, gauges, this.turn);
    this.frames = heap.allocate(gauges.length * 32);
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
    this.linkTurns = pack(this.links.map(({ joint }) => inverse(this.targetFrames.get(joint) ?? IDENTITY)));

    // Joints that nothing drives keep the pose in which the target was calibrated.
    const { model, tree } = target.figure;
    const base = copyPose(model.skeleton.rest);
    const tops = SIDES.flatMap((side) =>
      (['UpperArm', 'UpperLeg', 'Foot'] as const).flatMap((part) => target.roles[`${side}${part}`] ?? []),
    );
    for (const joint of [target.joint('hips'), ...tops].flatMap((top) => tree.subtree(top).slice(1)))
      base.rotations.set(localRotation(target.pose, joint), joint * 4);
    this.poser = new Poser(model.skeleton, base);
    this.rotations = new Float64Array(base.rotations.length);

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
    const { turn, links, linkTurns } = this;
    this.sourceFrames.read(stance.pose, this.frames);
    const frames = this.heap.view(this.frames, stance.pose.rotations.length);
    // Position channels and twist joints can take a bone off its joint's axis; the positions decide.
    for (const { upper, middle, end } of this.source.limbs) {
      const corner = stance.position(middle);
      this.aim(frames, upper, direction(stance.position(upper), corner));
      this.aim(frames, middle, direction(corner, stance.place(end)));
    }
    const rotations = doubles(this.rotations.length);
    for (let link = 0; link < links.length; link++) {
      const { joint, from, to, share } = links[link];
      const frame = quatAt(frames, from);
      setQuat(rotations, joint, share === 0 ? frame : slerp(frame, quatAt(frames, to), share));
      multiplyAt(rotations, joint, rotations, joint, linkTurns, link);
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
    const { poser, target, followers, rotations } = this;
    const { centre, root } = copy;
    rotations.set(copy.rotations);
    if (root && !this.drives(root.joint)) setQuat(rotations, root.joint, root.rotation);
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

  /** @param bone its direction in the source's model space */
  private aim(frames: Float64Array, joint: number, bone: Vector3): void {
    const frame = quatAt(frames, joint);
    setQuat(frames, joint, multiply(swing(rotate(frame, UP), rotate(this.turn, bone)), frame));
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
