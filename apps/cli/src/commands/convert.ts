import { extname } from 'node:path';
import { isFolder, Outputs } from '@ossein/io/node';
import { type ConvertFlags, convertCharacter } from '../convert/conversion';
import { checkOptions, formatOf } from '../convert/format';
import { adviseRetargeting, loadAll, needsOf, onlyCharacter } from '../load';
import { print, reportWarnings, UsageError } from '../terminal';

export async function convert(paths: string[], flags: ConvertFlags): Promise<void> {
  const { output } = flags;
  const isBatch =
    /[\\/]$/.test(output) ||
    isFolder(output) ||
    (!extname(output) && (flags.format !== undefined || paths.some(isFolder)));
  const format = isBatch
    ? formatOf(`.${flags.format ?? 'glb'}`)
    : formatOf(output, ', or it must end in / to name a folder');
  if (flags.format !== undefined && flags.format !== format.extension)
    throw new UsageError(`--format ${flags.format} contradicts the output's extension, .${format.extension}`);
  checkOptions(flags, format);
  if (isBatch) {
    const { convertBatch } = await import('../convert/batch');
    return convertBatch(paths, { ...flags, format: format.extension });
  }

  const outputs = new Outputs(flags);
  outputs.protect(paths);
  outputs.check(output);
  const { characters, files: inputs } = await loadAll(paths, flags, {
    ...needsOf(format, flags),
    join: 'all',
  });
  outputs.protect(inputs.keys());
  const retargeting =
    adviseRetargeting(characters, flags) ?? 'move clips between them with "ossein retarget"';
  const character = onlyCharacter(characters, `convert them to a folder with -o out/, or ${retargeting}`);
  const { files, warnings, report } = await convertCharacter(character, output, flags, inputs);
  reportWarnings(warnings);
  await outputs.write(files);
  await print(report);
}
