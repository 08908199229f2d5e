import { extname } from 'node:path';
import type { ExportOptions, Format } from '@ossein/io';
import { isFolder, Outputs } from '@ossein/io/node';
import { type ConvertFlags, convertCharacter } from '../convert/conversion';
import { formatOf, listExtensions, WRITABLE } from '../convert/format';
import { adviseRetargeting, loadAll, needsOf, onlyCharacter } from '../load';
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
  const { characters, files: inputs } = await loadAll(paths, flags, {
    ...needsOf(format),
    join: 'all',
  });
  outputs.protect(inputs.keys());
  const retargeting =
    adviseRetargeting(characters, output) ?? 'move clips between them with "ossein retarget"';
  const character = onlyCharacter(characters, `convert them to a folder with -o out/, or ${retargeting}`);
  const { files, warnings, report } = await convertCharacter(character, output, flags, inputs);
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
