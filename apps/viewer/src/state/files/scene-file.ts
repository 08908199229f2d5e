import { type ReadSceneOptions, readScene, type Scene, writeScene } from '@ossein/scene';
import { fileName } from '../names';
import { asError, asWarnings, type Notice } from '../notice';
import { dismiss, report } from '../notices';
import type { Actor } from '../stage/actor';
import { actors, addActor, rearrange } from '../stage/stage';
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
function sharedTail(a: string, b: string): number {
  const [x, y] = [a, b].map((path) => path.normalize().toLowerCase().split('/').reverse());
  const differs = x.findIndex((part, i) => part !== y[i]);
  return differs < 0 ? x.length : differs;
}

/** Sets up the open characters that a scene names. Returns them, and whether all were found. */
export function applyScene({ path, scene }: SceneFile): { cast: Set<Actor>; complete: boolean } {
  const folder = path.slice(0, -fileName(path).length);
  const missing: string[] = [];
  const cast = new Set<Actor>();
  rearrange('placed');
  for (const { name, files, clip, loop, speed, ...placement } of scene.characters) {
    const fit = (actor: Actor): number =>
      Math.max(...files.map((file) => sharedTail(folder + file, actor.path)));
    const match = actors.value
      .filter((actor) => fit(actor) > 0)
      .sort((a, b) => fit(b) - fit(a) || Number(cast.has(a)) - Number(cast.has(b)))
      .at(0);
    if (!match) {
      missing.push(`${files[0]} is not open; open it, and it takes its place`);
      continue;
    }
    const actor = cast.has(match) ? addActor(match.source.value) : match;
    cast.add(actor);
    if (!actor.playClipNamed(clip) && clip !== undefined) missing.push(`${files[0]} has no clip "${clip}"`);
    if (name) actor.name.value = name;
    actor.loop.value = loop;
    actor.speed.value = speed;
    actor.placement.value = placement;
  }
  const code = 'scene-incomplete';
  dismiss((notice) => notice.code === code);
  report(missing.map((message) => ({ severity: 'error', code, message, file: path })));
  return { cast, complete: missing.length === 0 };
}

/** What a scene file, which only names files, cannot hold of an actor. */
function unsaved(actor: Actor): string[] {
  const reasons = actor.appliedClips.value.map(({ name }) => `the motion "${name}" that was put on it`);
  if (actor.materialEdits.value.size > 0) reasons.push('the textures chosen by hand');
  const lost = reasons.map((what) => `${actor.name} is saved without ${what}; export it as GLB to keep that`);
  const twin = actor.source.value.paths.find(isKeptApart);
  if (twin)
    lost.push(
      `two files are called ${fileName(twin)}; open their folders, so that a scene can tell them apart`,
    );
  return lost;
}

/** Downloads the scene, and returns what it could not hold. */
export function saveScene(): Notice[] {
  const characters = actors.value.map((actor) => {
    const clip = actor.clip.value;
    return {
      name: actor.name.value,
      files: actor.source.value.paths,
      clip: clip && !actor.appliedClips.value.includes(clip) ? clip.name : undefined,
      loop: actor.loop.value,
      speed: actor.speed.value,
      ...actor.placement.value,
    };
  });
  saveFile('scene.json', new Blob([writeScene({ version: 1, characters })]));
  return asWarnings(actors.value.flatMap(unsaved).map((message) => ({ code: 'not-saved', message })));
}
