import { OsseinError, type Warning } from '@ossein/core';
import { describeForeignFile } from '@ossein/text';
import type { InputFile } from '../files';
import type { FileKind } from '../format';
import { kindOfPath, listFormats } from '../formats';
import { extensionOf } from '../paths';
import type { OpenResult } from './open';

/** More skipped files than this share one warning. */
const MOST_LISTED = 3;
const NOTE = /^(txt|md|json|html?|pdf|url|mtr|bin|)$/;

/**
 * Folders and zips hold notes, licences and the same model in other formats. These are errors only if nothing
 * else opens; but a foreign file that was given by itself always is one.
 * @param unused the files that are part of no character
 * @param loose the contents of the files that came in no zip
 */
export function reportStrays(
  unused: readonly { file: InputFile; kind?: FileKind }[],
  loose: ReadonlySet<Uint8Array>,
  { characters, warnings, errors }: OpenResult,
): void {
  const skipped: Warning[] = [];
  const expected = listFormats();
  for (const { file, kind } of unused) {
    const isMisnamedImage = kind === 'image' && (kindOfPath(file.path) ?? kind) !== kind;
    if (kind !== undefined && kind !== 'zip' && !isMisnamedImage) continue;
    const foreign =
      describeForeignFile(file.bytes) ??
      (kind && (isMisnamedImage ? 'an image' : 'a zip that is broken or nested too deep'));
    const reason = `this is ${foreign ? `${foreign}, ` : ''}not a ${expected} file`;
    if (characters.length > 0 && (NOTE.test(extensionOf(file.path)) || !foreign || !loose.has(file.bytes)))
      skipped.push({ file: file.path, code: 'file-skipped', message: `${reason}; skipped it` });
    else errors.push(new OsseinError('wrong-format', reason, { file: file.path, expected }));
  }
  if (skipped.length <= MOST_LISTED) warnings.push(...skipped);
  else
    warnings.push({
      ...skipped[0],
      message: `${skipped[0].message}, and ${skipped.length - 1} more like it`,
    });
}
