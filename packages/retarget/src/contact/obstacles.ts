import { cosDegrees, type Vector3 } from '@ossein/core';
import { agreement, multiplyAt, pack, rotateAt } from '../packed';
import { CHEST, HEAD, PELVIS, segmentsOf, TRUNK } from '../shape/segments';
import { fade } from './fade';
import { Hollows } from './hollows';
import { enclose, Hull } from './hull';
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

const UNCHANGED = SHAPING.map(({ change }) => cosDegrees(change / 2));

/**
 * The hull of each obstacle at rest, by its segment.
 * @param trunk the corners of its triangles
 */
export function fitRestHulls(rest: Shape, trunk: readonly Vector3[]): Hull[] {
  const hulls: Hull[] = [];
  hulls[PELVIS] = fitRestTrunk(rest, trunk);
  for (const segment of OBSTACLES)
    hulls[segment] ??= new Hull(segment, enclose(rest, patchesOf(segment), segment));
  return hulls;
}

function fitRestTrunk(rest: Shape, corners: readonly Vector3[]): Hull {
  const solid = enclose(rest, TRUNK_PATCHES, PELVIS);
  const within = pack(corners);
  for (let i = 0; i < corners.length; i++) {
    for (let c = 0; c < 3; c++) within[i * 3 + c] -= rest.pivots[PELVIS * 3 + c];
    rotateAt(within, i, rest.turns, PELVIS, within, i, -1);
  }
  return new Hull(PELVIS, solid, new Hollows(within, (point) => -solid.distance(pack([point]), Infinity)));
}

/** The hulls of one shape after another. Only the trunk bends, and it is fitted again only once it has. */
export class HullFitter {
  private hulls: readonly Hull[];
  /** Packed, of `SHAPING`, as the pelvis sees them: now, and at the last fit. */
  private readonly turns = new Float64Array(SHAPING.length * 4);
  private readonly fitted = new Float64Array(SHAPING.length * 4);

  constructor(private readonly restHulls: readonly Hull[]) {
    this.hulls = restHulls;
  }

  fit(shape: Shape): readonly Hull[] {
    const { turns, fitted, restHulls } = this;
    let hasBent = false;
    for (let i = 0; i < SHAPING.length; i++) {
      multiplyAt(turns, i, shape.turns, PELVIS, shape.turns, SHAPING[i].segment, -1);
      hasBent ||= agreement(turns, i, fitted, i) <= UNCHANGED[i];
    }
    if (!hasBent) return this.hulls;
    const hollowness = SHAPING.reduce((least, { fills }, i) => {
      const degrees = (Math.acos(Math.min(1, Math.abs(turns[i * 4 + 3]))) * 360) / Math.PI;
      return fills ? Math.min(least, fade(degrees, fills[0], fills[1])) : least;
    }, 1);
    const trunk = new Hull(
      PELVIS,
      enclose(shape, TRUNK_PATCHES, PELVIS),
      restHulls[PELVIS].hollows,
      hollowness,
    );
    fitted.set(turns);
    this.hulls = restHulls.with(PELVIS, trunk);
    return this.hulls;
  }
}
