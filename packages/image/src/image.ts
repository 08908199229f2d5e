/** Decoded pixels. */
export interface RgbaImage {
  readonly width: number;
  readonly height: number;
  /** RGBA, a byte each, not premultiplied, top row first. */
  readonly data: Uint8Array;
}

/** A decoder calls this with the size that its header states, before it allocates. Throws to refuse. */
export type CheckSize = (width: number, height: number) => void;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function someAlpha({ data }: RgbaImage, test: (alpha: number) => boolean): boolean {
  for (let i = 3; i < data.length; i += 4) if (test(data[i])) return true;
  return false;
}
