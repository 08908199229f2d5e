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

/** A geometry's points, and what its corners have. */
export interface Surface {
  readonly points: Float64Array;
  readonly normals?: Attribute;
  readonly uvs?: Attribute;
  readonly colors?: Attribute;
}

/** A corner is compared with only this many of its point's vertices, so that no file takes quadratic time. */
const LONGEST_SEARCH = 24;

/** Merges the corners of a geometry that agree in everything into vertices, one group of triangles at a time. */
export class Welder {
  /** Per point, its latest vertex; vertices are numbered on from one group to the next. */
  private readonly latest: Int32Array;
  /** Two numbers per vertex: its corner, and the vertex made before it of the same point. */
  private vertices: Int32Array;
  private count = 0;

  constructor(
    private readonly polygons: Polygons,
    private readonly surface: Surface,
  ) {
    this.latest = new Int32Array(polygons.points.length / 3).fill(-1);
    this.vertices = new Int32Array(this.latest.length * 4);
  }

  /**
   * @param triangles three corners each
   * @param isLast whether to add the points that no group has used
   */
  weld(triangles: Int32Array, isLast: boolean): Welded {
    const { latest } = this;
    let { vertices } = this;
    const { normals, uvs, colors } = this.surface;
    const { cornerPoints } = this.polygons;
    const first = this.count;
    let count = first;
    const indices = new Uint32Array(triangles.length);
    for (let i = 0; i < triangles.length; i++) {
      const corner = triangles[i];
      const point = cornerPoints[corner];
      let vertex = latest[point];
      for (let tries = 1; vertex >= first; tries++) {
        const other = vertices[vertex * 2];
        if (agree(uvs, corner, other) && agree(normals, corner, other) && agree(colors, corner, other)) break;
        vertex = tries < LONGEST_SEARCH ? vertices[vertex * 2 + 1] : -1;
      }
      if (vertex < first) {
        vertex = count++;
        if (vertex * 2 === vertices.length) vertices = this.grow();
        vertices[vertex * 2] = corner;
        vertices[vertex * 2 + 1] = latest[point];
        latest[point] = vertex;
      }
      indices[i] = vertex - first;
    }
    this.count = count;
    return { indices, ...this.listVertices(first, isLast) };
  }

  private grow(): Int32Array {
    const full = this.vertices;
    this.vertices = new Int32Array(full.length * 2);
    this.vertices.set(full);
    return this.vertices;
  }

  private listVertices(first: number, withLoose: boolean): Omit<Welded, 'indices'> {
    const { latest, vertices } = this;
    const { cornerPoints } = this.polygons;
    const loose: number[] = [];
    for (let point = 0; withLoose && point < latest.length; point++) if (latest[point] < 0) loose.push(point);
    const used = this.count - first;
    const corners = new Int32Array(used + loose.length).fill(-1, used);
    const points = new Int32Array(corners.length);
    for (let vertex = 0; vertex < used; vertex++) {
      corners[vertex] = vertices[(first + vertex) * 2];
      points[vertex] = cornerPoints[corners[vertex]];
    }
    points.set(loose, used);
    return { points, corners };
  }
}

/** Whether two corners have the same value. */
function agree(attribute: Attribute | undefined, a: number, b: number): boolean {
  if (attribute === undefined) return true;
  const { values, size, indices } = attribute;
  const i = indices[a] * size;
  const j = indices[b] * size;
  if (i === j) return true;
  if (i < 0 || j < 0 || values[i] !== values[j] || values[i + 1] !== values[j + 1]) return false;
  // A value has two to four numbers, so its first two and its last two are all of them.
  return values[i + size - 2] === values[j + size - 2] && values[i + size - 1] === values[j + size - 1];
}
