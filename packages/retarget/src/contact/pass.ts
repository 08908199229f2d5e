import { GoalTerms } from './goal-terms';
import { BandedLeastSquares } from './least-squares';
import { type Linkage, SHIFTS } from './linkage';
import { OpenKeys } from './open-keys';
import type { Plan } from './plans';
import { Restraints } from './restraints';
import { Sketch } from './sketch';
import type { Span } from './span';
import { findStep } from './step';

/** In radians. The linear model holds for no larger step. */
const LONGEST_STEP = 0.4;
/** A step that would not show: of a hinge as a share of its `give`, and of the shift in heights. */
const [SETTLED_TURN, SETTLED_SHIFT] = [0.3, 0.005];
/** A change is felt for this many times a plan's `easing`. */
const RIPPLE = 3;
const ROUNDS = 10;
/** With more, the far-apart keys of a sketch may each take a limb round another side of the trunk. */
const SKETCH_ROUNDS = 3;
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
  /** Per part of the plan, a step that would not show. */
  private readonly settled: readonly number[];

  constructor(
    private readonly linkage: Linkage,
    private readonly plan: Plan,
    private readonly span: Span,
  ) {
    const { keys, frameRate, shownRate } = span;
    // Two frames that are shown between keys may depend on all of three keys.
    this.system = new BandedLeastSquares(keys.length, plan.parts.length, shownRate > frameRate ? 3 : 2);
    this.goals = new GoalTerms(linkage, plan, span, this.system);
    this.restraints = new Restraints(linkage, plan, span, this.system);
    this.open = new OpenKeys(keys.length, Math.ceil(RIPPLE * plan.easing * frameRate));
    this.settled = plan.parts.map((part) =>
      part < SHIFTS ? SETTLED_SHIFT : SETTLED_TURN * linkage.hinges[part - SHIFTS].give,
    );
  }

  run(): void {
    const sketch = this.plan.goesFar(this.span) ? Sketch.of(this.span) : undefined;
    if (sketch) this.startFrom(sketch);
    this.iterateAll(ROUNDS, sketch ? 0 : BOLD_ROUNDS);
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

  release(): void {
    this.system.release();
  }

  private startFrom(sketch: Sketch): void {
    const rough = new Pass(this.linkage, this.plan, sketch.span);
    rough.iterateAll(SKETCH_ROUNDS, BOLD_ROUNDS);
    rough.release();
    sketch.fillIn(this.plan.parts);
    this.goals.inherit(rough.goals, sketch);
  }

  private closeLoop(): void {
    for (const [i, rounds] of this.span.isLoop ? CLOSING_ROUNDS.entries() : []) {
      this.restraints.closeSeam(i === CLOSING_ROUNDS.length - 1);
      this.iterateAll(rounds, BOLD_ROUNDS);
    }
  }

  private iterateAll(rounds: number, boldRounds: number): void {
    this.open.setAll(true);
    this.iterate(rounds, boldRounds);
  }

  private iterate(rounds: number, boldRounds: number): void {
    const { system, goals, restraints, open } = this;
    for (let round = 0; round < rounds; round++) {
      const keys = open.list();
      if (keys.length === 0) return;
      const late = Math.max(0, round - boldRounds);
      system.clear(keys);
      const pushes = goals.add(open);
      restraints.add(open, 1 + CAUTION * late ** 2);
      const steps = findStep(system, pushes, open);
      goals.dropIdleBarriers(pushes, steps);
      open.setAll(false);
      for (const key of keys)
        if (this.advance(key, steps, 1 / (1 + CAUTION * Math.max(0, late - 1)))) open.openAround(key);
      for (const key of restraints.stiffenPops()) open.openAround(key);
    }
  }

  /** Takes a share of a key's step, and says whether that moved it much. */
  private advance(key: number, steps: Float64Array, share: number): boolean {
    const { parts } = this.plan;
    const correction = this.span.corrections[key];
    const isPinned = this.restraints.isPinned(key);
    let hasMoved = false;
    for (let i = 0; i < parts.length; i++) {
      const step = share * steps[key * parts.length + i];
      correction[parts[i]] +=
        parts[i] < SHIFTS || isPinned ? step : LONGEST_STEP * Math.tanh(step / LONGEST_STEP);
      hasMoved ||= Math.abs(step) > this.settled[i];
    }
    return hasMoved;
  }
}
