import { clipDuration, createMannequin, createSkinBounds, removeTravel, type Vector3 } from '@ossein/core';
import type { Character } from '@ossein/io';
import { placementMatrix, type SceneCharacter } from '@ossein/scene';
import { computed, signal } from '@preact/signals';
import { inPlace } from './display';

export type Placement = Omit<SceneCharacter, 'name' | 'files' | 'clip' | 'loop' | 'speed'>;

/** A character on the stage: what was read, and what the user has chosen for it. */
export class Actor {
  readonly source;
  readonly model;
  readonly clipIndex = signal(0);
  readonly speed = signal(1);
  readonly loop = signal(true);
  readonly visible = signal(true);
  readonly placement = signal<Placement>({ position: [0, 0, 0], attitude: [0, 0, 0], scale: 1 });

  /** The chosen clip as its file has it. */
  readonly clip = computed(() => this.model.value.clips.at(this.clipIndex.value));
  readonly playedClip = computed(() => {
    const clip = this.clip.value;
    return clip && inPlace.value ? removeTravel(this.model.value, clip) : clip;
  });
  /** Seconds of the timeline that one pass of the clip takes. */
  readonly duration = computed(() =>
    this.clip.value ? clipDuration(this.clip.value) / (Math.abs(this.speed.value) || 1) : 0,
  );
  /** From the model's own space into the stage's: Y up, in metres. */
  readonly matrix = computed(() =>
    placementMatrix(this.placement.value, this.model.value.space, new Float32Array(16)),
  );
  readonly metersPerUnit = computed(
    () => this.placement.value.metersPerUnit ?? this.model.value.space.metersPerUnit,
  );
  readonly skinBounds = computed(() => createSkinBounds(this.model.value));
  readonly mannequin = computed(() => createMannequin(this.model.value));

  /** @param color sRGB, from 0 to 1 */
  constructor(
    character: Character,
    readonly color: Vector3,
  ) {
    this.source = signal(character);
    this.model = signal(character.model);
  }

  get name(): string {
    return this.source.value.name;
  }

  get path(): string {
    return this.source.value.paths[0];
  }

  /** Takes a new reading of the same main file, keeping the chosen clip where it still exists. */
  reload(character: Character): void {
    const chosen = this.clip.value?.name;
    this.source.value = character;
    this.model.value = character.model;
    this.playClipNamed(chosen);
  }

  /** Falls back to the first clip, and returns whether there was one of that name. */
  playClipNamed(name: string | undefined): boolean {
    const index = this.model.value.clips.findIndex((clip) => clip.name === name);
    this.clipIndex.value = Math.max(0, index);
    return index >= 0;
  }

  place(change: Partial<Placement>): void {
    this.placement.value = { ...this.placement.value, ...change };
  }

  /** The time in the clip at a time on the shared timeline. Shorter clips repeat, or hold their end. */
  clipTime(time: number): number {
    const length = this.clip.value ? clipDuration(this.clip.value) : 0;
    const elapsed = time * Math.abs(this.speed.value);
    const wraps = this.loop.value && length > 0 && elapsed > length + 1e-6;
    const within = wraps ? elapsed % length : Math.min(elapsed, length);
    return this.speed.value < 0 ? length - within : within;
  }
}
