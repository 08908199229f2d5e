import { writeBvh } from '@ossein/bvh';
import type { DiagnosticCode } from '@ossein/core';
import {
  type Axis,
  BVH_SPACE,
  type Clip,
  changeSpace,
  createMannequin,
  GLTF_SPACE,
  type Limits,
  MD5_SPACE,
  type Model,
  OsseinError,
  type RotationOrder,
  type Space,
  type Warning,
  type WriteResult,
} from '@ossein/core';
import { writeMd5Anim, writeMd5Mesh } from '@ossein/md5';
import type { InputFile } from '../files';
import { createNamer, extensionOf, folderOf, safeName, stemOf } from '../paths';
import { extractTextures } from '../textures/save';

/** The extensions that `exportModel` writes, with the space that each is in by convention. */
export const EXPORT_SPACES = {
  glb: GLTF_SPACE,
  gltf: GLTF_SPACE,
  bvh: BVH_SPACE,
  md5mesh: MD5_SPACE,
  md5anim: MD5_SPACE,
} as const;

/** How `exportModel` writes. */
export interface ExportOptions {
  /** Write the numbers as they are, rather than in the target's axes and units. */
  readonly keepSpace?: boolean;
  /** The up axis to write, in place of the target's own or, with `keepSpace`, the source's. */
  readonly up?: Axis;
  /** Give a bare skeleton a body. An .md5mesh always gets one. */
  readonly mannequin?: boolean;
  /** BVH: the order for every joint, in place of the source's. */
  readonly rotationOrder?: RotationOrder;
  /** glTF: the most joints that a vertex may follow. */
  readonly maxInfluences?: number;
  /** glTF: drop keys while no joint moves farther than this, in the units written. */
  readonly tolerance?: number;
  /** For textures that must be decoded, and clips that must be resampled. */
  readonly limits?: Partial<Limits>;
}

/** Files to save, none of which has been written yet. */
export interface ExportResult {
  /** The file that was asked for comes first; any others are in its folder. */
  readonly files: InputFile[];
  /** What was guessed, and what the format could not hold. */
  readonly warnings: Warning[];
}

/**
 * A model as files, in the format that the path's extension names. BVH and MD5 hold one clip to a file, so
 * further clips go to `<name>_<clip>` beside it. An .md5mesh comes with its animations and textures.
 */
export async function exportModel(
  source: Model,
  path: string,
  options: ExportOptions = {},
): Promise<ExportResult> {
  const format = extensionOf(path);
  if (!isFormat(format)) {
    const expected = `.${Object.keys(EXPORT_SPACES).join(', .')}`;
    throw new OsseinError('unknown-format', `the extension must be one of ${expected}`, {
      file: path,
      expected,
    });
  }
  const result: ExportResult = { files: [], warnings: [] };
  const warn = (code: DiagnosticCode, message: string): void =>
    void result.warnings.push({ file: path, code, message });
  const add = (file: string, { bytes, warnings }: WriteResult): void => {
    result.files.push({ path: file, bytes });
    // What is true of the skeleton is said once, not for every clip.
    const fresh = warnings.filter(({ message }) => !result.warnings.some((said) => said.message === message));
    result.warnings.push(...fresh.map((warning) => ({ ...warning, file })));
  };

  let model = source;
  if (model.meshes.length === 0 && (format === 'md5mesh' || (options.mannequin && format.startsWith('gl')))) {
    model = createMannequin(model);
    if (!options.mannequin) warn('mannequin-added', 'the source has no mesh, so a mannequin stands in');
  }
  if (!options.keepSpace) {
    const { space } = model;
    const target = EXPORT_SPACES[format];
    // A guess at its facing is too little reason to turn a model that is otherwise right as it stands.
    const stays =
      space.up === target.up &&
      space.metersPerUnit === target.metersPerUnit &&
      space.guessed?.includes('forward');
    const guessed = space.guessed?.filter((property) => !stays || property !== 'forward') ?? [];
    if (guessed.length > 0)
      warn('space-guessed', `guessed that the source ${describeGuess({ ...space, guessed })}`);
    if (!stays) model = changeSpace(model, target);
  }
  if (options.up) model = changeSpace(model, tipOver(model.space, options.up));

  const unique = createNamer();
  const pathOf = (suffix: string, extension: string): string =>
    `${folderOf(path)}${stemOf(path)}${suffix}.${extension}`;
  const clipPath = (clip: Clip, extension: string): string =>
    pathOf(`_${unique(safeName(clip.name, 'clip'))}`, extension);
  const { clips } = model;
  const { limits } = options;

  if (format === 'glb' || format === 'gltf') {
    const { writeGltf } = await import('@ossein/gltf');
    const { maxInfluences, tolerance } = options;
    add(path, await writeGltf(model, { binary: format === 'glb', maxInfluences, tolerance, limits }));
  } else if (format === 'md5mesh') {
    const textures = await extractTextures(model, path, limits);
    add(path, writeMd5Mesh(textures.model));
    for (const clip of clips) {
      add(
        clips.length > 1 ? clipPath(clip, 'md5anim') : pathOf('', 'md5anim'),
        writeMd5Anim(model, { clip, limits }),
      );
    }
    result.files.push(...textures.files);
    for (const { code, message } of textures.warnings) warn(code, message);
  } else {
    const { rotationOrder } = options;
    const write = (clip?: Clip): WriteResult =>
      format === 'bvh' ? writeBvh(model, { clip, rotationOrder }) : writeMd5Anim(model, { clip, limits });
    add(path, write(clips[0]));
    for (const clip of clips.slice(1)) add(clipPath(clip, format), write(clip));
    if (clips.length > 1) {
      warn(
        'clips-split',
        `holds "${clips[0].name}", the first of ${clips.length} clips; each other has its own file`,
      );
    }
  }
  return result;
}

function isFormat(extension: string): extension is keyof typeof EXPORT_SPACES {
  return Object.hasOwn(EXPORT_SPACES, extension);
}

/** The space that the shortest turn from one up axis to another leads to. */
function tipOver(space: Space, up: Axis): Space {
  if (up[1] !== space.forward[1]) return { ...space, up };
  const down = `${space.up[0] === '+' ? '-' : '+'}${space.up[1]}` as Axis;
  return { ...space, up, forward: up === space.forward ? down : space.up };
}

function describeGuess({ up, forward, metersPerUnit, guessed = [] }: Space): string {
  const phrases = {
    up: `has ${up} up`,
    forward: `faces ${forward}`,
    metersPerUnit: `has a unit of ${metersPerUnit} m`,
  };
  return guessed.map((property) => phrases[property]).join(', ');
}
