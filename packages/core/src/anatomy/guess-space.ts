import { best } from '../math/statistics';
import { cosine, cross, dot, mean, subtract } from '../math/vector';
import { childrenOf, subtreeSizes } from '../model/hierarchy';
import type { Model } from '../model/model';
import type { Skeleton, Vector3 } from '../model/skeleton';
import { AXES, type Axis, axisVector, type Space } from '../model/space';
import { type Landmarks, median, modelHeight, reachAlong, stanceOf, typicalStances } from './stance';

/**
 * Works out which way is up, which way the character faces and how large a unit is, from how its skeleton
 * stands. Where the skeleton says nothing (it has no legs, say), the answer is what `assumed` says.
 * @param assumed the convention of the model's format
 * @param open which properties to guess, and to mark as guessed; the others are taken from `assumed`
 */
export function guessSpace(
  model: Model,
  assumed: Space,
  open: NonNullable<Space['guessed']> = ['up', 'forward', 'metersPerUnit'],
): Space {
  const { skeleton } = model;
  const feet = findFeet(skeleton);
  const rest = stanceOf(skeleton, skeleton.rest);
  const moving = typicalStances(model);

  const up = open.includes('up') && feet.length > 0 ? guessUp(rest, moving, feet, assumed.up) : assumed.up;
  const level = [assumed.forward, ...AXES].filter((axis) => axis[1] !== up[1]);
  const forward = open.includes('forward') ? guessForward(skeleton, rest, moving, feet, up, level) : level[0];
  const metersPerUnit = open.includes('metersPerUnit')
    ? guessUnit(modelHeight({ ...model, space: { ...assumed, up } }), assumed.metersPerUnit, feet.length > 0)
    : assumed.metersPerUnit;
  return { up, forward, metersPerUnit, guessed: open };
}

const FOOT = /foot|toe|ankle/i;
const CONTROL = /(?<![a-z])ik|IK|ctrl|control|pole|target|roll|step/i;

/** By name, or else the ends of the first two alike chains that branch off beside a larger one. */
function findFeet({ names, parents }: Skeleton): number[] {
  const named = [...names.keys()].filter((joint) => FOOT.test(names[joint]) && !CONTROL.test(names[joint]));
  if (named.length > 1) return named;

  const sizes = subtreeSizes(parents);
  const children = childrenOf(parents);
  const bySize = (joint: number): number[] => [...children[joint + 1]].sort((a, b) => sizes[b] - sizes[a]);
  const endOf = (joint: number): number => (sizes[joint] > 1 ? endOf(bySize(joint)[0]) : joint);
  for (let [trunk] = bySize(-1); trunk !== undefined; trunk = bySize(trunk)[0]) {
    const branches = bySize(trunk);
    // The legs may hang from a pelvis that is the spine's sibling.
    const limbs = branches.length === 2 ? bySize(branches[1]) : branches.slice(1);
    const first = limbs.findIndex((limb, i) => sizes[limb] > 2 && sizes[limb] === sizes[limbs[i + 1]]);
    if (first >= 0)
      return sizes[branches[0]] > sizes[limbs[first]] ? limbs.slice(first, first + 2).map(endOf) : [];
  }
  return [];
}

/** From the feet to the middle of the body: up, for anything that stands. */
function rise(stance: Landmarks, feet: readonly number[]): Vector3 {
  return subtract(mean(stance), mean(feet.map((joint) => stance[joint])));
}

/**
 * How the body stands in motion counts most, since a root rotation may turn the rest pose. Someone who
 * lies down throughout is told from that by the floor, which is at zero along the true up axis.
 * Axes that no common tool uses need strong evidence: a crouching beast also leans far forward of its feet.
 */
function guessUp(rest: Landmarks, moving: Landmarks[], feet: readonly number[], assumed: Axis): Axis {
  const rises = moving.map((stance) => rise(stance, feet));
  const size = median(rises.map((vector) => Math.hypot(...vector)));
  return (
    best([assumed, ...AXES], (axis) => {
      const up = axisVector(axis);
      const standing = rises.reduce((sum, vector) => sum + cosine(vector, up) / rises.length, 0);
      const floorGap = median(moving.map((stance) => Math.abs(reachAlong(stance, up)[0])));
      const onFloor = floorGap < size * 0.15;
      const custom = axis === assumed ? 0.2 : axis === '+y' || axis === '+z' ? 0 : -0.6;
      return standing + 0.4 * cosine(rise(rest, feet), up) + (onFloor ? 0.55 : 0) + custom;
    }) ?? assumed
  );
}

/**
 * A rest pose that was made as one stands upright and faces along an axis. Any other is just a moment of
 * the motion, perhaps in mid-stride, and all that is done standing decides.
 */
function guessForward(
  skeleton: Skeleton,
  rest: Landmarks,
  moving: Landmarks[],
  feet: readonly number[],
  up: Axis,
  level: Axis[],
): Axis {
  const upward = axisVector(up);
  const headingOf = (stance: Landmarks): Vector3 => {
    const facing = findFacing(skeleton, stance, feet, upward) ?? [0, 0, 0];
    const flat = cross(upward, cross(facing, upward));
    const length = Math.hypot(...flat) || 1;
    return [flat[0] / length, flat[1] / length, flat[2] / length];
  };
  const nearest = (heading: Vector3): Axis =>
    best(level, (axis) => dot(heading, axisVector(axis))) ?? level[0];
  const stands = (stance: Landmarks): boolean => cosine(rise(stance, feet), upward) > 0.7;
  const atRest = headingOf(rest);
  if (stands(rest) && dot(atRest, axisVector(nearest(atRest))) > 0.94) return nearest(atRest);
  const standing = moving.filter(stands);
  return nearest(mean((standing.length > 0 ? standing : [moving[0]]).map(headingOf)));
}

const LEFT = /[Ll]eft|LEFT|(?<![A-Za-z])[Ll](?![a-z])|[a-z]L$/;
const RIGHT = /[Rr]ight|RIGHT|(?<![A-Za-z])[Rr](?![a-z])|[a-z]R$/;

/** Square to the line from left to right, and the way that the toes point: some rigs swap the names. */
function findFacing(
  { names, parents }: Skeleton,
  stance: Landmarks,
  feet: readonly number[],
  up: Vector3,
): Vector3 | undefined {
  const [left, right] = [LEFT, RIGHT].map((side) =>
    stance.filter((_, joint) => side.test(names[joint] ?? '')),
  );
  const toes = feet.filter((joint) => parents[joint] >= 0 && !/ankle|foot$/i.test(names[joint]));
  const toeward = mean(toes.map((joint) => subtract(stance[joint], stance[parents[joint]])));
  const slope = toes.length > 0 ? Math.abs(cosine(toeward, up)) : 1;
  if (left.length < 2 || right.length < 2) return slope < 0.9 ? toeward : undefined;
  const facing = cross(subtract(mean(left), mean(right)), up);
  // In mid-stride a foot may point down and back, so only level toes overrule the names.
  return slope < 0.75 && cosine(toeward, facing) < -0.5 ? subtract([0, 0, 0], facing) : facing;
}

const HUMAN_METERS = 1.7;
const UNITS = [1, 0.1, 0.0254, 0.01, 0.001];

/** The unit that makes the model about human height; if no common one does, a figure is fitted to it. */
function guessUnit(height: number, assumed: number, hasFeet: boolean): number {
  if (!(height > 1e-9 && height < Infinity) || (height * assumed >= 1 && height * assumed <= 3))
    return assumed;
  const misfit = (unit: number): number => Math.abs(Math.log((height * unit) / HUMAN_METERS));
  const unit = best(UNITS, (candidate) => -misfit(candidate)) ?? assumed;
  return misfit(unit) < 0.25 || !hasFeet ? unit : Number((HUMAN_METERS / height).toPrecision(3));
}
