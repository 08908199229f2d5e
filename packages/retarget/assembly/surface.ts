import { Integers, List, Singles } from './arrays';
import { Cloud } from './cloud';
import { Skin } from './skin';

/**
 * A run of a patch's points that follow another segment too. Each has a *share* among the skin's vertices: the part of
 * its position that the other segment's joints give it. With those, a corrected point is where skinning will put it.
 */
@unmanaged
export class Seam {
  segment: i32;
  first: i32;
  end: i32;
  /** From a point to its share. */
  offset: i32;
}

/** A body's outermost vertices, in patches. */
@unmanaged
export class Surface {
  skin: Skin;
  segmentCount: i32;
  patchCount: i32;
  /** Per patch: its segment, its first point and its first seam; then their counts. */
  segments: Integers;
  starts: Integers;
  seamStarts: Integers;
  seams: List<Seam>;
  /** Per patch, two of its points that are far apart. */
  poles: Integers;
  /** Per vertex of the skin: the patch of a point, and the weight of a share. */
  patches: Integers;
  weights: Singles;
  /** The first of the vertices that are the segments' pivots. */
  firstPivot: i32;
  /** Room for all points. */
  scratch: Cloud;

  /** The weight of a point in a seam. */
  @inline
  weightIn(seam: Seam, point: i32): f64 {
    return point >= seam.first && point < seam.end ? this.weights[point + seam.offset] : 0;
  }
}
