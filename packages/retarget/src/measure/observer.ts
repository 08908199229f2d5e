import { type Clip, clipDuration, distance, subtract, type Vector3 } from '@ossein/core';
import { ROLES, type Role, SIDES } from '../map/roles';
import { startsOf } from '../packed';
import { DOWN } from '../rotation';
import { type Physique, poseGap } from '../shape/physique';
import { segmentOf } from '../shape/segments';
import { farthestAlong, pointAt, Skin } from '../shape/skin';
import { type Stance, stanceAt } from '../stance';
import { TrunkGauge } from './trunk-depth';

/** Frames a second at which motions are judged. */
export const JUDGED_RATE = 30;

/** What is seen of a body in one frame, on the stage. Pairs are left, then right. */
export interface Sight {
  /** In the order of the observer's `roles`. */
  readonly joints: readonly Vector3[];
  /** Midway between the hip joints. */
  readonly centre: Vector3;
  /** Of the knees, then the elbows, in degrees from straight. */
  readonly bends: readonly number[];
  /** The cosine of the trunk's lean. */
  readonly uprightness: number;
  /** The ankle, and the toe if there is one. */
  readonly feet: readonly (readonly Vector3[])[];
  /** How far over the floor each foot's lowest vertex has moved since the frame before. */
  readonly slips: readonly number[];
  /** The height of each foot's lowest vertex. */
  readonly soles: readonly number[];
  /** The height of the lowest vertex. */
  readonly lowest: number;
  readonly palmDistance: number;
  /** Of the deepest vertex of a hand or forearm. */
  readonly trunkDepth: number;
}

/** Watches a humanoid's clips, by every vertex of its body. */
export class Observer {
  readonly roles: readonly Role[];
  private readonly skin: Skin;
  /** Per segment, its first vertex; then their count. */
  private readonly starts: readonly number[];
  private readonly gauge: TrunkGauge;

  constructor(readonly physique: Physique) {
    const { model, flesh, body } = physique;
    this.roles = ROLES.filter((role) => body.roles[role] !== undefined);
    this.skin = new Skin(model, flesh.flat());
    this.starts = startsOf(flesh);
    this.gauge = new TrunkGauge(physique);
  }

  lowest(stance: Stance): number {
    const points = this.skin.place(stance.transforms, this.physique.view);
    return points[farthestAlong(points, DOWN) * 3 + 1] ?? 0;
  }

  /** A sight every 1/30 s from the start. */
  watch(clip: Clip): Sight[] {
    const count = Math.floor(clipDuration(clip) * JUDGED_RATE + 0.01) + 1;
    const skins = [0, 1].map(() => new Float32Array(this.skin.count * 3));
    return Array.from({ length: count }, (_, frame) => {
      const now = skins[frame % 2];
      return this.see(
        this.stanceAt(clip, frame / JUDGED_RATE),
        now,
        frame > 0 ? skins[1 - (frame % 2)] : now,
      );
    });
  }

  loopGap(clip: Clip): number {
    return poseGap(this.physique, (end) => this.stanceAt(clip, end * clipDuration(clip)));
  }

  private stanceAt(clip: Clip, time: number): Stance {
    return stanceAt(this.physique.model.skeleton, clip, time * clip.frameRate);
  }

  private joints(stance: Stance): Vector3[] {
    return this.roles.map((role) => this.physique.toStage(stance.position(this.physique.body.joint(role))));
  }

  /** Skins into `points`; `before` has the frame before. */
  private see(stance: Stance, points: Float32Array, before: Float32Array): Sight {
    const { physique, starts } = this;
    const { body } = physique;
    this.skin.place(stance.transforms, physique.view, points);
    const undersides = SIDES.map((side) => {
      const [shin, foot] = [segmentOf(side, 'LowerLeg'), segmentOf(side, 'Foot')];
      const first = starts[foot] < starts[foot + 1] ? starts[foot] : starts[shin];
      return farthestAlong(points, DOWN, first, starts[foot + 1]);
    });
    const slips = undersides.map((vertex) => {
      const [x, , z] = subtract(pointAt(points, vertex), pointAt(before, vertex));
      return Math.hypot(x, z) || 0;
    });
    const centre = physique.toStage(body.centre(stance, 'UpperLeg'));
    const [leftPalm, rightPalm] = physique.palms.map((palm) => physique.toStage(stance.place(palm)));
    return {
      joints: this.joints(stance),
      centre,
      bends: body.bends(stance),
      uprightness: physique.trunkAxis(stance)[1],
      feet: physique.feet.map((foot) => foot.map((point) => physique.toStage(stance.place(point)))),
      slips,
      soles: undersides.map((vertex) => points[vertex * 3 + 1]),
      lowest: points[farthestAlong(points, DOWN) * 3 + 1] ?? 0,
      palmDistance: distance(leftPalm, rightPalm),
      trunkDepth: this.gauge.depth(stance),
    };
  }
}
