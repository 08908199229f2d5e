import type { MorphTarget } from '@ossein/core';
import type { SkinnedPart } from '../character/posed-bounds';
import { OWN_POSITIONS, ROW_TEXELS } from './contract';
import type { PaletteLayout } from './palette-layout';

/** What a shader needs of each vertex, beyond its attributes. */
export interface VertexTable {
  /**
   * Four floats a vertex: its first influence's texel, the end of them, its share of dual quaternions, and its
   * morphs' texel or 0.
   */
  readonly spans: Float32Array;
  /**
   * An influence is (weight, its matrix's and its dual quaternion's texel in a palette record), then any own position.
   * A vertex's morphs are (the list's texel in a palette record, first morph, last morph), then a position offset
   * and a normal offset for each morph from the first to the last. Padded to whole rows.
   */
  readonly texels: Float32Array;
  readonly texelCount: number;
}

export function createVertexTable({ mesh, method, shares }: SkinnedPart, layout: PaletteLayout): VertexTable {
  const { offsets, joints, weights, positions } = mesh.influences;
  const own = method === 'linear' || shares ? positions : undefined;
  const share = method === 'linear' ? 0 : 1;
  const step = own ? 2 : 1;
  const vertexCount = offsets.length - 1;
  const targets = mesh.morphTargets ?? [];
  const { first, last } = morphRanges(targets, vertexCount);

  const spans = new Float32Array(vertexCount * 4);
  let texelCount = joints.length * step;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    spans[vertex * 4] = offsets[vertex] * step;
    spans[vertex * 4 + 1] = offsets[vertex + 1] * step;
    spans[vertex * 4 + 2] = (shares?.[vertex] ?? share) + (own ? OWN_POSITIONS : 0);
    if (last[vertex] < 0) continue;
    spans[vertex * 4 + 3] = texelCount;
    texelCount += 1 + (last[vertex] - first[vertex] + 1) * 2;
  }

  const texels = new Float32Array((Math.floor(texelCount / ROW_TEXELS) + 1) * ROW_TEXELS * 4);
  const copyPoint = (source: Float32Array, point: number, texel: number): void => {
    for (let axis = 0; axis < 3; axis++) texels[texel * 4 + axis] = source[point * 3 + axis];
  };
  for (let i = 0; i < joints.length; i++) {
    texels[i * step * 4] = weights[i];
    texels[i * step * 4 + 1] = layout.jointAt(joints[i], 'linear');
    texels[i * step * 4 + 2] = layout.jointAt(joints[i], 'dual-quaternion');
    if (own) copyPoint(own, i, i * step + 1);
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (last[vertex] >= 0)
      texels.set([layout.morphsAt, first[vertex], last[vertex]], spans[vertex * 4 + 3] * 4);
  }
  for (const target of targets) {
    target.vertices.forEach((vertex, i) => {
      const texel = spans[vertex * 4 + 3] + 1 + (target.morph - first[vertex]) * 2;
      copyPoint(target.positions, i, texel);
      if (target.normals) copyPoint(target.normals, i, texel + 1);
    });
  }
  return { spans, texels, texelCount };
}

/** For each vertex, the lowest and highest morph that moves it; the highest is -1 if none does. */
function morphRanges(targets: readonly MorphTarget[], vertexCount: number) {
  const first = new Int32Array(vertexCount).fill(2 ** 31 - 1);
  const last = new Int32Array(vertexCount).fill(-1);
  for (const { morph, vertices } of targets) {
    for (const vertex of vertices) {
      first[vertex] = Math.min(first[vertex], morph);
      last[vertex] = Math.max(last[vertex], morph);
    }
  }
  return { first, last };
}
