// Rearranges morph targets for assembly/morph.ts, which adds them to the skin plan's quads in place.
import type { MorphTarget } from '@ossein/core';
import { roundUp } from './arena';
import { QUAD_POINT } from './skin-layout';

/** One target, as the quads that it touches. Its memory holds their offsets, and then their addresses. */
export interface TargetPlan {
  readonly quadCount: number;
  /** Per quad: three for the positions, and three more if it has normals that are wanted. */
  readonly vectors: number;
  readonly bytes: number;
  /** Fills zeroed memory at `address`. Returns where the quads' addresses start. */
  write(buffer: ArrayBuffer, address: number, quadsAt: number, quadBytes: number): number;
}

export function planTarget(
  { vertices, positions, normals }: MorphTarget,
  normalsWanted: boolean,
): TargetPlan {
  const attributes = normals && normalsWanted ? [positions, normals] : [positions];
  const vectors = attributes.length * 3;
  const startsQuad = (i: number): boolean => i === 0 || vertices[i] >> 2 !== vertices[i - 1] >> 2;
  let quadCount = 0;
  for (let i = 0; i < vertices.length; i++) if (startsQuad(i)) quadCount++;

  function write(buffer: ArrayBuffer, address: number, quadsAt: number, quadBytes: number): number {
    const offsets = new Float32Array(buffer, address, quadCount * vectors * 4);
    const places = new Uint32Array(buffer, address + offsets.byteLength, quadCount);
    for (let i = 0, quad = -1; i < vertices.length; i++) {
      if (startsQuad(i)) places[++quad] = quadsAt + (vertices[i] >> 2) * quadBytes + QUAD_POINT;
      let o = quad * vectors * 4 + (vertices[i] & 3);
      for (const values of attributes) {
        for (let axis = 0; axis < 3; axis++, o += 4) offsets[o] = values[i * 3 + axis];
      }
    }
    return places.byteOffset;
  }
  return { quadCount, vectors, bytes: roundUp(quadCount * (vectors * 16 + 4), 16), write };
}
