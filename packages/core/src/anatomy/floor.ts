import { median } from '../math/statistics';
import { dot } from '../math/vector';
import type { Model } from '../model/model';
import { axisVector, type Space } from '../model/space';
import { anatomyOf } from './anatomy';
import { statureOf } from './height';
import { type Landmarks, reachAlong, typicalLandmarks } from './landmarks';
import { ERECT, FLOOR_MARGIN, riseOf } from './up';

/** In statures: feet that stay this far from zero are not on a step or in a dip. */
const OFF_FLOOR = 0.25;

/** Where a figure stands, if that is far from zero. Heights are along its up axis, in its units. */
export interface StandingLevel {
  readonly level: number;
  /** The same for the rest pose. */
  readonly restLevel: number;
  /** Whether adding the root's rest offset would put it at zero, as when a BVH's root channels are offsets. */
  readonly isRootOffset: boolean;
}

/**
 * For a figure that stands upright, and throughout on a level far from zero. One with a mesh must also rest so,
 * which keeps the answer from depending on a single clip in which it flies or swims.
 */
export function findStandingLevel(model: Model): StandingLevel | undefined {
  const anatomy = anatomyOf(model);
  const stature = statureOf(anatomy);
  const hasMesh = model.meshes.length > 0;
  if (!stature || !anatomy.legs || (model.clips.length === 0 && !hasMesh)) return undefined;
  const up = axisVector(model.space.up);
  const lowOf = (pose: Landmarks): number => reachAlong(pose, up)[0];
  const poses = typicalLandmarks(model);
  const level = median(poses.map(lowOf));
  const stands = median(poses.map((pose) => dot(riseOf(anatomy, pose), up))) > ERECT;
  const isNear = (pose: Landmarks): boolean => lowOf(pose) * Math.sign(level) < OFF_FLOOR * stature;
  if (!stands || poses.some(isNear) || (hasMesh && isNear(anatomy.rest))) return undefined;

  // A mesh's soles are below its lowest joints.
  const axis = up.findIndex(Boolean);
  let restLevel = lowOf(anatomy.rest);
  for (const { positions } of model.meshes) {
    for (let i = axis; i < positions.length; i += 3) restLevel = Math.min(restLevel, positions[i] * up[axis]);
  }
  const isRootOffset =
    !!model.skeleton.rotationOrders &&
    Math.abs(level + dot(anatomy.rest[0], up)) <= 2 * FLOOR_MARGIN * stature;
  return { level: level + restLevel - lowOf(anatomy.rest), restLevel, isRootOffset };
}

/** A format that states its up axis and its unit has a floor of its own too. */
export function hasOwnFloor({ guessed = [] }: Space): boolean {
  return guessed.every((property) => property === 'forward');
}
