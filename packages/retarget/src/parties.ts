import { OsseinError } from '@ossein/core';
import { Body } from './calibrate/body';
import { borrowFromSameRig } from './calibrate/borrow';
import type { Figure } from './map/figure';
import type { ResolvedMap } from './map/map-joints';

export function refuseNonBipeds({ warnings }: ResolvedMap): void {
  const refusals = warnings.filter(({ code }) => code === 'not-biped');
  if (refusals.length > 0)
    throw new OsseinError('not-biped', refusals.map(({ message }) => message).join('; '));
}

/** Both sides of a map in which no required role is missing. */
export function bodiesOf(from: Figure, to: Figure, resolved: ResolvedMap): Record<'source' | 'target', Body> {
  const bodies = { source: new Body(from, resolved.source), target: new Body(to, resolved.target) };
  for (const [party, body] of Object.entries(bodies)) {
    if (!(body.legLength(body.figure.rest) > 0))
      throw new OsseinError('not-biped', `the ${party}'s legs have no length`);
  }
  const source = borrowFromSameRig(bodies.source, bodies.target);
  return { source, target: source.loan ? bodies.target : borrowFromSameRig(bodies.target, source) };
}
