import { SEGMENTS } from '../shape/segments';
import { type BandedLeastSquares, Row } from './least-squares';
import { type Linkage, SHIFTS } from './linkage';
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
const [STRAIGHTEST, MOST_FOLDED, STOP_GIVE] = [0.03, 2.6, 0.004];
/** The most that a correction may accelerate a knee or an elbow, and any other hinge, in radians per frame² at 30 a second. */
const [SHARPEST_BEND, SHARPEST_TURN] = [0.045, 0.2];

const STIFFEST = 1e4;
const PIN_GIVE = 1e-6;

/** The terms that keep corrections small, smooth, within the joints' range, and closed around a loop. */
export class Restraints {
  private readonly row = new Row();
  /** Per part of the plan, by the frame and not the second. */
  private readonly gives: readonly Gives[];
  /** Per unknown, a factor on the cost of its acceleration, which grows wherever a joint would pop. */
  private readonly stiffness: Float32Array;
  private readonly isKnee: readonly boolean[];
  private pins: Map<number, Float64Array>;
  /** For a loop: the correction of both ends, and how it changes in a frame there. */
  private seam?: { readonly values: Float64Array; readonly speeds: Float64Array };

  constructor(
    { hinges }: Linkage,
    private readonly plan: Plan,
    private readonly span: Span,
    private readonly system: BandedLeastSquares,
  ) {
    this.gives = plan.parts.map((part) => {
      const give = hinges[part - SHIFTS]?.give;
      const [size, speed, acceleration] = SHIFT_GIVES[part] ?? [
        give,
        give / plan.easing,
        give / plan.easing ** 2,
      ];
      return [size, speed / span.frameRate, acceleration / span.frameRate ** 2];
    });
    this.stiffness = new Float32Array(plan.parts.length * span.corrections.length).fill(1);
    this.isKnee = plan.parts.map((part) => SEGMENTS[hinges[part - SHIFTS]?.segment]?.kind === 'LowerLeg');
    this.pins = new Map(span.pins);
  }

  isPinned(frame: number): boolean {
    return this.pins.has(frame);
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

  /** @param damping from 1 up. A term that is stiffer by this, with an error that is smaller, pulls as hard but allows a shorter step */
  add(frame: number, damping: number): void {
    const { plan, row, system, seam } = this;
    const { corrections, continuities, keys } = this.span;
    const width = plan.parts.length;
    const last = corrections.length - 1;
    const continuity = continuities[frame];
    const { draft, firmness } = keys[frame];
    const kneeFirmness = Math.max(firmness.pops, firmness.kneeMean, firmness.knee95);
    const pin = this.pins.get(frame);
    const caution = 1 / Math.sqrt(damping);
    for (let i = 0; i < width; i++) {
      const part = plan.parts[i];
      const gives = this.gives[i];
      const unknown = frame * width + i;
      const value = corrections[frame][part];
      const bend = part < SHIFTS ? undefined : draft.bends[part - SHIFTS];
      const firmer = this.isKnee[i] ? kneeFirmness : bend === undefined ? 1 : firmness.pops;
      row.push(unknown, 1);
      if (pin) system.add(row, value - pin[part], PIN_GIVE);
      else if (seam && (frame === 0 || frame === last))
        system.add(row, value - seam.values[part], gives[2] / 2);
      else system.add(row, value / damping, (gives[0] * caution) / firmer);
      if (bend !== undefined) this.stop(unknown, bend, value);
      if (frame === 0) continue;

      const speed = value - corrections[frame - 1][part];
      row.push(unknown, 1);
      row.push(unknown - width, -1);
      if (seam && (frame === 1 || frame === last)) system.add(row, speed - seam.speeds[part], gives[2] / 2);
      else system.add(row, speed, gives[1] / Math.sqrt(continuity));
      if (frame === last) continue;

      const acceleration = corrections[frame + 1][part] - value - speed;
      const smoothing = this.stiffness[unknown] * (bend === undefined ? continuity : firmness.pops ** 2);
      if (smoothing === 0) continue;
      // What has been stiffened is not damped again, or a late round could no longer take a pop out.
      const weight = smoothing + (damping - 1) * Math.min(1, smoothing);
      row.push(unknown - width, 1);
      row.push(unknown, -2);
      row.push(unknown + width, 1);
      system.add(row, (acceleration * smoothing) / weight, gives[2] / Math.sqrt(weight));
    }
  }

  /** Makes it cost more to accelerate a hinge wherever the correction does so visibly, and lists those frames. */
  stiffenPops(): number[] {
    const { corrections, continuities, keys, frameRate } = this.span;
    const { parts } = this.plan;
    const frames: number[] = [];
    for (const [i, part] of parts.entries()) {
      if (part < SHIFTS) continue;
      const isBend = keys[0].draft.bends[part - SHIFTS] !== undefined;
      const sharpest = (isBend ? SHARPEST_BEND : SHARPEST_TURN) * Math.min(1, (30 / frameRate) ** 2);
      for (let frame = 1; frame < corrections.length - 1; frame++) {
        const acceleration =
          corrections[frame + 1][part] - 2 * corrections[frame][part] + corrections[frame - 1][part];
        if (Math.abs(acceleration) <= sharpest || (!isBend && continuities[frame] === 0)) continue;
        const unknown = frame * parts.length + i;
        this.stiffness[unknown] = Math.min(
          STIFFEST,
          3 * this.stiffness[unknown] * (acceleration / sharpest) ** 2,
        );
        frames.push(frame);
      }
    }
    return frames;
  }

  private stop(unknown: number, bend: number, value: number): void {
    const allowed = Math.max(
      Math.min(0, STRAIGHTEST - bend),
      Math.min(Math.max(0, MOST_FOLDED - bend), value),
    );
    if (allowed === value) return;
    this.row.push(unknown, 1);
    this.system.add(this.row, value - allowed, STOP_GIVE);
  }
}
