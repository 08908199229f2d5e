import type { Vector3 } from '@ossein/core';
import { SEGMENTS } from '../shape/segments';
import { type Linkage, SHIFTS } from './linkage';
import type { Posture } from './posture';
import type { Rows } from './rows';
import type { Spot } from './shape';

/** A segment whose turns move a point. Past a steady segment, they move it as they do that one's pivot: `end`. */
interface Link {
  readonly segment: number;
  readonly end: number;
}

/** How fast some parts of a correction move a spot, or one spot against another. */
export class Levers {
  /** Per segment, the links that carry its points. */
  private readonly chains: readonly (readonly Link[])[];
  /** Per segment, its first of the parts; then their count. Any shifts come before the first. */
  private readonly firsts: readonly number[];
  /** Per segment, the sum of the arms from its pivot to what has been gathered; valid for those in the bits of `moving`. */
  private readonly arms = new Float64Array(SEGMENTS.length * 3);
  private moving = 0;
  /** How many times over a shift moves what has been gathered. */
  private shifted = 0;

  constructor(
    { hinges, isSteady }: Linkage,
    private readonly parts: readonly number[],
  ) {
    const segments = parts.map((part) => hinges[part - SHIFTS]?.segment ?? -1);
    this.firsts = Array.from(
      { length: SEGMENTS.length + 1 },
      (_, s) => segments.filter((segment) => segment < s).length,
    );
    const chainOf = (segment: number, end: number): Link[] => {
      if (segment < 0) return [];
      const above = chainOf(SEGMENTS[segment].parent, isSteady[segment] ? segment : end);
      return segments.includes(segment) ? [{ segment, end }, ...above] : above;
    };
    this.chains = SEGMENTS.map((_, segment) => chainOf(segment, -1));
  }

  clear(): void {
    this.moving = this.shifted = 0;
  }

  gather({ shape: { pivots } }: Posture, { point, blend }: Spot, sign: 1 | -1): void {
    const { arms } = this;
    this.shifted += sign;
    for (let part = 0; part < blend.length; part++) {
      const weight = sign * blend[part].weight;
      const chain = this.chains[blend[part].segment];
      for (let link = 0; link < chain.length; link++) {
        const { segment, end } = chain[link];
        const isBegun = this.moving & (1 << segment);
        this.moving |= 1 << segment;
        for (let c = 0, at = segment * 3; c < 3; c++, at++)
          arms[at] =
            (isBegun ? arms[at] : 0) + weight * ((end < 0 ? point[c] : pivots[end * 3 + c]) - pivots[at]);
      }
    }
  }

  /**
   * Adds to the last row the speed along `way` that each part gives to what has been gathered.
   * @param first the unknown of the first part
   */
  addSlopes({ axes }: Posture, way: Vector3, share: number, rows: Rows, first: number): void {
    const { parts, firsts, arms, shifted } = this;
    for (let i = 0; shifted !== 0 && i < firsts[0]; i++)
      if (way[i] !== 0) rows.push(first + i, shifted * share * way[i]);
    const x = way[0] * share;
    const y = way[1] * share;
    const z = way[2] * share;
    for (let left = this.moving; left !== 0; left &= left - 1) {
      const segment = 31 - Math.clz32(left & -left);
      const arm = segment * 3;
      const torqueX = arms[arm + 1] * z - arms[arm + 2] * y;
      const torqueY = arms[arm + 2] * x - arms[arm] * z;
      const torqueZ = arms[arm] * y - arms[arm + 1] * x;
      for (let i = firsts[segment]; i < firsts[segment + 1]; i++) {
        const axis = (parts[i] - SHIFTS) * 3;
        const slope = axes[axis] * torqueX + axes[axis + 1] * torqueY + axes[axis + 2] * torqueZ;
        if (slope !== 0) rows.push(first + i, slope);
      }
    }
  }
}
