import type { Address, Kernel } from '../kernel/calls';
import { SEGMENTS } from '../shape/segments';
import type { Beat } from './beat';
import type { Equations } from './equations';
import type { Moment, Wish } from './goals';
import { type Linkage, SHIFTS } from './linkage';
import { HullFitter } from './obstacles';
import type { Plan } from './plans';
import { type Post, Posts } from './posts';
import { Posture } from './posture';
import type { Sketch } from './sketch';
import type { Span } from './span';

/** Turns what a plan's goals ask at each beat into terms on the corrections of the keys around it. */
export class GoalTerms {
  private readonly kernel: Kernel;
  private readonly levers: Address;
  /** One for the beat at hand, and one for the last that was shown. */
  private readonly postures: readonly Posture[];
  /** Per beat. */
  private readonly posts: readonly Posts[];
  private readonly fitter: HullFitter;
  /** The barriers of this round, and a row for each; then spare rows. */
  private pushes: Post[] = [];
  private readonly rows: Address[];

  constructor(
    private readonly linkage: Linkage,
    private readonly plan: Plan,
    private readonly span: Span,
    private readonly equations: Equations,
  ) {
    this.kernel = linkage.shell.heap.kernel;
    this.levers = putLevers(linkage, plan.parts, equations);
    this.postures = [new Posture(linkage), new Posture(linkage)];
    this.fitter = new HullFitter(linkage.shell.restHulls);
    this.posts = span.beats.map(() => new Posts());
    this.rows = [equations.allocateRow()];
  }

  /** Adds the terms that depend on open keys, and returns the rows of the barriers. */
  add(): Address[] {
    const { span, postures, equations } = this;
    this.pushes = [];
    let shown: Posture | undefined;
    let shownFrame = -Infinity;
    for (let i = 0; i < span.beats.length; i++) {
      const beat = span.beats[i];
      const { cue, frame } = beat;
      if (!equations.isOpen(Math.floor(frame) - 1, Math.ceil(frame) + 1)) continue;
      const goals = this.plan.goalsAt(beat);
      if (goals.length === 0) {
        beat.hulls = span.beats[i - 1]?.hulls;
        continue;
      }
      const now = postures[shown === postures[0] ? 1 : 0];
      now.set(beat, span.corrections);
      const isShown = cue.isShown && !span.isSketch;
      const before = isShown && frame - shownFrame <= 1 ? shown : undefined;
      if (isShown) {
        shown = now;
        shownFrame = frame;
      }
      if (!equations.isOpen(Math.floor(frame) - 1, Math.ceil(frame))) continue;

      const moment = this.momentOf(beat, now, before, this.posts[i]);
      for (const goal of goals) goal(moment);
      this.addBarriers(moment, this.posts[i]);
    }
    return this.rows.slice(0, this.pushes.length);
  }

  /** Sets up at each beat the barriers that stand at the nearest key of a sketch. */
  inherit(rough: GoalTerms, sketch: Sketch): void {
    for (const [i, { frame, cue }] of this.span.beats.entries()) {
      if (cue.isPassing) continue;
      for (const { barrier, point } of rough.posts[sketch.nearest(frame)].standing())
        this.posts[i].raise(barrier, point);
    }
  }

  /** Takes down the barriers that the step leaves behind. */
  dropIdleBarriers(): void {
    const { pushes, rows, kernel, equations } = this;
    for (let i = 0; i < pushes.length; i++)
      pushes[i].isIdle = kernel.errorAfterStep(equations.address, rows[i]) > 0;
  }

  private momentOf(beat: Beat, now: Posture, before: Posture | undefined, posts: Posts): Moment {
    const { shape } = now;
    if (this.plan.fitsTrunk) beat.hulls ??= this.fitter.fit(shape);
    return {
      cue: beat.cue,
      demands: beat,
      hulls: beat.hulls ?? this.linkage.shell.restHulls,
      shownRate: this.span.shownRate,
      hasFloor: this.span.hasFloor,
      shape,
      earlier: before?.shape,
      ask: (wish) => this.addWish(wish, now, before),
      bar: (barrier, point) => posts.raise(barrier, point),
    };
  }

  private addBarriers(moment: Moment, posts: Posts): void {
    const { pushes, rows } = this;
    for (const post of posts.standing()) {
      moment.ask(post.barrier.wish(moment, post.point));
      if (pushes.push(post) === rows.length) rows.push(this.equations.allocateRow());
    }
  }

  /** Leaves it in the first spare row. */
  private addWish({ point, way, error, give, against }: Wish, now: Posture, before?: Posture): void {
    this.kernel.addWish(
      this.levers,
      this.rows[this.pushes.length],
      now.address,
      point,
      against.isEarlier && before ? before.address : 0,
      against.point,
      against.segment,
      way[0],
      way[1],
      way[2],
      error,
      1 / (give * give),
    );
  }
}

/** The kernel's `Levers`, for some parts of the correction. */
export function putLevers(
  { hinges, shell: { heap } }: Linkage,
  parts: readonly number[],
  equations: Equations,
): Address {
  const segments = parts.map((part) => hinges[part - SHIFTS]?.segment ?? -1);
  const firsts = Array.from(
    { length: SEGMENTS.length + 1 },
    (_, s) => segments.filter((segment) => segment < s).length,
  );
  return heap.putRecord({
    system: equations.address,
    parts: heap.putIntegers(parts),
    firsts: heap.putIntegers(firsts),
  });
}
