import { type Clip, OsseinError } from '@ossein/core';
import { unpack } from '../archives/unpack';
import type { InputFile } from '../files';
import type { Character, OpenOptions } from '../open/open';
import { Surroundings } from '../open/surroundings';
import { extensionOf } from '../paths';
import type { ExportResult } from './export';
import { CLIPS_IN_VRM } from './export-character';

/**
 * A copy of a glTF character's own file with more clips, which keeps all that `exportModel` would drop.
 * @param files what `openFiles` made the character from, with the same `options`
 * @param path a .gltf is written as JSON, and any other as binary
 */
export async function exportWithClips(
  { paths: [file] }: Character,
  files: readonly InputFile[],
  clips: readonly Clip[],
  path: string,
  options: OpenOptions = {},
): Promise<ExportResult> {
  const given = await unpack(files, options, []);
  const original = given.get(file);
  if (!original) throw new OsseinError('missing-file', 'this is not among the files', { file });
  const { limits, folderOf } = options;
  const { resolve } = new Surroundings(file, given, folderOf?.(file), limits);
  const { addGltfClips } = await import('@ossein/gltf');
  const binary = extensionOf(path) !== 'gltf';
  const { bytes, warnings } = await addGltfClips(original.bytes, clips, { file, limits, binary, resolve });
  const advice = extensionOf(path) === 'vrm' && clips.length > 0 ? [{ ...CLIPS_IN_VRM, file: path }] : [];
  return { files: [{ path, bytes }], warnings: [...warnings, ...advice] };
}
