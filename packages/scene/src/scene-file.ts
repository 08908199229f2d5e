import { OsseinError, type Warning } from '@ossein/core';
import { readJson } from '@ossein/text';
import type { Scene, SceneCharacter } from './scene';
import { FIELD_NAMES, SINCE_VERSION_2, sceneSchema } from './schema';

/** Options of `readScene`. */
export interface ReadSceneOptions {
  /** Names the input in errors and warnings. */
  readonly file?: string;
  /** A `TextDecoder` label, for a file in a legacy code page. */
  readonly encoding?: string;
}

/** Reads a scene file and fills in its defaults. A wrong field throws an `OsseinError` that names it. */
export function readScene(
  input: Uint8Array | string,
  options: ReadSceneOptions = {},
): { scene: Scene; warnings: readonly Warning[] } {
  const { value, warnings } = readJson(input, sceneSchema, {
    ...options,
    kind: 'a scene file',
    keywords: FIELD_NAMES,
  });
  const refuse = (field: string, reason: string): never => {
    throw new OsseinError('invalid-field', `${field}: ${reason}`, options);
  };
  const checkAxes = ({ up, forward }: Pick<SceneCharacter, 'up' | 'forward'>, field: string): void => {
    if (up && up[1] === forward?.[1]) refuse(`${field}.forward`, 'must be perpendicular to up');
  };
  const characters = value.characters.map((character, index): SceneCharacter => {
    const field = `characters[${index}]`;
    const tooNew = Object.keys(SINCE_VERSION_2).find((name) => value.version < 2 && name in character);
    if (tooNew) refuse(`${field}.${tooNew}`, 'needs "version": 2');
    checkAxes(character, field);
    for (const [i, motion] of character.borrowed?.entries() ?? [])
      checkAxes(motion, `${field}.borrowed[${i}]`);
    const [x, y, z] = character.position;
    const [yaw, pitch, roll] = character.attitude;
    return withForwardSlashes({ ...character, position: [x, y, z], attitude: [yaw, pitch, roll] });
  });
  return { scene: { version: value.version, characters }, warnings };
}

function withForwardSlashes(character: SceneCharacter): SceneCharacter {
  const mend = (path: string): string => path.replaceAll('\\', '/');
  const { files, borrowed, textures } = character;
  return {
    ...character,
    files: files.map(mend),
    ...(borrowed && { borrowed: borrowed.map((motion) => ({ ...motion, files: motion.files.map(mend) })) }),
    ...(textures && {
      textures: textures.map((chosen) => ({
        ...chosen,
        ...(chosen.color && { color: mend(chosen.color) }),
        ...(chosen.normal && { normal: mend(chosen.normal) }),
      })),
    }),
  };
}

/** The text of a scene file. Throws as `readScene` would, rather than write one that cannot be opened. */
export function writeScene(scene: Scene): string {
  const text = JSON.stringify(readScene(JSON.stringify(scene)).scene, undefined, 2);
  return `${text.replace(/\[\n\s+([-\d][^,\s]*),\n\s+(\S+),\n\s+(\S+)\n\s+\]/g, '[$1, $2, $3]')}\n`;
}
