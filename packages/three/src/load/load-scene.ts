import { OsseinError, type ReadResult, type Warning } from '@ossein/core';
import { characterSpace, readScene, type SceneCharacter } from '@ossein/scene';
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
    const readings = new Map<string, Promise<ReadResult>>();
    const reads = await Promise.all(
      entries.map(({ files }) => {
        const urls = files.map((path) => folderOf(url) + encodePath(path));
        const reading = readings.get(urls.join()) ?? fetchModel(loader, urls);
        readings.set(urls.join(), reading);
        return reading;
      }),
    );

    const scene = new Group();
    const characters = entries.map(() => new OsseinCharacter(options));
    const dispose = (): void => {
      for (const character of characters) character.dispose();
    };
    for (const [i, character] of characters.entries()) {
      try {
        scene.add(await setUp(character, entries[i], reads[i]));
      } catch (cause) {
        dispose();
        if (!(cause instanceof OsseinError)) throw cause;
        throw new OsseinError(cause.code, `characters[${i}]: ${cause.reason}`, { file: url, cause });
      }
    }
    const warnings = [file, ...new Set(reads), ...characters].flatMap((part) => part.warnings);
    const update = (seconds: number): void => {
      for (let i = 0; i < characters.length; i++) characters[i].update(seconds);
    };
    return { scene, characters, warnings, update, dispose };
  });
}

async function setUp(
  character: OsseinCharacter,
  entry: SceneCharacter,
  { model }: ReadResult,
): Promise<OsseinCharacter> {
  const { name = '', clip, loop, speed } = entry;
  const [yaw, pitch, roll] = entry.attitude.map(MathUtils.degToRad);
  character.name = name;
  character.position.fromArray(entry.position);
  character.rotation.set(pitch, yaw, roll, 'YXZ');
  character.scale.setScalar(entry.scale);
  await character.load({ ...model, space: characterSpace(entry, model.space) });
  if (clip !== undefined || model.clips.length > 0) character.play(clip, { loop, speed });
  return character;
}
