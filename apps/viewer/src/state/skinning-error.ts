import { type Mesh, packInfluences, type Transforms } from '@ossein/core';
import { createSkinner, type Skinner } from '@ossein/skin-cpu';
import { signal } from '@preact/signals';
import type { Approximation, Surface } from './display';

/** The distance in metres that the heat map shows as fully red. */
export const heatRange = signal(0.01);
/** The farthest that the shown approximation moves any vertex in the frame last drawn, in metres. */
export const worstError = signal(0);

export const POSITIONS_ONLY = { normals: false, tangents: false };

export function isApproximation(surface: Surface): surface is Approximation {
  return surface === 'four-weights' || surface === 'inverse-bind' || surface === 'dual-quaternion';
}

/** As most engines have it: one bind position, and the four heaviest weights scaled to total 1. */
function withFourWeights(mesh: Mesh): Mesh {
  const { offsets, joints, weights } = mesh.influences;
  const influences = packInfluences(offsets.length - 1, (vertex, add) => {
    const kept = weights.subarray(offsets[vertex], Math.min(offsets[vertex] + 4, offsets[vertex + 1]));
    const total = kept.reduce((sum, weight) => sum + weight, 0) || 1;
    for (const [i, weight] of kept.entries()) add(joints[offsets[vertex] + i], weight / total);
  });
  return { ...mesh, influences };
}

function approximate(mesh: Mesh, kind: Approximation): Skinner {
  if (kind === 'dual-quaternion') return createSkinner(mesh, { ...POSITIONS_ONLY, method: kind });
  if (kind === 'four-weights') return createSkinner(withFourWeights(mesh), POSITIONS_ONLY);
  return createSkinner({ ...mesh, influences: { ...mesh.influences, positions: undefined } }, POSITIONS_ONLY);
}

/** Writes each vertex's distance between two sets of positions, times `scale`, and returns the greatest. */
export function measureDistances(a: Float32Array, b: Float32Array, scale: number, out: Float32Array): number {
  let worst = 0;
  for (let vertex = 0, i = 0; vertex < out.length; vertex++, i += 3) {
    out[vertex] =
      scale * Math.sqrt((a[i] - b[i]) ** 2 + (a[i + 1] - b[i + 1]) ** 2 + (a[i + 2] - b[i + 2]) ** 2);
    worst = Math.max(worst, out[vertex]);
  }
  return worst;
}

/** How far a cheaper way of skinning puts each vertex from the exact linear sum. */
export class SkinningError {
  readonly distances: Float32Array;
  readonly #exact: Skinner;
  readonly #approximate: Skinner;

  constructor(mesh: Mesh, kind: Approximation) {
    this.distances = new Float32Array(mesh.positions.length / 3);
    this.#exact = createSkinner(mesh, POSITIONS_ONLY);
    this.#approximate = approximate(mesh, kind);
  }

  /** Fills `distances` in metres, and returns the greatest. */
  measure(palette: Transforms, metersPerUnit: number): number {
    this.#exact.skin(palette);
    this.#approximate.skin(palette);
    return measureDistances(
      this.#exact.positions,
      this.#approximate.positions,
      metersPerUnit,
      this.distances,
    );
  }

  dispose(): void {
    this.#exact.dispose();
    this.#approximate.dispose();
  }
}

/** One joint's weight on each vertex. */
export function jointWeights(
  { influences: { offsets, joints, weights } }: Mesh,
  joint: number,
): Float32Array {
  return Float32Array.from(offsets.subarray(1), (end, vertex) => {
    for (let i = offsets[vertex]; i < end; i++) if (joints[i] === joint) return weights[i];
    return 0;
  });
}
