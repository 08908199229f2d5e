import { SEGMENTS } from '../shape/segments';
import type { BandedLeastSquares } from './least-squares';
import { type Linkage, SHIFTS } from './linkage';
import type { OpenKeys } from './open-keys';
import type { Plan } from './plans';
import type { Span } from './span';

/** The `give` of a part of a correction: of its size, its speed and its acceleration. */
type Gives = readonly [size: number, speed: number, acceleration: number];

/** For the shift along x, y and z, in heights and seconds. */
const SHIFT_GIVES: readonly Gives[] = [
  [0.06, 0.15, 1],
  [0.5, 0.4, 1.5],
  [0.06, 0.15, 1],
];
/** In radians: a knee or an elbow is not straightened or folded past these, unless the source's is. */
const [STRAIGHTEST, MOST_FOLDED] = [0.03, 2.6];
/** The most that a correction may accelerate a knee or an elbow, and any other hinge, in radians per frame² at 30 a second. */
const [SHARPEST_BEND, SHARPEST_TURN] = [0.045, 0.2];

const STIFFEST = 1e4;
const [STOP_WEIGHT, PIN_WEIGHT] = [0.004 ** -2, 1e12];
/** Against that of an acceleration. */
const SEAM_WEIGHT = 4;

/** What holds one part of a correction back. Weights are by the frame, and not the second. */
interface Restraint {
  readonly part: number;
  readonly size: number;
  readonly speed: number;
  readonly acceleration: number;
  /** Whether it is a knee or an elbow, and which. */
  readonly isBend: boolean;
  readonly isKnee: boolean;
  /** The acceleration that would be a pop. */
  readonly sharpest: number;
}

/** The terms that keep corrections small, smooth, within the joints' range, and closed around a loop. */
export class Restraints {
  private readonly parts: readonly Restraint[];
  /** Per unknown, a factor on the cost of its acceleration, which grows wherever a joint would pop. */
  private readonly stiffness: Float32Array;
  private pins: Map<number, Float64Array>;
  /** For a loop: the correction of both ends, and how it changes in a frame there. */
  private seam?: { readonly values: Float64Array; readonly speeds: Float64Array };

  constructor(
    { hinges }: Linkage,
    plan: Plan,
    private readonly span: Span,
    private readonly system: BandedLeastSquares,
  ) {
    const { frameRate } = span;
    this.parts = plan.parts.map((part) => {
      const hinge = hinges[part - SHIFTS];
      const [size, speed, acceleration] = SHIFT_GIVES[part] ?? [
        hinge.give,
        hinge.give / plan.easing,
        hinge.give / plan.easing ** 2,
      ];
      const isBend = hinge?.frame === 'bend';
      return {
        part,
        size: size ** -2,
        speed: (speed / frameRate) ** -2,
        acceleration: (acceleration / frameRate ** 2) ** -2,
        isBend,
        isKnee: isBend && SEGMENTS[hinge.segment].kind === 'LowerLeg',
        sharpest:
          hinge && !span.isSketch
            ? (isBend ? SHARPEST_BEND : SHARPEST_TURN) * Math.min(1, (30 / frameRate) ** 2)
            : Infinity,
      };
    });
    this.stiffness = new Float32Array(plan.parts.length * span.corrections.length).fill(1);
    this.pins = new Map(span.pins);
  }

  isPinned(key: number): boolean {
    return this.pins.has(key);
  }

  openSeam(): void {
    this.seam = undefined;
    this.pins = new Map(this.span.pins);
  }

  /**
   * Draws both ends of a loop to the mean of what they now are. Tying them to each other would break the band.
   * @param forGood whether to pin them there
   */
  closeSeam(forGood: boolean): void {
    const { corrections } = this.span;
    const last = corrections.length - 1;
    const [first, second, penultimate, final] = [0, 1, last - 1, last].map((frame) => corrections[frame]);
    const values = first.map((value, part) => (value + final[part]) / 2);
    const speeds = first.map((value, part) => (second[part] - value + final[part] - penultimate[part]) / 2);
    this.seam = { values, speeds };
    if (forGood) this.pins.set(0, values).set(last, values);
  }

  /**
   * Adds the terms that depend on open keys.
   * @param damping from 1 up. A term that is stiffer by this, with an error that is smaller, pulls as hard but allows a shorter step
   */
  add(open: OpenKeys, damping: number): void {
    for (let key = 0; key < open.count; key++) {
      if (!open.isNear(key)) continue;
      this.addSizes(key, damping);
      if (key > 0) this.addSpeeds(key);
      if (key > 0 && key < open.count - 1) this.addAccelerations(key, damping);
    }
  }

  /** Makes it cost more to accelerate a hinge wherever the correction does so visibly, and lists those keys. */
  stiffenPops(): number[] {
    const { parts, stiffness } = this;
    const { corrections, continuities } = this.span;
    const keys: number[] = [];
    for (let key = 1; key < corrections.length - 1; key++) {
      const before = corrections[key - 1];
      const now = corrections[key];
      const after = corrections[key + 1];
      for (let i = 0, unknown = key * parts.length; i < parts.length; i++, unknown++) {
        const { part, isBend, sharpest } = parts[i];
        const acceleration = after[part] - 2 * now[part] + before[part];
        if (Math.abs(acceleration) <= sharpest || (!isBend && continuities[key] === 0)) continue;
        stiffness[unknown] = Math.min(STIFFEST, 3 * stiffness[unknown] * (acceleration / sharpest) ** 2);
        keys.push(key);
      }
    }
    return keys;
  }

  private addSizes(key: number, damping: number): void {
    const { parts, system } = this;
    const { corrections, keys } = this.span;
    const { draft, firmness } = keys[key];
    const kneeFirmness = Math.max(firmness.pops, firmness.kneeMean, firmness.knee95);
    const pin = this.pins.get(key);
    const seam = key === 0 || key === keys.length - 1 ? this.seam : undefined;
    for (let i = 0, unknown = key * parts.length; i < parts.length; i++, unknown++) {
      const { part, size, acceleration, isBend, isKnee } = parts[i];
      const value = corrections[key][part];
      const firmer = isKnee ? kneeFirmness : isBend ? firmness.pops : 1;
      if (pin) system.addValue(unknown, value - pin[part], PIN_WEIGHT);
      else if (seam) system.addValue(unknown, value - seam.values[part], SEAM_WEIGHT * acceleration);
      else system.addValue(unknown, value / damping, size * damping * firmer * firmer);
      const excess = isBend ? beyondRange(draft.bends[part - SHIFTS], value) : 0;
      if (excess !== 0) system.addValue(unknown, excess, STOP_WEIGHT);
    }
  }

  /** Since the key before. */
  private addSpeeds(key: number): void {
    const { parts, system } = this;
    const { corrections, continuities } = this.span;
    const seam = key === 1 || key === corrections.length - 1 ? this.seam : undefined;
    for (let i = 0, unknown = key * parts.length; i < parts.length; i++, unknown++) {
      const { part, speed, acceleration } = parts[i];
      const change = corrections[key][part] - corrections[key - 1][part];
      if (seam) system.addSpeed(unknown, change - seam.speeds[part], SEAM_WEIGHT * acceleration);
      else system.addSpeed(unknown, change, speed * continuities[key]);
    }
  }

  private addAccelerations(key: number, damping: number): void {
    const { parts, system, stiffness } = this;
    const { corrections, continuities, keys } = this.span;
    const { pops } = keys[key].firmness;
    for (let i = 0, unknown = key * parts.length; i < parts.length; i++, unknown++) {
      const { part, acceleration, isBend } = parts[i];
      const smoothing = stiffness[unknown] * (isBend ? pops * pops : continuities[key]);
      if (smoothing === 0) continue;
      const change = corrections[key + 1][part] - 2 * corrections[key][part] + corrections[key - 1][part];
      // What has been stiffened is not damped again, or a late round could no longer take a pop out.
      const damped = smoothing + (damping - 1) * Math.min(1, smoothing);
      system.addAcceleration(unknown, (change * smoothing) / damped, acceleration * damped);
    }
  }
}

/** How much of a correction takes a knee or an elbow out of its range, given its own bend. */
function beyondRange(bend: number, value: number): number {
  return value - Math.max(Math.min(0, STRAIGHTEST - bend), Math.min(Math.max(0, MOST_FOLDED - bend), value));
}
