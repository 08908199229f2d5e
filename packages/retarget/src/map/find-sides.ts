import {
  axisVector,
  cross,
  direction,
  dot,
  judgeLeftness,
  namedLeftness,
  type Vector3,
  ZERO,
} from '@ossein/core';
import type { Stance } from '../stance';
import type { Figure } from './figure';

type Pair = readonly (readonly number[])[];

/** A biped's limbs, each pair in no particular order. */
export interface Limbs {
  readonly stances: readonly Stance[];
  /** From the hips to the shoulders. */
  readonly trunk: (stance: Stance) => Vector3;
  readonly legChains: Pair;
  /** Where hip, knee and ankle are in a leg's chain. */
  readonly legPicks: readonly number[];
  readonly armChains: Pair;
  readonly armJoints: Pair;
}

/** Shoulders that lie no more along the hips than this, as a cosine, say nothing of their sides. */
const FAINT = 0.05;

/** Which of each pair, 0 or 1, is on the body's left. */
export function findSides(
  figure: Figure,
  limbs: Limbs,
): { leftLeg: number; leftArm: number; doubt?: string } {
  const { stances, trunk, legChains, legPicks, armChains, armJoints } = limbs;
  const average = (measure: (stance: Stance) => number): number =>
    stances.reduce((sum, stance) => sum + measure(stance), 0) / stances.length;
  const toFirst = (stance: Stance, [first, second]: Pair, at: number): Vector3 =>
    direction(stance.position(second[at]), stance.position(first[at]));
  const facing = (stance: Stance): Vector3 => cross(toFirst(stance, legChains, legPicks[0]), trunk(stance));

  // Each vote is positive if the first leg is the left one.
  const byName = namedLeftness(figure.hints, legChains);
  const shown = judgeLeftness(
    stances.map((stance) => ({
      legs: legChains.map((chain) => legPoints(figure, stance, chain, legPicks)),
      trunk: trunk(stance),
    })),
    byName,
  );
  const vote = shown || dot(facing(figure.rest), axisVector(figure.model.space.forward));
  const aligned = average((stance) =>
    dot(toFirst(stance, legChains, legPicks[0]), toFirst(stance, armJoints, 0)),
  );
  const armVote =
    vote * (Math.abs(aligned) > FAINT ? aligned : byName * namedLeftness(figure.hints, armChains));

  const doubt =
    vote * byName < 0
      ? 'has its left and right names on the wrong sides, going by its knees and toes, so they were swapped'
      : shown === 0
        ? 'shows no left and right in its names, knees or toes, so its stated facing decides'
        : undefined;
  return { leftLeg: Number(vote < 0), leftArm: Number(armVote < 0), doubt };
}

/** A leg's hip, knee, ankle and toe tip. One that ends at the knee has that for the rest. */
function legPoints(
  figure: Figure,
  stance: Stance,
  chain: readonly number[],
  picks: readonly number[],
): Vector3[] {
  const last = chain[chain.length - 1];
  const toes = stance.place(figure.tip(last) ?? { joint: last, offset: ZERO });
  const [hip, knee, ankle = toes] = picks.map((i) => stance.position(chain[i] ?? last));
  return [hip, knee, ankle, toes];
}
