/** Eases from 1 at 0 down to 0 at 1 and beyond. */
export function fade(t: number): number {
  return t >= 1 ? 0 : 1 - t * t * (3 - 2 * t);
}

/** The first and last index of each run of true values. */
export function runsOf(flags: readonly boolean[]): [first: number, last: number][] {
  const runs: [number, number][] = [];
  flags.forEach((flag, i) => {
    if (flag && flags[i - 1]) runs[runs.length - 1][1] = i;
    else if (flag) runs.push([i, i]);
  });
  return runs;
}

/** Keeps the work per frame bounded at any frame rate. */
const WIDEST_WINDOW = 120;

/** A curve, never negative, that covers every value and falls smoothly from each peak over `frames`. */
export function envelope(values: readonly number[], frames: number): number[] {
  const width = Math.min(frames, WIDEST_WINDOW);
  const curve = values.map(() => 0);
  values.forEach((value, peak) => {
    const last = Math.min(values.length - 1, peak + width);
    for (let f = Math.max(0, Math.ceil(peak - width)); value > 0 && f <= last; f++)
      curve[f] = Math.max(curve[f], value * fade(Math.abs(f - peak) / width));
  });
  return curve;
}

/** Each value averaged with its neighbours, whose weight fades out over `frames`. */
export function blur(values: readonly number[], frames: number): number[] {
  const width = Math.min(frames, WIDEST_WINDOW);
  return values.map((_, centre) => {
    let [sum, total] = [0, 0];
    for (let f = Math.max(0, Math.ceil(centre - width)); f <= centre + width && f < values.length; f++) {
      const weight = fade(Math.abs(f - centre) / width);
      sum += weight * values[f];
      total += weight;
    }
    return sum / total;
  });
}

const COAST_SHARE = 0.12;

/** Fills the gaps between corrections: easing out to `none` and in again, or across a short gap, straight over. */
export function bridge<Value>(
  held: readonly (Value | undefined)[],
  blendFrames: number,
  none: Value,
  mix: (a: Value, b: Value, t: number) => Value,
): Value[] {
  const values = Array.from(held, (value) => value ?? none);
  // A correction runs on a little past its contact at the rate that it had, so that it has no corner.
  const coast = (edge: number, inner: number, frames: number): Value | undefined => {
    const [value, previous] = [held[edge], held[inner]];
    const glide = COAST_SHARE * blendFrames;
    return value && previous ? mix(previous, value, 1 + glide * (1 - Math.exp(-frames / glide))) : value;
  };
  for (const [first, last] of runsOf(Array.from(held, (value) => value === undefined))) {
    const gap = last - first + 2;
    for (let f = first; f <= last; f++) {
      const [since, until] = [f - first + 1, last + 1 - f];
      const [before, after] = [coast(first - 1, first - 2, since), coast(last + 1, last + 2, until)];
      if (before && after && gap < 2 * blendFrames) values[f] = mix(after, before, fade(since / gap));
      else
        values[f] = mix(
          mix(none, before ?? none, fade(since / blendFrames)),
          after ?? none,
          fade(until / blendFrames),
        );
    }
  }
  return values;
}
