import type { Clip, Motion } from '@ossein/core';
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
    actor.clips.value.map(
      (clip): LoadedMotion => ({
        actor,
        clip,
        label:
          actor.ownClips.value.length === 1 && !actor.loanOf(clip)
            ? actor.name.value
            : `${actor.name}: ${clip.name}`,
      }),
    ),
  );
}

export function motionOf(clip: Clip | undefined): LoadedMotion | undefined {
  return loadedMotions().find((motion) => motion.clip === clip);
}

/** The motion that a clip was borrowed from, while its character is open. */
export function lenderOf({ actor, clip }: Pick<LoadedMotion, 'actor' | 'clip'>): LoadedMotion | undefined {
  const from = actor.loanOf(clip)?.from;
  return loadedMotions().find(
    (other) =>
      other.actor.path === from?.files[0] && other.clip.name === from.clip && !other.actor.loanOf(other.clip),
  );
}

/** A motion for a worker: without its character's other clips, which would only be copied. */
export function alone({ actor, clip }: LoadedMotion): Motion {
  return { model: { ...actor.model.value, clips: [clip] }, clip };
}

export const fadeSeconds = signal(0.3);

/** Cross-fades to one of an actor's clips. The timeline starts over unless others share it. */
export function chooseClip(actor: Actor, clip: Clip): void {
  if (clip === actor.clip.value) return;
  batch(() => {
    posedOf(actor).startFade(time.value, fadeSeconds.value);
    actor.clipIndex.value = actor.clips.value.indexOf(clip);
    if (visibleActors.value.length === 1) rewind();
  });
}
