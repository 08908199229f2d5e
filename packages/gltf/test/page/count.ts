import { readGltf, writeGltf } from '@ossein/gltf';

/** Reads a file, writes it and reads that; gives its triangles and frames. */
export async function count(bytes) {
  const written = await writeGltf((await readGltf(Uint8Array.from(bytes))).model, { binary: false });
  const { meshes, clips } = (await readGltf(written.bytes)).model;
  return [meshes[0].indices.length / 3, clips[0].frameCount];
}
