import type { Material } from '@ossein/core';
import { detectImageType, hasCutouts } from '@ossein/image';
import type { Actor } from './actor';

export function editMaterial(actor: Actor, name: string, change: Partial<Material>): void {
  const edits = actor.materialEdits.value;
  actor.materialEdits.value = new Map(edits).set(name, { ...edits.get(name), ...change });
}

/** Puts an image file on every mesh of an actor whose material has this one's name. */
export async function assignTexture(
  actor: Actor,
  material: Material,
  slot: 'colorTexture' | 'normalTexture',
  file: File,
): Promise<void> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const mimeType = detectImageType(bytes, file.name);
  if (!mimeType) throw new Error(`${file.name} is not an image that can be used as a texture`);
  const texture = { name: file.name, mimeType, bytes };
  if (slot === 'normalTexture') {
    const normalGreenDown = /_local\.\w+$/i.test(file.name);
    return editMaterial(actor, material.name, { normalTexture: texture, normalGreenDown });
  }
  const alphaMode = material.alphaMode === 'opaque' && hasCutouts(texture) ? 'mask' : material.alphaMode;
  editMaterial(actor, material.name, { colorTexture: texture, color: [1, 1, 1, 1], alphaMode });
}
