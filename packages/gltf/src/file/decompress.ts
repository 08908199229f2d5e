import type { Report } from '@ossein/core';
import { Accessors, elementBytes } from './accessors';
import { primitivesOf } from './json';
import { meshoptOf, type Resources } from './resources';
import type { Gltf } from './schema';

/** A file's accessors, with meshopt and Draco undone. Each decoder is loaded only if the file needs it. */
export async function openAccessors(gltf: Gltf, resources: Resources, report: Report): Promise<Accessors> {
  report.checkDecoded('unzippedBytes', unpackedBytes(gltf), 'its accessors');
  const contents = await readViews(gltf, resources, report);
  if (!primitivesOf(gltf).some(({ extensions }) => extensions?.KHR_draco_mesh_compression))
    return new Accessors(gltf, contents, report);
  const decodeDraco = await startCodec('Draco', report, async () =>
    (await import('./draco')).createDracoDecoder(gltf, report),
  );
  return new Accessors(gltf, contents, report, decodeDraco(contents));
}

function unpackedBytes({ accessors, bufferViews }: Gltf): number {
  let bytes = 0;
  for (const packed of bufferViews.map(meshoptOf)) if (packed) bytes += packed.count * packed.byteStride;
  for (const accessor of accessors)
    bytes += (accessor.count + (accessor.sparse?.count ?? 0)) * elementBytes(accessor);
  return bytes;
}

/** Per buffer view, its bytes. */
async function readViews({ bufferViews }: Gltf, resources: Resources, report: Report): Promise<Uint8Array[]> {
  const decoder = bufferViews.some(meshoptOf)
    ? await startCodec('meshopt', report, async () => {
        const { MeshoptDecoder } = await import('meshoptimizer/decoder');
        if (!MeshoptDecoder.supported) throw new Error('there is no WebAssembly');
        await MeshoptDecoder.ready;
        return MeshoptDecoder;
      })
    : undefined;
  return bufferViews.map((view, index) => {
    const packed = meshoptOf(view);
    const stored = resources.slice(packed ?? view, `bufferViews[${index}]`);
    if (!packed) return stored;
    const bytes = new Uint8Array(packed.count * packed.byteStride);
    try {
      if (view.byteLength > bytes.length)
        throw new Error(`it unpacks to ${bytes.length} bytes, not ${view.byteLength}`);
      decoder?.decodeGltfBuffer(bytes, packed.count, packed.byteStride, stored, packed.mode, packed.filter);
    } catch (cause) {
      throw report.error('invalid-data', `bufferViews[${index}] is not valid meshopt data`, cause);
    }
    return bytes;
  });
}

/** A host may forbid WebAssembly, or fail to load the codec's module. That is an error of this file alone. */
export async function startCodec<Codec>(
  name: string,
  report: Report,
  start: () => Promise<Codec>,
): Promise<Codec> {
  try {
    return await start();
  } catch (cause) {
    throw report.error(
      'decoder-unavailable',
      `${name} compression needs WebAssembly ('wasm-unsafe-eval' in a Content Security Policy), which could not start`,
      cause,
    );
  }
}
