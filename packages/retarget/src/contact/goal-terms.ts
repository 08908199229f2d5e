import type { Vector3 } from '@ossein/core';
import type { Barrier, Moment, Wish } from './goals';
import type { BandedLeastSquares } from './least-squares';
import { Levers } from './levers';
import type { Linkage } from './linkage';
import { HullFitter } from './obstacles';
import type { OpenKeys } from './open-keys';
import type { Plan } from './plans';
import { Posture } from './posture';
import type { Sketch } from './sketch';
import { type Beat, correctionAt, type Span } from './span';
import type { Push } from './step';

/** A push, and where its barrier stands. */
export interface StandingPush extends Push {
  readonly barriers: Map<number, Barrier>;
  readonly name: number;
}

/** More than any surface has, so that an obstacle and a point make one name. */
const MOST_POINTS = 2 ** 20;

interface Posed {
  readonly frame: number;
  readonly posture: Posture;
}

/** Turns what a plan's goals ask at each beat into terms on the corrections of the keys around it. */
export class GoalTerms {
  private readonly levers: Levers;
  /** One for the beat at hand, and one for the last that was shown. */
  private readonly postures: readonly Posture[];
  /** Per beat. One that a step overshoots must stay, or the next step would fall straight back through it. */
  private readonly barriers: Map<number, Barrier>[];
  private readonly fitter: HullFitter;

  constructor(
    private readonly linkage: Linkage,
    private readonly plan: Plan,
    private readonly span: Span,
    private readonly system: BandedLeastSquares,
  ) {
    this.levers = new Levers(linkage, plan.parts);
    this.postures = [new Posture(linkage), new Posture(linkage)];
    this.fitter = new HullFitter(linkage.shell.restHulls);
    this.barriers = span.beats.map(() => new Map());
  }

  /** Adds the terms that depend on open keys, and returns those of the barriers. */
  add(open: OpenKeys): StandingPush[] {
    const { span, postures } = this;
    const pushes: StandingPush[] = [];
    let shown: Posed | undefined;
    for (let i = 0; i < span.beats.length; i++) {
      const beat = span.beats[i];
      const { cue, draft, frame } = beat;
      const key = Math.floor(frame);
      const nextKey = Math.ceil(frame);
      if (!(open.isNear(key) || open.isNear(nextKey))) continue;
      const goals = this.plan.goalsAt(beat);
      if (goals.length === 0) {
        beat.hulls = span.beats[i - 1]?.hulls;
        continue;
      }
      const now = { frame, posture: postures[shown?.posture === postures[0] ? 1 : 0] };
      now.posture.set(draft, correctionAt(span, frame));
      const before = cue.isShown && shown && frame - shown.frame <= 1 ? shown : undefined;
      if (cue.isShown) shown = now;
      if (!(open.has(key - 1) || open.has(key) || open.has(nextKey))) continue;

      const moment = this.momentOf(beat, now, before, this.barriers[i]);
      for (const goal of goals) goal(moment);
      this.addBarriers(moment, now, this.barriers[i], pushes);
    }
    return pushes;
  }

  /** Sets up at each beat the barriers that stand at the nearest key of a sketch. */
  inherit(rough: GoalTerms, sketch: Sketch): void {
    for (const [i, { frame }] of this.span.beats.entries())
      this.barriers[i] = new Map(rough.barriers[sketch.nearest(frame)]);
  }

  /** Takes down the barriers that a step leaves behind. */
  dropIdleBarriers(pushes: readonly StandingPush[], steps: Float64Array): void {
    const { rows } = this.system;
    for (const { row, error, barriers, name } of pushes)
      if (error + rows.times(row, steps) > 0) barriers.delete(name);
  }

  private momentOf(
    beat: Beat,
    now: Posed,
    before: Posed | undefined,
    barriers: Map<number, Barrier>,
  ): Moment {
    const { shape } = now.posture;
    const { restHulls } = this.linkage.shell;
    if (this.plan.fitsTrunk) beat.hulls ??= this.fitter.fit(shape);
    return {
      cue: beat.cue,
      demands: beat,
      hulls: beat.hulls ?? restHulls,
      shownRate: this.span.shownRate,
      hasFloor: this.span.hasFloor,
      shape,
      earlier: before?.posture.shape,
      ask: (wish) => this.addWish(wish, now, before),
      bar: (barrier, index) => barriers.set(barrier.obstacle * MOST_POINTS + index, barrier),
    };
  }

  private addBarriers(
    moment: Moment,
    now: Posed,
    barriers: Map<number, Barrier>,
    pushes: StandingPush[],
  ): void {
    const key = Math.round(now.frame);
    barriers.forEach((barrier, name) => {
      const wish = barrier.wish(moment, name % MOST_POINTS);
      this.addWish(wish, now);
      pushes.push({
        row: this.system.rows.keep(),
        error: wish.error,
        weight: weightOf(wish),
        key,
        barriers,
        name,
      });
    });
  }

  /** Leaves its derivatives in the system's last row. */
  private addWish(wish: Wish, now: Posed, before?: Posed): void {
    const { levers, system } = this;
    const { spot, way, against, earlier } = wish;
    system.rows.rewind();
    if (earlier && before) {
      levers.gather(before.posture, earlier, -1);
      this.addSlopes(before, way);
    }
    levers.gather(now.posture, spot, 1);
    if (against) levers.gather(now.posture, against, -1);
    this.addSlopes(now, way);
    system.add(system.rows.last, wish.error, weightOf(wish));
  }

  /** Shares what the levers have gathered between the keys on either side. */
  private addSlopes({ frame, posture }: Posed, way: Vector3): void {
    const { levers } = this;
    const { rows, width } = this.system;
    const key = Math.floor(frame);
    levers.addSlopes(posture, way, key + 1 - frame, rows, key * width);
    if (frame > key) levers.addSlopes(posture, way, frame - key, rows, (key + 1) * width);
    levers.clear();
  }
}

const weightOf = ({ give }: Wish): number => 1 / (give * give);
