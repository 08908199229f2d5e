import { extname } from 'node:path';
import type { Character, ExportOptions, Format } from '@ossein/io';
import { isFolder, Outputs } from '@ossein/io/node';
import { type ConvertFlags, convertCharacter } from '../convert/conversion';
import { formatOf, listExtensions, WRITABLE } from '../convert/format';
import { loadAll, onlyCharacter } from '../load';
import { flagOf, print, reportWarnings, UsageError } from '../terminal';

export async function convert(paths: string[], flags: ConvertFlags): Promise<void> {
  const { output } = flags;
  const isBatch =
    /[\\/]$/.test(output) ||
    isFolder(output) ||
    (!extname(output) && (flags.format !== undefined || paths.some(isFolder)));
  const format = isBatch
    ? formatOf(`.${flags.format ?? 'glb'}`)
    : formatOf(output, ', or it must end in / to name a folder');
  checkFlags(flags, format);
  if (isBatch) {
    const { convertBatch } = await import('../convert/batch');
    return convertBatch(paths, { ...flags, format: format.extension });
  }

  const outputs = new Outputs(flags);
  outputs.protect(paths);
  outputs.check(output);
  const { characters, files: inputs } = await loadAll(paths, flags, { textures: format.holds.meshes });
  outputs.protect(inputs.keys());
  const { files, warnings, report } = await convertCharacter(merge(characters), output, flags, inputs);
  reportWarnings(warnings);
  await outputs.write(files);
  await print(report);
}

function checkFlags(flags: ConvertFlags, { extension, options }: Format): void {
  if (flags.format !== undefined && flags.format !== extension) {
    throw new UsageError(`--format ${flags.format} contradicts the output's extension, .${extension}`);
  }
  for (const option of new Set<keyof ExportOptions>(WRITABLE.flatMap((format) => format.options))) {
    if (flags[option] === undefined || options.includes(option)) continue;
    const takers = listExtensions(WRITABLE.filter((format) => format.options.includes(option)));
    throw new UsageError(`${flagOf(option)} is for ${takers} output, not .${extension}`);
  }
}

/** Files of one skeleton, such as the takes of one capture, are clips of one character. */
function merge(characters: readonly Character[]): Character {
  const main = characters.find(({ model }) => model.meshes.length > 0) ?? characters[0];
  const rigOf = ({ format, model: { skeleton } }: Character): string =>
    JSON.stringify([format, skeleton.names, [...skeleton.parents]]);
  const separate = characters.filter(
    (other) => other === main || other.model.meshes.length > 0 || rigOf(other) !== rigOf(main),
  );
  onlyCharacter(separate, 'convert them to a folder (-o out/), or join them with "ossein retarget"');
  return {
    ...main,
    model: { ...main.model, clips: characters.flatMap(({ model }) => model.clips) },
    dropped: characters.flatMap(({ dropped = [] }) => dropped),
    paths: [...new Set([main, ...characters].flatMap(({ paths }) => paths))],
  };
}
