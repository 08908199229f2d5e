import { type ExportOptions, FORMATS, type Format, formatOfPath } from '@ossein/io';
import { flagOf, UsageError } from '../terminal';

export const WRITABLE = FORMATS.filter(({ writable }) => writable);

/** `.glb, .gltf`. */
export function listExtensions(formats: readonly Format[]): string {
  return formats.map(({ extension }) => `.${extension}`).join(', ');
}

/** The format that an output's extension picks. */
export function formatOf(output: string, alternative = ''): Format {
  const format = formatOfPath(output);
  if (format?.writable) return format;
  throw new UsageError(
    `cannot tell what to write to "${output}"; its extension must be one of ${listExtensions(WRITABLE)}${alternative}`,
  );
}

/** Throws for a flag that is only for other formats. */
export function checkOptions(flags: ExportOptions, { extension, options }: Format): void {
  for (const option of new Set(WRITABLE.flatMap((format) => format.options))) {
    if (flags[option] === undefined || options.includes(option)) continue;
    const takers = listExtensions(WRITABLE.filter((format) => format.options.includes(option)));
    throw new UsageError(`${flagOf(option)} is for ${takers} output, not .${extension}`);
  }
}
