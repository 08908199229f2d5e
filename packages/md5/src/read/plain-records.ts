import type { Scanner } from '@ossein/text';
import type { Table } from './table';

/** Kept in this file, so that every compiler writes the values into the loop. */
enum Byte {
  Space = 32,
  Open = 40,
  Close = 41,
  Minus = 45,
  Point = 46,
  Zero = 48,
}

/**
 * The hot loop for meshes. Adds to `table`, while it has room, the records that follow as exporters write
 * them: the keyword, then plain decimals parted by spaces, of which the first counts up. The general code
 * takes any other record.
 */
export function readPlainRecords(scanner: Scanner, keyword: string, table: Table): void {
  const { view } = scanner;
  const { values, offsets, width } = table;
  // The keyword and its space are known by their first four bytes and their last.
  const skip = keyword.length + 1;
  const head = wordAt(`${keyword} `, 0);
  const tail = wordAt(`${keyword} `, skip - 4);
  const guard = (scanner.guard - skip) | 0;
  let count = table.count | 0;
  let i = scanner.offset | 0;
  let resume = i;
  records: for (let n = count * width; count < offsets.length; count++) {
    while (i < guard && (view.getUint8(i) <= Byte.Space || view.getUint8(i) === Byte.Close)) i++;
    if (i >= guard || view.getInt32(i, true) !== head || view.getInt32(i + skip - 4, true) !== tail) break;
    offsets[count] = i + skip - 1;
    i += skip - 1;

    for (const end = n + width; n < end; n++) {
      if (i >= guard || view.getUint8(i) !== Byte.Space) break records;
      let byte = view.getUint8(++i);
      if ((byte | 1) === Byte.Close && view.getUint8(i + 1) === Byte.Space) {
        i += 2;
        byte = view.getUint8(i);
      }
      const negative = ((byte ^ Byte.Minus) - 1) >>> 31;
      i += negative;
      const first = i;
      let whole = view.getUint8(i) ^ Byte.Zero;
      if (whole > 9) break records;
      for (byte = view.getUint8(++i); (byte ^ Byte.Zero) < 10; byte = view.getUint8(++i))
        whole = (Math.imul(whole, 10) + (byte ^ Byte.Zero)) | 0;
      if (i - first > 9) break records;
      let digits = whole;
      let divisor = 1 - 2 * negative;
      if (byte === Byte.Point) {
        for (i++; ; i += 4) {
          const four = view.getInt32(i, true) ^ 0x30303030;
          if ((four | (four + 0x06060606)) & 0xf0f0f0f0) break;
          digits = digits * 1e4 + (Math.imul((Math.imul(four, 2561) >> 8) & 0x00ff00ff, 6553601) >>> 16);
          divisor *= 1e4;
        }
        for (byte = view.getUint8(i); (byte ^ Byte.Zero) < 10; byte = view.getUint8(++i)) {
          digits = digits * 10 + (byte ^ Byte.Zero);
          divisor *= 10;
        }
        if (i - first > 40) break records;
      }
      if (byte > Byte.Space) break records;
      values[n] = digits / divisor;
    }
    if (values[n - width] !== count) break;
    resume = i;
  }
  table.count = count;
  scanner.offset = resume;
}

function wordAt(text: string, start: number): number {
  return [3, 2, 1, 0].reduce((word, i) => (word << 8) | text.charCodeAt(start + i), 0);
}
