import type { Address, Kernel } from '../kernel/calls';
import { Equations } from './equations';
import { GoalTerms } from './goal-terms';
import type { Linkage } from './linkage';
import type { Plan } from './plans';
import { putRestraints } from './restraints';
import { Sketch } from './sketch';
import type { Span } from './span';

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
  private readonly kernel: Kernel;
  private readonly address: Address;
  private readonly equations: Equations;
  private readonly goals: GoalTerms;

  constructor(
    private readonly linkage: Linkage,
    private readonly plan: Plan,
    private readonly span: Span,
  ) {
    const { heap } = linkage.shell;
    const { keys, corrections, continuities, pins, frameRate, shownRate } = span;
    const width = plan.parts.length;
    this.kernel = heap.kernel;
    // Two frames that are shown between keys may depend on all of three keys.
    const depth = shownRate > frameRate ? 3 : 2;
    this.equations = new Equations(
      heap,
      keys.length,
      width,
      depth,
      Math.ceil(RIPPLE * plan.easing * frameRate),
    );
    this.goals = new GoalTerms(linkage, plan, span, this.equations);
    const records = keys.map(({ draft }, key) => {
      const pin = pins.get(key);
      return heap.putRecord(
        { draft, correction: corrections[key], pin: pin ? heap.putDoubles(pin) : 0 },
        { continuity: continuities[key], kneeFirmness: 1, popFirmness: 1 },
      );
    });
    this.address = heap.putRecord({
      system: this.equations.address,
      parts: putRestraints(linkage, plan, span),
      keys: heap.putIntegers(records),
      last: keys.length - 1,
      stiffness: heap.putSingles(new Float32Array(keys.length * width).fill(1)),
      seamValues: heap.allocate(linkage.size * 8),
      seamSpeeds: heap.allocate(linkage.size * 8),
      seam: 0,
    });
  }

  run(): void {
    const sketch = this.plan.goesFar(this.span) ? Sketch.of(this.span) : undefined;
    if (sketch) this.startFrom(sketch);
    this.iterateAll(ROUNDS, sketch ? 0 : BOLD_ROUNDS);
    this.closeLoop();
  }

  /** Goes on from where `run` ended, around some keys whose demands have changed. */
  revise(keys: readonly number[]): void {
    const { kernel, equations, span } = this;
    kernel.setAllOpen(equations.open, false);
    for (const key of keys) kernel.openAround(equations.open, key);
    for (const beat of span.beats) if (equations.isOpen(Math.round(beat.frame))) beat.hulls = undefined;
    for (const [key, beat] of span.keys.entries()) {
      const pops = beat.firmness('pops');
      kernel.setFirmness(
        this.address,
        key,
        Math.max(pops, beat.firmness('kneeMean'), beat.firmness('knee95')),
        pops,
      );
    }
    kernel.openSeam(this.address);
    this.iterate(ROUNDS, 0);
    this.closeLoop();
  }

  private startFrom(sketch: Sketch): void {
    const { heap } = this.linkage.shell;
    heap.within(() => {
      const rough = new Pass(this.linkage, this.plan, sketch.span);
      rough.iterateAll(SKETCH_ROUNDS, BOLD_ROUNDS);
      this.goals.inherit(rough.goals, sketch);
    });
    sketch.fillIn(heap, this.plan.parts);
  }

  private closeLoop(): void {
    for (const [i, rounds] of this.span.isLoop ? CLOSING_ROUNDS.entries() : []) {
      this.kernel.closeSeam(this.address, i === CLOSING_ROUNDS.length - 1);
      this.iterateAll(rounds, BOLD_ROUNDS);
    }
  }

  private iterateAll(rounds: number, boldRounds: number): void {
    this.kernel.setAllOpen(this.equations.open, true);
    this.iterate(rounds, boldRounds);
  }

  private iterate(rounds: number, boldRounds: number): void {
    const { kernel, equations, goals } = this;
    for (let round = 0; round < rounds && equations.isOpen(0, this.span.keys.length - 1); round++) {
      const late = Math.max(0, round - boldRounds);
      kernel.clearSystem(equations.address);
      const barriers = goals.add();
      kernel.addRestraints(this.address, 1 + CAUTION * late ** 2);
      equations.findStep(barriers);
      goals.dropIdleBarriers();
      kernel.advance(this.address, 1 / (1 + CAUTION * Math.max(0, late - 1)));
    }
  }
}
