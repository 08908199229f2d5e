import { detectImageType, encodePng } from '@ossein/image';
import type { Draft } from '../draft/draft';
import type { Source } from '../file/open';
import { toGltfImage } from '../write/materials';

/** An image on the web is found from wherever the copy is. */
const WEB_ADDRESS = /^https?:\/\//i;

/** Moves images from URIs into buffer views. Returns the indices of those that could not be, which keep their URI. */
export async function embedImages({ gltf, resources }: Source, draft: Draft): Promise<number[]> {
  const { json, report } = draft;
  const embedded = new Map<Uint8Array, { bufferView: number; mimeType: string } | undefined>();
  const embed = (index: number, { name, bytes }: { name: string; bytes: Uint8Array }) => {
    const mimeType = detectImageType(bytes, name);
    // A URI may name any file beside the model, and only images belong in the copy.
    if (!mimeType) report.warn('invalid-texture', `images[${index}] is not an image, and is not embedded`);
    const image = mimeType ? toGltfImage({ name, mimeType, bytes }, report) : undefined;
    return image && { bufferView: draft.addView(image.bytes), mimeType: image.mimeType };
  };
  const missing: number[] = [];
  for (const [index, image] of json.images?.entries() ?? []) {
    if (gltf.images[index].bufferView !== undefined) continue;
    const file = await resources.image(index, report);
    if (file && !embedded.has(file.bytes)) embedded.set(file.bytes, embed(index, file));
    const fields = file && embedded.get(file.bytes);
    if (fields) Object.assign(image, fields, { name: image.name ?? file.name, uri: undefined });
    else missing.push(index);
  }
  return missing;
}

/**
 * A file that names an image which is not there is invalid, and some players refuse all of it. So the materials stop
 * using such images. Each keeps its index, as one white pixel that has the URI for its name.
 */
export function unlinkImages(draft: Draft, missing: readonly number[]): void {
  const { images = [], textures, materials } = draft.json;
  const gone = new Set<number | undefined>(
    missing.filter((index) => !WEB_ADDRESS.test(images[index].uri ?? '')),
  );
  if (gone.size === 0) return;
  const bufferView = draft.addView(encodePng({ width: 1, height: 1, data: new Uint8Array(4).fill(255) }));
  for (const [index, image] of images.entries()) {
    if (gone.has(index))
      Object.assign(image, {
        name: image.name ?? image.uri,
        uri: undefined,
        bufferView,
        mimeType: 'image/png',
      });
  }
  // In glTF and in all of its material extensions, a texture's slot has a name that ends in "Texture".
  const unlink = (owner: object): void => {
    for (const [key, value] of Object.entries(owner)) {
      if (!(value instanceof Object) || key === 'extras') continue;
      if (key.endsWith('Texture') && gone.has(textures?.[value.index]?.source))
        Reflect.deleteProperty(owner, key);
      else unlink(value);
    }
  };
  unlink(materials ?? []);
}
