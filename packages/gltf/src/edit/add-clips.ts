import { type Clip, createModel, GLTF_SPACE, type WriteResult } from '@ossein/core';
import { detectImageType } from '@ossein/image';
import { Draft } from '../draft/draft';
import { pack } from '../draft/pack';
import { openGltf, type ReadGltfOptions, type Source } from '../file/open';
import { AnimationWriter, type WriteClipOptions } from '../write/clips';
import { setTransform } from '../write/nodes';
import { mendStrides, mendWeights } from './mend';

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
  const { json, tree, report } = source;
  const { skeleton, joints } = tree;
  const draft = new Draft(report, source);
  await embedImages(source, draft);
  mendStrides(source, draft);
  mendWeights(source, draft);
  new AnimationWriter(draft, createModel({ skeleton, space: GLTF_SPACE }), tree, options).addClips(clips);

  // An animated node may not have a matrix.
  for (const { target } of json.animations?.flatMap(({ channels }) => channels ?? []) ?? []) {
    const index = target.node ?? -1;
    if (joints[index] >= 0 && json.nodes?.[index].matrix)
      setTransform(json.nodes[index], skeleton.rest, joints[index]);
  }
  return pack(draft, options);
}

async function embedImages({ json, gltf, resources, report }: Source, draft: Draft): Promise<void> {
  const views = new Map<Uint8Array, number>();
  for (const [index, image] of json.images?.entries() ?? []) {
    if (gltf.images[index].bufferView !== undefined) continue;
    const file = await resources.image(index);
    const mimeType = file && detectImageType(file.bytes, file.name);
    // A URI may name any file beside the model, and only images belong in the copy.
    if (file && !mimeType)
      report.warn('invalid-texture', `images[${index}] is not an image, and is not embedded`);
    if (!mimeType) continue;
    const bufferView = views.get(file.bytes) ?? draft.addView(file.bytes);
    views.set(file.bytes, bufferView);
    Object.assign(image, { uri: undefined, bufferView, mimeType });
  }
}
