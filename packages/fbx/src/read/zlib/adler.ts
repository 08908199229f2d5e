/** Within one file, every compiler writes these into the loops. */
enum Adler {
  Modulus = 65_521,
  /** Many more, and the sums in 16-bit lanes could overflow. */
  WordsPerRun = 16,
  AlternateBytes = 0x00ff00ff,
}

/** The checksum that ends a zlib stream, of a buffer's first `length` bytes. It takes four bytes at a time. */
export function adler32(buffer: ArrayBuffer, length: number): number {
  const words = new Int32Array(buffer, 0, length >>> 2);
  const end = words.length & -Adler.WordsPerRun;
  let a = 1;
  let b = 0;
  for (let i = 0; i < end; ) {
    // Bytes 0 and 2 of each word are summed side by side in one integer, and bytes 1 and 3 in another.
    let even = 0;
    let odd = 0;
    let evenSums = 0;
    let oddSums = 0;
    for (const runEnd = (i + Adler.WordsPerRun) | 0; i < runEnd; i++) {
      even = (even + (words[i] & Adler.AlternateBytes)) | 0;
      odd = (odd + ((words[i] >> 8) & Adler.AlternateBytes)) | 0;
      evenSums = (evenSums + even) | 0;
      oddSums = (oddSums + odd) | 0;
    }
    const allSums = (evenSums & 0xffff) + (evenSums >>> 16) + (oddSums & 0xffff) + (oddSums >>> 16);
    // A byte counts once less toward `b` for each place that it stands later in its word.
    const surplus = (odd & 0xffff) + 2 * (even >>> 16) + 3 * (odd >>> 16);
    b = ((b + (a * Adler.WordsPerRun + allSums) * 4 - surplus) >>> 0) % Adler.Modulus;
    a = ((a + (even & 0xffff) + (even >>> 16) + (odd & 0xffff) + (odd >>> 16)) >>> 0) % Adler.Modulus;
  }
  const bytes = new Uint8Array(buffer);
  for (let i = end * 4; i < length; i++) {
    a += bytes[i];
    b += a;
  }
  return (b % Adler.Modulus) * 0x10000 + (a % Adler.Modulus);
}
