// A result may take the place of an operand.
import { List } from './arrays';

@unmanaged
export class Vector {
  x: f64;
  y: f64;
  z: f64;

  @inline
  set(x: f64, y: f64, z: f64): Vector {
    this.x = x;
    this.y = y;
    this.z = z;
    return this;
  }

  @inline
  addScaled(a: Vector, factor: f64): Vector {
    return this.set(this.x + a.x * factor, this.y + a.y * factor, this.z + a.z * factor);
  }

  @inline
  setDifference(a: Vector, b: Vector): Vector {
    return this.set(a.x - b.x, a.y - b.y, a.z - b.z);
  }

  @inline
  setCross(a: Vector, b: Vector): Vector {
    return this.set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
  }

  @inline
  dot(a: Vector): f64 {
    return this.x * a.x + this.y * a.y + this.z * a.z;
  }

  @inline
  length(): f64 {
    return sqrt(this.dot(this));
  }

  /** Zero stays zero. */
  normalize(): void {
    const length = this.length();
    if (length > 0) this.set(this.x / length, this.y / length, this.z / length);
  }

  /** @param sense -1 to turn it back */
  @inline
  setTurned(q: Quat, a: Vector, sense: f64 = 1): Vector {
    const w = q.w * sense;
    const x = 2 * (q.y * a.z - q.z * a.y);
    const y = 2 * (q.z * a.x - q.x * a.z);
    const z = 2 * (q.x * a.y - q.y * a.x);
    return this.set(
      a.x + w * x + q.y * z - q.z * y,
      a.y + w * y + q.z * x - q.x * z,
      a.z + w * z + q.x * y - q.y * x,
    );
  }
}

@unmanaged
export class Quat {
  x: f64;
  y: f64;
  z: f64;
  w: f64;

  @inline
  set(x: f64, y: f64, z: f64, w: f64): Quat {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
    return this;
  }

  @inline
  copy(q: Quat): Quat {
    return this.set(q.x, q.y, q.z, q.w);
  }

  /** @param sense -1 for the inverse of `a` */
  @inline
  setProduct(a: Quat, b: Quat, sense: f64 = 1): Quat {
    const w = a.w * sense;
    return this.set(
      sense * (w * b.x + a.x * b.w + a.y * b.z - a.z * b.y),
      sense * (w * b.y + a.y * b.w + a.z * b.x - a.x * b.z),
      sense * (w * b.z + a.z * b.w + a.x * b.y - a.y * b.x),
      sense * (w * b.w - a.x * b.x - a.y * b.y - a.z * b.z),
    );
  }
}

/** A point's height over it is xyz times the point, plus w. */
@unmanaged
export class Plane {
  x: f64;
  y: f64;
  z: f64;
  w: f64;

  @inline
  set(x: f64, y: f64, z: f64, w: f64): void {
    this.x = x;
    this.y = y;
    this.z = z;
    this.w = w;
  }

  @inline
  heightOf(x: f64, y: f64, z: f64): f64 {
    return this.x * x + this.y * y + this.z * z + this.w;
  }
}

/** A turn and a shift, as the rows of their matrix. */
@unmanaged
export class Motion {
  @inline
  row(axis: i32): Plane {
    return changetype<List<Plane>>(this)[axis];
  }

  @inline
  set(q: Quat, shift: Vector): void {
    const x = q.x;
    const y = q.y;
    const z = q.z;
    const w = q.w;
    this.row(0).set(1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y), shift.x);
    this.row(1).set(2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x), shift.y);
    this.row(2).set(2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y), shift.z);
  }

  @inline
  apply(out: Vector, x: f64, y: f64, z: f64): Vector {
    return out.set(
      this.row(0).heightOf(x, y, z),
      this.row(1).heightOf(x, y, z),
      this.row(2).heightOf(x, y, z),
    );
  }
}

@unmanaged
export class Motions {
  @inline
  @operator('[]')
  at(i: i32): Motion {
    return changetype<Motion>(changetype<List<Plane>>(this)[i * 3]);
  }
}

/** `atan2(x, z)` in turns from 0 to 1, within a quarter of a degree. */
export function turnOf(x: f64, z: f64): f64 {
  const across = abs(x);
  const along = abs(z);
  const tangent = across < along ? across / along : across > 0 ? along / across : 0;
  const eighth = tangent * (0.125 + 0.0434 * (1 - tangent));
  const quarter = across < along ? eighth : 0.25 - eighth;
  const half = z < 0 ? 0.5 - quarter : quarter;
  return x < 0 ? 1 - half : half;
}
