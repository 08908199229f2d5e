import { GoalTerms } from './goal-terms';
import { BandedLeastSquares } from './least-squares';
import { type Linkage, SHIFTS } from './linkage';
import { OpenKeys } from './open-keys';
import type { Plan } from './plans';
import { Restraints } from './restraints';
import type { Span } from './span';
import { findStep } from './step';

/** In radians. The linear model holds for no larger step. */
const LONGEST_STEP = 0.4;
/** A step that would not show: of a hinge as a share of its `give`, and of the shift in heights. */
const [SETTLED_TURN, SETTLED_SHIFT] = [0.3, 0.005];
/** A change is felt for this many times a plan's `easing`. */
const RIPPLE = 3;
const ROUNDS = 10;
/** The ends of a loop are drawn together in steps, so that what they come to meets the goals too. */
const CLOSING_ROUNDS = [3, 2, 5];
/** After the bold rounds, steps are damped more and taken less far each time, so that the last ones settle. */
const [BOLD_ROUNDS, CAUTION] = [2, 0.4];

/**
 * Finds the least and smoothest corrections of a span that meet a plan's goals, by Gauss-Newton steps over all of
 * its keys at once. Every term is an error divided by its *give*, squared.
 */
export class Pass {
  private readonly system: BandedLeastSquares;
  private readonly goals: GoalTerms;
  private readonly restraints: Restraints;
  private readonly open: OpenKeys;

  constructor(
    private readonly linkage: Linkage,
    private readonly plan: Plan,
    private readonly span: Span,
  ) {
    const { keys, frameRate, shownRate } = span;
    const width = plan.parts.length;
    // Two frames that are shown between keys may depend on all of three keys.
    this.system = new BandedLeastSquares(width * keys.length, (shownRate > frameRate ? 3 : 2) * width);
    this.goals = new GoalTerms(linkage, plan, span, this.system);
    this.restraints = new Restraints(linkage, plan, span, this.system);
    this.open = new OpenKeys(keys.length, Math.ceil(RIPPLE * plan.easing * frameRate));
  }

  run(): void {
    this.open.setAll(true);
    this.iterate(ROUNDS, BOLD_ROUNDS);
    this.closeLoop();
  }

  /** Goes on from where `run` ended, around some keys whose demands have changed. */
  revise(keys: readonly number[]): void {
    this.open.setAll(false);
    for (const key of keys) this.open.openAround(key);
    for (const beat of this.span.beats) if (this.open.has(Math.round(beat.frame))) beat.hulls = undefined;
    this.restraints.openSeam();
    this.iterate(ROUNDS, 0);
    this.closeLoop();
  }

  private closeLoop(): void {
    for (const [i, rounds] of this.span.isLoop ? CLOSING_ROUNDS.entries() : []) {
      this.restraints.closeSeam(i === CLOSING_ROUNDS.length - 1);
      this.open.setAll(true);
      this.iterate(rounds, BOLD_ROUNDS);
    }
  }

  private iterate(rounds: number, boldRounds: number): void {
    const { system, restraints, open } = this;
    for (let round = 0; round < rounds && !open.isEmpty; round++) {
      const late = Math.max(0, round - boldRounds);
      system.clear();
      const pushes = this.goals.add(open);
      for (let key = 0; key < open.count; key++)
        if (open.isNear(key)) restraints.add(key, 1 + CAUTION * late ** 2);
      const steps = findStep(system, pushes, open, this.plan.parts.length);
      for (const { row, error, barriers, name } of pushes)
        if (error + row.times(steps) > 0) barriers.delete(name);
      this.advance(steps, 1 / (1 + CAUTION * Math.max(0, late - 1)));
      for (const key of restraints.stiffenPops()) open.openAround(key);
    }
  }

  /** Takes a share of a step, and leaves open only the keys around those that it moved much. */
  private advance(steps: Float64Array, share: number): void {
    const { parts } = this.plan;
    const settled = parts.map((part) =>
      part < SHIFTS ? SETTLED_SHIFT : SETTLED_TURN * this.linkage.hinges[part - SHIFTS].give,
    );
    this.open.setAll(false);
    this.span.corrections.forEach((correction, key) => {
      let hasMoved = false;
      for (let i = 0; i < parts.length; i++) {
        const step = share * steps[key * parts.length + i];
        const isExact = parts[i] < SHIFTS || this.restraints.isPinned(key);
        correction[parts[i]] += isExact ? step : LONGEST_STEP * Math.tanh(step / LONGEST_STEP);
        hasMoved ||= Math.abs(step) > settled[i];
      }
      if (hasMoved) this.open.openAround(key);
    });
  }
}
