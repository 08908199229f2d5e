import type { Vector3 } from '@ossein/core';
import { quat } from 'gl-matrix';
import { IDENTITY, inverse, multiply, type Quat } from '../rotation';
import { CHEST, HEAD, PELVIS, segmentsOf, TRUNK } from '../shape/segments';
import { fade } from './fade';
import { Hull } from './hull';
import { isOfArm, PATCHES, patchesOf, patchesWhere } from './patches';
import type { Shape } from './shape';

/** The segments that carry what limbs may touch but not enter. The pelvis carries the whole trunk. */
const OBSTACLES = [PELVIS, HEAD, ...segmentsOf('UpperLeg')];
const TRUNK_PATCHES = TRUNK.flatMap(patchesOf);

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

const degreesBetween = (a: Quat, b: Quat): number =>
  (Math.acos(Math.min(1, Math.abs(quat.dot(a, b)))) * 360) / Math.PI;

/**
 * The hull of each obstacle at rest, by its segment.
 * @param trunk the corners of its triangles
 */
export function fitRestHulls(rest: Shape, trunk: readonly Vector3[]): Hull[] {
  const hulls: Hull[] = [];
  for (const segment of OBSTACLES)
    hulls[segment] = new Hull(rest, segment, segment === PELVIS ? TRUNK_PATCHES : patchesOf(segment));
  hulls[PELVIS].carve(rest, trunk);
  return hulls;
}

/** The hulls of one shape after another. Only the trunk bends, and it is fitted again only once it has. */
export class HullFitter {
  private hulls: readonly Hull[];
  /** Of `SHAPING`, as the pelvis saw them at the last fit. */
  private turns?: readonly Quat[];

  constructor(private readonly restHulls: readonly Hull[]) {
    this.hulls = restHulls;
  }

  fit(shape: Shape): readonly Hull[] {
    const back = inverse(shape.turns[PELVIS]);
    const turns = SHAPING.map(({ segment }) => multiply(back, shape.turns[segment]));
    if (this.turns?.every((turn, i) => degreesBetween(turn, turns[i]) < SHAPING[i].change)) return this.hulls;
    const trunk = new Hull(shape, PELVIS, TRUNK_PATCHES);
    const shares = SHAPING.map(({ fills }, i) =>
      fills ? fade(degreesBetween(turns[i], IDENTITY), ...fills) : 1,
    );
    trunk.carveLike(this.restHulls[PELVIS], Math.min(...shares));
    [this.turns, this.hulls] = [turns, this.restHulls.with(PELVIS, trunk)];
    return this.hulls;
  }
}
