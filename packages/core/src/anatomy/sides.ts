import { average, sum } from '../math/statistics';
import { add, cross, direction, distance, dot, subtract, ZERO } from '../math/vector';
import type { Vector3 } from '../model/skeleton';
import type { NameHint } from './names';

/** Two legs in one pose. */
export interface LegPose {
  /** Each leg's hip, knee, ankle and toe tip. */
  readonly legs: readonly (readonly Vector3[])[];
  /** The unit vector up the trunk. */
  readonly trunk: Vector3;
}

/** Knees and toes that point this clearly one way outrank names, which some artists give as seen from the front. */
const CLEAR = 0.45;
const FAINT = 0.05;

/** Positive if names put the first of two chains of joints on the left, negative if on the right. */
export function namedLeftness(hints: readonly NameHint[], chains: readonly (readonly number[])[]): number {
  const [first, second] = chains.map((chain) =>
    sum(chain.map((joint) => Number(hints[joint]?.side === 'left') - Number(hints[joint]?.side === 'right'))),
  );
  return first - second;
}

/**
 * Positive if the first leg is the left one, negative if it is the right, and 0 if nothing shows.
 * @param named what the names say, in the same terms
 */
export function judgeLeftness(poses: readonly LegPose[], named: number): number {
  const byShape = average(
    poses.map(({ legs, trunk }) => {
      const facing = cross(direction(legs[1][0], legs[0][0]), trunk);
      // Knees and toes both point forward. A leg of one bone shows neither.
      const fronts = legs.map(([hip, knee, ankle, toe]) =>
        distance(hip, knee) * distance(knee, ankle) > 0
          ? add(subtract(direction(hip, knee), direction(knee, ankle)), direction(ankle, toe))
          : ZERO,
      );
      return average(fronts.map((front) => dot(facing, front)));
    }),
  );
  return Math.abs(byShape) > CLEAR ? byShape : named || (Math.abs(byShape) > FAINT ? byShape : 0);
}
