import { HEAD, PELVIS, segmentsOf, TRUNK } from '../shape/segments';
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

/** The hull of each obstacle, by its segment. Only the trunk bends, so the others may be taken from `known`. */
export function fitHulls(shape: Shape, known?: readonly Hull[]): Hull[] {
  const hulls: Hull[] = [];
  for (const segment of OBSTACLES) {
    hulls[segment] =
      segment === PELVIS
        ? new Hull(shape, segment, TRUNK_PATCHES)
        : (known?.[segment] ?? new Hull(shape, segment, patchesOf(segment)));
  }
  return hulls;
}
