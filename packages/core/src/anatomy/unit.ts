import { best } from '../math/statistics';
import { direction, dot } from '../math/vector';
import type { Model } from '../model/model';
import { type Axis, axisVector, MD5_SPACE } from '../model/space';
import { type Anatomy, anatomyOf, type Verdict } from './anatomy';
import { breadthOf, meshHeight, skeletonHeight, statureOf } from './height';
import { restingUp, trunkOf } from './up';

const UNITS = [1, 0.1, 0.0254, 0.01, 0.001];
/** A common unit is believed if it brings a figure within this factor of human height. */
const NEAR_HUMAN = 1.28;
/** A trunk within 60° of up is that of a figure, however hunched, and not of a beast on all fours. */
const UPRIGHT_TRUNK = 0.5;

// Sizes in metres.
const HUMAN = 1.7;
const LEAST_HUMAN = 1;
const MOST_HUMAN = 3;
/** Games have imps, and giants of any size. */
const LEAST_IMP = 0.5;
/** A rat, a hand, a prop. */
const LEAST_THING = 0.1;
/** What a file states is doubted only beyond these. */
const LEAST_STATED = 0.15;
const MOST_STATED = 15;

/**
 * How large a unit is: `assumed` if that gives a believable size, else the common unit that makes the model about as
 * tall as a person. A figure that fits none is scaled to that height. Whatever has limbs is measured by its bones, so
 * that a skeleton has one unit with any mesh and any clip.
 * @param assumed the inch marks a game's asset; anything else is taken for a capture
 */
export function judgeUnit(model: Model, anatomy: Anatomy, up: Axis, assumed: number): Verdict<number> {
  const { rest, legs, arms } = anatomy;
  const isGame = assumed === MD5_SPACE.metersPerUnit;
  const hasLimbs = legs ?? arms;
  // Nothing about a game's prop shows how large it should be.
  if (isGame && !hasLimbs) return [assumed, true];

  const isFigure = isGame
    ? legs &&
      arms &&
      (restingUp(anatomy) || dot(direction(...trunkOf(anatomy, rest)), axisVector(up)) > UPRIGHT_TRUNK)
    : hasLimbs;
  const stature = statureOf(anatomy) ?? 0;
  // A skeleton without bone tips stops short of the crown.
  const isWhole = legs && arms && model.skeleton.tips.length > 0;
  const size = Math.max(
    (!hasLimbs && meshHeight(model, up)) || skeletonHeight(model, anatomy, up),
    isWhole ? 0 : stature,
    isGame && !isFigure ? breadthOf(rest) : 0,
  );
  const least = !isFigure ? LEAST_THING : isGame ? LEAST_IMP : LEAST_HUMAN;
  const isBelievable = size * assumed >= least && (isGame || size * assumed <= MOST_HUMAN);
  if (isBelievable || !(size > 1e-9 && size < Infinity)) return [assumed, true];

  const misfit = (unit: number): number => Math.abs(Math.log((size * unit) / HUMAN));
  const nearest = best(UNITS, (unit) => -misfit(unit)) ?? assumed;
  const fits = misfit(nearest) < Math.log(NEAR_HUMAN);
  return [
    fits || !isFigure ? nearest : Number((HUMAN / size).toPrecision(3)),
    stature > 0 && (fits || !isGame),
  ];
}

/** Whether the model has arms and legs, and `space.metersPerUnit` makes it absurdly small or large. */
export function isAbsurdSize(model: Model): boolean {
  const anatomy = anatomyOf(model);
  if (!anatomy.legs || !anatomy.arms) return false;
  const meters = skeletonHeight(model, anatomy, model.space.up) * model.space.metersPerUnit;
  return meters < LEAST_STATED || meters > MOST_STATED;
}
