import type { Attribute } from './layer-elements';
import type { Polygons } from './polygons';

/** Triangles over vertices, each of which is a point with one value of every attribute. */
export interface Welded {
  readonly indices: Uint32Array;
  /** Per vertex, its point. */
  readonly points: Int32Array;
  /** Per vertex, a corner that has its attributes; -1 for a point that no polygon uses. */
  readonly corners: Int32Array;
}

/** Each attribute, with how many numbers its values have. */
type SizedAttributes = readonly (readonly [attribute: Attribute, size: number])[];

/** A corner is compared with only this many of its point's vertices, so that no file takes quadratic time. */
const LONGEST_SEARCH = 24;

/** Merges the corners of a geometry that agree in everything into vertices, one group of triangles at a time. */
export class Welder {
  /** Per point, its latest vertex; vertices are numbered on from one group to the next. */
  private readonly latest: Int32Array;
  /** Per vertex, the one made before it of the same point. */
  private readonly earlier: Int32Array;
  private readonly corners: Int32Array;
  private readonly points: Int32Array;
  private count = 0;

  constructor(
    private readonly polygons: Polygons,
    private readonly attributes: SizedAttributes,
  ) {
    const pointCount = polygons.points.length / 3;
    const most = polygons.triangles.length + pointCount;
    this.latest = new Int32Array(pointCount).fill(-1);
    this.earlier = new Int32Array(most);
    this.corners = new Int32Array(most);
    this.points = new Int32Array(most);
  }

  /**
   * @param triangles three corners each
   * @param isLast whether to add the points that no group has used
   */
  weld(triangles: Int32Array, isLast: boolean): Welded {
    const { latest, earlier, corners, points } = this;
    const { cornerPoints } = this.polygons;
    const first = this.count;
    let count = first;
    const indices = new Uint32Array(triangles.length);
    for (let i = 0; i < triangles.length; i++) {
      const corner = triangles[i];
      const point = cornerPoints[corner];
      let vertex = latest[point];
      for (let tries = 1; vertex >= first && !this.agree(corner, corners[vertex]); tries++)
        vertex = tries < LONGEST_SEARCH ? earlier[vertex] : -1;
      if (vertex < first) {
        vertex = count++;
        earlier[vertex] = latest[point];
        latest[point] = vertex;
        corners[vertex] = corner;
        points[vertex] = point;
      }
      indices[i] = vertex - first;
    }
    for (let point = 0; isLast && point < latest.length; point++) {
      if (latest[point] >= 0) continue;
      corners[count] = -1;
      points[count++] = point;
    }
    this.count = count;
    return { indices, points: points.subarray(first, count), corners: corners.subarray(first, count) };
  }

  private agree(a: number, b: number): boolean {
    const { attributes } = this;
    for (let k = 0; k < attributes.length; k++) {
      const { values, indices } = attributes[k][0];
      const size = attributes[k][1];
      const i = indices[a] * size;
      const j = indices[b] * size;
      if (i === j) continue;
      if (i < 0 || j < 0) return false;
      for (let c = 0; c < size; c++) if (values[i + c] !== values[j + c]) return false;
    }
    return true;
  }
}
