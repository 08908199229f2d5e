import { createRequire } from 'node:module';

interface Gltfpack {
  pack(
    args: string[],
    files: { read(path: string): Uint8Array; write(path: string, bytes: Uint8Array): void },
  ): Promise<string>;
}

/** What gltfpack makes of a .glb with `flags`. */
export async function gltfpack(glb: Uint8Array, flags: string): Promise<Uint8Array> {
  const { pack }: Gltfpack = await import(createRequire(import.meta.url).resolve('gltfpack'));
  let packed = glb;
  await pack(['-i', 'in.glb', '-o', 'out.glb', ...flags.split(' ')], {
    read: () => glb,
    write: (_, bytes) => {
      packed = bytes;
    },
  });
  return packed;
}
