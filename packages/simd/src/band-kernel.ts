import { ArenaPool, carve } from './arena';
import { builds } from './generated/band';

/** A symmetric, positive definite system of equations whose entries lie within some reach of the diagonal. */
export interface BandKernel {
  /** Entry (i, j), for j from i - reach to i, is at `(i + 1) * reach + j`. */
  readonly entries: Float64Array;
  /** The right-hand side. */
  readonly pulls: Float64Array;
  /** The unknowns to solve for, in order. The others are taken to be zero. */
  readonly chosen: Int32Array;
  /** Per chosen unknown. One that is undetermined, as by rounding, is zero. */
  readonly solution: Float64Array;
  /**
   * Fills `solution`, and changes nothing else.
   * @param reach of the entries among the first `count` of `chosen`, in places of that list
   */
  solve(count: number, reach: number): void;
  /** Gives the memory back. Call it once. */
  release(): void;
}

interface Exports {
  solve(
    entries: number,
    pulls: number,
    fullReach: number,
    chosen: number,
    count: number,
    reach: number,
    factor: number,
    values: number,
  ): void;
}

const pool = /* @__PURE__ */ new ArenaPool<Exports>(builds, 0);

/** The kernel behind the contact solver of `@ossein/retarget`, or nothing where it cannot run. */
export function createBandKernel(size: number, fullReach: number): BandKernel | undefined {
  const entryCount = size * (fullReach + 1);
  // The factor and the solution have room for both sizes to be rounded up to even.
  const carved = carve(pool, [
    entryCount * 8,
    size * 8,
    size * 4,
    (size + 1) * (fullReach + 3) * 8,
    (size + 1) * 8,
  ]);
  if (!carved) return undefined;
  const { buffer, exports, release } = carved.block;
  const [entries, pulls, chosen, factor, values] = carved.addresses;
  return {
    entries: new Float64Array(buffer, entries, entryCount),
    pulls: new Float64Array(buffer, pulls, size),
    chosen: new Int32Array(buffer, chosen, size),
    solution: new Float64Array(buffer, values, size),
    solve: (count, reach) => exports.solve(entries, pulls, fullReach, chosen, count, reach, factor, values),
    release,
  };
}
