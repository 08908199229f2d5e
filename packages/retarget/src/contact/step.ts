import type { BandedLeastSquares } from './least-squares';
import { OpenKeys } from './open-keys';

/** The term of a barrier, which is in the system to begin with. */
export interface Push {
  /** Of the system's rows. */
  readonly row: number;
  readonly error: number;
  readonly weight: number;
  /** The nearest. */
  readonly key: number;
}

const MOST_RELEASES = 3;
/** In radians. A shorter step can do no harm that the next one will not undo. */
const SHORT_STEP = 0.15;
/** Less is not worth solving again for: of a barrier's pull, in cost per height, and of a depth behind it, in heights. */
const [FAINT_PULL, FAINT_DEPTH] = [30, 0.0003];

/**
 * The step that makes a system's terms least, given that barriers only push. As a plain term, a barrier on a shin
 * that is just under the floor would hold it there, and twist the leg, while a deep heel is lifted. So the step is
 * found again without those that pull, and with those that it has gone through.
 */
export function findStep(system: BandedLeastSquares, pushes: readonly Push[], open: OpenKeys): Float64Array {
  const steps = new Float64Array(open.count * system.width);
  const isReleased = new Uint8Array(pushes.length);
  let keys = open.list();
  for (let release = 0; keys.length > 0; release++) {
    system.solve(keys, steps);
    if (release === MOST_RELEASES) break;
    const isLong = findLongSteps(steps, system.width);
    const changed = new OpenKeys(open.count, open.reach);
    for (let i = 0; i < pushes.length; i++) {
      const { row, error, weight, key } = pushes[i];
      if (!isLong[key]) continue;
      const left = error + system.rows.times(row, steps);
      if (isReleased[i] ? left > -FAINT_DEPTH : left * weight < FAINT_PULL) continue;
      isReleased[i] ^= 1;
      system.add(row, left, isReleased[i] ? -weight : weight);
      changed.openAround(key);
    }
    keys = changed.list().filter((key) => open.has(key));
  }
  return steps;
}

/** Per key, 1 if any of its steps is long. */
function findLongSteps(steps: Float64Array, width: number): Uint8Array {
  const isLong = new Uint8Array(steps.length / width);
  for (let i = 0; i < steps.length; i++) if (Math.abs(steps[i]) > SHORT_STEP) isLong[(i / width) | 0] = 1;
  return isLong;
}
