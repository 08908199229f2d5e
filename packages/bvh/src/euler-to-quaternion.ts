import { parity } from './rotation-order';

/** One of a joint's channels: its column in a row, and its axis. */
export interface AxisColumn {
  readonly column: number;
  readonly axis: number;
}

/** Turns the rotation channels of a row into one quaternion per track. */
export class EulerConverter {
  /** Every track's rotation channels, one track after another. */
  private readonly columns: Int32Array;
  /** For each of those, the sine and cosine of half its angle. */
  private readonly halves: Float64Array;
  /** For each track that has every axis once: its offset in a frame and in `halves`, its three axes, their parity. */
  private readonly regular: Int32Array;
  /** The other tracks, such as those with one channel, or with Z, X and Z again. */
  private readonly irregular: { offset: number; first: number; axes: number[] }[] = [];

  constructor(tracks: readonly (readonly AxisColumn[])[]) {
    this.columns = Int32Array.from(tracks.flat(), ({ column }) => column);
    this.halves = new Float64Array(this.columns.length * 2);
    const regular: number[] = [];
    let first = 0;
    tracks.forEach((channels, track) => {
      const axes = channels.map(({ axis }) => axis);
      if (axes.length === 3 && new Set(axes).size === 3)
        regular.push(track * 4, first, ...axes, parity(axes[0], axes[1]));
      else this.irregular.push({ offset: track * 4, first, axes });
      first += axes.length * 2;
    });
    this.regular = Int32Array.from(regular);
  }

  /** Writes the quaternions of a row of degrees to `out`, from `start` on. */
  convert(out: Float32Array, start: number, row: Float64Array): void {
    const { halves } = this;
    halveAngles(halves, row, this.columns);
    composeRegular(out, start, halves, this.regular);
    for (const { offset, first, axes } of this.irregular)
      composeAsListed(out, start + offset, halves, first, axes);
  }
}

function halveAngles(halves: Float64Array, row: Float64Array, columns: Int32Array): void {
  for (let i = 0; i < columns.length; i++) {
    const degrees = row[columns[i]];
    // Taking off whole turns changes only the quaternion's sign, and leaves x within ±π/2.
    const x = (degrees - 360 * Math.floor(degrees * (1 / 360) + 0.5)) * (Math.PI / 360);
    const u = x * x;
    // Polynomials through Chebyshev nodes: as exact as float32, and much faster than Math.sin.
    halves[i * 2] =
      x + x * u * (-0.16666658806 + u * (0.0083330488693 + u * (-0.00019808340041 + u * 2.6029170439e-6)));
    halves[i * 2 + 1] =
      1 +
      u *
        (-0.49999999428 +
          u * (0.041666636306 + u * (-0.0013888350623 + u * (2.4759325787e-5 + u * -2.6033780631e-7))));
  }
}

function composeRegular(out: Float32Array, start: number, halves: Float64Array, plan: Int32Array): void {
  for (let p = 0; p < plan.length; p += 6) {
    const o = start + plan[p];
    const h = plan[p + 1];
    const sign = plan[p + 5];
    // The product of the first two turns, on the axes in the order listed.
    const x = halves[h] * halves[h + 3];
    const y = halves[h + 1] * halves[h + 2];
    const z = halves[h] * halves[h + 2] * sign;
    const w = halves[h + 1] * halves[h + 3];
    const sin = halves[h + 4];
    const cos = halves[h + 5];
    out[o + plan[p + 2]] = x * cos + y * sin * sign;
    out[o + plan[p + 3]] = y * cos - x * sin * sign;
    out[o + plan[p + 4]] = z * cos + w * sin;
    out[o + 3] = w * cos - z * sin;
  }
}

function composeAsListed(
  out: Float32Array,
  o: number,
  halves: Float64Array,
  first: number,
  axes: number[],
): void {
  out.fill(0, o, o + 3);
  out[o + 3] = 1;
  for (let turn = 0; turn < axes.length; turn++) {
    const sin = halves[first + turn * 2];
    const cos = halves[first + turn * 2 + 1];
    const i = o + axes[turn];
    const j = o + ((axes[turn] + 1) % 3);
    const k = o + ((axes[turn] + 2) % 3);
    const along = out[i];
    const across = out[j];
    out[i] = along * cos + out[o + 3] * sin;
    out[j] = across * cos + out[k] * sin;
    out[k] = out[k] * cos - across * sin;
    out[o + 3] = out[o + 3] * cos - along * sin;
  }
}
