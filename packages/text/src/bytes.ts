// Searches that test four bytes at a time, so that a look over a whole file costs little beside reading it.

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** The offset of the first byte over 127, or -1. */
export function findNonAscii(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  let i = 0;
  for (const last = bytes.length - 16; i <= last; i += 16) {
    const any =
      view.getInt32(i, true) |
      view.getInt32(i + 4, true) |
      view.getInt32(i + 8, true) |
      view.getInt32(i + 12, true);
    if (any & 0x80808080) break;
  }
  for (; i < bytes.length; i++) if (bytes[i] > 127) return i;
  return -1;
}

/** How many unbroken runs of the bytes `a` and `b` there are from `start` on. */
export function countRuns(bytes: Uint8Array, start: number, a: number, b: number = a): number {
  const view = viewOf(bytes);
  const allA = Math.imul(a, 0x01010101);
  const allB = Math.imul(b, 0x01010101);
  const last = bytes.length - 4;
  let runs = 0;
  let runEnd = -1;
  for (let i = start; i < bytes.length; ) {
    for (; i <= last; i += 4) {
      // A byte that matches becomes zero, and so borrows. Bytes over 127 are let through as well.
      const word = view.getInt32(i, true);
      if ((((word ^ allA) - 0x01010101) | ((word ^ allB) - 0x01010101)) & 0x80808080) break;
    }
    for (const end = Math.min(i + 4, bytes.length); i < end; i++) {
      if (bytes[i] !== a && bytes[i] !== b) continue;
      if (i !== runEnd) runs++;
      runEnd = i + 1;
    }
  }
  return runs;
}
