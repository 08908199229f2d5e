/** The rates that people use, which win when keys fit several. */
const USUAL_RATES = [30, 24, 25, 60, 50, 48, 120, 100, 30000 / 1001, 24000 / 1001, 60000 / 1001];
/** Keys that are few and far apart get at least this rate. */
const SLOWEST_SPARSE_RATE = 24;
/** Keys on every frame are believed down to this rate, if there are more than `FEW_KEYS` of them. */
const SLOWEST_DENSE_RATE = 5;
const FEW_KEYS = 5;
/** Evenly spaced keys are believed up to this rate. */
const FASTEST_OWN_RATE = 2000;
/** The share by which a rate may be off because its times were summed up in float32. */
const FLOAT_DRIFT = 1e-5;
/** A whole or usual rate within this share of the keys' own is tried in its place. */
const NEAR_RATE = 1e-3;
/** Earlier times are stored more exactly, so a later gap counts only if it is under this share of theirs. */
const CLEARLY_SHORTER = 0.9;
/** Keys less than this many seconds apart are one moment, rounded in two ways. */
export const SAME_MOMENT = 1e-4;
/** Keys at 24 and at 25 per second first meet here. */
const FASTEST_COMMON_RATE = 600;

/** How far a time may be off for having been rounded to float32, or to six decimals. */
export function exactSlack(time: number): number {
  return 1e-6 + time * 2e-7;
}

/** How far a time may be off its frame for being in whole milliseconds, or having been summed up in float32. */
export function looseSlack(rate: number): number {
  return Math.min(6e-4, 0.04 / rate);
}

function offFrame(time: number, rate: number): number {
  return Math.abs(time - Math.round(time * rate) / rate);
}

export function isOnFrame(time: number, rate: number): boolean {
  return offFrame(time, rate) <= exactSlack(time);
}

/**
 * A rate at which every key lands on a frame, if there is one.
 * @param times ascending, distinct and not negative
 * @param stated what the file's writer says the rate was
 */
export function findFrameRate(times: Float64Array, stated?: number): number | undefined {
  const fits = (rate: number): boolean => times.every((time) => isOnFrame(time, rate));
  const nearlyFits = (rate: number): boolean =>
    times.every((time) => offFrame(time, rate) <= looseSlack(rate));
  if (stated !== undefined && fits(stated)) return stated;
  if (times.length < 3) return USUAL_RATES.find(fits) ?? USUAL_RATES.find(nearlyFits);

  const own = ownRate(times);
  const drifted = USUAL_RATES.find((rate) => Math.abs(rate / own - 1) < FLOAT_DRIFT && nearlyFits(rate));
  if (drifted !== undefined && !fits(own)) return drifted;
  const tidy = [Math.round(own), ...USUAL_RATES, own].find(
    (rate) => Math.abs(rate / own - 1) < NEAR_RATE && fits(rate),
  );
  if (tidy !== undefined && tidy >= SLOWEST_SPARSE_RATE && tidy <= FASTEST_OWN_RATE) return tidy;
  const everyFrame =
    tidy !== undefined && times.length > Math.max(FEW_KEYS, times[times.length - 1] * tidy - 0.5);
  if (everyFrame && tidy >= SLOWEST_DENSE_RATE && tidy <= FASTEST_OWN_RATE) return tidy;

  const usual = USUAL_RATES.find(fits) ?? USUAL_RATES.find(nearlyFits);
  if (usual !== undefined) return usual;
  if (tidy !== undefined && tidy < SLOWEST_SPARSE_RATE) return tidy * Math.ceil(SLOWEST_SPARSE_RATE / tidy);
  for (let rate = SLOWEST_SPARSE_RATE; rate <= FASTEST_COMMON_RATE; rate++) if (fits(rate)) return rate;
  return own >= SLOWEST_DENSE_RATE && own <= FASTEST_COMMON_RATE && nearlyFits(own) ? own : undefined;
}

/** Takes the closest keys to be a frame apart, and sharpens that rough estimate key by key. */
function ownRate(times: Float64Array): number {
  let period = Infinity;
  for (let i = 1; i < times.length; i++) {
    const gap = times[i] - times[i - 1];
    if (gap > SAME_MOMENT && gap < period * CLEARLY_SHORTER) period = gap;
  }
  for (const time of times) {
    const frame = Math.round(time / period);
    if (frame > 0) period = time / frame;
  }
  return 1 / period;
}
