import { cosDegrees, type Vector3 } from '@ossein/core';
import { quat } from 'gl-matrix';
import { fade } from './fade';
import { CHEST, HEAD, PELVIS, segmentsOf, TRUNK } from '../shape/segments';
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

/** The cosines of half the angle between pelvis and chest up to which the trunk keeps its hollows, and at which it has none. */
const [UNBENT, BENT] = [15, 50].map((degrees) => cosDegrees(degrees / 2));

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

/** The same in any shape. Only the trunk bends. */
export function fitHulls(shape: Shape, restHulls: readonly Hull[]): Hull[] {
  const trunk = new Hull(shape, PELVIS, TRUNK_PATCHES);
  const likeness = Math.abs(quat.dot(shape.turns[PELVIS], shape.turns[CHEST]));
  trunk.carveLike(restHulls[PELVIS], fade(-likeness, -UNBENT, -BENT));
  return restHulls.with(PELVIS, trunk);
}
