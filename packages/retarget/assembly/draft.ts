import { Doubles, Integers, List } from './arrays';
import { turnOf, Vector } from './geometry';
import { Shape } from './shape';

/** Below this sine of its bend, the plane of a limb is unsure, and its anatomy decides. */
const STRAIGHT = 0.2;
/** The cosine of 30°. A limb that is bent backward by more is bending in earnest, about another axis. */
const OVERSTRETCHED = 0.866;

/** A body as rigid segments on hinges. */
@unmanaged
export class Linkage {
  /** Per segment: what it hangs from or -1, whether it keeps its direction when that turns, and its first hinge; then their count. */
  parents: Integers;
  isSteady: Integers;
  firsts: Integers;
  /** Per hinge: its axis, the segment whose standing axes that is given in, and whether it is a knee or an elbow. */
  axes: List<Vector>;
  bases: Integers;
  isBend: Integers;
}

/** The plain copy in one frame. */
@unmanaged
export class Draft {
  shape: Shape;
  /** Per hinge: its axis on the stage, and for a knee or an elbow its angle from straight. */
  axes: List<Vector>;
  bends: Doubles;
}

const upper = changetype<Vector>(memory.data(offsetof<Vector>(), 8));
const lower = changetype<Vector>(memory.data(offsetof<Vector>(), 8));
const normal = changetype<Vector>(memory.data(offsetof<Vector>(), 8));

/** Fills in the hinges of a draft from its shape. */
export function findHinges(draft: Draft, linkage: Linkage): void {
  const shape = draft.shape;
  for (let segment = 0; segment < shape.surface.segmentCount; segment++) {
    for (let hinge = linkage.firsts[segment]; hinge < linkage.firsts[segment + 1]; hinge++) {
      const axis = draft.axes[hinge].setTurned(shape.turns[linkage.bases[hinge]], linkage.axes[hinge]);
      if (!linkage.isBend[hinge]) continue;
      upper.setDifference(shape.pivots[segment], shape.pivots[linkage.parents[segment]]).normalize();
      lower.setDifference(shape.pivots[segment + 1], shape.pivots[segment]).normalize();
      draft.bends[hinge] = findBend(axis);
    }
  }
}

/**
 * The angle from `upper` to `lower`.
 * @param axis the one that the anatomy gives, to be turned toward the one that the limb bends about
 */
function findBend(axis: Vector): f64 {
  const cosine = upper.dot(lower);
  const sine = normal.setCross(upper, lower).length();
  const sign: f64 = normal.dot(axis) < 0 && cosine > OVERSTRETCHED ? -1 : 1;
  axis.addScaled(normal, (sign * sine) / (sine + STRAIGHT) / STRAIGHT).normalize();
  const turns = turnOf(normal.dot(axis), cosine);
  return 2 * Math.PI * (turns > 0.75 ? turns - 1 : turns);
}
