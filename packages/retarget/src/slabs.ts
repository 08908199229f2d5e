// Small arrays that are made in every frame are cut from shared slabs. One with a buffer of its own takes longer to
// make and to collect than to fill. A slab lives as long as any of its arrays, so give none of them to a user.

const SLAB_BYTES = 2 ** 16;
let slab = new ArrayBuffer(0);
let used = 0;

/** The offset of so many fresh bytes in `slab`. */
function reserve(bytes: number): number {
  if (used + bytes > slab.byteLength) {
    slab = new ArrayBuffer(Math.max(bytes, SLAB_BYTES));
    used = 0;
  }
  const offset = used;
  used += (bytes + 7) & ~7;
  return offset;
}

export function doubles(length: number): Float64Array {
  const offset = reserve(length * 8);
  return new Float64Array(slab, offset, length);
}

export function singles(length: number): Float32Array {
  const offset = reserve(length * 4);
  return new Float32Array(slab, offset, length);
}

export function copyDoubles(values: Float64Array): Float64Array {
  const copy = doubles(values.length);
  copy.set(values);
  return copy;
}

export function copySingles(values: Float32Array): Float32Array {
  const copy = singles(values.length);
  copy.set(values);
  return copy;
}
