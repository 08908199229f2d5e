import { baseName } from '@ossein/text';

/** The images of one shader, each as one of the paths offered. */
export interface Md5Textures {
  readonly color?: string;
  readonly normal?: string;
  /** Whether the normal map's green points down the image, as it does in id Tech 4's `_local` maps. */
  readonly normalGreenDown: boolean;
}

/** The engine's own two first. */
const EXTENSIONS = ['tga', 'jpg', 'png', 'jpeg', 'webp'];
const IMAGE_EXTENSION = /\.(tga|jpe?g|png|webp|dds|bmp|tiff?|psd|crn)$/;
const COLOR_SUFFIXES = ['', '_d', '_diffuse', '_diff'];
const NORMAL_SUFFIXES = ['_local', '_normal', '_normals', '_norm', '_nm', '_n'];

/**
 * Picks a shader's colour and normal maps out of a list of files, by base name and customary suffix,
 * whatever the case, slashes and extension. Of several, the one whose folders best match the shader's wins.
 * Nothing but members of `paths` is returned, so a shader cannot name a file outside them.
 */
export function findMd5Textures(shader: string, paths: readonly string[]): Md5Textures {
  const wanted = split(shader);
  if (!wanted.stem) return { normalGreenDown: false };
  const images = paths
    .map((path) => ({ path, ...split(path) }))
    .filter(({ extension }) => EXTENSIONS.includes(extension))
    .map((image) => ({
      ...image,
      nearness: sharedEnding(image.folders, wanted.folders),
      rank: image.extension === wanted.extension ? -1 : EXTENSIONS.indexOf(image.extension),
    }));
  const find = (stems: string[]): (typeof images)[number] | undefined =>
    images
      .filter(({ stem }) => stems.includes(stem))
      .sort(
        (a, b) => b.nearness - a.nearness || stems.indexOf(a.stem) - stems.indexOf(b.stem) || a.rank - b.rank,
      )
      .at(0);

  // The shader may itself name the colour map, suffix and all.
  const bare = wanted.stem.replace(/_(d|diff|diffuse)$/, '');
  const withSuffixes = (suffixes: string[]): string[] =>
    [wanted.stem, bare].flatMap((stem) => suffixes.map((suffix) => stem + suffix));
  const color = find(withSuffixes(COLOR_SUFFIXES));
  const normal = find(withSuffixes(NORMAL_SUFFIXES));
  return {
    color: color?.path,
    normal: normal?.path,
    normalGreenDown: normal?.stem.endsWith('_local') ?? false,
  };
}

function split(path: string): { folders: string[]; stem: string; extension: string } {
  // macOS stores accents in file names decomposed.
  const folded = path.trim().normalize('NFC').toLowerCase();
  const name = baseName(folded);
  return {
    folders: folded.split(/[\\/]+/).slice(0, -1),
    stem: name.replace(IMAGE_EXTENSION, ''),
    extension: IMAGE_EXTENSION.exec(name)?.[1] ?? '',
  };
}

function sharedEnding(a: readonly string[], b: readonly string[]): number {
  let count = 0;
  while (count < a.length && a.at(-1 - count) === b.at(-1 - count)) count++;
  return count;
}
