import type { Mesh, Model, Warning } from '@ossein/core';
import { DoubleSide, FrontSide, MeshBasicMaterial, MeshStandardMaterial, type Texture } from 'three';
import { TextureCache } from './textures';

/** What a material of the common format becomes: unlit ones are basic. */
export type SurfaceMaterial = MeshStandardMaterial | MeshBasicMaterial;

/** For formats that have no roughness. */
const MATTE = 0.8;

const TEXTURE_SLOTS = ['map', 'normalMap', 'metalnessMap', 'roughnessMap', 'emissiveMap', 'aoMap'] as const;

/** One material for each mesh. An image that cannot be decoded is left out, with a warning. */
export function createMaterials(model: Model, warnings: Warning[]): Promise<SurfaceMaterial[]> {
  const textures = new TextureCache(warnings);
  return Promise.all(model.meshes.map((mesh) => createMaterial(mesh, textures)));
}

/** Frees a material from `createMaterials`, with its textures. */
export function disposeMaterial(material: SurfaceMaterial): void {
  const slots: Partial<Record<(typeof TEXTURE_SLOTS)[number], Texture | null>> = material;
  for (const slot of TEXTURE_SLOTS) slots[slot]?.dispose();
  material.dispose();
}

async function createMaterial({ material: source, colors }: Mesh, textures: TextureCache) {
  const { name, color, alphaMode, alphaCutoff = 0.5 } = source;
  const material = source.unlit ? new MeshBasicMaterial() : await createLitMaterial(source, textures);
  material.setValues({
    name,
    map: await textures.get(source.colorTexture, 'color'),
    vertexColors: colors !== undefined,
    opacity: alphaMode === 'opaque' ? 1 : color[3],
    transparent: alphaMode === 'blend',
    depthWrite: alphaMode !== 'blend',
    alphaTest: alphaMode === 'mask' ? alphaCutoff : 0,
    side: source.doubleSided ? DoubleSide : FrontSide,
  });
  material.color.fromArray(color);
  return material;
}

async function createLitMaterial(source: Mesh['material'], textures: TextureCache) {
  const { metalness = 0, roughness = MATTE, emissive = [0, 0, 0], normalScale = 1 } = source;
  const [normalMap, metalRoughness, emissiveMap, aoMap] = await Promise.all([
    textures.get(source.normalTexture, 'data'),
    textures.get(source.metalRoughnessTexture, 'data'),
    textures.get(source.emissiveTexture, 'color'),
    textures.get(source.occlusionTexture, 'data'),
  ]);
  const material = new MeshStandardMaterial({
    metalness,
    roughness,
    metalnessMap: metalRoughness,
    roughnessMap: metalRoughness,
    normalMap,
    emissiveMap,
    // The colour stays within 1, as GLTFExporter and colour pickers expect.
    emissiveIntensity: Math.max(1, ...emissive),
    aoMap,
    aoMapIntensity: source.occlusionStrength ?? 1,
  });
  material.emissive.fromArray(emissive).multiplyScalar(1 / material.emissiveIntensity);
  material.normalScale.set(normalScale, source.normalGreenDown ? -normalScale : normalScale);
  return material;
}
