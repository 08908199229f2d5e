import { Texture, Limits } from '@ossein/core';

/** Decoded pixels. */
interface RgbaImage {
    readonly width: number;
    readonly height: number;
    /** RGBA, a byte each, not premultiplied, top row first. */
    readonly data: Uint8Array;
}

/**
 * The pixels of a TGA, PNG or JPEG file. Throws `unsupported-image` for any other kind, `invalid-image`
 * for a damaged file, and `limit-exceeded` if the pixels would take more than `limits.unzippedBytes`.
 */
declare function decodeImage({ name, mimeType, bytes }: Texture, limits?: Partial<Limits>): RgbaImage;
/**
 * Whether an alpha test at one half would cut holes in the texture, yet leave some of it.
 * False for a file that `decodeImage` refuses.
 */
declare function hasCutouts(texture: Texture): boolean;

/**
 * The MIME type of an image file, going by its content, since extensions lie. TGA alone has no signature:
 * it needs a plausible header, and either a `.tga` name or the footer of TGA 2.0.
 */
declare function detectImageType(bytes: Uint8Array, name?: string): string | undefined;

/** An 8-bit PNG file; RGB if every pixel is opaque. */
declare function encodePng(image: RgbaImage): Uint8Array;

/** A TGA file in the form that every engine reads: uncompressed, bottom row first; 24-bit if opaque. */
declare function encodeTga(image: RgbaImage): Uint8Array;

export { type RgbaImage, decodeImage, detectImageType, encodePng, encodeTga, hasCutouts };
