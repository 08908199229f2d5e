import { median, sum } from '../math/statistics';
import { distance } from '../math/vector';
import type { Model } from '../model/model';
import { AXES, type Axis, axisVector } from '../model/space';
import { type Anatomy, anatomyOf, between } from './anatomy';
import { type Landmarks, reachAlong, typicalLandmarks } from './landmarks';
import { restingUp } from './up';

// A person's proportions, as shares of stature.
const ANKLE = 0.04;
const LEG = 0.49;
const ANKLE_TO_SHOULDER = 0.79;
const WRIST_TO_WRIST = 0.8;
/** Whatever reaches farther above the chest is hair or a hat. */
const MOST_ABOVE_CHEST = 0.3;

/** A rest pose that reaches this share of the straightened height is standing straight itself. */
const STRAIGHT = 0.9;

/**
 * How tall a model is, in its own units: its meshes in the bind pose, or else its skeleton. A person's skeleton is
 * measured standing straight, whatever its clips do.
 */
export function modelHeight(model: Model): number {
  const { up, guessed } = model.space;
  // Where up was guessed from the clips, the meshes may be bound along another axis.
  const bound = (guessed?.includes('up') && model.clips.length > 0 && restingUp(anatomyOf(model))) || up;
  return meshHeight(model, bound) ?? skeletonHeight(model, anatomyOf(model), up);
}

/** Undefined if there are no vertices. */
export function meshHeight({ meshes }: Model, up: Axis): number | undefined {
  let low = Infinity;
  let high = -Infinity;
  for (const { positions } of meshes) {
    for (let i = 'xyz'.indexOf(up[1]); i < positions.length; i += 3) {
      low = Math.min(low, positions[i]);
      high = Math.max(high, positions[i]);
    }
  }
  return high >= low ? high - low : undefined;
}

export function skeletonHeight(model: Model, anatomy: Anatomy, up: Axis): number {
  const standing = restingUp(anatomy);
  const atRest = extentOf(anatomy.rest, standing ?? up);
  const straight = straighten(anatomy)?.height ?? 0;
  if (standing && atRest > STRAIGHT * straight) return atRest;
  // Only a beast or a thing, whose rest pose may be no pose at all, needs its clips to be measured.
  return straight || Math.max(0, atRest, median(typicalLandmarks(model).map((pose) => extentOf(pose, up))));
}

/**
 * How tall a person with these bones is, from sole to crown, even if the skeleton is only its upper or lower half.
 * Undefined if they are not a person's.
 */
export function statureOf(anatomy: Anatomy): number | undefined {
  const { rest, legs, arms } = anatomy;
  if (arms && !legs) {
    const [[left], [right]] = arms.points;
    return (2 * arms.length + distance(rest[left], rest[right])) / WRIST_TO_WRIST;
  }
  return legs && !arms ? legs.length / LEG : straighten(anatomy)?.stature;
}

/** The greatest extent of some points along any axis. */
export function breadthOf(points: Landmarks): number {
  return Math.max(0, ...AXES.map((axis) => extentOf(points, axis)));
}

function extentOf(points: Landmarks, axis: Axis): number {
  const [low, high] = reachAlong(points, axisVector(axis));
  return high - low;
}

/** A biped with its bones laid end to end: the height that they reach, and the stature that they imply. */
function straighten({
  rest,
  legs,
  arms,
  spine,
  headLength,
}: Anatomy): { height: number; stature: number } | undefined {
  if (!legs || !arms) return undefined;
  const line = [between(legs, rest, 0), ...spine.map((joint) => rest[joint])];
  const back = sum(line.slice(1).map((point, i) => distance(point, line[i])));
  const trunk = back + distance(line[line.length - 1], between(arms, rest, 0));
  // What goes on all fours has a trunk longer than its legs.
  if (!(trunk < legs.length)) return undefined;
  const stature = (legs.length + trunk) / ANKLE_TO_SHOULDER;
  const head = Math.min(headLength, MOST_ABOVE_CHEST * stature);
  return { height: ANKLE * stature + legs.length + back + head, stature };
}
