/** Tried on a file's first bytes, read as Latin-1. */
const SIGNATURES: readonly [mimeType: string, signature: RegExp][] = [
  ['image/png', /^\x89PNG\r\n/],
  ['image/jpeg', /^\xff\xd8\xff/],
  ['image/webp', /^RIFF.{4}WEBP/s],
  ['image/avif', /^.{4}ftypavi[fs]/s],
  ['image/gif', /^GIF8[79]a/],
  ['image/bmp', /^BM.{4}\0{4}/s],
  ['image/ktx2', /^\xabKTX 20/],
  ['image/vnd-ms.dds', /^DDS \|/],
];

/**
 * The MIME type of an image file, going by its content, since extensions lie. TGA alone has no signature:
 * it needs a plausible header, and either a `.tga` name or the footer of TGA 2.0.
 */
export function detectImageType(bytes: Uint8Array, name = ''): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 12));
  const signed = SIGNATURES.find(([, signature]) => signature.test(start));
  if (signed) return signed[0];
  const claimed =
    /\.tga$/i.test(name) || String.fromCharCode(...bytes.subarray(-18, -2)) === 'TRUEVISION-XFILE';
  const plausible = bytes.length >= 18 && bytes[1] <= 1 && [1, 2, 3, 9, 10, 11].includes(bytes[2]);
  return claimed && plausible ? 'image/x-tga' : undefined;
}
