import { type Mesh, packInfluences, type Transforms } from '@ossein/core';
import { createSkinner, type Skinner } from '@ossein/skin-cpu';
import { computed, signal } from '@preact/signals';
import { type Approximation, display, type Surface } from '../display';
import { selected } from '../stage/stage';

/** Distances in metres that the heat map can show as fully red. */
export const HEAT_RANGES = [0.0001, 0.0003, 0.001, 0.003, 0.01, 0.03, 0.1];
export const chosenHeatRange = signal<number | undefined>(undefined);
/** The farthest that the shown approximation moves any vertex of the selected character in this frame, in metres. */
export const worstError = signal(0);

/** The worst error so far, which starts over for each character and approximation. */
const peak = computed(() => ({
  isShown: selected.value !== undefined && isApproximation(display.surface.value),
  error: signal(0),
}));
export const heatRange = computed(
  () =>
    chosenHeatRange.value ??
    HEAT_RANGES.findLast((range) => range <= peak.value.error.value) ??
    HEAT_RANGES[0],
);

export function recordError(metres: number): void {
  const { isShown, error } = peak.value;
  if (!isShown) return;
  worstError.value = metres;
  error.value = Math.max(error.peek(), metres);
}

export const POSITIONS_ONLY = { normals: false, tangents: false };
const LINEAR = { ...POSITIONS_ONLY, method: 'linear' } as const;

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
  if (kind === 'four-weights') return createSkinner(withFourWeights(mesh), LINEAR);
  return createSkinner({ ...mesh, influences: { ...mesh.influences, positions: undefined } }, LINEAR);
}

/** Writes each vertex's distance between two sets of positions, times `scale`, and returns the greatest. */
export function measureDistances(
  a: Float32Array,
  b: Float32Array,
  scale: number,
  out?: Float32Array,
): number {
  let worst = 0;
  for (let vertex = 0, i = 0; i < a.length; vertex++, i += 3) {
    const distance =
      scale * Math.sqrt((a[i] - b[i]) ** 2 + (a[i + 1] - b[i + 1]) ** 2 + (a[i + 2] - b[i + 2]) ** 2);
    if (out) out[vertex] = distance;
    worst = Math.max(worst, distance);
  }
  return worst;
}

/** How far a cheaper way of skinning puts each vertex from the exact linear sum. */
export class SkinningError {
  readonly #exact: Skinner;
  readonly #approximate: Skinner;

  constructor(mesh: Mesh, kind: Approximation) {
    this.#exact = createSkinner(mesh, LINEAR);
    this.#approximate = approximate(mesh, kind);
  }

  /** Writes each vertex's distance in metres, and returns the greatest. */
  measure(
    palette: Transforms,
    weights: Float32Array | undefined,
    metersPerUnit: number,
    out: Float32Array,
  ): number {
    this.#exact.skin(palette, weights);
    this.#approximate.skin(palette, weights);
    return measureDistances(this.#exact.positions, this.#approximate.positions, metersPerUnit, out);
  }

  dispose(): void {
    this.#exact.dispose();
    this.#approximate.dispose();
  }
}

/** Writes one joint's weight on each vertex. */
export function writeJointWeights({ influences }: Mesh, joint: number, out: Float32Array): void {
  const { offsets, joints, weights } = influences;
  out.fill(0);
  for (let vertex = 0; vertex < offsets.length - 1; vertex++)
    for (let i = offsets[vertex]; i < offsets[vertex + 1]; i++)
      if (joints[i] === joint) out[vertex] = weights[i];
}
