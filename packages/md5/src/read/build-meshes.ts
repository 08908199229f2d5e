import {
  computeNormals,
  computeTangents,
  createMaterial,
  diagonalOf,
  type Mesh,
  type Transforms,
} from '@ossein/core';
import type { Scanner } from '@ossein/text';
import { buildInfluences } from './build-influences';
import type { MeshBlock } from './mesh-block';
import { isIndex } from './syntax';

/** Weights that disagree by less than this share of the model's diagonal differ only by rounding. */
const AGREEMENT = 1e-5;

/** A mesh's weights, placed in the bind pose. */
interface Skin {
  readonly positions: Float32Array;
  /** The most that one position per vertex could move a vertex from the exact sum, in any pose. */
  readonly disagreement: number;
}

/**
 * @param binds the joints' model-space transforms
 * @param places each joint's index in the skeleton, by its index in the file
 */
export function buildMeshes(
  scanner: Scanner,
  blocks: readonly MeshBlock[],
  binds: Transforms,
  places: Int32Array,
): Mesh[] {
  const skins = blocks.map((block) => {
    checkWeightRanges(scanner, block);
    placeWeights(scanner, block, binds, places);
    return sumWeights(block);
  });
  const tolerance = AGREEMENT * diagonalOf(skins.map(({ positions }) => positions));
  return blocks.map((block, index) => {
    const { positions, disagreement } = skins[index];
    const uvs = buildUvs(block);
    const indices = buildIndices(scanner, block);
    const influences = buildInfluences(block, disagreement > tolerance);
    const normals = computeNormals(positions, indices);
    const tangents = computeTangents(positions, normals, uvs, indices);
    const mesh = { positions, normals, tangents, uvs, indices, influences };
    if (coversVertices(scanner, block, 'tangentFrames')) applyTangentFrames(block, binds, mesh);
    return {
      ...mesh,
      ...(coversVertices(scanner, block, 'colors') && { colors: buildColors(block) }),
      name: block.name || `mesh${index}`,
      material: createMaterial(block.shader),
    };
  });
}

function checkWeightRanges(scanner: Scanner, { vertices, weights }: MeshBlock): void {
  // Vertices may share weights, so a small file could ask for any amount of sorting.
  let budget = (vertices.count + weights.count) * 1024;
  for (let vertex = 0; vertex < vertices.count; vertex++) {
    const first = vertices.values[vertex * 5 + 3];
    const count = vertices.values[vertex * 5 + 4];
    const offset = vertices.offsets[vertex];
    if (count === 0) {
      scanner.warn('unweighted-vertex', `vert ${vertex} has no weights, and stays at the origin`, offset);
    } else if (!isIndex(first, weights.count) || !isIndex(count, weights.count - first + 1)) {
      const reason = `vert ${vertex} uses ${count} weights from ${first} on, but the mesh has ${weights.count}`;
      throw scanner.error('index-out-of-range', reason, offset, `weights 0 to ${weights.count - 1}`);
    }
    budget -= count * count;
    if (budget < 0)
      throw scanner.error(
        'too-many-weights',
        `vertices have up to ${count} weights each, which no skin needs`,
        offset,
      );
  }
}

/** Turns each weight's joint into the skeleton's, and its offset into a point in model space. */
function placeWeights(scanner: Scanner, { weights }: MeshBlock, m: Transforms, places: Int32Array): void {
  const { values, count } = weights;
  for (let weight = 0, i = 0; weight < count; weight++, i += 6) {
    if (!isIndex(values[i + 1], places.length)) {
      const reason = `weight ${weight} is on joint ${values[i + 1]}, but there are ${places.length} joints`;
      throw scanner.error('index-out-of-range', reason, weights.offsets[weight], `0 to ${places.length - 1}`);
    }
    const joint = places[values[i + 1] | 0];
    const o = joint * 12;
    const x = values[i + 3];
    const y = values[i + 4];
    const z = values[i + 5];
    values[i + 1] = joint;
    values[i + 3] = m[o] * x + m[o + 1] * y + m[o + 2] * z + m[o + 3];
    values[i + 4] = m[o + 4] * x + m[o + 5] * y + m[o + 6] * z + m[o + 7];
    values[i + 5] = m[o + 8] * x + m[o + 9] * y + m[o + 10] * z + m[o + 11];
  }
}

function sumWeights({ vertices: { values, count }, weights: { values: points } }: MeshBlock): Skin {
  const positions = new Float32Array(count * 3);
  let disagreement = 0;
  for (let vertex = 0; vertex < count; vertex++) {
    const start = (values[vertex * 5 + 3] * 6) | 0;
    const end = (start + values[vertex * 5 + 4] * 6) | 0;
    let x = 0;
    let y = 0;
    let z = 0;
    for (let i = start; i < end; i += 6) {
      x += points[i + 2] * points[i + 3];
      y += points[i + 2] * points[i + 4];
      z += points[i + 2] * points[i + 5];
    }
    let spread = 0;
    for (let i = start; i < end; i += 6) {
      const dx = points[i + 3] - x;
      const dy = points[i + 4] - y;
      const dz = points[i + 5] - z;
      spread += Math.abs(points[i + 2]) * Math.sqrt(dx * dx + dy * dy + dz * dz);
    }
    if (spread > disagreement) disagreement = spread;
    positions[vertex * 3] = x;
    positions[vertex * 3 + 1] = y;
    positions[vertex * 3 + 2] = z;
  }
  return { positions, disagreement };
}

function buildUvs({ vertices: { values, count } }: MeshBlock): Float32Array {
  const uvs = new Float32Array(count * 2);
  for (let vertex = 0; vertex < count; vertex++) {
    uvs[vertex * 2] = values[vertex * 5 + 1];
    uvs[vertex * 2 + 1] = values[vertex * 5 + 2];
  }
  return uvs;
}

/** Counter-clockwise, where the file's are clockwise. */
function buildIndices(scanner: Scanner, { triangles, vertices }: MeshBlock): Uint32Array {
  const { values, count } = triangles;
  const indices = new Uint32Array(count * 3);
  let length = 0;
  for (let triangle = 0; triangle < count; triangle++) {
    const a = values[triangle * 4 + 1];
    const b = values[triangle * 4 + 2];
    const c = values[triangle * 4 + 3];
    if (isIndex(a, vertices.count) && isIndex(b, vertices.count) && isIndex(c, vertices.count)) {
      indices[length++] = a;
      indices[length++] = c;
      indices[length++] = b;
    } else {
      const message = `dropped triangles that use vertices which their mesh of ${vertices.count} lacks`;
      scanner.warn('triangle-dropped', message, triangles.offsets[triangle]);
    }
  }
  return indices.subarray(0, length);
}

function coversVertices(scanner: Scanner, block: MeshBlock, extra: 'colors' | 'tangentFrames'): boolean {
  const { count, offsets } = block[extra];
  if (count > 0 && count !== block.vertices.count)
    scanner.warn('vertex-extras', 'ignored colours or normals that only some vertices have', offsets[0]);
  return count > 0 && count === block.vertices.count;
}

function buildColors({ colors: { values, count } }: MeshBlock): Float32Array {
  const colors = new Float32Array(count * 4);
  for (let i = 0; i < colors.length; i++)
    colors[i] = Math.min(Math.max(values[(i >> 2) * 5 + 1 + (i & 3)], 0), 1);
  return colors;
}

/** Replaces the derived normals and tangents by the file's, wherever those have a direction. */
function applyTangentFrames(
  { tangentFrames: { values, count } }: MeshBlock,
  binds: Transforms,
  { normals, tangents, influences }: Pick<Mesh, 'normals' | 'tangents' | 'influences'>,
): void {
  const store = (out: Float32Array, o: number, joint: number, i: number): boolean => {
    const length = Math.hypot(values[i], values[i + 1], values[i + 2]);
    if (length < 1e-6) return false;
    for (let axis = 0, row = joint * 12; axis < 3; axis++, row += 4) {
      out[o + axis] =
        (binds[row] * values[i] + binds[row + 1] * values[i + 1] + binds[row + 2] * values[i + 2]) / length;
    }
    return true;
  };
  for (let vertex = 0; vertex < count; vertex++) {
    const heaviest = influences.joints[influences.offsets[vertex]];
    store(normals, vertex * 3, heaviest, vertex * 7);
    if (store(tangents, vertex * 4, heaviest, vertex * 7 + 3))
      tangents[vertex * 4 + 3] = values[vertex * 7 + 6] < 0 ? -1 : 1;
  }
}
