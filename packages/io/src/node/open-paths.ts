import { OsseinError } from '@ossein/core';
import { type InputFile, listFormats, type OpenOptions, type OpenResult, openFiles } from '@ossein/io';
import { archiveOf, keepNamed } from './archive-paths';
import { expandAll, findMods, Inputs } from './inputs';

/** How `openPaths` reads. */
export interface OpenPathsOptions extends Omit<OpenOptions, 'folderOf'> {
  /** Folders, besides a model's own, that its textures and buffers may come from. */
  readonly assets?: readonly string[];
}

/** What opened from the disk, and what did not. */
export interface OpenPathsResult extends OpenResult {
  /** Every file that was read, by path: those that were named, then their textures and buffers. */
  readonly files: ReadonlyMap<string, Uint8Array>;
}

/**
 * Opens files, zips and whole folders together, as `openFiles` does. A model's own text can lead only to files in
 * and under its folder, an `assets` folder, or a folder of `paths` that holds a mod's .mtr files. Links that leave
 * those are not followed, and nothing is fetched. A path may lead into a zip, to pick characters from it.
 */
export function openPaths(
  paths: readonly string[],
  options: OpenPathsOptions = {},
): Promise<OpenPathsResult> {
  return openWithin(paths, findMods(paths), options);
}

/** @param mods folders in which each model may use any file */
export async function openWithin(
  paths: readonly string[],
  mods: readonly string[],
  options: OpenPathsOptions,
): Promise<OpenPathsResult> {
  const inputs = new Inputs(options.limits, options.assets, mods);
  const errors: OsseinError[] = [];
  const files: InputFile[] = [];
  for (const path of expandAll(
    paths.map((named) => archiveOf(named) ?? named),
    errors,
  )) {
    try {
      files.push({ path, bytes: inputs.read(path) });
    } catch (error) {
      errors.push(error as OsseinError);
    }
  }
  const opened = keepNamed(await openFiles(files, { ...options, folderOf: inputs.folderOf }), paths);
  errors.push(...opened.errors);
  if (opened.characters.length + errors.length === 0)
    errors.push(new OsseinError('no-input', `found no ${listFormats()} here`, { file: paths.join(', ') }));
  return { ...opened, errors, files: inputs.files };
}
