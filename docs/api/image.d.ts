import { Texture, Limits } from '@ossein/core';

/**
 * The pixels of a TGA, PNG or JPEG file. Throws `unsupported-image` for any other kind, `invalid-image`
 * for a damaged file, and `limit-exceeded` if the pixels would take more than `limits.unzippedBytes`.
 * Unless that is set, they may take 64 MiB plus 1,032 times the file's size, up to the usual limit.
 */
declare function decodeImage({ name, mimeType, bytes }: Texture, limits?: Partial<Limits>): RgbaImage;

/**
 * The MIME type of an image file, going by its content, since extensions lie. TGA alone has no signature:
 * it needs a plausible header, and either a `.tga` name or the footer of TGA 2.0.
 */
declare function detectImageType(bytes: Uint8Array, name?: string): string | undefined;

/** An 8-bit PNG file; RGB if every pixel is opaque. */
declare function encodePng(image: RgbaImage): Uint8Array;

/** A TGA file in the form that every engine reads: uncompressed, bottom row first; 24-bit if opaque. */
declare function encodeTga(image: RgbaImage): Uint8Array;

/**
 * Whether a normal map's pixels show that its green points down the image. The slopes of a surface have no curl,
 * so red then changes down the image as green does across it. False where they show nothing.
 */
declare function guessGreenDown(texture: Texture): boolean;

/**
 * Whether an alpha test at one half would cut holes in the texture, yet leave some of it. Past 4096×4096 pixels,
 * true for any image that may have alpha. False for a file that cannot be decoded.
 */
declare function hasCutouts(texture: Texture): boolean;

/** Decoded pixels. */
interface RgbaImage {
    readonly width: number;
    readonly height: number;
    /** RGBA, a byte each, not premultiplied, top row first. */
    readonly data: Uint8Array;
}

export {
    type RgbaImage,
    decodeImage,
    detectImageType,
    encodePng,
    encodeTga,
    guessGreenDown,
    hasCutouts,
};
