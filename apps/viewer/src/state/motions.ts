import type { Clip } from '@ossein/core';
import { computed } from '@preact/signals';
import type { Actor } from './actor';
import { actors } from './stage';

export interface LoadedMotion {
  readonly actor: Actor;
  readonly clip: Clip;
  readonly label: string;
}

/** Every clip of every character. */
export const motions = computed(() =>
  actors.value.flatMap((actor) =>
    actor.model.value.clips.map(
      (clip): LoadedMotion => ({
        actor,
        clip,
        label: clip.name === actor.name ? clip.name : `${actor.name}: ${clip.name}`,
      }),
    ),
  ),
);
