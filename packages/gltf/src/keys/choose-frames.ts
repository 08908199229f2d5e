/** Capping the distance between keys keeps the search linear in the clip's length. */
const LONGEST_GAP = 256;

/**
 * The frames that need a key, by Douglas-Peucker: a gap between keys is split at its worst frame until none is off
 * by more than `allowed`. The first and the last frame are always among them.
 * @param missAt how far `frame` is from the blend of the frames `from` and `to`
 */
export function chooseFrames(
  frameCount: number,
  allowed: number,
  missAt: (from: number, to: number, frame: number) => number,
): Uint32Array {
  const frames = [0];
  const split = (from: number, to: number): void => {
    let worst = allowed;
    let at = -1;
    for (let frame = from + 1; frame < to; frame++) {
      const miss = missAt(from, to, frame);
      if (miss <= worst) continue;
      worst = miss;
      at = frame;
    }
    if (at < 0) {
      frames.push(to);
    } else {
      split(from, at);
      split(at, to);
    }
  };
  const last = frameCount - 1;
  for (let from = 0; from < last; from += LONGEST_GAP) split(from, Math.min(last, from + LONGEST_GAP));
  return Uint32Array.from(frames);
}
