import type { BandedLeastSquares, Row } from './least-squares';
import { OpenKeys } from './open-keys';

/** The term of a barrier, which is in the system to begin with. */
export interface Push {
  readonly row: Row;
  readonly error: number;
  readonly give: number;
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
 * @param width the unknowns of each key
 */
export function findStep(
  system: BandedLeastSquares,
  pushes: readonly Push[],
  open: OpenKeys,
  width: number,
): Float64Array {
  const steps = system.solve((unknown) => open.has((unknown / width) | 0)).slice();
  const isLong = (key: number): boolean => {
    for (let i = key * width; i < (key + 1) * width; i++) if (Math.abs(steps[i]) > SHORT_STEP) return true;
    return false;
  };
  const isActive = pushes.map(() => true);
  const changed = new OpenKeys(open.count, open.reach);
  for (let release = 0; release < MOST_RELEASES; release++) {
    changed.setAll(false);
    pushes.forEach(({ row, error, give, key }, i) => {
      if (!isLong(key)) return;
      const left = error + row.times(steps);
      if (isActive[i] ? left / give ** 2 < FAINT_PULL : left > -FAINT_DEPTH) return;
      isActive[i] = !isActive[i];
      system.weigh(row, left, (isActive[i] ? 1 : -1) / give ** 2);
      changed.openAround(key);
    });
    if (changed.isEmpty) break;
    const further = system.solve((unknown) => {
      const key = (unknown / width) | 0;
      return changed.has(key) && open.has(key);
    });
    for (let i = 0; i < steps.length; i++) steps[i] += further[i];
  }
  return steps;
}
