import { add, copyPose, direction, distance, subtract, type Vector3 } from '@ossein/core';
import type { Body } from '../calibrate/body';
import { type Calibration, calibrate } from '../calibrate/calibrate';
import { ARM, LEG, ROLES, SIDES, SPINE } from '../map/roles';
import { IDENTITY, inverse, multiply, type Quat, rotate, slerp, swing, UP } from '../rotation';
import { localRotation, type Stance } from '../stance';
import { Followers } from './followers';
import type { PairTransfer } from './pair-transfer';
import { Poser } from './poser';
import { Twists } from './twists';

/** A target joint that takes the anatomical frame `share` of the way between two source joints. */
interface Link {
  readonly joint: number;
  readonly from: number;
  readonly to: number;
  readonly share: number;
}

/** Poses one humanoid as another stands. */
export class Transfer {
  readonly poser: Poser;
  /** Each side's rotation from +Y up and +Z forward. */
  readonly sourceWorld: Quat;
  readonly targetWorld: Quat;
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
    this.sourceWorld = source.world();
    this.targetWorld = target.world();
    this.sourceFrames = calibrate(source, rotate(this.sourceWorld, UP));
    this.targetFrames = calibrate(target, rotate(this.targetWorld, UP));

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

    const driven = new Set([...this.links.map(({ joint }) => joint), ...pairs.targets]);
    this.followers = new Followers(target, driven);
    this.twists = new Twists(target, driven);
  }

  /** The target's model-space rotations for a stance of the source. */
  rotations(stance: Stance): Map<number, Quat> {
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
    const turn = multiply(this.targetWorld, inverse(this.sourceWorld));
    const rotations = new Map<number, Quat>();
    for (const { joint, from, to, share } of this.links) {
      const anatomical = multiply(turn, share === 0 ? frame(from) : slerp(frame(from), frame(to), share));
      rotations.set(joint, multiply(anatomical, inverse(this.targetFrames.get(joint) ?? IDENTITY)));
    }
    this.pairs.addRotations(stance, turn, rotations);
    return rotations;
  }

  /** A target joint's anatomical frame. */
  targetFrame(stance: Stance, joint: number): Quat {
    return multiply(stance.rotation(joint), this.targetFrames.get(joint) ?? IDENTITY);
  }

  /** Poses the target, with the point between its hip joints at `centre`. Adds to `rotations` those that follow from them. */
  pose(rotations: Map<number, Quat>, centre: Vector3): Stance {
    const { poser, target, followers } = this;
    followers.addRotations(rotations);
    this.twists.addRotations(rotations);
    poser.turn(rotations);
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
