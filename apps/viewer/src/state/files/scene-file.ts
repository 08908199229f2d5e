import { type ReadSceneOptions, readScene, type Scene, type SceneCharacter, writeScene } from '@ossein/scene';
import { fileName } from '../names';
import { asError, asWarnings, type Notice } from '../notice';
import type { Actor } from '../stage/actor';
import { actors } from '../stage/stage';
import type { UserFile } from '../work/jobs';
import { saveFile } from './exporting';
import { isKeptApart } from './namesakes';

export interface SceneFile {
  readonly path: string;
  readonly scene: Scene;
}

const CODE_PAGES = ['windows-1252', 'windows-1250', 'windows-1251', 'shift_jis', 'gbk', 'big5', 'euc-kr'];

/** Where a scene's code page has to be guessed, one in which it names only files that are at hand is right. */
function readBeside(
  bytes: Uint8Array,
  options: ReadSceneOptions,
  atHand: readonly string[],
): ReturnType<typeof readScene> {
  const read = readScene(bytes, options);
  const isAtHand = (file: string): boolean => atHand.some((path) => sharedTail(file, path) > 0);
  const fits = ({ characters }: Scene): boolean => characters.every(({ files }) => files.every(isAtHand));
  if (read.warnings.length === 0 || fits(read.scene)) return read;
  for (const encoding of CODE_PAGES) {
    try {
      const other = readScene(bytes, { ...options, encoding });
      if (fits(other.scene)) return other;
    } catch {
      // Then it is not this one.
    }
  }
  return read;
}

/** Separates the first scene file from the rest. Folders hold other JSON too, which is passed over. */
export async function takeScene(
  sources: readonly UserFile[],
  encoding?: string,
): Promise<{ scene?: SceneFile; others: UserFile[]; problems: Notice[] }> {
  const atHand = [
    ...sources.map(({ path }) => path),
    ...actors.value.flatMap(({ source }) => source.value.paths),
  ];
  const isJson = ({ path }: UserFile): boolean => /\.json$/i.test(path);
  const others = sources.filter((source) => !isJson(source));
  const problems: Notice[] = [];
  let first: SceneFile | undefined;
  for (const { path, blob } of sources.filter(isJson)) {
    try {
      const bytes = new Uint8Array(await blob.arrayBuffer());
      const { scene, warnings } = readBeside(bytes, { file: path, encoding }, atHand);
      const skipped = first && [
        { code: 'file-skipped', message: `only one scene opens at a time: ${first.path}` },
      ];
      problems.push(...asWarnings(skipped ?? warnings, path));
      first ??= { path, scene };
    } catch (error) {
      if (others.length === 0 || /scene/i.test(fileName(path))) problems.push(asError(error, path));
    }
  }
  return { scene: first, others, problems };
}

/** How many trailing folder and file names two paths share, compared as Windows and macOS do. */
export function sharedTail(a: string, b: string): number {
  const [x, y] = [a, b].map((path) => path.normalize().toLowerCase().split('/').reverse());
  const differs = x.findIndex((part, i) => part !== y[i]);
  return differs < 0 ? x.length : differs;
}

function describe(actor: Actor): SceneCharacter {
  const unlessEmpty = <Item>(items: readonly Item[]): readonly Item[] | undefined =>
    items.length > 0 ? items : undefined;
  return {
    name: actor.name.value,
    files: actor.source.value.paths,
    clip: actor.clip.value?.name,
    loop: actor.loop.value,
    speed: actor.speed.value,
    ...actor.placement.value,
    borrowed: unlessEmpty(actor.loans.value.map(({ from }) => from)),
    morphs: unlessEmpty([...actor.weights.value].map(([name, weight]) => ({ name, weight }))),
    textures: unlessEmpty(actor.textures.value.chosen),
  };
}

/** Downloads the scene, and returns what will keep it from opening as it is. */
export function saveScene(): Notice[] {
  const characters = actors.value.map(describe);
  saveFile('scene.json', new Blob([writeScene({ version: 2, characters })]));
  const paths = characters.flatMap(({ files, borrowed = [] }) => [
    ...files,
    ...borrowed.flatMap((from) => from.files),
  ]);
  return asWarnings(
    [...new Set(paths.filter(isKeptApart).map(fileName))].map((name) => ({
      code: 'not-saved',
      message: `two files are called ${name}; open their folders, so that a scene can tell them apart`,
    })),
  );
}
