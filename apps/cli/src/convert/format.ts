import { FORMATS, type Format, formatOfPath } from '@ossein/io';
import { UsageError } from '../terminal';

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
