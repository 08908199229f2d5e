/** How long one contender takes for the work. */
export interface Timing {
  readonly name: string;
  readonly medianMs: number;
  /** The interquartile range, as a share of the median. */
  readonly spread: number;
}

/** One figure. It should be at least its `floor`, or at most its `ceiling`. */
export interface Row {
  readonly work: string;
  readonly value: number;
  readonly unit: string;
  readonly floor?: number;
  readonly goal?: number;
  readonly ceiling?: number;
  readonly timings?: readonly Timing[];
  /** Printed, but left out of the manual's table, since a user would decide nothing by it. */
  readonly aside?: boolean;
  /** What the figure is made of, where that is not timings. */
  readonly detail?: string;
}

export type Suite = () => Iterable<Row> | AsyncIterable<Row>;

/** How many times faster the first contender is than the fastest of the others. */
export function speedUp(
  work: string,
  timings: Timing[],
  target: Pick<Row, 'floor' | 'goal' | 'aside'> = {},
): Row {
  const [ours, ...peers] = timings.map(({ medianMs }) => medianMs);
  return { work, value: Math.min(...peers) / ours, unit: '×', ...target, timings };
}

const figure = (value: number): string => `${Number(value.toPrecision(3))}`;

export function describeTiming({ name, medianMs, spread }: Timing): string {
  const time = medianMs < 1 ? `${figure(medianMs * 1000)} µs` : `${figure(medianMs)} ms`;
  return `${name} ${time} ±${Math.round(spread * 50)}%`;
}

function describeTarget({ value, floor, goal, ceiling }: Row): string {
  if (ceiling !== undefined)
    return `≤ ${figure(ceiling)}${goal ? ` (goal ${goal})` : ''}${value <= ceiling ? '' : ', **missed**'}`;
  if (floor === undefined) return '';
  return `≥ ${floor}${goal ? ` (goal ${goal})` : ''}${value >= floor ? '' : ', **missed**'}`;
}

export const TABLE_HEADER = '| Work | Result | Target | Medians |\n| --- | --- | --- | --- |';

/** A line of a Markdown table. */
export function formatRow(row: Row): string {
  const result = `${figure(row.value)}${row.unit === '×' ? '' : ' '}${row.unit}`;
  return `| ${row.work} | ${result} | ${describeTarget(row)} | ${row.detail ?? (row.timings ?? []).map(describeTiming).join('; ')} |`;
}
