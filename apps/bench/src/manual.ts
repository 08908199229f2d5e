import type { Row } from './rows';

/** Suites whose rows are all of one kind, and the words that introduce the worst of them. */
const SUMMED_UP: Record<string, (count: number) => string> = {
  growth: (count) =>
    `Time for ten times the frames, joints, vertices or characters: the worst of ${count} cases`,
  allocation: (count) => `Allocated per frame by playback and skinning: the worst of ${count} cases`,
};

/** The rows that a user would decide by. A row that misses its floor or ceiling is always among them. */
export function forTheManual(rows: readonly (Row & { suite: string })[]): Row[] {
  return rows.flatMap((row) => {
    const describe = SUMMED_UP[row.suite];
    const misses = row.value < (row.floor ?? -Infinity) || row.value > (row.ceiling ?? Infinity);
    if (!describe) return row.aside && !misses ? [] : [row];
    const suite = rows.filter((other) => other.suite === row.suite);
    const worst = suite.reduce((most, other) => (other.value > most.value ? other : most));
    return row === worst
      ? [{ ...row, work: describe(suite.length), detail: row.value > 0 ? row.work : '' }]
      : [];
  });
}
