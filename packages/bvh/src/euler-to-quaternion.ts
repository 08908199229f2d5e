import { parity } from './rotation-order';

/** A rotation channel: its column in a row, and its axis. */
export interface Turn {
  readonly column: number;
  readonly axis: number;
}

/**
 * Writes a quaternion for each six entries of `plan`: its offset from `start`, the columns of its three
 * angles in `degrees`, and the first two of their axes, which all differ.
 */
export function composeEuler(
  out: Float32Array,
  start: number,
  degrees: Float64Array,
  plan: Int32Array,
): void {
  for (let p = 0; p < plan.length; p += 6) {
    const a = halfAngle(degrees[plan[p + 1]]);
    const b = halfAngle(degrees[plan[p + 2]]);
    const c = halfAngle(degrees[plan[p + 3]]);
    const i = plan[p + 4];
    const j = plan[p + 5];
    const sign = parity(i, j);
    const sinA = sine(a);
    const cosA = cosine(a);
    const sinB = sine(b);
    const cosB = cosine(b);
    const sinC = sine(c);
    const cosC = cosine(c);
    // The product of the first two turns, on the axes in the order listed.
    const x = sinA * cosB;
    const y = cosA * sinB;
    const z = sinA * sinB * sign;
    const w = cosA * cosB;
    const o = start + plan[p];
    out[o + i] = x * cosC + y * sinC * sign;
    out[o + j] = y * cosC - x * sinC * sign;
    out[o + 3 - i - j] = z * cosC + w * sinC;
    out[o + 3] = w * cosC - z * sinC;
  }
}

/** Writes at `o` the product of any list of turns, such as one alone, or Z, X and Z again. */
export function composeAsListed(out: Float32Array, o: number, degrees: Float64Array, turns: Turn[]): void {
  out.fill(0, o, o + 3);
  out[o + 3] = 1;
  for (const { column, axis } of turns) {
    const angle = halfAngle(degrees[column]);
    const sin = sine(angle);
    const cos = cosine(angle);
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

/** In radians, within ±π/2. Taking off whole turns changes only the quaternion's sign. */
const halfAngle = (degrees: number): number =>
  (degrees - 360 * Math.floor(degrees * (1 / 360) + 0.5)) * (Math.PI / 360);

// Polynomials through Chebyshev nodes on ±π/2: as exact as float32, and much faster than Math.sin.

const sine = (x: number): number => {
  const u = x * x;
  return x + x * u * (-0.16666658806 + u * (0.0083330488693 + u * (-0.00019808340041 + u * 2.6029170439e-6)));
};

const cosine = (x: number): number => {
  const u = x * x;
  return (
    1 +
    u *
      (-0.49999999428 +
        u * (0.041666636306 + u * (-0.0013888350623 + u * (2.4759325787e-5 + u * -2.6033780631e-7))))
  );
};
