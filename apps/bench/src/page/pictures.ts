/** The square at the origin. Reading it waits until the frame is drawn. */
export function readPixels(gl: WebGL2RenderingContext, size: number): Uint8Array {
  const pixels = new Uint8Array(size * size * 4);
  gl.readPixels(0, 0, size, size, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return pixels;
}

/** Throws unless 98% of what is drawn has the same colour in both pictures. */
export function checkPictures([ours, theirs]: Uint8Array[]): void {
  let drawn = 0;
  let different = 0;
  for (let i = 0; i < ours.length; i++) {
    if (i % 4 === 3 || ours[i] + theirs[i] === 0) continue;
    drawn++;
    if (Math.abs(ours[i] - theirs[i]) > 16) different++;
  }
  if (!(different < drawn * 0.02)) throw new Error(`The pictures differ in ${different} of ${drawn} values.`);
}
