import type { Vector3 } from '@ossein/core';
import type { Moment, Wish } from './goals';
import type { BandedLeastSquares } from './least-squares';
import { Levers } from './levers';
import type { Linkage } from './linkage';
import { HullFitter } from './obstacles';
import type { OpenKeys } from './open-keys';
import type { Plan } from './plans';
import { type Post, Posts } from './posts';
import { Posture } from './posture';
import type { Sketch } from './sketch';
import { type Beat, correctionAt, type Span } from './span';

interface Posed {
  readonly frame: number;
  readonly posture: Posture;
}

/** Turns what a plan's goals ask at each beat into terms on the corrections of the keys around it. */
export class GoalTerms {
  private readonly levers: Levers;
  /** One for the beat at hand, and one for the last that was shown. */
  private readonly postures: readonly Posture[];
  /** Per beat. */
  private readonly posts: readonly Posts[];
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
    this.posts = span.beats.map(({ frame }) => new Posts(Math.round(frame)));
  }

  /** Adds the terms that depend on open keys, and returns those of the barriers. */
  add(open: OpenKeys): Post[] {
    const { span, postures } = this;
    const pushes: Post[] = [];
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

      const moment = this.momentOf(beat, now, before, this.posts[i]);
      for (const goal of goals) goal(moment);
      this.addBarriers(moment, now, this.posts[i], pushes);
    }
    return pushes;
  }

  /** Sets up at each beat the barriers that stand at the nearest key of a sketch. */
  inherit(rough: GoalTerms, sketch: Sketch): void {
    for (const [i, { frame, cue }] of this.span.beats.entries()) {
      if (cue.isPassing) continue;
      for (const { barrier, index } of rough.posts[sketch.nearest(frame)].standing())
        this.posts[i].raise(barrier, index);
    }
  }

  /** Takes down the barriers that a step leaves behind. */
  dropIdleBarriers(pushes: readonly Post[], steps: Float64Array): void {
    const { rows } = this.system;
    for (const post of pushes) post.isIdle = post.error + rows.times(post.row, steps) > 0;
  }

  private momentOf(beat: Beat, now: Posed, before: Posed | undefined, posts: Posts): Moment {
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
      bar: (barrier, index) => posts.raise(barrier, index),
    };
  }

  private addBarriers(moment: Moment, now: Posed, posts: Posts, pushes: Post[]): void {
    for (const post of posts.standing()) {
      const wish = post.barrier.wish(moment, post.index);
      this.addWish(wish, now);
      post.row = this.system.rows.keep();
      post.error = wish.error;
      post.weight = weightOf(wish);
      pushes.push(post);
    }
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
