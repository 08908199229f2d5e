import { type Model, OsseinError, type ReadResult, type Warning } from '@ossein/core';
import { retarget } from '@ossein/retarget';
import {
  type BorrowedMotion,
  characterSpace,
  readScene,
  type SceneCharacter,
  withChosenTextures,
} from '@ossein/scene';
import { Group, Loader, MathUtils } from 'three';
import { type CharacterOptions, OsseinCharacter } from '../character/character';
import { fetchBytes, fetchModel, tracked } from './fetch-model';
import { encodePath, folderOf } from './sources';

/** A scene file's characters. */
export interface LoadedScene {
  /** Holds the characters; add it to your scene. */
  readonly scene: Group;
  /** In the file's order, placed and playing. */
  readonly characters: readonly OsseinCharacter[];
  readonly warnings: readonly Warning[];
  /** Updates every character. */
  update(seconds: number): void;
  /** Disposes of every character. */
  dispose(): void;
}

/** Loads a scene file and all that it lists. Characters with the same files share one reading of them. */
export function loadScene(url: string, options: CharacterOptions = {}): Promise<LoadedScene> {
  const loader = new Loader(options.manager);
  return tracked(loader, url, async () => {
    const file = readScene(await fetchBytes(loader, url), { file: url });
    const entries = file.scene.characters;
    const files = new SceneFiles(loader, url);
    // Each character waits for its own below, where a failure gets its place.
    const prepared = entries.map((entry) => prepare(entry, files));
    await Promise.allSettled(prepared);

    const scene = new Group();
    const characters = entries.map(() => new OsseinCharacter(options));
    const dispose = (): void => {
      for (const character of characters) character.dispose();
    };
    for (const [i, character] of characters.entries()) {
      try {
        scene.add(await setUp(character, entries[i], (await prepared[i]).model));
      } catch (cause) {
        dispose();
        // An error that names its own file needs no more.
        if (!(cause instanceof OsseinError) || cause.file !== undefined) throw cause;
        throw new OsseinError(cause.code, `characters[${i}]: ${cause.reason}`, { file: url, cause });
      }
    }
    const parts = [file, ...(await Promise.all([...files.readings.values(), ...prepared])), ...characters];
    const warnings = parts.flatMap((part) => part.warnings);
    const update = (seconds: number): void => {
      for (let i = 0; i < characters.length; i++) characters[i].update(seconds);
    };
    return { scene, characters, warnings, update, dispose };
  });
}

/** Fetches what a scene file names, each set of files once. */
class SceneFiles {
  readonly readings = new Map<string, Promise<ReadResult>>();

  constructor(
    private readonly loader: Loader,
    private readonly sceneUrl: string,
  ) {}

  /** In the axes and unit that the scene gives it. */
  async model(entry: SceneCharacter | BorrowedMotion): Promise<Model> {
    const urls = entry.files.map((path) => this.urlOf(path));
    const reading = this.readings.get(urls.join()) ?? fetchModel(this.loader, urls);
    this.readings.set(urls.join(), reading);
    const { model } = await reading;
    return { ...model, space: characterSpace(entry, model.space) };
  }

  async images({ textures = [] }: SceneCharacter): Promise<Map<string, Uint8Array>> {
    const paths = new Set(textures.flatMap(({ color, normal }) => [color ?? [], normal ?? []].flat()));
    const fetched = [...paths].map(
      async (path) => [path, await fetchBytes(this.loader, this.urlOf(path))] as const,
    );
    return new Map(await Promise.all(fetched));
  }

  private urlOf(path: string): string {
    return folderOf(this.sceneUrl) + encodePath(path);
  }
}

/** A character's model with its chosen textures and borrowed clips, and the warnings of retargeting those. */
async function prepare(entry: SceneCharacter, files: SceneFiles): Promise<ReadResult> {
  const { borrowed = [], textures = [] } = entry;
  const [model, images, ...lenders] = await Promise.all([
    files.model(entry),
    files.images(entry),
    ...borrowed.map((motion) => files.model(motion)),
  ]);
  const results = borrowed.map(({ name, clip: wanted, map, footLock }, i) => {
    const clip = lenders[i].clips.find((own) => own.name === (wanted ?? own.name));
    if (!clip)
      throw new OsseinError(
        'no-clip',
        `borrowed[${i}]: its files have no clip ${wanted ? `"${wanted}"` : 'at all'}`,
      );
    return retarget(lenders[i], model, { clips: [{ ...clip, name }], map, footLock });
  });
  const clips = [...model.clips, ...results.flatMap((result) => result.clips)];
  return {
    model: { ...withChosenTextures(model, textures, images), clips },
    warnings: results.flatMap(({ warnings }) => warnings),
  };
}

async function setUp(
  character: OsseinCharacter,
  entry: SceneCharacter,
  model: Model,
): Promise<OsseinCharacter> {
  const { name = '', clip, loop, speed } = entry;
  const [yaw, pitch, roll] = entry.attitude.map(MathUtils.degToRad);
  character.name = name;
  character.position.fromArray(entry.position);
  character.rotation.set(pitch, yaw, roll, 'YXZ');
  character.scale.setScalar(entry.scale);
  await character.load(model);
  for (const morph of entry.morphs ?? []) character.setWeight(morph.name, morph.weight);
  if (clip !== undefined || model.clips.length > 0) character.play(clip, { loop, speed });
  return character;
}
