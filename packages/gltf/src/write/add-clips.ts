import { type Clip, createModel, GLTF_SPACE, type WriteResult } from '@ossein/core';
import { detectImageType } from '@ossein/image';
import { BufferBuilder } from '../file/buffer-builder';
import { pack } from '../file/container';
import { openGltf, type ReadGltfOptions, type Source } from '../file/open';
import { meshoptOf } from '../file/resources';
import type { Gltf } from '../file/schema';
import { type WriteClipOptions, writeClips } from './clips';
import { mendStrides, mendWeights } from './mend';
import { setTransform } from './write';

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
  const { json, rig, report } = source;
  const { skeleton, nodes, joints } = rig;
  const buffer = new BufferBuilder(json);
  mergeBuffers(source, buffer);
  await embedImages(source, buffer);
  mendStrides(source, buffer);
  mendWeights(source, buffer);
  writeClips(createModel({ skeleton, clips, space: GLTF_SPACE }), nodes, buffer, options, report);

  // An animated node may not have a matrix.
  for (const { target } of json.animations?.flatMap(({ channels }) => channels ?? []) ?? []) {
    const index = target.node ?? -1;
    if (joints[index] >= 0 && json.nodes?.[index].matrix)
      setTransform(json.nodes[index], skeleton.rest, joints[index]);
  }
  return { bytes: pack(buffer, options.binary ?? true, report), warnings: report.warnings };
}

/** All data goes into buffer 0. Buffers that only stand in for compressed data follow it. */
function mergeBuffers({ json, resources }: Source, buffer: BufferBuilder): void {
  const before = json.buffers ?? [];
  const after = [{ ...before.find((_, index) => resources.buffers[index]), byteLength: 0 }];
  const offsets = new Map<Uint8Array, number>();
  const places = resources.buffers.map((bytes, index) => {
    if (!bytes) return { buffer: after.push(before[index]) - 1, offset: 0 };
    const offset = offsets.get(bytes) ?? buffer.addBytes(bytes);
    offsets.set(bytes, offset);
    return { buffer: 0, offset };
  });
  for (const view of json.bufferViews ?? []) {
    for (const range of [view, meshoptOf(view as Gltf['bufferViews'][number])]) {
      if (!range) continue;
      const place = places[range.buffer];
      range.buffer = place.buffer;
      if (place.offset > 0) range.byteOffset = (range.byteOffset ?? 0) + place.offset;
    }
  }
  json.buffers = after;
}

async function embedImages({ json, gltf, resources, report }: Source, buffer: BufferBuilder): Promise<void> {
  const views = new Map<Uint8Array, number>();
  for (const [index, image] of json.images?.entries() ?? []) {
    if (gltf.images[index].bufferView !== undefined) continue;
    const file = await resources.image(index);
    const mimeType = file && detectImageType(file.bytes, file.name);
    // A URI may name any file beside the model, and only images belong in the copy.
    if (file && !mimeType)
      report.warn('invalid-texture', `images[${index}] is not an image, and is not embedded`);
    if (!mimeType) continue;
    const bufferView = views.get(file.bytes) ?? buffer.addView(file.bytes);
    views.set(file.bytes, bufferView);
    Object.assign(image, { uri: undefined, bufferView, mimeType });
  }
}
