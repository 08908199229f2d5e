import { cosDegrees, subtract } from '@ossein/core';
import { agreement, multiplyAt } from '../packed';
import { inverse, rotate } from '../rotation';
import type { Trunk } from '../shape/flesh';
import { CHEST, HEAD, PELVIS, SEGMENTS, segmentsOf, TRUNK } from '../shape/segments';
import { fade } from './fade';
import { putHollows } from './hollows';
import { Hull, putAxes } from './hull';
import { isOfArm, PATCHES, patchesOf, patchesWhere, setOf } from './patches';
import type { Shape } from './shape';

/** The segments that carry what limbs may touch but not enter. The pelvis carries the whole trunk. */
const OBSTACLES = [PELVIS, HEAD, ...segmentsOf('UpperLeg')];

/** A patch, and an obstacle that it may meet. */
export interface Encounter {
  readonly patch: number;
  readonly obstacle: number;
  readonly isArmInTrunk: boolean;
}

export const ENCOUNTERS: readonly Encounter[] = patchesWhere(({ kind }) =>
  /Lower|Hand|Foot/.test(kind),
).flatMap((patch) =>
  isOfArm(PATCHES[patch])
    ? OBSTACLES.map((obstacle) => ({ patch, obstacle, isArmInTrunk: obstacle === PELVIS }))
    : { patch, obstacle: PELVIS, isArmInTrunk: false },
);

/**
 * The segments that shape the trunk; thighs move a coat's hem. In degrees from the pelvis: the `change` that calls
 * for a new hull, and the turns between which the trunk loses its hollows.
 */
const SHAPING: readonly { segment: number; change: number; fills?: readonly [number, number] }[] = [
  { segment: CHEST, change: 3, fills: [15, 50] },
  ...segmentsOf('Shoulder').map((segment) => ({ segment, change: 6 })),
  ...segmentsOf('UpperLeg').map((segment) => ({ segment, change: 12, fills: [35, 75] as const })),
];

const UNCHANGED = SHAPING.map(({ change }) => cosDegrees(change / 2));

/** The hull of each obstacle at rest, by its segment. */
export function fitRestHulls(rest: Shape, { corners, triangles }: Trunk): Hull[] {
  const { heap } = rest.surface;
  const axes = putAxes(heap);
  const hulls: Hull[] = [];
  for (const carrier of OBSTACLES) {
    const patches = setOf((carrier === PELVIS ? TRUNK : [carrier]).flatMap(patchesOf));
    hulls[carrier] = new Hull({ carrier, patches, axes, hollows: 0 }, rest);
  }
  const [solid, pivot, unturn] = [hulls[PELVIS], rest.pivot(PELVIS), inverse(rest.turn(PELVIS))];
  const within = corners.map(({ at }) => rotate(unturn, subtract(at, pivot)));
  const hollows = putHollows(heap, within, triangles, (place) => -solid.bearingOfPlace(place).gap);
  return hulls.with(PELVIS, new Hull({ ...solid.obstacle, hollows }, rest));
}

/** The hulls of one shape after another. Only the trunk bends, and it is fitted again only once it has. */
export class HullFitter {
  /** Packed, of `SHAPING`, as the pelvis sees them: now, and at the last fit. */
  private readonly turns = new Float64Array(SHAPING.length * 4);
  private readonly fitted = new Float64Array(SHAPING.length * 4);

  constructor(private hulls: readonly Hull[]) {}

  fit(shape: Shape): readonly Hull[] {
    const { turns, fitted, hulls } = this;
    const all = shape.surface.heap.view(shape.turns, SEGMENTS.length * 4);
    let hasBent = false;
    for (let i = 0; i < SHAPING.length; i++) {
      multiplyAt(turns, i, all, PELVIS, all, SHAPING[i].segment, -1);
      hasBent ||= agreement(turns, i, fitted, i) <= UNCHANGED[i];
    }
    if (!hasBent) return hulls;
    const hollowness = SHAPING.reduce((least, { fills }, i) => {
      const degrees = (Math.acos(Math.min(1, Math.abs(turns[i * 4 + 3]))) * 360) / Math.PI;
      return fills ? Math.min(least, fade(degrees, fills[0], fills[1])) : least;
    }, 1);
    fitted.set(turns);
    this.hulls = hulls.with(PELVIS, new Hull(hulls[PELVIS].obstacle, shape, hollowness));
    return this.hulls;
  }
}
