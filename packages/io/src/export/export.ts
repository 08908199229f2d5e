import {
  type Axis,
  changeSpace,
  createMannequin,
  type DiagnosticCode,
  type Limits,
  type Model,
  OsseinError,
  type RotationOrder,
  type Space,
  spaceWarnings,
  type Warning,
} from '@ossein/core';
import type { InputFile } from '../files';
import type { Written } from '../format';
import { codecOfPath, FORMATS } from '../formats';
import { clipPaths } from '../paths';
import { describeLosses } from './losses';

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
  /** glTF: make the file small for the web, within `tolerance`, which is then 1 mm by default. */
  readonly compress?: boolean;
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
  const format = codecOfPath(path);
  if (!format?.write) {
    const expected = FORMATS.flatMap(({ writable, extension }) => (writable ? `.${extension}` : [])).join(
      ', ',
    );
    throw new OsseinError('unknown-format', `the extension must be one of ${expected}`, {
      file: path,
      expected,
    });
  }
  const result: ExportResult = { files: [], warnings: [] };
  const warn = (code: DiagnosticCode, message: string): void =>
    void result.warnings.push({ file: path, code, message });
  const add = (file: string, { bytes, warnings, companions = [] }: Written): void => {
    result.files.push({ path: file, bytes });
    // What is true of the skeleton is said once, not for every clip.
    const fresh = warnings.filter(({ message }) => !result.warnings.some((said) => said.message === message));
    result.warnings.push(...fresh.map((warning) => ({ ...warning, file })));
    for (const companion of companions) add(companion.path, { warnings: [], ...companion });
  };

  let model = source;
  if (model.meshes.length === 0 && (format.isMeshOnly || (options.mannequin && format.holds.meshes))) {
    model = createMannequin(model);
    if (!options.mannequin) warn('mannequin-added', 'the source has no mesh, so a mannequin stands in');
  }
  if (!options.keepSpace) {
    const { space } = model;
    const target = format.space;
    // A guess at its facing is too little reason to turn a model that is otherwise right as it stands.
    const stays =
      space.up === target.up &&
      space.metersPerUnit === target.metersPerUnit &&
      space.guessed?.includes('forward');
    const guessed = space.guessed?.filter((property) => !stays || property !== 'forward') ?? [];
    if (guessed.length > 0)
      warn('space-guessed', `guessed that the source ${describeGuess({ ...space, guessed })}`);
    for (const { code, message } of stays ? [] : spaceWarnings(source)) warn(code, message);
    if (!stays) model = changeSpace(model, target);
  }
  if (options.up) model = changeSpace(model, tipOver(model.space, options.up));

  for (const { code, message } of describeLosses(model, format)) warn(code, message);

  const [clip, ...others] = model.clips;
  add(path, await format.write(model, { ...options, path, clip }));
  if (format.holds.severalClips || format.isMeshOnly || others.length === 0) return result;
  for (const [i, beside] of clipPaths(path, others).entries())
    add(beside, await format.write(model, { ...options, path: beside, clip: others[i] }));
  warn(
    'clips-split',
    `holds "${clip.name}", the first of ${model.clips.length} clips; each other has its own file`,
  );
  return result;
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
