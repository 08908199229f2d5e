import { GLTF_SPACE, guessSpace, type ReadResult } from '@ossein/core';
import { openGltf, type ReadGltfOptions } from './open';
import { readClips } from './read-clips';
import { readMeshes } from './read-meshes';
import { readRig } from './rig';

const UNDERSTOOD =
  /^(KHR_draco_mesh_compression|(EXT|KHR)_meshopt_compression|KHR_mesh_quantization|KHR_texture_(transform|basisu)|EXT_texture_(webp|avif)|KHR_materials_pbrSpecularGlossiness)$/;

/**
 * Reads a .glb, .gltf or .vrm file: its default scene as one model, and each animation as a clip.
 * `skeleton.rest` is the nodes' pose, which need not be the bind pose.
 */
export async function readGltf(
  input: Uint8Array | string,
  options: ReadGltfOptions = {},
): Promise<ReadResult> {
  const source = await openGltf(input, options);
  const { gltf, resources, report } = source;
  const instancing = gltf.extensionsUsed.filter((name) => name === 'EXT_mesh_gpu_instancing');
  for (const name of new Set([...gltf.extensionsRequired, ...instancing])) {
    if (!UNDERSTOOD.test(name)) report.warn('extension-ignored', `the file needs ${name}, which is not read`);
  }
  const rig = readRig(gltf, report);
  const fileBytes = resources.buffers.reduce((sum, bytes) => sum + (bytes?.length ?? 0), 0);
  const clips = readClips(source, rig, fileBytes);
  const model = { skeleton: rig.skeleton, ...(await readMeshes(source, rig)), clips, space: GLTF_SPACE };
  return {
    model: { ...model, space: guessSpace(model, GLTF_SPACE, ['forward']) },
    warnings: report.warnings,
  };
}
