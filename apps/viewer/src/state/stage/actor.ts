import {
  type Clip,
  clipDuration,
  createMannequin,
  createSkinBounds,
  findTrunk,
  HeldWeights,
  type Model,
  removeTravel,
  type SkinBounds,
  type Space,
  type Vector3,
} from '@ossein/core';
import { mapJoints } from '@ossein/retarget';
import {
  type BorrowedMotion,
  type ChosenTextures,
  characterSpace,
  placementMatrix,
  type SceneCharacter,
  withChosenTextures,
} from '@ossein/scene';
import { computed, signal } from '@preact/signals';
import { inPlace } from '../display';
import { unusedName } from '../names';
import type { Notice } from '../notice';
import type { OpenedCharacter } from '../work/jobs';

export type Placement = Pick<
  SceneCharacter,
  'position' | 'attitude' | 'scale' | 'up' | 'forward' | 'metersPerUnit'
>;

/** Another character's motion, put on this one. It does not keep that character in memory. */
export interface Loan {
  readonly clip: Clip;
  /** Where it came from and how it was made, as a scene file says it. */
  readonly from: BorrowedMotion;
  readonly notices: readonly Notice[];
}

/** Seconds. Exporters store a rest pose as a clip of a frame or two. */
const LONGEST_POSE = 0.1;

/** Whether a clip is a motion, and not a pose. */
export function moves(clip: Clip): boolean {
  return (
    clipDuration(clip) > LONGEST_POSE && clip.rotations.joints.length + clip.translations.joints.length > 0
  );
}

/** A character on the stage: what was read, and what the user has chosen for it. */
export class Actor {
  readonly source;
  readonly name;
  readonly clipIndex = signal(0);
  readonly speed = signal(1);
  readonly loop = signal(true);
  readonly visible = signal(true);
  readonly placement = signal<Placement>({ position: [0, 0, 0], attitude: [0, 0, 0], scale: 1 });
  readonly loans = signal<readonly Loan[]>([]);
  /** The textures that the user chose, with their images by path. */
  readonly textures = signal<{ chosen: readonly ChosenTextures[]; images: ReadonlyMap<string, Uint8Array> }>({
    chosen: [],
    images: new Map(),
  });
  /** Morphs and expressions that the user holds at a weight, by name. */
  readonly weights = signal<ReadonlyMap<string, number>>(new Map());

  /** The clips of its files, each with a name of its own. */
  readonly ownClips = computed(() => {
    const names: string[] = [];
    return this.source.value.model.clips.map((clip) => {
      const name = unusedName(clip.name, names);
      names.push(name);
      return name === clip.name ? clip : { ...clip, name };
    });
  });
  readonly clips = computed(() => [...this.ownClips.value, ...this.loans.value.map(({ clip }) => clip)]);
  /** The model that was read, with the user's textures. This is what is drawn. */
  readonly dressed = computed(() =>
    withChosenTextures(this.source.value.model, this.textures.value.chosen, this.textures.value.images),
  );
  /** The same with its borrowed clips too, in its axes and unit as the user has corrected them. */
  readonly model = computed(
    (): Model => ({ ...this.dressed.value, space: this.space.value, clips: this.clips.value }),
  );
  /** Its axes and unit. What the user has corrected is no longer a guess. */
  readonly space = computed((): Space => {
    const [placement, read] = [this.placement.value, this.source.value.model.space];
    const guessed = read.guessed?.filter((property) => placement[property] === undefined);
    return { ...read, ...characterSpace(placement, read), guessed };
  });
  readonly heldWeights = computed(() => {
    const held = new HeldWeights(this.source.value.model.skeleton);
    for (const [name, weight] of this.weights.value)
      if (this.morphNames.value.includes(name)) held.set(name, weight);
    return held;
  });
  /** Its expressions and then its morphs, each name once. */
  readonly morphNames = computed(() => {
    const { expressions = [], morphs = [] } = this.source.value.model.skeleton;
    return [...new Set([...expressions.map(({ name }) => name), ...morphs])];
  });

  /** The chosen clip as its file has it. */
  readonly clip = computed(() => this.clips.value.at(this.clipIndex.value));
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
  readonly trunk = computed(() => findTrunk({ ...this.source.value.model, clips: this.clips.value }));
  readonly isHumanoid = computed(() => {
    const { model } = this.source.value;
    return mapJoints(model, model).missing.target.length === 0;
  });
  readonly skinBounds = computed(() => {
    const { model } = this.source.value;
    const bounds = createSkinBounds(model);
    return model.meshes.length > 0 ? bounds : onlyJoints(bounds, this.trunk.value.inBody);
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
    this.clipIndex.value = Math.max(0, character.model.clips.findIndex(moves));
  }

  get path(): string {
    return this.source.value.paths[0];
  }

  /** How one of its clips was borrowed; undefined for one of its own. */
  loanOf(clip: Clip | undefined): Loan | undefined {
    return this.loans.value.find((loan) => loan.clip === clip);
  }

  /** Takes a new reading of the same main file. It plays a motion that has come with that, or else goes on as it was. */
  reload(character: OpenedCharacter): void {
    const chosen = this.clip.value?.name;
    const known = new Set(this.ownClips.value.map(({ name }) => name));
    this.source.value = character;
    const added = this.ownClips.value.find((clip) => !known.has(clip.name) && moves(clip));
    this.playClipNamed(added?.name ?? chosen);
  }

  /** Falls back to the first clip, and returns whether there was one of that name. */
  playClipNamed(name: string | undefined): boolean {
    const index = this.clips.value.findIndex((clip) => clip.name.normalize() === name?.normalize());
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
    weightSums: bounds.weightSums,
    joints: bounds.joints.filter(keeps(1)),
    boxes: bounds.boxes.filter(keeps(6)),
    spheres: bounds.spheres.filter(keeps(4)),
  };
}
