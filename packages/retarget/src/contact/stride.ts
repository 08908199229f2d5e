import {
  type Clip,
  copyPose,
  distance,
  type Pose,
  percentile,
  sampleFrame,
  scale,
  subtract,
  type Vector3,
  ZERO,
} from '@ossein/core';
import { LEG, SIDES, type Side } from '../map/roles';
import { IDENTITY, inverse, multiply, type Quat, rotate } from '../rotation';
import { type Point, Stance } from '../stance';
import type { Transfer } from '../transfer/transfer';
import { findContacts } from './contacts';
import { envelope, fade } from './easing';
import {
  BLEND_SECONDS,
  type FootContacts,
  type FootFrame,
  type FootGoal,
  plantFoot,
  soleHeight,
} from './plant';
import { findSole, findToeTip, placeSolePoint } from './sole';
import { solveTwoBoneIk } from './two-bone-ik';

interface LegFrame extends FootFrame {
  readonly hip: Vector3;
}

/** A knee snaps as it comes straight, so the lock never stretches a leg past this share of its length. */
const LONGEST_REACH = 0.985;
/** In leg lengths. */
const DEEPEST_DROP = 0.3;

/** One clip on a humanoid target: its travel, its height over the floor, and its planted feet. */
export class Stride {
  private readonly scratch: Pose;
  private readonly legLength: number;
  // These have +Y up, in the target's units. Lists of two go by side.
  private readonly centres: Vector3[] = [];
  private readonly goals?: FootGoal[][];

  constructor(
    private readonly transfer: Transfer,
    private readonly clip: Clip,
    footLock: boolean,
  ) {
    this.scratch = copyPose(clip.base);
    this.legLength = transfer.target.legLength(transfer.target.figure.rest);
    const { legs, contacts } = this.survey();

    const lowest = this.centres.map((_, f) => Math.min(soleHeight(legs[0][f]), soleHeight(legs[1][f])));
    // Flat feet show the floor best: a long foot that is tipped reaches through it.
    const [flat, tipped] = (['heel', 'ball'] as const).map((end) =>
      legs.flatMap((leg, i) => leg.filter((_, f) => contacts[i][end][f]).map((frame) => soleHeight(frame))),
    );
    const standing = flat.length > 0 ? flat : tipped;
    const floor = standing.length > 0 ? percentile(standing, 0.5) : percentile(lowest, 0.25);
    const lower = (point: Vector3, by = floor): Vector3 => [point[0], point[1] - by, point[2]];
    this.centres = this.centres.map((centre) => lower(centre));
    if (!footLock) return;

    const grounded = legs.map((leg) =>
      leg.map((frame) => ({ ...frame, hip: lower(frame.hip), ankle: lower(frame.ankle) })),
    );
    this.goals = grounded.map((leg, i) => plantFoot(leg, contacts[i], clip.frameRate, this.legLength));
    const drops = this.hipDrops(grounded, this.goals);
    this.centres = this.centres.map((centre, f) => lower(centre, drops[f]));
  }

  /** Leaves a frame in the transfer's poser. */
  pose(frame: number): void {
    const { transfer, goals } = this;
    const { target, targetWorld } = transfer;
    const rotations = transfer.rotations(this.sourceAt(frame));
    const centre = rotate(targetWorld, this.centres[frame]);
    const stance = transfer.pose(rotations, centre);
    if (!goals) return;
    const turnBy = (joint: number | undefined, turn: Quat): void => {
      if (joint !== undefined) rotations.set(joint, multiply(turn, stance.rotation(joint)));
    };
    SIDES.forEach((side, i) => {
      const { ankle, turn } = goals[i][frame];
      const thigh = target.joint(`${side}UpperLeg`);
      const [root, middle, end] = target.limb(stance, side, LEG);
      const bendToward = rotate(transfer.targetFrame(stance, thigh), [0, 0, -1]);
      const [upper, lower]: Quat[] = [[...IDENTITY], [...IDENTITY]];
      solveTwoBoneIk({ root, middle, end, goal: rotate(targetWorld, ankle), bendToward }, upper, lower);
      turnBy(thigh, upper);
      turnBy(target.joint(`${side}LowerLeg`), lower);
      for (const part of ['Foot', 'Toes'] as const)
        turnBy(target.roles[`${side}${part}`], multiply(multiply(targetWorld, turn), inverse(targetWorld)));
    });
    transfer.pose(rotations, centre);
  }

  private sourceAt(frame: number): Stance {
    return new Stance(
      this.transfer.source.figure.model.skeleton,
      sampleFrame(this.clip, frame, this.scratch),
    );
  }

  /** Goes through the clip once without locking, to see where both sides' feet go. */
  private survey(): { legs: LegFrame[][]; contacts: FootContacts[] } {
    const { transfer, clip } = this;
    const { source, target } = transfer;
    const sourceLeg = source.legLength(this.sourceAt(clip.frameCount >> 1));
    const fromSource = (point: Vector3): Vector3 =>
      scale(rotate(inverse(transfer.sourceWorld), point), 1 / sourceLeg);
    const toUpright = inverse(transfer.targetWorld);
    const soles = SIDES.map((side) => findSole(target, side));
    const tips = soles.map((sole) => findToeTip(target, sole));
    const balls = SIDES.map((side) => this.sourceBall(side));
    const legs: LegFrame[][] = [[], []];
    const paths = SIDES.map((): Record<keyof FootContacts, Vector3[]> => ({ heel: [], ball: [] }));

    for (let frame = 0; frame < clip.frameCount; frame++) {
      const from = this.sourceAt(frame);
      const centre = scale(fromSource(source.centre(from, 'UpperLeg')), this.legLength);
      const stance = transfer.pose(transfer.rotations(from), rotate(transfer.targetWorld, centre));
      this.centres.push(centre);
      SIDES.forEach((side, i) => {
        const heel = source.limb(from, side, LEG)[2];
        const ball = balls[i];
        paths[i].heel.push(fromSource(heel));
        paths[i].ball.push(fromSource(ball ? from.place(ball) : heel));

        const [hip, , ankle] = target.limb(stance, side, LEG);
        const foot = target.roles[`${side}Foot`];
        const toes = source.roles[`${side}Toes`] === undefined ? undefined : target.roles[`${side}Toes`];
        const fromAnkle = (point: Vector3): Vector3 => rotate(toUpright, subtract(point, ankle));
        const sole = new Float32Array(soles[i].length * 3);
        for (const [n, point] of soles[i].entries())
          sole.set(fromAnkle(placeSolePoint(stance, point)), n * 3);
        legs[i].push({
          hip: rotate(toUpright, hip),
          ankle: rotate(toUpright, ankle),
          rotation: foot === undefined ? IDENTITY : multiply(toUpright, transfer.targetFrame(stance, foot)),
          // A foot whose toes do not bend rolls over its tip.
          ball: fromAnkle(toes === undefined ? placeSolePoint(stance, tips[i]) : stance.position(toes)),
          sole,
        });
      });
    }
    const contacts = paths.map(({ heel, ball }) => ({
      heel: findContacts(heel, clip.frameRate),
      ball: findContacts(ball, clip.frameRate),
    }));
    return { legs, contacts };
  }

  private sourceBall(side: Side): Point | undefined {
    const { source } = this.transfer;
    const toes = source.roles[`${side}Toes`];
    return toes === undefined
      ? source.figure.tip(source.joint(`${side}Foot`))
      : { joint: toes, offset: ZERO };
  }

  /** Per frame, how far the hips must sink for both feet to reach their goals, eased in and out. */
  private hipDrops(legs: LegFrame[][], goals: FootGoal[][]): number[] {
    const { legLength, clip } = this;
    const needed = (i: number, frame: number): number => {
      const { hip, ankle } = legs[i][frame];
      const goal = goals[i][frame].ankle;
      // A leg that the lock leaves alone may stay as straight as the source has it.
      const untouched = fade(Math.hypot(goal[0] - ankle[0], goal[2] - ankle[2]) / (0.03 * legLength));
      const longest = LONGEST_REACH * legLength;
      const reach = longest + untouched * Math.max(0, distance(hip, ankle) - longest);
      const [x, y, z] = subtract(hip, goal);
      return Math.min(y - Math.sqrt(Math.max(0, reach * reach - x * x - z * z)), DEEPEST_DROP * legLength);
    };
    return envelope(
      this.centres.map((_, frame) => Math.max(needed(0, frame), needed(1, frame))),
      BLEND_SECONDS * clip.frameRate,
    );
  }
}
