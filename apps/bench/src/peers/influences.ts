import { keepHeaviest, type Mesh } from '@ossein/core';

/** The mesh as a peer can hold it: one position per vertex, and its `most` heaviest weights totalling 1. */
export function capInfluences(mesh: Mesh, most: number): Mesh {
  return { ...mesh, influences: keepHeaviest(mesh.influences, most) };
}

/** Four joints and weights per vertex, from its influence number `first` on. */
export function influenceSet(
  { influences }: Mesh,
  first: number,
): { joints: Float32Array; weights: Float32Array } {
  const { offsets } = influences;
  const [joints, weights] = [influences.joints, influences.weights].map((values) =>
    Float32Array.from({ length: (offsets.length - 1) * 4 }, (_, slot) => {
      const i = offsets[slot >> 2] + first + (slot & 3);
      return i < offsets[(slot >> 2) + 1] ? values[i] : 0;
    }),
  );
  return { joints, weights };
}
