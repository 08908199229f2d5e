// Stands in for cholesky.ts in the build that becomes JavaScript.
import { Doubles, from } from './arrays';

export function factorAndSolve(band: Doubles, values: Doubles, count: i32, reach: i32): void {
  for (let i = 0; i < count; i++) {
    const row = from(band, (i + 1) * (reach + 1));
    const first = max(0, i - reach);
    for (let j = first; j <= i; j++) {
      const above = from(band, (j + 1) * (reach + 1));
      let rest = row[j];
      for (let k = first; k < j; k++) rest -= row[k] * above[k];
      // The diagonal keeps its reciprocals.
      row[j] = j < i ? rest * above[j] : rest > 0 ? 1 / sqrt(rest) : 0;
      values[i] = j < i ? values[i] - row[j] * values[j] : values[i] * row[i];
    }
  }
  for (let i = count - 1; i >= 0; i--) {
    const row = from(band, (i + 1) * (reach + 1));
    values[i] *= row[i];
    for (let j = max(0, i - reach); j < i; j++) values[j] -= row[j] * values[i];
  }
}
