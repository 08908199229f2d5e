import { type Axis, type Model, type Space, spaceWarnings, type Warning } from '@ossein/core';
import type { ExportOptions } from './export';

/** The space to write a model in, or none if its numbers stay; and what had to be guessed for that. */
export function chooseSpace(
  model: Model,
  usual: Space,
  { keepSpace, up }: ExportOptions,
): { space?: Space; warnings: Warning[] } {
  const { space } = model;
  if (keepSpace) return { space: up && tipOver(space, up), warnings: [] };
  // A guess at its facing is too little reason to turn a model that is otherwise right as it stands.
  const stays =
    space.up === usual.up &&
    space.metersPerUnit === usual.metersPerUnit &&
    space.guessed?.includes('forward');
  // Nor is it worth a word, if it is the only guess and turns nothing.
  const isIdle = stays || (space.guessed?.length === 1 && tipOver(space, usual.up).forward === usual.forward);
  const guessed = space.guessed?.filter((property) => !isIdle || property !== 'forward') ?? [];
  const warnings = spaceWarnings({ ...model, space: { ...space, guessed } });
  if (guessed.length > 0)
    warnings.unshift({
      code: 'space-guessed',
      message: `guessed that the source ${describeGuess({ ...space, guessed })}`,
    });
  const upright = stays ? undefined : usual;
  return { space: up ? tipOver(upright ?? space, up) : upright, warnings };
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
