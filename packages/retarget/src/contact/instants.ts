import { type ClipTiming, clipDuration } from '@ossein/core';
import { JUDGED_RATE } from '../measure/observer';

/** A time at which contacts are kept. */
export interface Instant {
  /** Need not be whole. */
  readonly frame: number;
  /** Whether it is one of the evenly spaced frames that a player shows. A foot is held from each of those to the next. */
  readonly isShown: boolean;
}

/** In frames. */
export const SAME_TIME = 1e-3;
/** Keys that are sparser than this in a second are poses, each to be right by itself, and not a motion. */
const SPARSEST_RATE = 10;

/** Frames a second: a clip's own, unless its keys are so sparse that a player shows frames between them. */
export function shownRate({ frameRate }: ClipTiming): number {
  const rate = Math.round(frameRate);
  return rate >= SPARSEST_RATE && rate < JUDGED_RATE ? JUDGED_RATE : frameRate;
}

/**
 * The keys of a clip, and the times between them at which a limb may go astray, in order.
 * @param swingsFar whether a joint goes far from a key to the next
 */
export function instantsOf(clip: ClipTiming, swingsFar: (key: number) => boolean): Instant[] {
  const step = clip.frameRate / shownRate(clip);
  const shownCount = Math.floor(clipDuration(clip) * shownRate(clip) + SAME_TIME) + 1;
  const instants: Instant[] = [];
  for (let key = 0, shown = 0; key < clip.frameCount; key++) {
    const isShown = shown * step < key + SAME_TIME;
    instants.push({ frame: key, isShown });
    if (isShown) shown++;
    if (key === clip.frameCount - 1) break;
    const before = instants.length;
    for (; shown < shownCount && shown * step < key + 1 - SAME_TIME; shown++)
      instants.push({ frame: shown * step, isShown: true });
    if (instants.length === before && swingsFar(key)) instants.push({ frame: key + 0.5, isShown: false });
  }
  return instants;
}
