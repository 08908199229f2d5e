import type { MorphTarget } from '@ossein/core';
import type { Source } from '../file/open';
import { FAN, type Primitive, STRIP, type TextureInfo } from '../file/schema';
import { IDENTITY, transformAll } from '../matrix';
import { allFinite, sequence } from '../values';
import { uvSetOf } from './materials';

/** A primitive that uses more than this share of its accessors keeps all of their vertices. */
const MOSTLY_USED = 0.9;

export type Offsets = Pick<MorphTarget, 'vertices' | 'positions' | 'normals'>;

/** A primitive's triangles in its own space, in arrays of their own. */
export interface Geometry {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  readonly tangents?: Float32Array;
  readonly uvs: Float32Array;
  readonly colors?: Float32Array;
  readonly indices: Uint32Array;
  /** In the order of the primitive's own. */
  readonly targets: readonly Offsets[];
  /** For each vertex, the one in the file's accessors that it came from. */
  readonly origins: Uint32Array;
}

export interface GeometryRequest {
  readonly primitive: Primitive;
  readonly place: string;
  /** The POSITION accessor. */
  readonly position: number;
  /** The texture whose coordinates to read. */
  readonly mapping?: TextureInfo;
}

export function readGeometry(source: Source, request: GeometryRequest): Geometry {
  const { accessors, report } = source;
  const { primitive, place, position, mapping } = request;
  const { attributes } = primitive;
  const count = accessors.count(position);
  const { origins, indices } = chooseVertices(
    readTriangles(source, request, count),
    count,
    attributes.NORMAL === undefined,
  );

  const gather = (accessor: number, size: number, outSize = size): Float32Array => {
    const out = pick(accessors.floats(accessor, size, count), origins, size, outSize);
    if (allFinite(out)) return out;
    report.warn(
      'non-finite',
      `${place}: numbers in accessors[${accessor}] that are not finite are read as 0`,
    );
    return out.map((value) => (Number.isFinite(value) ? value : 0));
  };

  const positions = gather(position, 3);
  const transform = mapping?.extensions?.KHR_texture_transform;
  const uvSet = attributes[uvSetOf(mapping)];
  const uvs = uvSet === undefined ? new Float32Array(origins.length * 2) : gather(uvSet, 2);
  if (transform) transformUvs(uvs, transform);
  const { NORMAL, TANGENT, COLOR_0 } = attributes;
  const normals = NORMAL === undefined ? flatNormals(positions) : gather(NORMAL, 3);
  const targets = primitive.targets.map((target) => {
    const moves =
      target.POSITION === undefined ? new Float32Array(positions.length) : gather(target.POSITION, 3);
    if (NORMAL !== undefined)
      return makeSparse(moves, target.NORMAL === undefined ? undefined : gather(target.NORMAL, 3));
    // Flat shading follows the triangles as they move.
    const moved = flatNormals(positions.map((value, i) => value + moves[i]));
    return makeSparse(
      moves,
      moved.map((value, i) => value - normals[i]),
    );
  });
  return {
    positions,
    normals,
    targets,
    tangents: NORMAL === undefined || TANGENT === undefined ? undefined : gather(TANGENT, 4),
    uvs,
    colors: COLOR_0 === undefined ? undefined : gather(COLOR_0, accessors.size(COLOR_0) === 3 ? 3 : 4, 4),
    indices,
    origins,
  };
}

function readTriangles(
  { accessors, report }: Source,
  { primitive, place }: GeometryRequest,
  count: number,
): Uint32Array {
  const { mode } = primitive;
  const list = primitive.indices === undefined ? sequence(count) : accessors.raw(primitive.indices, 1);
  const total = mode === STRIP || mode === FAN ? Math.max(0, list.length - 2) : Math.floor(list.length / 3);
  const out = new Uint32Array(total * 3);
  let length = 0;
  for (let i = 0; i < total; i++) {
    const a = list[mode === STRIP ? i : mode === FAN ? i + 1 : i * 3];
    const b = list[mode === STRIP ? i + 1 + (i % 2) : mode === FAN ? i + 2 : i * 3 + 1];
    const c = list[mode === STRIP ? i + 2 - (i % 2) : mode === FAN ? 0 : i * 3 + 2];
    if (!(Math.min(a, b, c) >= 0 && Math.max(a, b, c) < count)) continue;
    out[length++] = a;
    out[length++] = b;
    out[length++] = c;
  }
  if (length === out.length) return out;
  report.warn(
    'invalid-triangle',
    `${place}: ${total - length / 3} triangles name vertices that do not exist, and are dropped`,
  );
  return out.slice(0, length);
}

/**
 * Vertices stay as the file has them, with two exceptions. Flat shading needs one for each corner. And where
 * primitives share a large accessor, as in most VRM files, each keeps only those that it uses.
 */
function chooseVertices(
  indices: Uint32Array,
  count: number,
  flat: boolean,
): Pick<Geometry, 'origins' | 'indices'> {
  if (flat) return { origins: indices, indices: sequence(indices.length) };
  const slots = new Uint32Array(count);
  let used = 0;
  for (let i = 0; i < indices.length; i++) if (slots[indices[i]]++ === 0) used++;
  if (used > count * MOSTLY_USED) return { origins: sequence(count), indices };
  const origins = new Uint32Array(used);
  for (let vertex = 0, kept = 0; kept < used; vertex++) {
    if (slots[vertex] === 0) continue;
    origins[kept] = vertex;
    slots[vertex] = kept++;
  }
  return { origins, indices: indices.map((vertex) => slots[vertex]) };
}

/** Keeps the vertices that either kind of offset changes. */
export function makeSparse(positions: Float32Array, normals?: Float32Array): Offsets {
  const isSet = (values: Float32Array, at: number): boolean =>
    values[at] !== 0 || values[at + 1] !== 0 || values[at + 2] !== 0;
  const changed = new Uint32Array(positions.length / 3);
  let count = 0;
  for (let vertex = 0; vertex < changed.length; vertex++) {
    if (isSet(positions, vertex * 3) || (normals && isSet(normals, vertex * 3))) changed[count++] = vertex;
  }
  const vertices = changed.slice(0, count);
  return {
    vertices,
    positions: pick(positions, vertices, 3),
    ...(normals && { normals: pick(normals, vertices, 3) }),
  };
}

/** The elements at `indices`, of `size` components each. Those that `outSize` adds are 1. */
function pick(values: Float32Array, indices: Uint32Array, size: number, outSize = size): Float32Array {
  const out = new Float32Array(indices.length * outSize);
  if (outSize > size) out.fill(1);
  for (let i = 0; i < indices.length; i++) {
    for (let c = 0; c < size; c++) out[i * outSize + c] = values[indices[i] * size + c];
  }
  return out;
}

/** Each triangle's unit normal at its three corners, which must be consecutive vertices. */
function flatNormals(p: Float32Array): Float32Array {
  const normals = new Float32Array(p.length);
  for (let a = 0; a < p.length; a += 9) {
    for (let axis = 0, u = a + 1, v = a + 2; axis < 3; u = v, v = a + axis++) {
      const area = (p[u + 3] - p[u]) * (p[v + 6] - p[v]) - (p[v + 3] - p[v]) * (p[u + 6] - p[u]);
      normals[a + axis] = normals[a + 3 + axis] = normals[a + 6 + axis] = area;
    }
  }
  return transformAll(normals, 3, IDENTITY, 0);
}

function transformUvs(
  uvs: Float32Array,
  { offset, rotation, scale }: { offset: number[]; rotation: number; scale: number[] },
): void {
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  for (let i = 0; i < uvs.length; i += 2) {
    const u = uvs[i] * scale[0];
    const v = uvs[i + 1] * scale[1];
    uvs[i] = offset[0] + cos * u + sin * v;
    uvs[i + 1] = offset[1] - sin * u + cos * v;
  }
}
