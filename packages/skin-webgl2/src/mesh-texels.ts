// Lays a mesh's influences and morph targets out as the table that glsl.ts reads.
import type { Mesh, MorphTarget } from '@ossein/core';

/**
 * Morph targets are stored by blocks of this many vertices, so that what a target leaves alone takes no room.
 * The GLSL's `osseinMorph` assumes it.
 */
const BLOCK_VERTICES = 32;

/** What a target does within one block: its entries from `start` up to `end`. */
interface Piece {
  readonly target: MorphTarget;
  readonly start: number;
  end: number;
}

export interface MeshLayout {
  readonly texelCount: number;
  texels(): Float32Array;
}

/**
 * | Texels                   | Each holds                                                                        |
 * | ------------------------ | --------------------------------------------------------------------------------- |
 * | One                      | Where the blocks start, or 0 without morph targets                                |
 * | One per vertex           | First and end texel of its influences, their step, and its dual-quaternion share  |
 * | Influences               | Joint and weight, followed by the influence's own position if the step is 2       |
 * | One per block            | The first and end morph that touch it, and where its row of pieces starts         |
 * | Per block, one per morph | A piece: first and end vertex, where its offsets start, and their step            |
 * | Offsets                  | Of a vertex's position, followed by that of its normal if the step is 2           |
 */
export function layOutMesh(mesh: Mesh): MeshLayout {
  const { offsets, joints, positions: own } = mesh.influences;
  const blocksAt = offsets.length + joints.length * (own ? 2 : 1);
  const blocks = cutIntoBlocks(mesh);
  let texelCount = blocksAt + blocks.length;
  for (const pieces of blocks)
    texelCount += pieces.reduce((sum, piece) => sum + sizeOf(piece), rowLength(pieces));
  return {
    texelCount,
    texels() {
      const texels = new Float32Array(texelCount * 4);
      texels[0] = blocks.length > 0 ? blocksAt : 0;
      writeInfluences(mesh, texels);
      writeBlocks(blocks, blocksAt, texels);
      return texels;
    },
  };
}

function writeInfluences({ influences, skinning, dualQuaternionShares }: Mesh, texels: Float32Array): void {
  const { offsets, joints, weights, positions } = influences;
  const step = positions ? 2 : 1;
  const texelOf = (influence: number): number => offsets.length + influence * step;
  for (let vertex = 0; vertex < offsets.length - 1; vertex++) {
    const share = skinning === 'dual-quaternion' ? (dualQuaternionShares?.[vertex] ?? 1) : 0;
    texels.set([texelOf(offsets[vertex]), texelOf(offsets[vertex + 1]), step, share], (vertex + 1) * 4);
  }
  for (let i = 0; i < joints.length; i++) {
    const at = texelOf(i) * 4;
    texels[at] = joints[i];
    texels[at + 1] = weights[i];
    if (positions) texels.set([positions[i * 3], positions[i * 3 + 1], positions[i * 3 + 2], 1], at + 4);
  }
}

/** Each block's pieces, in the order of their morphs. There are no blocks if there are no targets. */
function cutIntoBlocks({ positions, morphTargets = [] }: Mesh): Piece[][] {
  const length = morphTargets.length > 0 ? Math.ceil(positions.length / 3 / BLOCK_VERTICES) : 0;
  const blocks = Array.from({ length }, (): Piece[] => []);
  for (const target of [...morphTargets].sort((a, b) => a.morph - b.morph)) {
    target.vertices.forEach((vertex, i) => {
      const pieces = blocks[Math.floor(vertex / BLOCK_VERTICES)];
      const last = pieces.at(-1);
      if (last?.target === target) last.end = i + 1;
      else pieces.push({ target, start: i, end: i + 1 });
    });
  }
  return blocks;
}

const stepOf = ({ normals }: MorphTarget): number => (normals ? 2 : 1);

/** A piece has offsets for every vertex from its first to its last; those that it skips are zero. */
function sizeOf({ target, start, end }: Piece): number {
  return (target.vertices[end - 1] - target.vertices[start] + 1) * stepOf(target);
}

function rowLength(pieces: readonly Piece[]): number {
  return pieces.length > 0 ? pieces[pieces.length - 1].target.morph - pieces[0].target.morph + 1 : 0;
}

function writeBlocks(blocks: readonly Piece[][], blocksAt: number, texels: Float32Array): void {
  let next = blocksAt + blocks.length;
  blocks.forEach((pieces, block) => {
    const rowAt = next;
    const firstMorph = pieces[0]?.target.morph ?? 0;
    texels.set([firstMorph, firstMorph + rowLength(pieces), rowAt], (blocksAt + block) * 4);
    next += rowLength(pieces);
    for (const piece of pieces) {
      const { morph, vertices, positions, normals } = piece.target;
      const step = stepOf(piece.target);
      const first = vertices[piece.start];
      texels.set([first, vertices[piece.end - 1] + 1, next, step], (rowAt + morph - firstMorph) * 4);
      for (let i = piece.start; i < piece.end; i++) {
        const at = (next + (vertices[i] - first) * step) * 4;
        for (let axis = 0; axis < 3; axis++) {
          texels[at + axis] = positions[i * 3 + axis];
          if (normals) texels[at + 4 + axis] = normals[i * 3 + axis];
        }
      }
      next += sizeOf(piece);
    }
  });
}
