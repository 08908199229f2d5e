/// <reference path="./draco-decoder.d.ts" />
import type { WebIO } from '@gltf-transform/core';
import { KHRDracoMeshCompression } from '@gltf-transform/extensions';
import createDecoder from 'draco3dgltf/draco_decoder_gltf_nodejs.js';
import { fromBase64 } from './container';
import { DRACO_BINARY } from './draco-binary.generated';

/** Each file gets a new decoder, so that a damaged one cannot spoil the next, and its memory is freed. */
export async function enableDraco(io: WebIO): Promise<void> {
  const decoder = await createDecoder({ wasmBinary: fromBase64(DRACO_BINARY), printErr: () => {} });
  io.registerExtensions([KHRDracoMeshCompression]).registerDependencies({ 'draco3d.decoder': decoder });
}
