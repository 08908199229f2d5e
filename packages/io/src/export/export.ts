import {
  type Axis,
  changeSpace,
  createMannequin,
  ground,
  type Limits,
  type Model,
  OsseinError,
  type RotationOrder,
  type Space,
  scaleModel,
  type Warning,
} from '@ossein/core';
import type { InputFile } from '../files';
import type { Written } from '../format';
import { codecOfPath, FORMATS } from '../formats';
import { clipPaths } from '../paths';
import { describeLosses } from './losses';
import { chooseSpace } from './space';

/** How `exportModel` writes. */
export interface ExportOptions {
  /** Write the numbers as they are, rather than in the target's axes and units. */
  readonly keepSpace?: boolean;
  /** False leaves a BVH or MD5 figure that stands far above or under the floor where it is. */
  readonly ground?: boolean;
  /** The up axis to write, in place of the target's own or, with `keepSpace`, the source's. */
  readonly up?: Axis;
  /** Makes everything this many times as large. */
  readonly scale?: number;
  /** Give a bare skeleton a body. An .md5mesh always gets one. */
  readonly mannequin?: boolean;
  /** BVH: the order for every joint, in place of the source's. */
  readonly rotationOrder?: RotationOrder;
  /** glTF and FBX: the most joints that a vertex may follow. */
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
  const warn = (warnings: readonly Warning[], file = path): void => {
    // What is true of the skeleton is said once, not for every clip.
    const fresh = warnings.filter(({ message }) => !result.warnings.some((said) => said.message === message));
    result.warnings.push(...fresh.map((warning) => ({ ...warning, file })));
  };
  const add = (file: string, { bytes, warnings, companions = [] }: Written): void => {
    result.files.push({ path: file, bytes });
    warn(warnings, file);
    for (const companion of companions) add(companion.path, { warnings: [], ...companion });
  };

  let model = scaleModel(source, options.scale ?? 1);
  const { space, grounds, warnings: guesses } = chooseSpace(model, format, options);
  if (grounds) model = ground(model);
  if (model.meshes.length === 0 && (format.isMeshOnly || (options.mannequin && format.holds.meshes))) {
    model = createMannequin(model);
    if (!options.mannequin)
      warn([{ code: 'mannequin-added', message: 'the source has no mesh, so a mannequin stands in' }]);
  }
  warn([...guesses, ...describeLosses(model, format)]);
  if (space) model = changeSpace(model, space);
  const prepared = await format.prepare?.(model);
  warn(prepared?.warnings ?? []);
  model = prepared?.model ?? model;

  const job = { ...options, tolerance: toleranceOf(options, model.space) };
  const [clip, ...others] = model.clips;
  add(path, await format.write(model, { ...job, path, clip }));
  if (format.holds.severalClips || format.isMeshOnly || others.length === 0) return result;
  for (const [i, beside] of clipPaths(path, others).entries())
    add(beside, await format.write(model, { ...job, path: beside, clip: others[i] }));
  const message = `holds "${clip.name}", the first of ${model.clips.length} clips; each other has its own file`;
  warn([{ code: 'clips-split', message }]);
  return result;
}

/** In metres. */
const COMPRESSED_TOLERANCE = 0.001;

/** @param space the one that is written */
export function toleranceOf({ tolerance, compress }: ExportOptions, space: Space): number | undefined {
  return tolerance ?? (compress ? COMPRESSED_TOLERANCE / space.metersPerUnit : undefined);
}
