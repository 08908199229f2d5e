import type { Vector3 } from '@ossein/core';
import type { Character } from '@ossein/io';
import { batch, computed, signal } from '@preact/signals';
import { Actor } from './actor';
import { arrange, makeComparable } from './arrange';
import { figureOf } from './figure';

/** Under `placed`, positions are the user's or a scene file's, and are left alone. */
export type Layout = 'side-by-side' | 'overlaid' | 'placed';

const COLORS: readonly Vector3[] = [
  [0.24, 0.52, 0.78],
  [0.9, 0.52, 0.27],
  [0.3, 0.64, 0.48],
  [0.78, 0.38, 0.55],
  [0.53, 0.45, 0.8],
  [0.82, 0.68, 0.24],
  [0.25, 0.66, 0.7],
  [0.78, 0.33, 0.3],
];

export const actors = signal<readonly Actor[]>([]);
export const visibleActors = computed(() => actors.value.filter((actor) => actor.visible.value));
export const layout = signal<Layout>('side-by-side');

const selection = signal<{ actor?: Actor; joint?: number }>({});
export const selected = computed(() => selection.value.actor ?? actors.value.at(0));
export const selectedJoint = computed(() => selection.value.joint);

export function select(actor: Actor | undefined, joint?: number): void {
  selection.value = { actor, joint };
}

export function rearrange(to: Layout = layout.value): void {
  batch(() => {
    layout.value = to;
    if (to !== 'placed') arrange(actors.value, to === 'overlaid');
  });
}

export function addActor(character: Character): Actor {
  const uses = COLORS.map((color) => actors.value.filter((actor) => actor.color === color).length);
  const actor = new Actor(character, COLORS[uses.indexOf(Math.min(...uses))]);
  makeComparable(actor);
  actors.value = [...actors.value, actor];
  return actor;
}

export function removeActor(actor: Actor): void {
  actors.value = actors.value.filter((other) => other !== actor);
  if (selection.value.actor === actor) select(undefined);
}

export function chooseClip(actor: Actor, index: number): void {
  figureOf(actor).startFade();
  actor.clipIndex.value = index;
}
