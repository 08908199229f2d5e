import { decodeText, viewOf } from '@ossein/text';

/** A file in a zip, as the archive's directory describes it. */
export interface ZipEntry {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  /** Once unpacked. */
  readonly size: number;
  readonly packed: Uint8Array;
}

const END = 0x06054b50;
const END_LOCATOR_64 = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const LOCAL_HEADER = 0x04034b50;
const END_BYTES = 22;
/** A field with this value has its real one in the ZIP64 extra field. */
const OVERFLOWED = 0xffffffff;

/**
 * Lists a zip, unpacking nothing; fflate's own listing has no checksums. Throws if the directory is damaged.
 * @param encoding the code page of names that are not UTF-8
 */
export function readZipDirectory(bytes: Uint8Array, encoding?: string): ZipEntry[] {
  const view = viewOf(bytes);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => u32(at) + u32(at + 4) * 2 ** 32;

  // Only a comment, of at most 65,535 bytes, follows the end record.
  let end = bytes.length - END_BYTES;
  const earliest = Math.max(0, end - 0xffff);
  while (end >= earliest && u32(end) !== END) end--;
  if (end < earliest) throw new Error('it is cut short');
  const end64 = end >= 20 && u32(end - 20) === END_LOCATOR_64 ? u64(end - 12) : undefined;
  const count = end64 === undefined ? u16(end + 10) : u64(end64 + 32);

  const entries: ZipEntry[] = [];
  let room = bytes.length;
  for (let at = end64 === undefined ? u32(end + 16) : u64(end64 + 48); entries.length < count; ) {
    if (u32(at) !== DIRECTORY_ENTRY) throw new Error('its directory is broken');
    const extras = at + 46 + u16(at + 28);
    const extrasEnd = extras + u16(at + 30);
    let wide = extras;
    while (wide + 4 <= extrasEnd && u16(wide) !== 1) wide += 4 + u16(wide + 2);
    wide += 4;
    const [size, packedSize, header] = [24, 20, 42].map((field) => {
      if (u32(at + field) !== OVERFLOWED || wide > extrasEnd) return u32(at + field);
      wide += 8;
      return u64(wide - 8);
    });
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    // Entries that overlap would let a small archive be unpacked many times over.
    room -= packedSize;
    if (u32(header) !== LOCAL_HEADER || start + packedSize > bytes.length || room < 0) {
      throw new Error('its directory does not fit its contents');
    }
    entries.push({
      name: decodeName(bytes.subarray(at + 46, extras), encoding),
      isEncrypted: (u16(at + 8) & 1) === 1,
      method: u16(at + 10),
      checksum: u32(at + 16),
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = extrasEnd + u16(at + 32);
  }
  return entries;
}

/** The letters from 0x80 on in code page 437, which Windows uses in western zips, and `TextDecoder` lacks. */
const DOS_LETTERS = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ';

/** By its bytes, since macOS and Linux write UTF-8 without setting the flag for it. */
function decodeName(name: Uint8Array, encoding: string | undefined): string {
  const latin = String.fromCharCode(...name);
  // Accents stand apart, where UTF-8 and the CJK code pages come in runs.
  if (encoding === undefined && !/[\xa6-\xff]|[\x80-\xff].?[\x80-\xff]/.test(latin)) {
    return latin.replace(/[\x80-\xa5]/g, (letter) => DOS_LETTERS[letter.charCodeAt(0) - 0x80]);
  }
  const { text, warnings } = decodeText(name);
  return warnings.length > 0 ? decodeText(name, { encoding }).text : text;
}
