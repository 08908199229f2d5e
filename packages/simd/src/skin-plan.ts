// Rearranges a mesh into the two streams that assembly/skin.ts reads.
import type { Influences, Mesh, SkinningMethod } from '@ossein/core';

/** Few enough for a chunk's matrices to stay in the first-level cache. */
const CHUNK_VERTICES = 256;
const MATRIX_BYTES = 48;
const DUAL_BYTES = 64;
/** Influences whose positions differ by less than this share of their size differ by rounding alone. */
const AGREEMENT = 1e-6;

// An arena's scratch space: one chunk's slots from address 0, then the joints.
export const JOINTS_ADDRESS = CHUNK_VERTICES * DUAL_BYTES;
export const SCRATCH_BYTES = JOINTS_ADDRESS + 2 ** 16 * DUAL_BYTES;

/** What to compute. */
export interface SkinSettings {
  readonly method: SkinningMethod;
  readonly normals: boolean;
  readonly tangents: boolean;
}

/** Words that are integers or floats by their place. */
class WordStream {
  length = 0;
  readonly integers: Uint32Array;
  readonly #floats: Float32Array;

  constructor(capacity: number) {
    this.integers = new Uint32Array(capacity);
    this.#floats = new Float32Array(this.integers.buffer);
  }

  integer(value: number): void {
    this.integers[this.length++] = value;
  }

  float(value: number): void {
    this.#floats[this.length++] = value;
  }
}

export function planSkin(mesh: Mesh, settings: SkinSettings): { blends: Uint32Array; quads: Uint32Array } {
  const { offsets } = mesh.influences;
  const vertexCount = offsets.length - 1;
  const dual = settings.method === 'dual-quaternion';
  const influences = dual ? normaliseWeights(mesh.influences) : mesh.influences;
  const { points, disputed } = settlePositions(mesh.positions, influences);
  const attributes: [values: Float32Array, size: number][] = [[points, 3]];
  if (settings.normals) attributes.push([mesh.normals, 3]);
  if (settings.tangents) attributes.push([mesh.tangents, 4]);

  const blends = new WordStream(offsets[vertexCount] * (influences.positions ? 5 : 2) + vertexCount * 5);
  const quads = new WordStream((vertexCount + 3) * attributes.reduce((sum, [, size]) => sum + size, 1));
  for (let start = 0; start < vertexCount; start += CHUNK_VERTICES) {
    const count = Math.min(CHUNK_VERTICES, vertexCount - start);
    blends.integer(Math.ceil(count / 4));
    const matrices = writeBlends(blends, influences, disputed, dual, start, count);
    for (let quad = 0; quad < count; quad += 4) {
      // The last quad is filled by repeating the last vertex.
      const lanes = [0, 1, 2, 3].map((lane) => Math.min(quad + lane, count - 1));
      for (const lane of lanes) quads.integer(matrices[lane]);
      for (const [values, size] of attributes) {
        for (let c = 0; c < size; c++)
          for (const lane of lanes) quads.float(values[(start + lane) * size + c]);
      }
    }
  }
  return {
    blends: blends.integers.subarray(0, blends.length),
    quads: quads.integers.subarray(0, quads.length),
  };
}

/** Dual quaternions take weights that total 1, and no position but the vertex's. */
function normaliseWeights({ offsets, joints, weights: given }: Influences): Influences {
  const weights = new Float32Array(given.length);
  for (let vertex = 0; vertex < offsets.length - 1; vertex++) {
    let total = 0;
    for (let i = offsets[vertex]; i < offsets[vertex + 1]; i++) total += given[i];
    for (let i = offsets[vertex]; i < offsets[vertex + 1]; i++) weights[i] = total && given[i] / total;
  }
  return { offsets, joints, weights };
}

/** The point that each vertex's matrix moves: the one its influences agree on, or if disputed the origin. */
function settlePositions(
  positions: Float32Array,
  { offsets, positions: own }: Influences,
): { points: Float32Array; disputed: Uint8Array } {
  const disputed = new Uint8Array(offsets.length - 1);
  if (!own) return { points: positions, disputed };
  const points = new Float32Array(positions.length);
  for (let vertex = 0; vertex < disputed.length; vertex++) {
    const heaviest = own.subarray(offsets[vertex] * 3, offsets[vertex] * 3 + 3);
    const tolerance = Math.hypot(heaviest[0], heaviest[1], heaviest[2]) * AGREEMENT;
    for (let c = offsets[vertex] * 3 + 3; c < offsets[vertex + 1] * 3; c++) {
      if (Math.abs(own[c] - heaviest[c % 3]) > tolerance) disputed[vertex] = 1;
    }
    if (!disputed[vertex]) points.set(heaviest, vertex * 3);
  }
  return { points, disputed };
}

/**
 * Writes a chunk's distinct blends in runs of one influence count, and returns the address of each
 * vertex's matrix. Vertices with the same influences share one, and a rigid vertex uses its joint's.
 */
function writeBlends(
  out: WordStream,
  { offsets, joints, weights, positions: own }: Influences,
  disputed: Uint8Array,
  dual: boolean,
  start: number,
  count: number,
): Uint32Array {
  const stride = dual ? DUAL_BYTES : MATRIX_BYTES;
  const sizeOf = (vertex: number): number => offsets[vertex + 1] - offsets[vertex];
  const compareRuns = (a: number, b: number): number => disputed[a] - disputed[b] || sizeOf(a) - sizeOf(b);
  const compareBlends = (a: number, b: number): number => {
    let order = compareRuns(a, b) || (disputed[a] && a - b);
    for (let i = offsets[a], j = offsets[b]; order === 0 && i < offsets[a + 1]; i++, j++) {
      order = joints[i] - joints[j] || weights[i] - weights[j];
    }
    return order;
  };

  const matrices = new Uint32Array(count);
  let slot = -stride;
  let previous = -1;
  let runHeader = 0;
  for (const vertex of Array.from(matrices, (_, i) => start + i).sort(compareBlends)) {
    if (!dual && sizeOf(vertex) === 1 && weights[offsets[vertex]] === 1) {
      matrices[vertex - start] = JOINTS_ADDRESS + joints[offsets[vertex]] * stride;
      continue;
    }
    if (previous < 0 || compareRuns(previous, vertex) !== 0) {
      runHeader = out.length;
      for (const word of [0, sizeOf(vertex), disputed[vertex]]) out.integer(word);
    }
    if (previous < 0 || compareBlends(previous, vertex) !== 0) {
      out.integers[runHeader]++;
      slot += stride;
      for (let i = offsets[vertex]; i < offsets[vertex + 1]; i++)
        out.integer(JOINTS_ADDRESS + joints[i] * stride);
      for (let i = offsets[vertex]; i < offsets[vertex + 1]; i++) {
        if (own && disputed[vertex]) for (let c = 0; c < 3; c++) out.float(weights[i] * own[i * 3 + c]);
        out.float(weights[i]);
      }
    }
    matrices[vertex - start] = slot;
    previous = vertex;
  }
  out.integer(0);
  return matrices;
}
