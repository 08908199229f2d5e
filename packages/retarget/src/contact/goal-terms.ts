import { scale, type Vector3 } from '@ossein/core';
import type { Barrier, Moment, Wish } from './goals';
import { type BandedLeastSquares, Row } from './least-squares';
import type { Linkage, Posture } from './linkage';
import { HullFitter } from './obstacles';
import type { OpenKeys } from './open-keys';
import type { Plan } from './plans';
import type { Spot } from './shape';
import { type Beat, correctionAt, type Span } from './span';
import type { Push } from './step';

/** A push, and where its barrier stands. */
export interface StandingPush extends Push {
  readonly barriers: Map<number, Barrier>;
  readonly name: number;
}

interface Posed {
  readonly frame: number;
  readonly posture: Posture;
}

/** Turns what a plan's goals ask at each beat into terms on the corrections of the keys around it. */
export class GoalTerms {
  private readonly row = new Row();
  /** Per part of a correction, its unknown within a key, or -1. */
  private readonly unknowns: Int32Array;
  /** Per beat. One that a step overshoots must stay, or the next step would fall straight back through it. */
  private readonly barriers: readonly Map<number, Barrier>[];
  private readonly fitter: HullFitter;

  constructor(
    private readonly linkage: Linkage,
    private readonly plan: Plan,
    private readonly span: Span,
    private readonly system: BandedLeastSquares,
  ) {
    this.unknowns = Int32Array.from({ length: linkage.size }, (_, part) => plan.parts.indexOf(part));
    this.fitter = new HullFitter(linkage.shell.restHulls);
    this.barriers = span.beats.map(() => new Map());
  }

  /** Adds the terms that depend on open keys, and returns those of the barriers. */
  add(open: OpenKeys): StandingPush[] {
    const { row, system } = this;
    const pushes: StandingPush[] = [];
    let shown: Posed | undefined;
    this.span.beats.forEach((beat, i) => {
      const { cue, draft, frame } = beat;
      const [key, nextKey] = [Math.floor(frame), Math.ceil(frame)];
      if (!(open.isNear(key) || open.isNear(nextKey))) return;
      if (this.plan.skips?.(beat)) {
        beat.hulls = this.span.beats[i - 1]?.hulls;
        return;
      }
      const now = { frame, posture: this.linkage.pose(draft, correctionAt(this.span, frame)) };
      const before = cue.isShown && shown && frame - shown.frame <= 1 ? shown : undefined;
      if (cue.isShown) shown = now;
      if (!(open.has(key - 1) || open.has(key) || open.has(nextKey))) return;

      const barriers = this.barriers[i];
      const moment = this.momentOf(beat, now, before, barriers);
      for (const goal of this.plan.goals) goal(moment);
      for (const [name, barrier] of barriers) {
        const wish = barrier(now.posture.shape);
        const { error, give } = wish;
        this.differentiate(wish, now);
        pushes.push({
          row: row.copy(),
          error,
          give,
          key: Math.round(frame),
          barriers,
          name,
        });
        system.add(row, error, give);
      }
    });
    return pushes;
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
      ask: (wish) => {
        this.differentiate(wish, now, before);
        this.system.add(this.row, wish.error, wish.give);
      },
      bar: (name, barrier) => barriers.set(name, barrier),
    };
  }

  private differentiate({ spot, way, against, earlier }: Wish, now: Posed, before?: Posed): void {
    this.derive(now, spot, way, 1);
    if (against) this.derive(now, against, way, -1);
    if (earlier && before) this.derive(before, earlier, way, -1);
  }

  private derive({ frame, posture }: Posed, spot: Spot, way: Vector3, sign: number): void {
    const { linkage, row, unknowns } = this;
    const width = this.plan.parts.length;
    const key = Math.floor(frame);
    const share = frame - key;
    linkage.differentiate(posture, spot, scale(way, sign * (1 - share)), row, unknowns, key * width);
    if (share > 0)
      linkage.differentiate(posture, spot, scale(way, sign * share), row, unknowns, (key + 1) * width);
  }
}
