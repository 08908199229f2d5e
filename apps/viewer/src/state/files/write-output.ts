// Runs in the worker.
import { type Character, exportCharacter, type InputFile } from '@ossein/io';
import { zipSync } from 'fflate';
import { asWarnings, type Notice } from '../notice';
import type { Output } from './outputs';

/** One file to save, with what it could not hold. */
export interface Download {
  readonly path: string;
  readonly blob: Blob;
  readonly notices: Notice[];
}

/** A character's files, named after it. The download is a zip if there are several. */
export async function writeOutput(
  character: Character,
  { format, compress }: Output,
): Promise<{ files: InputFile[]; download: Download }> {
  const stem = character.name.replace(/[\\/]/g, '_');
  const { files, warnings } = await exportCharacter(character, `${stem}.${format.extension}`, {
    compress,
  });
  const { path, bytes } =
    files.length === 1
      ? files[0]
      : {
          path: `${stem}.zip`,
          bytes: zipSync(Object.fromEntries(files.map((file) => [file.path, file.bytes]))),
        };
  return { files, download: { path, blob: new Blob([bytes.slice()]), notices: asWarnings(warnings) } };
}
