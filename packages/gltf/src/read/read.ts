import {
  checkMagnitudes,
  GLTF_SPACE,
  guessSpace,
  type Model,
  type ReadResult,
  type Warning,
} from '@ossein/core';
import { openGltf, type ReadGltfOptions, type Source } from '../file/open';
import { readClips } from './clips';
import { describeDropped, reportRequired } from './dropped';
import { readMeshes } from './meshes';
import { vrmFacing } from './vrm';

/** What `readGltf` returns. */
export interface ReadGltfResult extends ReadResult {
  /**
   * What the file holds and a model cannot, such as cameras and further UV sets. It does not affect playing, so it is
   * not among `warnings`; show it when the model is written to another file. `editGltf` keeps all of it.
   */
  readonly dropped: readonly Warning[];
}

/**
 * Reads a .glb, .gltf, .vrm or .vrma file: its default scene as one model, and each animation as a clip.
 * `skeleton.rest` is the nodes' pose, which need not be the bind pose.
 */
export async function readGltf(
  input: Uint8Array | string,
  options: ReadGltfOptions = {},
): Promise<ReadGltfResult> {
  const source = await openGltf(input, options);
  const { gltf, report } = source;
  reportRequired(source);
  const model = await readModel(source);
  const forward = vrmFacing(gltf) ?? gltf.scenes[gltf.scene ?? 0]?.extras?.ossein.forward;
  const space = forward ? { ...GLTF_SPACE, forward } : guessSpace(model, GLTF_SPACE, ['forward']);
  return { model: { ...model, space }, warnings: report.warnings, dropped: describeDropped(source) };
}

/** An opened file's model, taken to face +Z. */
export async function readModel(source: Source): Promise<Model> {
  const clips = readClips(source);
  const model = { skeleton: source.tree.skeleton, ...(await readMeshes(source)), clips, space: GLTF_SPACE };
  checkMagnitudes(model, source.report);
  return model;
}
