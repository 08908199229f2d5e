import { distance, project } from '@ossein/core';
import type { Physique } from '../shape/physique';
import { segmentsOf } from '../shape/segments';
import { fade } from './fade';

/** In heights. */
const MOST_EXCUSED = 0.016;
/** The length of the legs, in heights; a person's is 0.48. */
const [STUBBY, SLENDER] = [0.14, 0.3];
/** How far a forearm's skin stands off its bone, in lengths of the upper arm; a person's is 0.25. */
const [THIN, BULKY] = [0.5, 0.65];

/**
 * The depth in the trunk that a body's build excuses. Stubby arms would have to stick straight out to clear it, and
 * a bulky forearm meets the shoulder whenever the elbow bends.
 */
export function findExcusedDepth({ body, height, flesh, pivots }: Physique): number {
  const bulks = segmentsOf('LowerArm').map((forearm) => {
    const [shoulder, elbow, wrist] = pivots.slice(forearm - 1);
    const girth = flesh[forearm].reduce((most, { at }) => Math.max(most, project(at, elbow, wrist).off), 0);
    return girth / distance(shoulder, elbow) || 0;
  });
  const stubbiness = fade(body.legLength(body.reference) / height, STUBBY, SLENDER);
  return MOST_EXCUSED * Math.max(stubbiness, 1 - fade(Math.min(...bulks), THIN, BULKY));
}
