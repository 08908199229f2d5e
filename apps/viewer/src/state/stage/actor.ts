import {
  type Clip,
  clipDuration,
  createMannequin,
  createSkinBounds,
  type Material,
  type Model,
  removeTravel,
  type SkinBounds,
  type Vector3,
} from '@ossein/core';
import { characterSpace, placementMatrix, type SceneCharacter } from '@ossein/scene';
import { computed, signal } from '@preact/signals';
import { inPlace } from '../display';
import { unusedName } from '../names';
import type { OpenedCharacter } from '../work/jobs';
import { findAnatomy } from './anatomy';

export type Placement = Omit<SceneCharacter, 'name' | 'files' | 'clip' | 'loop' | 'speed'>;

/** A character on the stage: what was read, and what the user has chosen for it. */
export class Actor {
  readonly source;
  readonly name;
  readonly clipIndex = signal(0);
  readonly speed = signal(1);
  readonly loop = signal(true);
  readonly visible = signal(true);
  readonly placement = signal<Placement>({ position: [0, 0, 0], attitude: [0, 0, 0], scale: 1 });
  /** Motions of other characters that were put on this one. */
  readonly appliedClips = signal<readonly Clip[]>([]);
  /** What was chosen by hand, by material name. */
  readonly materialEdits = signal<ReadonlyMap<string, Partial<Material>>>(new Map());

  readonly #ownClips = computed(() => {
    const clips: Clip[] = [];
    for (const clip of this.source.value.model.clips)
      clips.push({ ...clip, name: unusedName(clip.name, clips) });
    return clips;
  });
  /** The model that was read, with the user's clips and textures. Its space is the one that was read. */
  readonly model = computed((): Model => {
    const { model } = this.source.value;
    const meshes = model.meshes.map((mesh) => ({
      ...mesh,
      material: { ...mesh.material, ...this.materialEdits.value.get(mesh.material.name) },
    }));
    return { ...model, meshes, clips: [...this.#ownClips.value, ...this.appliedClips.value] };
  });
  /** Its axes and unit, as corrected by the user. */
  readonly space = computed(() => characterSpace(this.placement.value, this.source.value.model.space));

  /** The chosen clip as its file has it. */
  readonly clip = computed(() => this.model.value.clips.at(this.clipIndex.value));
  readonly playedClip = computed(() => {
    const clip = this.clip.value;
    return clip && inPlace.value ? removeTravel(this.source.value.model, clip) : clip;
  });
  /** Seconds of the timeline that one pass of the clip takes. */
  readonly duration = computed(() =>
    this.clip.value ? clipDuration(this.clip.value) / (Math.abs(this.speed.value) || 1) : 0,
  );
  /** From the model's own space into the stage's: Y up, in metres. */
  readonly matrix = computed(() =>
    placementMatrix(this.placement.value, this.source.value.model.space, new Float32Array(16)),
  );
  readonly anatomy = computed(() => findAnatomy(this.model.value));
  readonly skinBounds = computed(() => {
    const { model } = this.source.value;
    const bounds = createSkinBounds(model);
    return model.meshes.length > 0 ? bounds : onlyJoints(bounds, this.anatomy.value.inBody);
  });
  readonly mannequin = computed(() => createMannequin(this.source.value.model));

  /** @param color sRGB, from 0 to 1 */
  constructor(
    character: OpenedCharacter,
    name: string,
    readonly color: Vector3,
  ) {
    this.source = signal(character);
    this.name = signal(name);
  }

  get path(): string {
    return this.source.value.paths[0];
  }

  /** Takes a new reading of the same main file, keeping the chosen clip where it still exists. */
  reload(character: OpenedCharacter): void {
    const chosen = this.clip.value?.name;
    this.source.value = character;
    this.playClipNamed(chosen);
  }

  /** Falls back to the first clip, and returns whether there was one of that name. */
  playClipNamed(name: string | undefined): boolean {
    const index = this.model.value.clips.findIndex((clip) => clip.name.normalize() === name?.normalize());
    this.clipIndex.value = Math.max(0, index);
    return index >= 0;
  }

  place(change: Partial<Placement>): void {
    this.placement.value = { ...this.placement.value, ...change };
  }

  /** The time in a clip at a time on the shared timeline. Shorter clips repeat, or hold their end. */
  clipTime(clip: Clip, time: number): number {
    const length = clipDuration(clip);
    const elapsed = time * Math.abs(this.speed.value);
    const wraps = this.loop.value && length > 0 && elapsed > length + 1e-6;
    const within = wraps ? elapsed % length : Math.min(elapsed, length);
    return this.speed.value < 0 ? length - within : within;
  }
}

function onlyJoints(bounds: SkinBounds, kept: Uint8Array): SkinBounds {
  const keeps =
    (size: number) =>
    (_: number, i: number): number =>
      kept[bounds.joints[Math.floor(i / size)]];
  return {
    ...bounds,
    joints: bounds.joints.filter(keeps(1)),
    boxes: bounds.boxes.filter(keeps(6)),
    spheres: bounds.spheres.filter(keeps(4)),
  };
}
