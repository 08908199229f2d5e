/** The first of the items with the highest score above `floor`. */
export function best<Item>(
  items: Iterable<Item>,
  score: (item: Item) => number,
  floor = -Infinity,
): Item | undefined {
  let winner: Item | undefined;
  let top = floor;
  for (const item of items) {
    const value = score(item);
    if (value > top) [winner, top] = [item, value];
  }
  return winner;
}

/** The value that `share` of the others lie below, from 0 for the least to 1 for the greatest. */
export function percentile(values: ArrayLike<number>, share: number): number {
  return Float64Array.from(values).sort()[Math.floor((values.length - 1) * share)];
}

export const median = (values: ArrayLike<number>): number => percentile(values, 0.5);
export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
export const average = (values: readonly number[]): number => sum(values) / values.length;
