import { scale } from '@ossein/core';
import type { Cue } from './cues';
import type { Barrier, Goal, Moment, Wish } from './goals';
import type { Hull } from './hull';
import { BandedLeastSquares, Row } from './least-squares';
import { type Draft, type Linkage, type Posture, SHIFTS } from './linkage';
import { fitHulls } from './obstacles';
import { Restraints } from './restraints';

/** Consecutive frames that are solved together. */
export interface Span {
  readonly drafts: readonly Draft[];
  readonly cues: readonly Cue[];
  /** Per frame; a pass improves them in place. */
  readonly corrections: readonly Float64Array[];
  /** Per frame, once a pass has fitted them. */
  readonly hulls: (readonly Hull[])[];
  /** Frames whose corrections are already decided. */
  readonly pins: ReadonlyMap<number, Float64Array>;
  readonly frameRate: number;
  readonly hasFloor: boolean;
  /** Whether the last frame must get the correction of the first. */
  readonly isLoop: boolean;
}

/** Some parts of the correction, and the goals that they serve. */
export interface Plan {
  readonly parts: readonly number[];
  readonly goals: readonly Goal[];
  /** A correction that comes and goes within this many seconds costs more for that than for its size. */
  readonly easing: number;
  /** Whether the trunk has its final shape, to fit a hull to in each frame. Until then it has that of the rest pose. */
  readonly fitsTrunk?: boolean;
}

/** In radians. The linear model holds for no larger step. */
const LONGEST_STEP = 0.4;
/** A step that would not show: of a hinge as a share of its `give`, and of the shift in heights. */
const [SETTLED_TURN, SETTLED_SHIFT] = [0.15, 0.003];
/** A change is felt for this many times a plan's `easing`. */
const RIPPLE = 3;
const ROUNDS = 10;
/** The ends of a loop are drawn together in steps, so that what they come to meets the goals too. */
const CLOSING_ROUNDS = [3, 2, 5];
/** After the bold rounds, caution grows by this times the square of the round, so that the last ones settle. */
const [BOLD_ROUNDS, DAMPING] = [2, 0.4];

/** A barrier's term in one round. */
interface Push {
  readonly barriers: Map<number, Barrier>;
  readonly key: number;
  readonly row: Row;
  readonly error: number;
}

/**
 * Finds the least and smoothest corrections of a span that meet a plan's goals, by Gauss-Newton steps over all of
 * its frames at once. Every term is an error divided by its *give*, squared.
 */
export class Pass {
  private readonly system: BandedLeastSquares;
  private readonly row = new Row();
  /** Per part of a correction, its unknown within a frame, or -1. */
  private readonly unknowns: Int32Array;
  /** Per frame. One that a step overshoots must stay, or the next step would fall straight back through it. */
  private readonly barriers: readonly Map<number, Barrier>[];
  /** Per frame, 1 until it has settled. */
  private readonly isOpen: Uint8Array;
  private readonly restraints: Restraints;

  constructor(
    private readonly linkage: Linkage,
    private readonly plan: Plan,
    private readonly span: Span,
  ) {
    const count = plan.parts.length * span.drafts.length;
    this.system = new BandedLeastSquares(count, 2 * plan.parts.length);
    this.unknowns = Int32Array.from({ length: linkage.size }, (_, part) => plan.parts.indexOf(part));
    this.barriers = span.drafts.map(() => new Map());
    this.isOpen = new Uint8Array(span.drafts.length);
    this.restraints = new Restraints(linkage, plan, span, this.system);
  }

  run(): void {
    this.iterate(ROUNDS);
    if (!this.span.isLoop) return;
    for (const [i, rounds] of CLOSING_ROUNDS.entries()) {
      this.restraints.closeSeam(i === CLOSING_ROUNDS.length - 1);
      this.iterate(rounds);
    }
  }

  private iterate(rounds: number): void {
    const { system, restraints, isOpen } = this;
    const width = this.plan.parts.length;
    isOpen.fill(1);
    for (let round = 0; round < rounds && isOpen.includes(1); round++) {
      system.clear();
      const pushes = this.askGoals();
      for (let frame = 0; frame < isOpen.length; frame++)
        if (this.isNearOpen(frame))
          restraints.add(frame, 1 + DAMPING * Math.max(0, round - BOLD_ROUNDS) ** 2);
      const steps = system.solve((unknown) => isOpen[(unknown / width) | 0] === 1);
      for (const { barriers, key, row, error } of pushes)
        if (error + row.times(steps) > 0) barriers.delete(key);
      this.advance(steps);
      for (const frame of restraints.stiffenPops()) this.openAround(frame);
    }
  }

  private isNearOpen(frame: number): boolean {
    const { isOpen } = this;
    return (
      isOpen[Math.max(0, frame - 1)] + isOpen[frame] + isOpen[Math.min(isOpen.length - 1, frame + 1)] > 0
    );
  }

  /** Adds the goals' terms, and returns those of the barriers. */
  private askGoals(): Push[] {
    const { linkage, span, plan, row, unknowns, system, isOpen } = this;
    const { frameRate, hasFloor } = span;
    const width = plan.parts.length;
    const pushes: Push[] = [];
    let last: Posture | undefined;
    span.drafts.forEach((draft, frame) => {
      if (!this.isNearOpen(frame)) return;
      const [before, posture] = [last, linkage.pose(draft, span.corrections[frame])];
      last = posture;
      if (!(isOpen[frame - 1] || isOpen[frame])) return;
      const { shape } = posture;
      const barriers = this.barriers[frame];
      const differentiate = ({ spot, way, against, earlier }: Wish): void => {
        linkage.differentiate(posture, spot, way, row, unknowns, frame * width);
        if (against) linkage.differentiate(posture, against, scale(way, -1), row, unknowns, frame * width);
        if (earlier && before)
          linkage.differentiate(before, earlier, scale(way, -1), row, unknowns, (frame - 1) * width);
      };
      const { restHulls } = linkage.shell;
      if (plan.fitsTrunk) span.hulls[frame] ??= fitHulls(shape, restHulls);
      const moment: Moment = {
        cue: span.cues[frame],
        hulls: span.hulls[frame] ?? restHulls,
        frameRate,
        hasFloor,
        shape,
        earlier: before?.shape,
        ask(wish) {
          differentiate(wish);
          system.add(row, wish.error, wish.give);
        },
        bar: (key, barrier) => barriers.set(key, barrier),
      };
      for (const goal of plan.goals) goal(moment);
      for (const [key, barrier] of barriers) {
        const wish = barrier(shape);
        if (!wish) continue;
        differentiate(wish);
        pushes.push({ barriers, key, row: row.copy(), error: wish.error });
        system.add(row, wish.error, wish.give);
      }
    });
    return pushes;
  }

  /** Takes a step, and leaves open only the frames around those that it moved much. */
  private advance(steps: Float64Array): void {
    const { parts } = this.plan;
    const settled = parts.map((part) =>
      part < SHIFTS ? SETTLED_SHIFT : SETTLED_TURN * this.linkage.hinges[part - SHIFTS].give,
    );
    this.isOpen.fill(0);
    this.span.corrections.forEach((correction, frame) => {
      let hasMoved = false;
      for (let i = 0; i < parts.length; i++) {
        const step = steps[frame * parts.length + i];
        const isExact = parts[i] < SHIFTS || this.restraints.isPinned(frame);
        correction[parts[i]] += isExact ? step : LONGEST_STEP * Math.tanh(step / LONGEST_STEP);
        hasMoved ||= Math.abs(step) > settled[i];
      }
      if (hasMoved) this.openAround(frame);
    });
  }

  private openAround(frame: number): void {
    const reach = Math.ceil(RIPPLE * this.plan.easing * this.span.frameRate);
    this.isOpen.fill(1, Math.max(0, frame - reach), frame + reach + 1);
  }
}
