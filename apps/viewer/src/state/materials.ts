import { detectImageType } from '@ossein/image';
import type { Actor } from './actor';

/** Puts an image file on every mesh of an actor whose material has this name. */
export async function assignTexture(
  actor: Actor,
  materialName: string,
  slot: 'colorTexture' | 'normalTexture',
  file: File,
): Promise<void> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const mimeType = detectImageType(bytes, file.name);
  if (!mimeType) throw new Error(`${file.name} is not an image that can be used as a texture`);
  const change = {
    [slot]: { name: file.name, mimeType, bytes },
    ...(slot === 'colorTexture' && { color: [1, 1, 1, 1] as const }),
  };
  const meshes = actor.model.value.meshes.map((mesh) =>
    mesh.material.name === materialName ? { ...mesh, material: { ...mesh.material, ...change } } : mesh,
  );
  actor.model.value = { ...actor.model.value, meshes };
}
