import { scale } from '@ossein/core';
import type { Cue } from './cues';
import type { Barrier, Goal, Moment, Wish } from './goals';
import type { Hull } from './hull';
import { BandedLeastSquares, Row } from './least-squares';
import { type Draft, type Linkage, type Posture, SHIFTS } from './linkage';
import { fitHulls } from './obstacles';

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

/** For the shift along x, y and z: the `give` of its size, speed and acceleration, in heights and seconds. */
const SHIFT_GIVES = [
  [0.06, 0.15, 1.5],
  [0.5, 0.4, 2.5],
  [0.06, 0.15, 1.5],
];
/** In radians: a knee or an elbow is not straightened or folded past these, unless the source's is. */
const [STRAIGHTEST, MOST_FOLDED, LIMIT_GIVE] = [0.03, 2.6, 0.004];
/** The most that a correction may accelerate a knee or an elbow, in radians per frame² at 30 frames a second. */
const SHARPEST_BEND = 0.05;
const PIN_GIVE = 1e-6;
/** In radians. The linear model holds for no larger step, and a smaller one than `SETTLED` would not show. */
const [LONGEST_STEP, SETTLED] = [0.4, 0.008];
/** In heights: a shift of this times an angle shows as much as the angle does. */
const LIMB = 0.3;
/** A change is felt for this many times a plan's `easing`. */
const RIPPLE = 3;
const [ROUNDS, CLOSING_ROUNDS] = [10, 5];
/** Each round is this much more cautious than the first, so that the last ones settle. */
const DAMPING = 0.5;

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
  /** Per unknown, a factor on the cost of its acceleration, which grows wherever a joint would pop. */
  private readonly stiffness: Float32Array;
  /** Per frame, 1 until it has settled. */
  private readonly isOpen: Uint8Array;
  private readonly pins: Map<number, Float64Array>;
  /** For a loop, how each part changes in a frame across the seam. */
  private seam?: Float64Array;

  constructor(
    private readonly linkage: Linkage,
    private readonly plan: Plan,
    private readonly span: Span,
  ) {
    const count = plan.parts.length * span.drafts.length;
    this.system = new BandedLeastSquares(count, 2 * plan.parts.length);
    this.unknowns = Int32Array.from({ length: linkage.size }, (_, part) => plan.parts.indexOf(part));
    this.barriers = span.drafts.map(() => new Map());
    this.stiffness = new Float32Array(count).fill(1);
    this.isOpen = new Uint8Array(span.drafts.length).fill(1);
    this.pins = new Map(span.pins);
  }

  run(): void {
    this.iterate(ROUNDS);
    if (!this.span.isLoop) return;
    // Tying the ends to each other would break the band, so each is tied to the mean of what they came to alone.
    const { corrections } = this.span;
    const last = corrections.length - 1;
    const [first, second, penultimate, final] = [0, 1, last - 1, last].map((frame) => corrections[frame]);
    const shared = first.map((value, part) => (value + final[part]) / 2);
    this.seam = first.map((value, part) => (second[part] - value + final[part] - penultimate[part]) / 2);
    this.pins.set(0, shared).set(last, shared);
    this.isOpen.fill(1);
    this.iterate(CLOSING_ROUNDS);
  }

  private iterate(rounds: number): void {
    const { system, isOpen } = this;
    const width = this.plan.parts.length;
    for (let round = 0; round < rounds && isOpen.includes(1); round++) {
      system.clear();
      const pushes = this.askGoals();
      for (let frame = 0; frame < isOpen.length; frame++)
        if (isOpen[frame - 1] || isOpen[frame] || isOpen[frame + 1])
          this.restrain(frame, 1 + round * DAMPING);
      const steps = system.solve((unknown) => isOpen[(unknown / width) | 0] === 1);
      for (const { barriers, key, row, error } of pushes)
        if (error + row.times(steps) > 0) barriers.delete(key);
      this.advance(steps);
    }
  }

  /** Adds the goals' terms, and returns those of the barriers. */
  private askGoals(): Push[] {
    const { linkage, span, plan, row, unknowns, system, isOpen } = this;
    const { frameRate, hasFloor } = span;
    const width = plan.parts.length;
    const pushes: Push[] = [];
    let last: Posture | undefined;
    span.drafts.forEach((draft, frame) => {
      if (!(isOpen[frame - 1] || isOpen[frame] || isOpen[frame + 1])) return;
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

  /** The terms that keep a frame's correction small, smooth and within the joints' range. */
  private restrain(frame: number, damping: number): void {
    const { linkage, plan, row, system, stiffness, seam } = this;
    const { corrections, cues, drafts, frameRate } = this.span;
    const width = plan.parts.length;
    const last = corrections.length - 1;
    const { continuity } = cues[frame];
    const pin = this.pins.get(frame);
    const sharpest = SHARPEST_BEND * Math.min(1, (30 / frameRate) ** 2);
    // A stiffer term with a smaller error pulls as hard, but allows only a shorter step.
    const caution = 1 / Math.sqrt(damping);
    for (let i = 0; i < width; i++) {
      const part = plan.parts[i];
      const unknown = frame * width + i;
      const value = corrections[frame][part];
      const give = part < SHIFTS ? SHIFT_GIVES[part][0] : linkage.hinges[part - SHIFTS].give;
      const speedGive = (part < SHIFTS ? SHIFT_GIVES[part][1] : give / plan.easing) / frameRate;
      const bendGive = (part < SHIFTS ? SHIFT_GIVES[part][2] : give / plan.easing ** 2) / frameRate ** 2;
      row.push(unknown, 1);
      if (pin) system.add(row, value - pin[part], PIN_GIVE);
      else system.add(row, value / damping, give * caution);

      const bend = drafts[frame].bends[part - SHIFTS];
      if (bend !== undefined) {
        const allowed = Math.max(
          Math.min(0, STRAIGHTEST - bend),
          Math.min(Math.max(0, MOST_FOLDED - bend), value),
        );
        if (allowed !== value) {
          row.push(unknown, 1);
          system.add(row, value - allowed, LIMIT_GIVE);
        }
      }
      if (frame === 0) continue;

      const speed = value - corrections[frame - 1][part];
      row.push(unknown, 1);
      row.push(unknown - width, -1);
      if (seam && (frame === 1 || frame === last)) system.add(row, speed - seam[part], bendGive / 2);
      else system.add(row, speed, speedGive / Math.sqrt(continuity));
      if (frame === last) continue;

      const acceleration = corrections[frame + 1][part] - value - speed;
      if (bend !== undefined && Math.abs(acceleration) > sharpest)
        stiffness[unknown] *= (acceleration / sharpest) ** 2 + 1;
      row.push(unknown - width, 1);
      row.push(unknown, -2);
      row.push(unknown + width, 1);
      const smoothing = stiffness[unknown] * (bend === undefined ? continuity : 1);
      system.add(row, acceleration / damping, (bendGive * caution) / Math.sqrt(smoothing));
    }
  }

  /** Takes a step, and leaves open only the frames around those that it moved much. */
  private advance(steps: Float64Array): void {
    const { parts } = this.plan;
    this.isOpen.fill(0);
    this.span.corrections.forEach((correction, frame) => {
      let largest = 0;
      for (let i = 0; i < parts.length; i++) {
        const step = steps[frame * parts.length + i];
        const isExact = parts[i] < SHIFTS || this.pins.has(frame);
        correction[parts[i]] += isExact ? step : LONGEST_STEP * Math.tanh(step / LONGEST_STEP);
        largest = Math.max(largest, Math.abs(step) / (parts[i] < SHIFTS ? LIMB : 1));
      }
      if (largest > SETTLED) this.openAround(frame);
    });
  }

  private openAround(frame: number): void {
    const reach = Math.ceil(RIPPLE * this.plan.easing * this.span.frameRate);
    this.isOpen.fill(1, Math.max(0, frame - reach), frame + reach + 1);
  }
}
