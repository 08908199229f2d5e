import { Doubles, erase, from, Integers, transcribe } from './arrays';
import { factorAndSolve } from './cholesky';
import { OpenKeys } from './open-keys';

/**
 * Linear least squares over consecutive keys, each with an unknown for every part. No term joins unknowns that are
 * more than `depth` keys apart, so the normal equations are a band, and time and memory grow in step with the keys.
 * Every term is `weight (error + slopes · step)²`.
 */
@unmanaged
export class System {
  /** The parts of a key, up to 31. */
  width: i32;
  /** Up to 3. */
  depth: i32;
  open: OpenKeys;
  /** Scratch for `findStep`. */
  changed: OpenKeys;
  /** The lower half of the band. */
  entries: Doubles;
  /** Per unknown: the pull downhill of the terms that have been added since the last `solve`, and the step so far. */
  pulls: Doubles;
  steps: Doubles;
  /** Per part, as bits: itself, and those that terms tie it to. Two halves are solved four times as fast as their whole. */
  groups: Integers;
  /** Scratch: the unknowns that are being solved for, their factor and their values. */
  chosen: Integers;
  factor: Doubles;
  values: Doubles;

  /** The entries of an unknown, by the index of the other. */
  @inline
  row(i: i32): Doubles {
    return from(this.entries, (i + 1) * this.depth * this.width);
  }
}

/** A term on the unknowns of up to `depth` keys. */
@unmanaged
export class Row {
  slopes: Doubles;
  /** The first unknown of a key, and how many follow it. */
  first: i32;
  count: i32;
  /** The nearest. */
  key: i32;
  isReleased: bool;
  error: f64;
  weight: f64;
}

/** The places and the slopes of a row that are not zero. */
const places = changetype<Integers>(memory.data(3 * 31 * 4, 4));
const slopes = changetype<Doubles>(memory.data(3 * 31 * 8, 8));

/** Starts over for the open keys. Until the next call, no others can be solved for. */
export function clearSystem(system: System): void {
  const open = system.open;
  const size = system.width * (system.depth * system.width + 1);
  for (let key = 0; key < open.count; key++)
    if (open.flags[key]) erase(from(system.entries, key * size), size);
  erase(system.pulls, open.count * system.width);
  erase(system.steps, open.count * system.width);
  for (let part = 0; part < system.width; part++) system.groups[part] = 1 << part;
}

/** A term with the slopes of a row. A negative weight takes it away again. */
export function addRow(system: System, row: Row, error: f64, weight: f64): void {
  const width = system.width;
  let count = 0;
  let parts = 0;
  for (let first = 0; first < row.count; first += width) {
    for (let part = 0; part < width; part++) {
      const slope = row.slopes[first + part];
      places[count] = row.first + first + part;
      slopes[count] = slope;
      count += i32(slope !== 0);
      parts |= i32(slope !== 0) << part;
    }
  }
  for (let a = 0; a < count; a++) {
    const entries = system.row(places[a]);
    const weighted = weight * slopes[a];
    system.pulls[places[a]] -= weighted * error;
    for (let b = 0; b <= a; b++) entries[places[b]] += weighted * slopes[b];
  }
  if (parts !== 0 && parts & ~system.groups[ctz(parts)]) tie(system, parts);
}

/** A term on one unknown. */
export function addValue(system: System, i: i32, error: f64, weight: f64): void {
  system.row(i)[i] += weight;
  system.pulls[i] -= weight * error;
}

/** A term on an unknown less that of the key before. */
export function addSpeed(system: System, i: i32, error: f64, weight: f64): void {
  const before = i - system.width;
  addValue(system, before, -error, weight);
  addValue(system, i, error, weight);
  system.row(i)[before] -= weight;
}

/** A term on the change of that speed, from the key before to the key after. */
export function addAcceleration(system: System, i: i32, error: f64, weight: f64): void {
  const before = i - system.width;
  const after = i + system.width;
  addValue(system, before, error, weight);
  addValue(system, i, -error / 2, 4 * weight);
  addValue(system, after, error, weight);
  system.row(i)[before] -= 2 * weight;
  system.row(after)[i] -= 2 * weight;
  system.row(after)[before] += weight;
}

/** What the step so far would leave of a row's error. */
export function errorAfterStep(system: System, row: Row): f64 {
  const steps = from(system.steps, row.first);
  let error = row.error;
  for (let i = 0; i < row.count; i++) error += row.slopes[i] * steps[i];
  return error;
}

/**
 * Adds to `steps` the step that makes the sum of the terms least. A later call adds the further step for terms that
 * have come or gone since.
 * @param free the keys that may move, if they are open too
 */
export function solve(system: System, free: OpenKeys): void {
  for (let part = 0; part < system.width; part++) {
    const group = system.groups[part];
    if (ctz(group) !== part) continue;
    const count = choose(system, free, group);
    if (count > 0) solveChosen(system, count, system.depth * popcnt(group));
  }
  erase(system.pulls, free.count * system.width);
}

function tie(system: System, parts: i32): void {
  const groups = system.groups;
  let joined = 0;
  for (let part = 0; part < system.width; part++) if (groups[part] & parts) joined |= groups[part];
  for (let part = 0; part < system.width; part++) if (groups[part] & parts) groups[part] = joined;
}

/** Lists a group's unknowns at the free keys, and counts them; none if nothing pulls at them. */
function choose(system: System, free: OpenKeys, group: i32): i32 {
  let count = 0;
  let isPulled = false;
  for (let key = 0; key < free.count; key++) {
    if (!(free.flags[key] && system.open.flags[key])) continue;
    for (let left = group; left !== 0; left &= left - 1) {
      const i = key * system.width + ctz(left);
      system.chosen[count++] = i;
      if (system.pulls[i] !== 0) isPulled = true;
    }
  }
  return isPulled ? count : 0;
}

/** @param reach of the entries among the chosen unknowns, in places of their list */
function solveChosen(system: System, count: i32, reach: i32): void {
  const chosen = system.chosen;
  const values = system.values;
  const evenCount = (count + 1) & ~1;
  const stride = ((reach + 1) & ~1) + 1;
  erase(from(system.factor, count * (stride + 1)), stride + 1);
  values[count] = 0;
  for (let n = 0, first = 0; n < count; n++) {
    const i = chosen[n];
    const entries = system.row(i);
    const copy = from(system.factor, (n + 1) * stride);
    while (chosen[first] < i - system.depth * system.width) first++;
    for (let m = max(0, n - stride); m < first; m++) copy[m] = 0;
    if (i - chosen[first] === n - first)
      transcribe(from(entries, chosen[first]), from(copy, first), n - first + 1);
    else for (let m = first; m <= n; m++) copy[m] = entries[chosen[m]];
    values[n] = system.pulls[i];
  }
  factorAndSolve(system.factor, values, evenCount, stride - 1);
  for (let n = 0; n < count; n++) system.steps[chosen[n]] += values[n];
}
