/// <reference path="./draco-decoder.d.ts" />
import type { WebIO } from '@gltf-transform/core';
import { KHRDracoMeshCompression } from '@gltf-transform/extensions';
import createDecoder from 'draco3dgltf/draco_decoder_gltf_nodejs.js';
import { DRACO_BINARY } from '../draco-binary.generated';
import { fromBase64 } from './container';

const PAGE_BYTES = 65_536;
/** The decoder's tables take up to about ten times the mesh; exporters' counts are sometimes a little off. */
const WORKSPACE_PER_BYTE = 32;
const LEAST_WORKSPACE = 2 ** 25;

/**
 * Each file gets a new decoder, so that a damaged one cannot spoil the next, and its memory is freed. The decoder
 * allocates whatever a stream's header asks for, so its memory is capped.
 * @param statedBytes the size of the meshes, according to their accessors
 */
export async function enableDraco(io: WebIO, statedBytes: number, mostBytes: number): Promise<void> {
  const cap = LEAST_WORKSPACE + Math.min(statedBytes * WORKSPACE_PER_BYTE, mostBytes);
  const module = await WebAssembly.compile(fromBase64(DRACO_BINARY));
  const decoder = await new Promise<object>((resolve, reject) => {
    createDecoder({
      printErr: () => {},
      instantiateWasm: (imports, receive) =>
        WebAssembly.instantiate(module, imports)
          .then((instance) => receive(capMemory(instance, cap)))
          .catch(reject),
    }).then(resolve, reject);
  });
  io.registerExtensions([KHRDracoMeshCompression]).registerDependencies({ 'draco3d.decoder': decoder });
}

/** Emscripten grows its heap through the exported memory, and takes an exception to mean that there is no more. */
function capMemory(instance: WebAssembly.Instance, cap: number): WebAssembly.Instance {
  for (const memory of Object.values(instance.exports)) {
    if (!(memory instanceof WebAssembly.Memory)) continue;
    const grow = memory.grow.bind(memory);
    memory.grow = (pages) => {
      if (memory.buffer.byteLength + pages * PAGE_BYTES > cap) throw new RangeError('out of memory');
      return grow(pages);
    };
  }
  return instance;
}
