/** 1 up to `full`, 0 from `none` on, and smooth between. */
export function fade(value: number, full: number, none: number): number {
  const t = Math.max(0, Math.min(1, (none - value) / (none - full)));
  return t * t * (3 - 2 * t);
}
