import type { Texture as ImageFile, Material, Model, Warning } from '@ossein/core';
import {
  DataTexture,
  DoubleSide,
  FrontSide,
  LinearFilter,
  LinearMipmapLinearFilter,
  MeshStandardMaterial,
  RepeatWrapping,
  SRGBColorSpace,
  Texture,
} from 'three';

/** One material for each mesh. An image that cannot be decoded is left out, with a warning. */
export async function createMaterials(model: Model, warnings: Warning[]): Promise<MeshStandardMaterial[]> {
  const textures = new Map<ImageFile | undefined, Texture>();
  const images = new Set(
    model.meshes.flatMap(({ material }) => [material.colorTexture, material.normalTexture]),
  );
  await Promise.all(
    [...images].map(async (image) => {
      try {
        if (image) textures.set(image, await decodeTexture(image));
      } catch (error) {
        warnings.push({ code: 'bad-texture', file: image?.name, message: `left out: ${error}` });
      }
    }),
  );
  return model.meshes.map(({ material, colors }) => {
    const result = createMaterial(material);
    result.vertexColors = colors !== undefined;
    result.map = textures.get(material.colorTexture) ?? null;
    result.normalMap = textures.get(material.normalTexture) ?? null;
    if (result.map) result.map.colorSpace = SRGBColorSpace;
    return result;
  });
}

export function disposeMaterial(material: MeshStandardMaterial): void {
  material.map?.dispose();
  material.normalMap?.dispose();
  material.dispose();
}

function createMaterial(source: Material): MeshStandardMaterial {
  const { name, color, alphaMode, alphaCutoff = 0.5 } = source;
  const material = new MeshStandardMaterial({
    name,
    roughness: 0.8,
    opacity: alphaMode === 'opaque' ? 1 : color[3],
    transparent: alphaMode === 'blend',
    depthWrite: alphaMode !== 'blend',
    alphaTest: alphaMode === 'mask' ? alphaCutoff : 0,
    side: source.doubleSided ? DoubleSide : FrontSide,
  });
  material.color.fromArray(color);
  if (source.normalGreenDown) material.normalScale.y = -1;
  return material;
}

async function decodeTexture(image: ImageFile): Promise<Texture> {
  let texture: Texture;
  if (image.mimeType !== 'image/x-tga' && typeof createImageBitmap === 'function') {
    const blob = new Blob([image.bytes.slice()], { type: image.mimeType });
    texture = new Texture(
      await createImageBitmap(blob, { premultiplyAlpha: 'none', colorSpaceConversion: 'none' }),
    );
  } else {
    const { data, width, height } = (await import('@ossein/image')).decodeImage(image);
    texture = new DataTexture(data, width, height);
  }
  texture.name = image.name;
  texture.flipY = false;
  texture.wrapS = texture.wrapT = RepeatWrapping;
  texture.magFilter = LinearFilter;
  texture.minFilter = LinearMipmapLinearFilter;
  texture.generateMipmaps = true;
  texture.needsUpdate = true;
  return texture;
}
