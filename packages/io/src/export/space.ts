import { type Axis, type Model, type Space, spaceWarnings, type Warning } from '@ossein/core';
import type { Format } from '../format';
import type { ExportOptions } from './export';

/** Where a model is to stand when it is written. */
export interface Placing {
  /** Absent if its numbers stay. */
  readonly space?: Space;
  /** Whether to move it onto the floor, should it stand far from that. */
  readonly grounds?: boolean;
  /** What had to be guessed. */
  readonly warnings: Warning[];
}

export function chooseSpace(
  model: Model,
  format: Pick<Format, 'family' | 'space'>,
  { keepSpace, up, ground = true }: ExportOptions,
): Placing {
  const { space } = model;
  if (keepSpace) return { space: up && tipOver(space, up), warnings: [] };
  // An MD5 file must go on fitting the others of its character, whatever its size and floor seem to be.
  const staysMd5 =
    format.family === 'md5' && model.skeleton.hasOrigin && space.guessed?.includes('metersPerUnit');
  const usual = staysMd5 ? { ...format.space, metersPerUnit: space.metersPerUnit } : format.space;
  // A guess at its facing is too little reason to turn a model that is otherwise right as it stands.
  const stays =
    space.up === usual.up &&
    space.metersPerUnit === usual.metersPerUnit &&
    space.guessed?.includes('forward');
  // Nor is it worth a word, if it is the only guess and turns nothing.
  const isIdle = stays || (space.guessed?.length === 1 && tipOver(space, usual.up).forward === usual.forward);
  const guessed = space.guessed?.filter((property) => !isIdle || property !== 'forward') ?? [];
  const grounds = ground && !stays && !staysMd5 && guessed.some((property) => property !== 'forward');
  const warnings = spaceWarnings({ ...model, space: { ...space, guessed } }, grounds);
  if (guessed.length > 0)
    warnings.unshift({
      code: 'space-guessed',
      message: `guessed that the source ${describeGuess({ ...space, guessed })}`,
    });
  const upright = stays ? undefined : usual;
  return { space: up ? tipOver(upright ?? space, up) : upright, grounds, warnings };
}

/** The space that the shortest turn from one up axis to another leads to. */
function tipOver(space: Space, up: Axis): Space {
  if (up[1] !== space.forward[1]) return { ...space, up };
  const down = `${space.up[0] === '+' ? '-' : '+'}${space.up[1]}` as Axis;
  return { ...space, up, forward: up === space.forward ? down : space.up };
}

function describeGuess({ up, forward, metersPerUnit, guessed = [] }: Space): string {
  const phrases = {
    up: `has ${up} up`,
    forward: `faces ${forward}`,
    metersPerUnit: `has a unit of ${metersPerUnit} m`,
  };
  return guessed.map((property) => phrases[property]).join(', ');
}
