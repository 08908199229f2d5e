/** 1 if the axes `first` and `second` follow each other as x, y, z do, else -1. */
export function parity(first: number, second: number): number {
  return (first + 1) % 3 === second ? 1 : -1;
}

/** One of a joint's channels: its column in a row, and its axis. */
export interface AxisColumn {
  readonly column: number;
  readonly axis: number;
}

/** Turns the rotation channels of a row into one quaternion per track. */
export class EulerConverter {
  /**
   * For each track that has every axis once: its three columns, where their axes and then w stand in a
   * frame, and the axes' parity.
   */
  private readonly regular: Int32Array;
  /** The other tracks, such as those with one channel, or with Z, X and Z again. */
  private readonly irregular: { offset: number; channels: readonly AxisColumn[] }[] = [];

  constructor(tracks: readonly (readonly AxisColumn[])[]) {
    const regular: number[] = [];
    tracks.forEach((channels, track) => {
      const offset = track * 4;
      const [a, b, c] = channels;
      if (channels.length === 3 && a.axis !== b.axis && a.axis + b.axis + c.axis === 3) {
        regular.push(a.column, b.column, c.column);
        regular.push(offset + a.axis, offset + b.axis, offset + c.axis, offset + 3, parity(a.axis, b.axis));
      } else this.irregular.push({ offset, channels });
    });
    this.regular = Int32Array.from(regular);
  }

  /** Writes the quaternions of a row of degrees to `out`, from `start` on. */
  convert(out: Float32Array, start: number, row: Float64Array): void {
    composeRegular(out, start, row, this.regular);
    for (const { offset, channels } of this.irregular) composeAsListed(out, start + offset, row, channels);
  }
}

/** Half an angle, in radians within ±π/2. Taking off whole turns changes only a quaternion's sign. */
function halve(degrees: number): number {
  return (
    (Math.abs(degrees) < 180 ? degrees : degrees - 360 * Math.floor(degrees / 360 + 0.5)) * (Math.PI / 360)
  );
}

// Polynomials through Chebyshev nodes: as exact as float32 within ±π/2, and much faster than Math.sin.

function sine(x: number): number {
  const u = x * x;
  return x + x * u * (-0.16666658806 + u * (0.0083330488693 + u * (-0.00019808340041 + u * 2.6029170439e-6)));
}

function cosine(x: number): number {
  const u = x * x;
  const rest = 0.041666636306 + u * (-0.0013888350623 + u * (2.4759325787e-5 + u * -2.6033780631e-7));
  return 1 + u * (-0.49999999428 + u * rest);
}

function composeRegular(out: Float32Array, start: number, row: Float64Array, plan: Int32Array): void {
  for (let p = 0; p < plan.length; p += 8) {
    const a = halve(row[plan[p]]);
    const b = halve(row[plan[p + 1]]);
    const c = halve(row[plan[p + 2]]);
    const sinA = sine(a);
    const cosA = cosine(a);
    const sinB = sine(b);
    const cosB = cosine(b);
    const sinC = sine(c);
    const cosC = cosine(c);
    const sign = plan[p + 7];
    // The product of the first two turns, on the axes in the order listed.
    const x = sinA * cosB;
    const y = cosA * sinB;
    const z = sinA * sinB * sign;
    const w = cosA * cosB;
    out[start + plan[p + 3]] = x * cosC + y * (sinC * sign);
    out[start + plan[p + 4]] = y * cosC - x * (sinC * sign);
    out[start + plan[p + 5]] = z * cosC + w * sinC;
    out[start + plan[p + 6]] = w * cosC - z * sinC;
  }
}

function composeAsListed(
  out: Float32Array,
  o: number,
  row: Float64Array,
  channels: readonly AxisColumn[],
): void {
  out[o] = out[o + 1] = out[o + 2] = 0;
  out[o + 3] = 1;
  for (const { column, axis } of channels) {
    const half = halve(row[column]);
    const sin = sine(half);
    const cos = cosine(half);
    const i = o + axis;
    const j = o + ((axis + 1) % 3);
    const k = o + ((axis + 2) % 3);
    const along = out[i];
    const across = out[j];
    out[i] = along * cos + out[o + 3] * sin;
    out[j] = across * cos + out[k] * sin;
    out[k] = out[k] * cos - across * sin;
    out[o + 3] = out[o + 3] * cos - along * sin;
  }
}
