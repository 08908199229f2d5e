import type { Heap } from '../kernel/heap';
import { Beat } from './beat';
import type { Span } from './span';

/** Keys a second. */
const SKETCH_RATE = 6;

/** A few of a span's keys, evenly spaced. The first, long steps toward a large correction are taken on these alone. */
export class Sketch {
  /** It shares its corrections with the whole span. Nothing is held still in it, and it is no loop. */
  readonly span: Span;
  /** Per key of the sketch, which it is in the whole span. */
  private readonly keys: readonly number[];

  /** Nothing if the span's own keys are few or sparse. */
  static of(whole: Span): Sketch | undefined {
    const last = whole.keys.length - 1;
    const steps = Math.ceil((last * SKETCH_RATE) / whole.frameRate);
    return steps > 1 && 2 * steps < last ? new Sketch(whole, last / steps) : undefined;
  }

  /** @param stride in keys of the whole span, which need not be whole */
  private constructor(
    private readonly whole: Span,
    private readonly stride: number,
  ) {
    const count = this.nearest(whole.keys.length - 1) + 1;
    const keys = Array.from({ length: count }, (_, i) => Math.round(i * stride));
    const beats = keys.map((key, frame) => new Beat(whole.keys[key].cue, whole.keys[key].draft, frame, true));
    const pins = [...whole.pins].filter(([key]) => keys.includes(key));
    this.keys = keys;
    this.span = {
      ...whole,
      frameRate: whole.frameRate / stride,
      shownRate: whole.frameRate / stride,
      isLoop: false,
      isSketch: true,
      beats,
      keys: beats,
      corrections: keys.map((key) => whole.corrections[key]),
      continuities: keys.map((key, i) => Math.min(...whole.continuities.slice(keys[i - 1] ?? 0, key + 1))),
      pins: new Map(pins.map(([key, pin]) => [this.nearest(key), pin])),
    };
  }

  /** Its key that is nearest to a frame of the whole span. */
  nearest(frame: number): number {
    return Math.round(frame / this.stride);
  }

  /** Gives the keys between its own a blend of some parts of their corrections. */
  fillIn({ doubles }: Heap, parts: readonly number[]): void {
    const { keys } = this;
    const { corrections } = this.whole;
    for (let i = 1; i < keys.length; i++) {
      const [from, to] = [corrections[keys[i - 1]] >> 3, corrections[keys[i]] >> 3];
      for (let key = keys[i - 1] + 1; key < keys[i]; key++) {
        const share = (key - keys[i - 1]) / (keys[i] - keys[i - 1]);
        for (const part of parts)
          doubles[(corrections[key] >> 3) + part] =
            doubles[from + part] + (doubles[to + part] - doubles[from + part]) * share;
      }
    }
  }
}
