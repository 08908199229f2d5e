import { seededRandom } from '@ossein/testing';
import { expect, test } from 'vitest';
import { BandedLeastSquares, Row } from '../../src/contact/least-squares';

test.each([1, 2, 3])('the step leaves no slope in any free unknown, and moves no other (seed %i)', (seed) => {
  const random = seededRandom(seed);
  const [count, reach] = [60, 9];
  const isFree = (unknown) => unknown < 20 || unknown >= 27;
  const system = new BandedLeastSquares(count, reach);
  const terms = Array.from({ length: 400 }, () => {
    const first = Math.floor(random() * (count - reach));
    const row = new Row();
    for (let i = 0; i < 5; i++) row.push(first + Math.floor(random() * (reach + 1)), random() - 0.5);
    const term = { row: row.copy(), error: random() - 0.5, give: 0.01 + random() };
    system.add(row, term.error, term.give);
    return term;
  });
  const steps = system.solve(isFree);
  const slopes = new Float64Array(count);
  for (const { row, error, give } of terms) {
    for (const [i, unknown] of row.unknowns.entries())
      slopes[unknown] += (row.slopes[i] * (error + row.times(steps))) / give ** 2;
  }
  for (const [unknown, slope] of slopes.entries())
    expect(isFree(unknown) ? slope : steps[unknown]).toBeCloseTo(0, 8);
});
