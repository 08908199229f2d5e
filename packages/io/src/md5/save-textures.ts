import {
  createMaterial,
  type Limits,
  type Material,
  type Model,
  OsseinError,
  type Texture,
  toLinear,
  toSrgb,
  type Warning,
} from '@ossein/core';
import type { Md5Material } from '@ossein/md5';
import type { InputFile } from '../files';
import { createNamer, fold, folderOf, safeName, stemOf } from '../paths';

type Codecs = Pick<typeof import('@ossein/image'), 'decodeImage' | 'encodeTga'>;

/** A shader that names a material of a game, which a rewritten mesh must go on naming. */
const GAME_MATERIAL = /^(models|textures)[\\/]/i;
const SWATCH_SIZE = 4;

/**
 * The images to save beside an .md5mesh, and the model with shaders that name them. Given a shader that
 * no .mtr file declares, the engine loads `<shader>.tga` or `<shader>.jpg`; `materials` are the
 * declarations of those that need more.
 */
export async function extractTextures(
  model: Model,
  meshPath: string,
  limits?: Partial<Limits>,
): Promise<{ model: Model; files: InputFile[]; materials: Md5Material[]; warnings: Warning[] }> {
  const folder = folderOf(meshPath);
  // The engine's paths start at the game's root, where `models` is.
  const gameFolder = /^(?:.*\/)?(models\/.*)$/i.exec(folder.replaceAll('\\', '/'))?.[1] ?? '';
  const unique = createNamer();
  const files: InputFile[] = [];
  const materials: Md5Material[] = [];
  const warnings: Warning[] = [];
  const renamed = new Map<Material, Material>();

  for (const material of new Set(model.meshes.map((mesh) => mesh.material))) {
    if (isPlain(material)) continue;
    const ownName = safeName(stemOf(material.name), 'skin');
    const keep = GAME_MATERIAL.test(material.name) && ownName === stemOf(material.name);
    const prefix = safeName(stemOf(meshPath), 'mesh');
    const name = unique(keep || fold(ownName).startsWith(fold(prefix)) ? ownName : `${prefix}_${ownName}`);
    const shader = keep && name === ownName ? material.name : gameFolder + name;
    renamed.set(material, { ...material, name: shader });

    const { decodeImage, encodeTga } = await import('@ossein/image');
    const codecs: Codecs = { decodeImage: (texture) => decodeImage(texture, limits), encodeTga };
    /** Returns the image's path in the game. */
    const save = (encode: () => [suffix: string, bytes: Uint8Array]): string | undefined => {
      try {
        const [suffix, bytes] = encode();
        files.push({ path: folder + name + suffix, bytes });
        return gameFolder + name + suffix;
      } catch (error) {
        if (!(error instanceof OsseinError)) throw error;
        const message = `left out a texture of "${material.name}": ${error.reason}`;
        warnings.push({ code: 'texture-dropped', message });
        return undefined;
      }
    };
    const { normalTexture, normalGreenDown = false, alphaMode, doubleSided } = material;
    const colorMap = save(() => encodeColor(material, codecs));
    const normalMap =
      normalTexture && save(() => ['_local.tga', encodeNormals(normalTexture, normalGreenDown, codecs)]);
    if (normalMap || alphaMode !== 'opaque' || doubleSided)
      materials.push({ name: shader, colorMap, normalMap, alphaMode, doubleSided });
  }
  const meshes = model.meshes.map((mesh) => ({
    ...mesh,
    material: renamed.get(mesh.material) ?? mesh.material,
  }));
  return { model: { ...model, meshes }, files, materials, warnings };
}

/** Whether this is the stand-in for a shader whose texture was never found. */
function isPlain({ color, colorTexture, normalTexture }: Material): boolean {
  return !colorTexture && !normalTexture && createMaterial('').color.every((value, i) => value === color[i]);
}

/** MD5 has no colour factor and no alpha mode, so both go into the image. */
function encodeColor(material: Material, codecs: Codecs): [suffix: string, bytes: Uint8Array] {
  const { color, colorTexture, alphaMode, alphaCutoff = 0.5 } = material;
  if (colorTexture?.mimeType === 'image/jpeg' && color.every((value) => value === 1)) {
    return ['.jpg', colorTexture.bytes];
  }
  const image = colorTexture
    ? codecs.decodeImage(colorTexture)
    : { width: SWATCH_SIZE, height: SWATCH_SIZE, data: new Uint8Array(SWATCH_SIZE ** 2 * 4).fill(255) };
  const tables = color.map((factor, channel) =>
    Uint8ClampedArray.from({ length: 256 }, (_, value) => {
      if (channel < 3) return toSrgb(toLinear(value / 255) * factor) * 255;
      if (alphaMode === 'blend') return value * factor;
      if (alphaMode === 'opaque') return 255;
      return (value * factor * 0.5) / alphaCutoff;
    }),
  );
  const { data } = image;
  for (let i = 0; i < data.length; i++) data[i] = tables[i & 3][data[i]];
  return ['.tga', codecs.encodeTga(image)];
}

function encodeNormals(texture: Texture, greenDown: boolean, codecs: Codecs): Uint8Array {
  const image = codecs.decodeImage(texture);
  if (!greenDown) for (let i = 1; i < image.data.length; i += 4) image.data[i] = 255 - image.data[i];
  return codecs.encodeTga(image);
}
