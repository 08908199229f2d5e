import type { Character } from '@ossein/io';
import { batch } from '@preact/signals';
import type { Actor } from './actor';
import { frameAll } from './camera';
import { inPlace } from './display';
import { dismiss, report } from './notices';
import { readInWorker, type Source } from './reader';
import { applyScene, takeScene } from './scene-file';
import { actors, addActor, rearrange, removeActor } from './stage';
import { rewind } from './timeline';

/** Every file in use or waiting for its partner, by path. New files are read together with these. */
let kept = new Map<string, Source>();
/** The main files of removed characters, which a kept zip would otherwise bring back. */
const closed = new Set<string>();
let showingDemo = false;
let queue: Promise<void> = Promise.resolve();

/** Adds files to the stage, once any earlier ones are in. The first of the user's own replace the demo. */
export function openSources(sources: readonly Source[], { demo = false } = {}): Promise<void> {
  const next = (): Promise<void> => open(sources, demo);
  queue = queue.then(next, next);
  return queue;
}

async function open(sources: readonly Source[], demo: boolean): Promise<void> {
  if (sources.length === 0) return;
  const { scene, others } = await takeScene(sources);
  const replacesDemo = showingDemo && others.length > 0;
  const pool = new Map(replacesDemo ? [] : kept);
  for (const source of others) pool.set(source.path, source);
  const fresh = (path: string): boolean => others.some((source) => isWithin(path, source.path));
  // Nothing that comes later can change a BVH file, so it is read only once.
  const settled = (path: string): boolean => /\.bvh$/i.test(path) && !fresh(path);
  const opened = await readInWorker([...pool.values()].filter(({ path }) => !settled(path)));
  if (!opened) return;

  batch(() => {
    dismiss(({ file }) => !file || !settled(file));
    report(opened.notices);
    if (replacesDemo && opened.characters.length === 0) return;
    if (replacesDemo) for (const actor of actors.value) removeActor(actor);
    kept = pool;
    showingDemo = demo;
    for (const path of closed) if (fresh(path)) closed.delete(path);
    const before = actors.value;
    merge(
      opened.characters.filter(({ paths }) => !closed.has(paths[0])),
      fresh,
    );
    if (demo || replacesDemo) inPlace.value = demo;
    if (demo) for (const actor of actors.value) actor.playClipNamed('walk');
    if (scene) applyScene(scene);
    else if (actors.value === before) return;
    rewind();
    rearrange();
    frameAll();
  });
}

function merge(characters: readonly Character[], fresh: (path: string) => boolean): void {
  for (const actor of actors.value) {
    // An animation that stood alone has found its mesh.
    if (characters.some(({ paths }) => paths.indexOf(actor.path) > 0)) removeActor(actor);
  }
  const isBare = ({ model }: Character): number => Number(model.meshes.length === 0);
  for (const character of characters.toSorted((a, b) => isBare(a) - isBare(b))) {
    const known = actors.value.filter(({ path }) => path === character.paths[0]);
    if (known.length === 0) addActor(character);
    else if (character.paths.some(fresh)) for (const actor of known) actor.reload(character);
  }
}

function isWithin(path: string, fileOrZip: string): boolean {
  return path === fileOrZip || path.startsWith(`${fileOrZip}/`);
}

/** Takes a character off the stage, and lets go of the files that only it used. */
export function closeActor(actor: Actor): void {
  batch(() => {
    removeActor(actor);
    const inUse = actors.value.flatMap((other) => other.source.value.paths);
    const freed = actor.source.value.paths.filter((path) => !inUse.includes(path));
    for (const file of kept.keys()) {
      const holds = (path: string): boolean => isWithin(path, file);
      if (freed.some(holds) && !inUse.some(holds)) kept.delete(file);
    }
    if (freed.includes(actor.path)) closed.add(actor.path);
    dismiss(({ file = '' }) => freed.includes(file));
    rearrange();
  });
}

/** Bytes in the loose files of a character; undefined for one from a zip. */
export function fileSize(actor: Actor): number | undefined {
  const sizes = actor.source.value.paths.map((path) => kept.get(path)?.blob.size ?? 0);
  return sizes.reduce((sum, size) => sum + size, 0) || undefined;
}
