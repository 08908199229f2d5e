import { add, axisVector, cross, direction, dot, subtract, type Vector3, ZERO } from '@ossein/core';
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

/** Knees and toes that point this clearly one way outrank names, which some artists give as seen from the front. */
const CLEAR = 0.45;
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
  const byShape = average((stance) => dot(facing(stance), legFront(figure, stance, legChains[0], legPicks)));
  const byName = nameVote(figure, legChains);
  const bySpace = dot(facing(figure.rest), axisVector(figure.model.space.forward));
  const vote =
    Math.abs(byShape) > CLEAR ? byShape : byName || (Math.abs(byShape) > FAINT ? byShape : bySpace);
  const aligned = average((stance) =>
    dot(toFirst(stance, legChains, legPicks[0]), toFirst(stance, armJoints, 0)),
  );
  const armVote = vote * (Math.abs(aligned) > FAINT ? aligned : byName * nameVote(figure, armChains));

  const doubt =
    vote * byName < 0
      ? 'has its left and right names on the wrong sides, going by its knees and toes, so they were swapped'
      : byName === 0 && Math.abs(byShape) <= FAINT
        ? 'shows no left and right in its names, knees or toes, so its stated facing decides'
        : undefined;
  return { leftLeg: Number(vote < 0), leftArm: Number(armVote < 0), doubt };
}

function nameVote({ hints }: Figure, [first, second]: Pair): number {
  const leftness = (chain: readonly number[]): number =>
    chain.reduce(
      (sum, joint) => sum + Number(hints[joint].side === 'left') - Number(hints[joint].side === 'right'),
      0,
    );
  return leftness(first) - leftness(second);
}

/** Knees and toes both point forward. */
function legFront(
  figure: Figure,
  stance: Stance,
  chain: readonly number[],
  picks: readonly number[],
): Vector3 {
  const [hip, knee, ankle] = picks.map((i) => stance.position(chain[i]));
  if (!ankle) return ZERO;
  const last = chain[chain.length - 1];
  const toes = stance.place(figure.tip(last) ?? { joint: last, offset: ZERO });
  return add(subtract(direction(hip, knee), direction(knee, ankle)), direction(ankle, toes));
}
