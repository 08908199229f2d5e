import { type Clip, createModel, GLTF_SPACE, type WriteResult } from '@ossein/core';
import { Draft } from '../draft/draft';
import { openGltf, type ReadGltfOptions } from '../file/open';
import { AnimationWriter, type WriteClipOptions } from '../write/clips';
import { finish } from '../write/finish';
import { embedImages } from './images';
import { mendStrides, mendWeights, splitMatrices } from './mend';

/** How `addGltfClips` reads the original, and writes the copy. */
export interface AddGltfClipsOptions extends ReadGltfOptions, WriteClipOptions {}

/**
 * A copy of a .glb, .gltf or .vrm file with more animations. Everything else stays, at the same indices, so
 * that extensions such as VRM still hold. External buffers and images are embedded.
 * @param clips on the skeleton that `readGltf` gives for `original`
 */
export async function addGltfClips(
  original: Uint8Array,
  clips: readonly Clip[],
  options: AddGltfClipsOptions = {},
): Promise<WriteResult> {
  const source = await openGltf(original, options);
  const { tree, report } = source;
  const draft = new Draft(report, source);
  await embedImages(source, draft);
  mendStrides(source, draft);
  mendWeights(source, draft);
  const model = createModel({ skeleton: tree.skeleton, space: GLTF_SPACE });
  new AnimationWriter(draft, model, tree, options).addClips(clips);
  splitMatrices(source, draft);
  return finish(draft, options);
}
