import { best } from '../math/statistics';
import { direction, dot } from '../math/vector';
import type { Model } from '../model/model';
import { type Axis, axisVector, MD5_SPACE } from '../model/space';
import { type Anatomy, anatomyOf } from './anatomy';
import { breadthOf, modelHeight, skeletonHeight, statureOf } from './height';
import { restingUp, trunkOf } from './up';

const HUMAN_METERS = 1.7;
const UNITS = [1, 0.1, 0.0254, 0.01, 0.001];
/** A common unit is believed if it brings a figure within this factor of human height. */
const NEAR_HUMAN = 1.28;

/** A trunk within 60° of up is that of a figure, however hunched, and not of a beast on all fours. */
const UPRIGHT_TRUNK = 0.5;

/** The sizes in metres at which a format's own unit is believed. */
const BELIEVABLE = {
  /** Captures are of people. */
  figure: [1, 3],
  /** Games, whose unit is the inch, have imps and giants too. */
  gameFigure: [0.5, Infinity],
  gameBeast: [0.1, Infinity],
  /** A hand, a prop, a few trackers. */
  thing: [0.1, 3],
  /** What a file states is doubted only beyond these. */
  stated: [0.15, 15],
};

const isWithin = (meters: number, [least, most]: number[]): boolean => meters >= least && meters <= most;

/**
 * How large a unit is: `assumed` if that gives a believable size, else the common unit that makes the model about as
 * tall as a person. A figure that fits none is scaled to that height. Figures are measured by their bones, so that
 * a skeleton has one unit with any mesh and any clip.
 */
export function judgeUnit(
  model: Model,
  anatomy: Anatomy,
  up: Axis,
  assumed: number,
): { metersPerUnit: number; sure: boolean } {
  const isGame = assumed === MD5_SPACE.metersPerUnit;
  const isFigure = Boolean(anatomy.legs ?? anatomy.arms);
  const stature = statureOf(anatomy);
  // A skeleton without bone tips stops short of the crown.
  const isWhole = anatomy.legs && anatomy.arms && model.skeleton.tips.length > 0;
  const size = isFigure
    ? Math.max(isWhole ? 0 : (stature ?? 0), skeletonHeight(model, anatomy, up))
    : modelHeight({ ...model, space: { ...model.space, up } });
  const isUpright =
    anatomy.legs &&
    anatomy.arms &&
    (restingUp(anatomy) || dot(direction(...trunkOf(anatomy, anatomy.rest)), axisVector(up)) > UPRIGHT_TRUNK);
  const range = isGame ? (isUpright ? 'gameFigure' : 'gameBeast') : isFigure ? 'figure' : 'thing';
  const isBelievable = isWithin(
    (range === 'gameBeast' ? Math.max(size, breadthOf(anatomy.rest)) : size) * assumed,
    BELIEVABLE[range],
  );
  // Nothing about a game's prop shows how large it should be.
  if (isBelievable || !(size > 1e-9 && size < Infinity) || (isGame && !isFigure))
    return { metersPerUnit: assumed, sure: true };

  const misfit = (unit: number): number => Math.abs(Math.log((size * unit) / HUMAN_METERS));
  const nearest = best(UNITS, (unit) => -misfit(unit)) ?? assumed;
  const fits = misfit(nearest) < Math.log(NEAR_HUMAN);
  const metersPerUnit =
    fits || !isFigure || range === 'gameBeast' ? nearest : Number((HUMAN_METERS / size).toPrecision(3));
  return { metersPerUnit, sure: stature !== undefined && (fits || !isGame) };
}

/** Whether the model has arms and legs, and `space.metersPerUnit` makes it absurdly small or large. */
export function isAbsurdSize(model: Model): boolean {
  const anatomy = anatomyOf(model);
  if (!anatomy.legs || !anatomy.arms) return false;
  return !isWithin(
    skeletonHeight(model, anatomy, model.space.up) * model.space.metersPerUnit,
    BELIEVABLE.stated,
  );
}
