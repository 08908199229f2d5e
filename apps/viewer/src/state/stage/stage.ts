import type { Vector3 } from '@ossein/core';
import { batch, computed, signal } from '@preact/signals';
import { display } from '../display';
import { unusedName } from '../names';
import type { OpenedCharacter } from '../work/jobs';
import { Actor } from './actor';
import { arrange, makeComparable, standBeside } from './arrange';

/** Under `placed`, positions are the user's or a scene file's, and are left alone. */
export type Layout = 'side-by-side' | 'overlaid' | 'one-at-a-time' | 'placed';

export const COLORS: readonly Vector3[] = [
  [0.36, 0.66, 0.98],
  [1, 0.63, 0.3],
  [0.38, 0.82, 0.58],
  [0.95, 0.5, 0.68],
  [0.68, 0.58, 0.98],
  [0.78, 0.85, 0.36],
  [0.32, 0.83, 0.86],
  [0.96, 0.42, 0.38],
];

export const actors = signal<readonly Actor[]>([]);
export const layout = signal<Layout>('side-by-side');

const selection = signal<{ actor?: Actor; joint?: number }>({});
export const selected = computed(() => selection.value.actor ?? actors.value.at(0));
export const selectedJoint = computed(() => selection.value.joint);

/** Actors that take the stage for a while in place of all others, with a label under each. They cannot be selected. */
export const lineup = signal<readonly Actor[] | undefined>(undefined);

export const visibleActors = computed(
  () =>
    lineup.value ??
    actors.value.filter((actor) =>
      layout.value === 'one-at-a-time' ? actor === selected.value : actor.visible.value,
    ),
);
/** The actor that the crowd copies, if there is a crowd. */
export const crowded = computed(() =>
  display.crowd.value > 1 ? visibleActors.value.find((actor) => actor === selected.value) : undefined,
);

export function select(actor: Actor | undefined, joint?: number): void {
  selection.value = { actor, joint };
}

export function rearrange(to: Layout = layout.value): void {
  batch(() => {
    // Overlaid meshes can be told apart only by colour.
    if (to !== layout.value && to === 'overlaid' && display.surface.value === 'material')
      display.surface.value = 'color';
    if (to !== layout.value && layout.value === 'overlaid' && display.surface.value === 'color')
      display.surface.value = 'material';
    layout.value = to;
    if (to !== 'placed') arrange(actors.value, to !== 'side-by-side');
  });
}

export function addActor(character: OpenedCharacter): Actor {
  const uses = COLORS.map((color) => actors.value.filter((actor) => actor.color === color).length);
  const name = unusedName(
    character.name,
    actors.value.map((actor) => actor.name.value),
  );
  const actor = new Actor(character, name, COLORS[uses.indexOf(Math.min(...uses))]);
  makeComparable(actor);
  if (layout.value === 'placed') standBeside(actor, actors.value);
  actors.value = [...actors.value, actor];
  return actor;
}

export function removeActor(actor: Actor): void {
  actors.value = actors.value.filter((other) => other !== actor);
  if (selection.value.actor === actor) select(undefined);
}
