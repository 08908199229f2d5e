import {
  computeNormals,
  computeTangents,
  LARGEST_VALUE,
  type Mesh,
  type MorphTarget,
  toLinear,
} from '@ossein/core';
import { mat4, type ReadonlyMat4 } from 'gl-matrix';
import type { Shape } from './blend-shapes';
import type { Attribute } from './layer-elements';
import type { UvLayout } from './materials';
import type { Surface, Welded } from './weld';

type VertexArrays = Pick<Mesh, 'positions' | 'normals' | 'tangents' | 'uvs' | 'colors' | 'indices'>;

/** @param matrix from the points' space to model space */
export function buildVertices(
  surface: Surface,
  welded: Welded,
  matrix: ReadonlyMat4,
  layout: UvLayout,
): VertexArrays {
  const positions = transformPicked(surface.points, welded.points, matrix, 1);
  const indices =
    mat4.determinant(matrix) < 0
      ? welded.indices.map((_, i, all) => all[i + [0, 1, -1][i % 3]])
      : welded.indices;
  const normals = buildNormals(surface.normals, welded, matrix, () => computeNormals(positions, indices));
  const uvs = buildUvs(surface.uvs, welded, layout);
  const colors = surface.colors && buildColors(surface.colors, welded);
  const tangents = computeTangents(positions, normals, uvs, indices);
  return { positions, normals, tangents, uvs, ...(colors && { colors }), indices };
}

/** Per vertex, which of an attribute's values it has; -1 for none. */
function pick({ indices }: Attribute, { corners }: Welded): Int32Array {
  const picked = new Int32Array(corners.length);
  for (let vertex = 0; vertex < picked.length; vertex++)
    picked[vertex] = corners[vertex] < 0 ? -1 : indices[corners[vertex]];
  return picked;
}

/** The vectors that `picked` names, transformed as points (w = 1) or as offsets (w = 0); zero for -1. */
function transformPicked(
  vectors: Float64Array,
  picked: Int32Array,
  matrix: ReadonlyMat4,
  w: 0 | 1,
): Float32Array {
  const m = Float64Array.from(matrix);
  const out = new Float32Array(picked.length * 3);
  for (let i = 0, o = 0; i < picked.length; i++, o += 3) {
    if (picked[i] < 0) continue;
    const x = vectors[picked[i] * 3];
    const y = vectors[picked[i] * 3 + 1];
    const z = vectors[picked[i] * 3 + 2];
    out[o] = m[0] * x + m[4] * y + m[8] * z + m[12] * w;
    out[o + 1] = m[1] * x + m[5] * y + m[9] * z + m[13] * w;
    out[o + 2] = m[2] * x + m[6] * y + m[10] * z + m[14] * w;
  }
  return out;
}

/** It keeps lengths if `matrix` scales evenly. */
function normalMatrixOf(matrix: ReadonlyMat4): ReadonlyMat4 {
  const linear = Array.from(matrix, (value, i) => (i >= 12 && i < 15 ? 0 : value));
  const inverse = mat4.transpose([], mat4.invert([], linear) ?? linear);
  return mat4.multiplyScalar([], inverse, Math.cbrt(Math.abs(mat4.determinant(linear))));
}

/** The stored normals, with computed ones wherever those are missing or unusable. */
function buildNormals(
  stored: Attribute | undefined,
  welded: Welded,
  matrix: ReadonlyMat4,
  compute: () => Float32Array,
): Float32Array {
  if (!stored) return compute();
  const normals = transformPicked(stored.values, pick(stored, welded), normalMatrixOf(matrix), 0);
  let computed: Float32Array | undefined;
  for (let i = 0; i < normals.length; i += 3) {
    const scale = 1 / Math.sqrt(normals[i] ** 2 + normals[i + 1] ** 2 + normals[i + 2] ** 2);
    if (scale > 0 && scale < Infinity) {
      for (let c = i; c < i + 3; c++) normals[c] *= scale;
    } else {
      computed ??= compute();
      for (let c = i; c < i + 3; c++) normals[c] = computed[c];
    }
  }
  return normals;
}

/** FBX counts v from the image's bottom. */
function buildUvs(stored: Attribute | undefined, welded: Welded, { offset, scale }: UvLayout): Float32Array {
  const uvs = new Float32Array(welded.points.length * 2);
  if (!stored) return uvs;
  const picked = pick(stored, welded);
  for (let vertex = 0; vertex < picked.length; vertex++) {
    if (picked[vertex] < 0) continue;
    const u = stored.values[picked[vertex] * 2] * scale[0] + offset[0];
    const v = stored.values[picked[vertex] * 2 + 1] * scale[1] + offset[1];
    if (!(Math.abs(u) + Math.abs(v) < LARGEST_VALUE / 2)) continue;
    uvs[vertex * 2] = u;
    uvs[vertex * 2 + 1] = 1 - v;
  }
  return uvs;
}

/** FBX's vertex colours are sRGB. */
function buildColors(stored: Attribute, welded: Welded): Float32Array {
  const picked = pick(stored, welded);
  return new Float32Array(picked.length * 4).map((_, i) => {
    if (picked[i >> 2] < 0) return 1;
    const value = Math.min(1, Math.max(0, stored.values[picked[i >> 2] * 4 + (i & 3)] || 0));
    if ((i & 3) === 3) return value;
    return toLinear(value);
  });
}

/**
 * What each shape does to the vertices that were made of its points.
 * @param entries scratch, per point of the geometry: all -1, and left so
 */
export function buildMorphTargets(
  shapes: readonly Shape[],
  { points }: Welded,
  matrix: ReadonlyMat4,
  entries: Int32Array,
  restWeight: (morph: number) => number,
  spend: (bytes: number) => void,
): MorphTarget[] {
  if (shapes.length === 0) return [];
  const normalMatrix = normalMatrixOf(matrix);
  const vertices = new Uint32Array(points.length);
  const picked = new Int32Array(points.length);
  return shapes.flatMap(({ morph, points: shaped, offsets, normalOffsets }) => {
    for (let i = 0; i < shaped.length; i++) entries[shaped[i]] = i;
    let count = 0;
    for (let vertex = 0; vertex < points.length; vertex++) {
      if (entries[points[vertex]] < 0) continue;
      vertices[count] = vertex;
      picked[count++] = entries[points[vertex]];
    }
    for (let i = 0; i < shaped.length; i++) entries[shaped[i]] = -1;
    // The search is charged as well as what it finds.
    spend(count * (normalOffsets ? 28 : 16) + points.length + shaped.length);
    if (count === 0) return [];
    const found = picked.subarray(0, count);
    return {
      morph,
      ...(restWeight(morph) !== 0 && { defaultWeight: restWeight(morph) }),
      vertices: vertices.slice(0, count),
      positions: transformPicked(offsets, found, matrix, 0),
      ...(normalOffsets && { normals: transformPicked(normalOffsets, found, normalMatrix, 0) }),
    };
  });
}
