import type { Clip } from '@ossein/core';
import { batch, signal } from '@preact/signals';
import { rewind, time } from '../timeline';
import type { Actor } from './actor';
import { posedOf } from './posed-actor';
import { actors, visibleActors } from './stage';

export interface LoadedMotion {
  readonly actor: Actor;
  readonly clip: Clip;
  readonly label: string;
}

/** Every clip of every character. */
export function loadedMotions(): LoadedMotion[] {
  return actors.value.flatMap((actor) =>
    actor.model.value.clips.map(
      (clip): LoadedMotion => ({
        actor,
        clip,
        label: clip.name === actor.source.value.name ? actor.name.value : `${actor.name}: ${clip.name}`,
      }),
    ),
  );
}

export function motionOf(clip: Clip | undefined): LoadedMotion | undefined {
  return loadedMotions().find((motion) => motion.clip === clip);
}

export const fadeSeconds = signal(0.3);

/** Cross-fades to one of an actor's clips. The timeline starts over unless others share it. */
export function chooseClip(actor: Actor, clip: Clip): void {
  if (clip === actor.clip.value) return;
  batch(() => {
    posedOf(actor).startFade(time.value, fadeSeconds.value);
    actor.clipIndex.value = actor.model.value.clips.indexOf(clip);
    if (visibleActors.value.length === 1) rewind();
  });
}
