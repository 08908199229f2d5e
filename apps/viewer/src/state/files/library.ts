import type { Warning } from '@ossein/core';
import { type Character, joinCharacters, kindOfPath } from '@ossein/io';
import { batch, signal } from '@preact/signals';
import { frameAll } from '../camera/framing';
import { inPlace } from '../display';
import { asWarnings, type Notice } from '../notice';
import { dismiss, report } from '../notices';
import type { Actor } from '../stage/actor';
import { lastSharing, takeUpMotion } from '../stage/sharing';
import { actors, addActor, layout, rearrange, removeActor, select } from '../stage/stage';
import { rewind } from '../timeline';
import { inBackground } from '../work/background';
import type { OpenedCharacter, ReadingOptions, UserFile } from '../work/jobs';
import { applyScene } from './apply-scene';
import { keepApart } from './namesakes';
import { type SceneFile, takeScene } from './scene-file';

const UNPAIRED = 'animation-unpaired';

export const showingDemo = signal(false);

/** The user's files that are in use or wait for a partner, by path. New files are read together with these. */
const kept = new Map<string, UserFile>();
/** What kept files gave that no later file can change, by path. These are not read again. */
const settled = new Map<string, OpenedCharacter>();
/** The main files of removed characters, which a kept zip would otherwise bring back. */
const closed = new Set<string>();
/** A scene whose files have not all been opened yet. */
let waitingScene: SceneFile | undefined;
let readingOptions: ReadingOptions = {};
let queue: Promise<void> = Promise.resolve();

function inTurn(work: () => Promise<void>): Promise<void> {
  queue = queue.then(work, work);
  return queue;
}

export function openDemo(sources: Promise<readonly UserFile[]>): Promise<void> {
  return inTurn(async () => {
    const files = await sources;
    const opened = await inBackground('Reading files', 'open', { sources: files, options: {} });
    batch(() => {
      showingDemo.value = true;
      inPlace.value = true;
      merge(withSizes(opened?.characters ?? [], files), () => true);
      for (const actor of actors.value) actor.playClipNamed('walk');
      rearrange();
      frameAll();
    });
  });
}

/** Settles what files leave open, for all that are opened from now on. */
export function setReadingOptions(options: ReadingOptions): void {
  readingOptions = { ...readingOptions, ...options };
}

/** Adds files to the stage, once any earlier ones are in. */
export function openSources(sources: readonly UserFile[]): Promise<void> {
  return inTurn(() => open(sources));
}

async function open(sources: readonly UserFile[]): Promise<void> {
  const { scene, others, problems } = await takeScene(sources, readingOptions.encoding);
  // An image alone can only be meant for a mesh that is open, or about to be.
  const onlyImages = others.every(({ path }) => kindOfPath(path) === 'image');
  const added = await keepApart(others, onlyImages ? new Map() : kept);
  const isFresh = (path: string): boolean => added.some((source) => isWithin(path, source.path));
  const read = [...[...kept.values()].filter(({ path }) => !isFresh(path) && !settled.has(path)), ...added];
  const opened = await inBackground('Reading files', 'open', { sources: read, options: readingOptions });
  if (!opened) return;

  batch(() => {
    const isAbout = (files: readonly UserFile[], { file = '' }: Notice): boolean =>
      files.some(({ path }) => isWithin(file, path));
    dismiss(
      (notice) =>
        isAbout(read, notice) ||
        isAbout(
          sources.filter(({ path }) => path === scene?.path),
          notice,
        ),
    );
    report([
      ...problems,
      ...opened.notices.filter(({ code }) => code !== UNPAIRED),
      ...(onlyImages && !scene && !waitingScene ? describeImages(added, opened.characters) : []),
    ]);
    for (const source of added) if (!isHopeless(source.path, opened.notices)) kept.set(source.path, source);
    for (const path of closed) if (isFresh(path)) closed.delete(path);

    const before = actors.value;
    if (showingDemo.value && opened.characters.length > 0) leaveDemo();
    const { characters, warnings } = join(opened.characters, opened.notices, isFresh);
    merge(
      characters.filter(({ paths }) => !closed.has(paths[0])),
      isFresh,
    );
    // Joining says anew which motions are still without a character.
    dismiss(({ code }) => code === UNPAIRED);
    report(asWarnings(warnings).filter(isWorthSaying));
    lastSharing.value = undefined;
    const newcomer =
      actors.value.find(({ path }) => isFresh(path)) ??
      actors.value.find(({ source }) => source.value.paths.some(isFresh));
    if (newcomer) select(newcomer);
    if (actors.value !== before) startOver();
  });
  waitingScene = scene ?? waitingScene;
  if (waitingScene) await stageScene(waitingScene);
  else await takeUpMotion(({ source }) => source.value.paths.some(isFresh));
}

function startOver(): void {
  rewind();
  rearrange();
  frameAll();
}

function leaveDemo(): void {
  for (const actor of actors.value) removeActor(actor);
  showingDemo.value = false;
  inPlace.value = false;
  if (layout.value === 'placed') layout.value = 'side-by-side';
}

async function stageScene(scene: SceneFile): Promise<void> {
  const { cast, lenders, complete } = await applyScene(scene, [...kept.values()]);
  batch(() => {
    // The demo gives way to it, and so does whoever was opened only to lend a motion.
    const extras = actors.value.filter(
      (actor) => !cast.has(actor) && (showingDemo.value || (complete && lenders.has(actor))),
    );
    if (extras.length > 0) closeActors(extras);
    rearrange('placed');
    if (complete && !showingDemo.value) waitingScene = undefined;
    startOver();
  });
}

/** Gives motions to the characters of their rig, among those just read and those that were settled before. */
function join(
  read: readonly OpenedCharacter[],
  found: readonly Notice[],
  isFresh: (path: string) => boolean,
): { characters: OpenedCharacter[]; warnings: Warning[] } {
  const all = [...[...settled.values()].filter(({ paths }) => !isFresh(paths[0])), ...read];
  for (const character of read) {
    const [path, ...others] = character.paths;
    // MD5 comes in several files. Any other that needed none and misses no texture is whole.
    const lacksTexture = found.some(({ file, code }) => file === path && code.includes('texture'));
    if (kept.has(path) && character.format !== 'md5' && others.length === 0 && !lacksTexture)
      settled.set(path, character);
  }
  const { characters, warnings } = joinCharacters(all);
  return { characters: withSizes(characters, [...kept.values()]), warnings };
}

function withSizes(characters: readonly Character[], files: readonly UserFile[]): OpenedCharacter[] {
  const sizes = new Map(files.map(({ path, blob }) => [path, blob.size]));
  return characters.map((character) => ({
    ...character,
    bytes: character.paths.reduce((sum, path) => sum + (sizes.get(path) ?? NaN), 0) || undefined,
  }));
}

/** A humanoid's motion needs no word for being of another rig, since any humanoid can take it up. */
function isWorthSaying({ file, code }: Notice): boolean {
  const owner = actors.value.find(({ source }) => source.value.paths.includes(file ?? ''));
  return owner !== undefined && !(code === UNPAIRED && owner.isHumanoid.value);
}

/** Whether a file failed for good. A glTF file may only be waiting for its buffer, which is refused alone. */
function isHopeless(path: string, found: readonly Notice[]): boolean {
  const kind = kindOfPath(path);
  return (
    kind !== 'gltf' &&
    kind !== undefined &&
    found.some(({ file, severity }) => file === path && severity === 'error')
  );
}

/** Says what became of images that were opened on their own, where the view would not. */
function describeImages(images: readonly UserFile[], characters: readonly OpenedCharacter[]): Notice[] {
  return asWarnings(
    images.flatMap(({ path: file }) => {
      if (kept.has(file))
        return { file, code: 'file-replaced', message: 'took the place of the image of that name' };
      if (characters.some(({ paths }) => paths.includes(file))) return [];
      return {
        file,
        code: 'file-unused',
        message: 'nothing uses it yet; open its mesh, or assign it under Textures',
      };
    }),
  );
}

function merge(characters: readonly OpenedCharacter[], isFresh: (path: string) => boolean): void {
  for (const actor of actors.value) {
    // An animation that stood alone has found its mesh.
    if (characters.some(({ paths }) => paths.indexOf(actor.path) > 0)) removeActor(actor);
  }
  const isBare = ({ model }: OpenedCharacter): number => Number(model.meshes.length === 0);
  const { compare } = new Intl.Collator('en', { numeric: true });
  for (const character of characters.toSorted(
    (a, b) => isBare(a) - isBare(b) || compare(a.paths[0], b.paths[0]),
  )) {
    const known = actors.value.filter(({ path }) => path === character.paths[0]);
    if (known.length === 0) addActor(character);
    else if (character.paths.some(isFresh)) for (const actor of known) reload(actor, character);
  }
}

/** A mesh that gets its first animation may now stand elsewhere. */
function reload(actor: Actor, character: OpenedCharacter): void {
  const wasStill = !actor.clip.value;
  actor.reload(character);
  if (wasStill && actor.clip.value) actors.value = [...actors.value];
}

function isWithin(path: string, fileOrZip: string): boolean {
  return path === fileOrZip || path.startsWith(`${fileOrZip}/`);
}

/** Clears notices, and stops waiting on the files that they say did not open. */
export function giveUpOn(cleared: readonly Notice[]): void {
  for (const { file = '', severity, code } of cleared) {
    if (severity === 'error' || code === 'file-skipped') kept.delete(file);
    if (severity === 'error' && file === waitingScene?.path) waitingScene = undefined;
  }
  dismiss((notice) => cleared.includes(notice));
}

/** Takes characters off the stage, and lets go of the files that only they used. */
export function closeActors(leaving: readonly Actor[]): void {
  batch(() => {
    for (const actor of leaving) removeActor(actor);
    lastSharing.value = undefined;
    const pathsOf = (actor: Actor): readonly string[] => actor.source.value.paths;
    const inUse = actors.value.flatMap(pathsOf);
    const freed = leaving.flatMap(pathsOf).filter((path) => !inUse.includes(path));
    for (const file of kept.keys()) {
      const holds = (path: string): boolean => isWithin(path, file);
      if (freed.some(holds) && !inUse.some(holds)) kept.delete(file);
      if (!kept.has(file)) settled.delete(file);
    }
    for (const { path } of leaving) if (freed.includes(path)) closed.add(path);
    dismiss(({ file = '' }) => freed.includes(file));
    rearrange(actors.value.length === 0 ? 'side-by-side' : layout.value);
  });
}
