import { SEGMENTS, segmentsOf } from '../shape/segments';
import type { Beat } from './beat';
import { joinPalms, meetBody } from './body-goals';
import type { Fault } from './findings';
import { keepHeight, meetFloor } from './floor-goals';
import type { Goal } from './goals';
import { holdStill } from './grip-goals';
import { type Linkage, SHIFTS } from './linkage';
import { isOfArm, patchesWhere } from './patches';
import type { Span } from './span';

/** Some parts of the correction, and the goals that they serve. */
export interface Plan {
  readonly parts: readonly number[];
  /** Where motion is quiet, most goals are asked only at every other key. */
  goalsAt(beat: Beat): readonly Goal[];
  /** Whether its corrections are likely to be large, so that a sketch will save time. */
  goesFar(span: Span): boolean;
  /** The faults that may be this plan's to mend, and not only a later one's. */
  readonly mends: readonly Fault[];
  /** A correction that comes and goes within this many seconds costs more for that than for its size. */
  readonly easing: number;
  /** Whether the trunk has its final shape, to fit a hull to at each beat. Until then it has that of the rest pose. */
  readonly fitsTrunk?: boolean;
}

/** The `give` of the floor to a hand and to an arm while the body is placed, in heights. They will do the rest. */
const [YIELDING_HAND, YIELDING_ARM] = [0.025, 0.05];

/** What is solved, in order: the body on its legs, then the arms on the body. */
export function planPasses(linkage: Linkage, feetOnly: boolean): Plan[] {
  const { shell, hinges } = linkage;
  const parts = [...Array(linkage.size).keys()];
  const movesArm = (part: number): boolean =>
    part >= SHIFTS && isOfArm(SEGMENTS[hinges[part - SHIFTS].segment]);
  const body = {
    parts: parts.filter((part) => !movesArm(part)),
    mends: ['floor', 'slide', 'kneeMean', 'knee95', 'pops'] as const,
    easing: 0.075,
    goesFar: ({ keys }: Span) => keys.filter(({ cue }) => cue.isUpright).length < keys.length / 2,
  };
  const feet = patchesWhere(({ kind }) => kind === 'Foot');
  if (feetOnly) {
    const goals = [meetFloor(feet, shell), keepHeight(feet), holdStill(segmentsOf('Foot'), linkage)];
    return [{ ...body, goalsAt: () => goals }];
  }

  const [arms, others] = [patchesWhere(isOfArm), patchesWhere((patch) => !isOfArm(patch))];
  // No turn of an arm lifts its shoulder.
  const shoulders = patchesWhere(
    ({ kind, half }) => kind === 'Shoulder' || (kind === 'UpperArm' && half === 'near'),
  );
  const hands = patchesWhere(({ kind }) => kind === 'Hand');
  const elbows = arms.filter((patch) => !shoulders.includes(patch) && !hands.includes(patch));
  const footing = [
    meetFloor(feet, shell),
    keepHeight(others),
    holdStill(segmentsOf('Foot', 'LowerLeg'), linkage),
  ];
  const bodyGoals = [
    ...footing,
    meetFloor([...others.filter((patch) => !feet.includes(patch)), ...shoulders], shell),
    meetFloor(hands, shell, YIELDING_HAND),
    meetFloor(elbows, shell, YIELDING_ARM),
    meetBody(others, shell),
  ];
  const grip = [holdStill(segmentsOf('Hand'), linkage)];
  const armGoals = [...grip, meetFloor(arms, shell), meetBody(arms, shell), joinPalms(shell)];
  return [
    { ...body, goalsAt: ({ cue, isWatched }) => (cue.isPassing && !isWatched ? footing : bodyGoals) },
    {
      parts: parts.filter(movesArm),
      goalsAt: ({ cue, isWatched }) => {
        if (isWatched) return armGoals;
        return cue.areArmsPassing ? [] : cue.isPassing ? grip : armGoals;
      },
      mends: ['palms', 'torso'],
      easing: 0.11,
      goesFar: () => true,
      fitsTrunk: true,
    },
  ];
}
