import { Doubles, List } from './arrays';
import { Draft, Linkage } from './draft';
import { Quat, Vector } from './geometry';
import { Shape } from './shape';

/** A correction is a shift of the whole body along x, y and z, then an angle for each hinge. */
export const SHIFTS = 3;

/** A draft with a correction. */
@unmanaged
export class Posture {
  linkage: Linkage;
  shape: Shape;
  /** Per hinge, its axis once those before it have turned. */
  axes: List<Vector>;
  /** Need not be whole. */
  frame: f64;
}

const shift = changetype<Vector>(memory.data(offsetof<Vector>(), 8));

/** Between two keys, the correction is a blend of theirs. */
export function setPosture(
  posture: Posture,
  draft: Draft,
  frame: f64,
  before: Doubles,
  after: Doubles,
): void {
  const linkage = posture.linkage;
  const shape = posture.shape;
  const plain = draft.shape;
  const share = frame - floor(frame);
  posture.frame = frame;
  shape.points = plain.points;
  shape.balls = plain.balls;
  shape.forgetLowest();
  for (let segment = 0; segment < shape.surface.segmentCount; segment++) {
    const parent = linkage.parents[segment];
    const start = plain.pivots[segment];
    const pivot = shape.pivots[segment];
    if (parent >= 0) shape.motions[parent].apply(pivot, start.x, start.y, start.z);
    else {
      pivot.set(
        blend(before, after, share, 0),
        blend(before, after, share, 1),
        blend(before, after, share, 2),
      );
      pivot.addScaled(start, 1);
    }

    const change = shape.changes[segment];
    if (parent < 0 || linkage.isSteady[segment]) change.set(0, 0, 0, 1);
    else change.copy(shape.changes[parent]);
    for (let hinge = linkage.firsts[segment]; hinge < linkage.firsts[segment + 1]; hinge++)
      turnHinge(change, draft.axes[hinge], blend(before, after, share, SHIFTS + hinge), posture.axes[hinge]);
    shape.motions[segment].set(change, shift.setDifference(pivot, shift.setTurned(change, start)));
    shape.turns[segment].setProduct(change, plain.turns[segment]);
  }
}

function blend(before: Doubles, after: Doubles, share: f64, part: i32): f64 {
  return before[part] + (after[part] - before[part]) * share;
}

/** Turns `change` further about an axis, and writes where it has taken that axis. */
function turnHinge(change: Quat, axis: Vector, angle: f64, turned: Vector): void {
  const x = change.x;
  const y = change.y;
  const z = change.z;
  const w = change.w;
  // The change times the axis, as quaternions, gives both.
  const px = w * axis.x + y * axis.z - z * axis.y;
  const py = w * axis.y + z * axis.x - x * axis.z;
  const pz = w * axis.z + x * axis.y - y * axis.x;
  const pw = -x * axis.x - y * axis.y - z * axis.z;
  turned.set(
    px * w - pw * x - py * z + pz * y,
    py * w - pw * y - pz * x + px * z,
    pz * w - pw * z - px * y + py * x,
  );
  if (angle === 0) return;
  // By their series, which within a half turn are good to six digits.
  const half = angle / 2;
  const q = half * half;
  const sine =
    half * (1 - q * (1 / 6 - q * (1 / 120 - q * (1 / 5040 - q * (1 / 362880 - q * (1 / 39916800))))));
  const cosine = 1 - q * (1 / 2 - q * (1 / 24 - q * (1 / 720 - q * (1 / 40320 - q * (1 / 3628800)))));
  change.set(x * cosine + px * sine, y * cosine + py * sine, z * cosine + pz * sine, w * cosine + pw * sine);
}
