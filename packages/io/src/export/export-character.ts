import type { Warning } from '@ossein/core';
import { formatOfPath } from '../formats';
import type { Character } from '../open/open';
import { type ExportOptions, type ExportResult, exportModel, toleranceOf } from './export';
import { chooseSpace } from './space';

/** How `exportCharacter` writes. */
export interface ExportCharacterOptions extends ExportOptions {
  /** The `start` that the clips were trimmed with, so that what a glTF animates besides them stays in step. */
  readonly trimmedFrom?: number;
}

/**
 * Like `exportModel`, but from glTF, VRM or .vrma to glTF or its own format it edits a copy of the character's own file, so
 * that extensions, cameras and whatever else a model cannot hold survive. For that, `character.model` may be replaced
 * by one with other clips or another space, but its skeleton and meshes must be the objects that were opened, with no
 * change. Any other character is written afresh, and its `dropped` is among the warnings.
 */
export async function exportCharacter(
  { model, original, paths: [file], dropped = [] }: Character,
  path: string,
  options: ExportCharacterOptions = {},
): Promise<ExportResult> {
  const format = formatOfPath(path);
  const { skeleton, meshes, clips } = model;
  const isIntact = original?.model.skeleton === skeleton && original.model.meshes === meshes;
  const isAvatar = skeleton.roles && meshes.length > 0;
  const fits = { vrm: isAvatar, humanoid: formatOfPath(file) === format && clips.length === 1 };
  const takesCopy = format?.family === 'gltf' && (!format.needs || fits[format.needs]);
  if (!isIntact || !takesCopy || (options.mannequin && meshes.length === 0)) {
    const { files, warnings } = await exportModel(model, path, options);
    // A format with no meshes says that it left them out, which covers their materials.
    return { files, warnings: [...(format?.holds.meshes ? dropped : []), ...warnings] };
  }

  const { space: to, warnings: guesses } = chooseSpace(model, format, { ...options, ground: false });
  const tolerance = toleranceOf(options, to ?? model.space);
  const { writeCopy } = await import('../gltf/copy');
  const { bytes, warnings } = await writeCopy(original, model, { ...options, tolerance, file, path, to });
  const said: Warning[] = [...guesses, ...warnings];
  if (format.needs === 'vrm' && clips.length > 0) said.push(CLIPS_IN_VRM);
  return {
    files: [{ path, bytes }],
    warnings: said.map((warning) => ({ ...warning, file: warning.file ?? path })),
  };
}

export const CLIPS_IN_VRM: Warning = {
  code: 'clips-in-vrm',
  message: 'VRM players ignore the clips in a .vrm; for them, write the motion to a .vrma file',
};
