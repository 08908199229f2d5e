// A model's clips hold the weights of morphs, and a VRM animation holds those of expressions, which are mixes of morphs.
import { type Clip, type Expression, listFew, type Report, type Skeleton } from '@ossein/core';
import { clampToUnit } from '../values';

/** A player sets these from the gaze, so a VRM animation does not key them. */
const GAZE = /^look(Up|Down|Left|Right)$/;

/**
 * An avatar's expressions, or else its morphs, as far as the clip brings them into play; those of the most morphs
 * first. Warns of the morphs that the clip plays and none of them holds.
 */
export function findExpressions(
  { morphs = [], expressions, rest }: Skeleton,
  clip: Clip,
  report: Report,
): Expression[] {
  const isPlayed = (morph: number): boolean =>
    !!clip.weights?.morphs.includes(morph) ||
    (clip.base.weights?.[morph] ?? 0) > (rest.weights?.[morph] ?? 0);
  const all = expressions?.length
    ? expressions
    : morphs.map((name, morph) => ({ name, weights: [{ morph, weight: 1 }] }));
  const byName = new Map<string, Expression>();
  for (const { name, weights: given } of all) {
    const weights = given.filter(({ weight }) => weight > 0);
    if (!GAZE.test(name) && weights.length > 0 && weights.every(({ morph }) => isPlayed(morph)))
      byName.set(name, { name, weights });
  }
  const found = [...byName.values()].sort((a, b) => b.weights.length - a.weights.length);

  const held = new Set(found.flatMap(({ weights }) => weights.map(({ morph }) => morphs[morph])));
  const lost = new Set(morphs.filter((name, morph) => isPlayed(morph) && !held.has(name)));
  if (lost.size > 0)
    report.warn(
      'morph-targets',
      `a .vrma holds only whole expressions; left out the morphs ${listFew([...lost])}`,
    );
  return found;
}

/**
 * Each expression's weight, for a pose's morph weights. Players add up the expressions that share a morph, as `blink`
 * and `blinkLeft` may, so each takes as much as all of its morphs have left after those before it.
 */
export function toExpressionWeights(
  expressions: readonly Expression[],
  morphWeights: Float32Array,
): number[] {
  const left = morphWeights.slice();
  return expressions.map(({ weights }) => {
    const amount = clampToUnit(Math.min(...weights.map(({ morph, weight }) => left[morph] / weight)));
    for (const { morph, weight } of weights) left[morph] -= amount * weight;
    return amount;
  });
}
