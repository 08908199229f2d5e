import { SEGMENTS, segmentsOf } from '../shape/segments';
import { joinPalms, meetBody } from './body-goals';
import { holdStill, keepHeight, meetFloor } from './floor-goals';
import { type Linkage, SHIFTS } from './linkage';
import type { Plan } from './pass';
import { isOfArm, patchesWhere } from './patches';

/** The `give` of the floor to a hand and to an arm while the body is placed, in heights. They will do the rest. */
const [YIELDING_HAND, YIELDING_ARM] = [0.025, 0.07];

/** What is solved, in order: the body on its legs, then the arms on the body. */
export function planPasses(linkage: Linkage, feetOnly: boolean): Plan[] {
  const { shell, hinges } = linkage;
  const parts = [...Array(linkage.size).keys()];
  const movesArm = (part: number): boolean =>
    part >= SHIFTS && isOfArm(SEGMENTS[hinges[part - SHIFTS].segment]);
  const body = { parts: parts.filter((part) => !movesArm(part)), easing: 0.075 };
  if (feetOnly) {
    const feet = patchesWhere(({ kind }) => kind === 'Foot');
    return [{ ...body, goals: [meetFloor(feet, shell), keepHeight(feet), holdStill(segmentsOf('Foot'))] }];
  }

  const [arms, others] = [patchesWhere(isOfArm), patchesWhere((patch) => !isOfArm(patch))];
  // No turn of an arm lifts its shoulder.
  const shoulders = patchesWhere(
    ({ kind, half }) => kind === 'Shoulder' || (kind === 'UpperArm' && half === 'near'),
  );
  const hands = patchesWhere(({ kind }) => kind === 'Hand');
  const elbows = arms.filter((patch) => !shoulders.includes(patch) && !hands.includes(patch));
  return [
    {
      ...body,
      goals: [
        meetFloor([...others, ...shoulders], shell),
        meetFloor(hands, shell, YIELDING_HAND),
        meetFloor(elbows, shell, YIELDING_ARM),
        keepHeight(others),
        holdStill(segmentsOf('Foot', 'LowerLeg')),
        meetBody(others, shell),
      ],
    },
    {
      parts: parts.filter(movesArm),
      goals: [meetFloor(arms, shell), holdStill(segmentsOf('Hand')), meetBody(arms, shell), joinPalms],
      easing: 0.11,
      fitsTrunk: true,
    },
  ];
}
