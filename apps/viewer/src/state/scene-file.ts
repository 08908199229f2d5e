import { readScene, type Scene, writeScene } from '@ossein/scene';
import type { Actor } from './actor';
import { saveFile } from './exporting';
import { asError, asWarnings, type Notice, report } from './notices';
import type { Source } from './reader';
import { actors, addActor, layout } from './stage';

interface SceneFile {
  readonly path: string;
  readonly scene?: Scene;
  readonly notices: readonly Notice[];
}

/** Separates a scene file from the rest. Folders hold other JSON too, which is passed over. */
export async function takeScene(
  sources: readonly Source[],
): Promise<{ scene?: SceneFile; others: Source[] }> {
  const candidates = sources.filter(({ path }) => /\.json$/i.test(path));
  const others = sources.filter((source) => !candidates.includes(source));
  let scene: SceneFile | undefined;
  for (const { path, blob } of candidates) {
    try {
      const read = readScene(new Uint8Array(await blob.arrayBuffer()), { file: path });
      return { others, scene: { path, scene: read.scene, notices: asWarnings(read.warnings) } };
    } catch (error) {
      if (others.length === 0 || /scene\.json$/i.test(path))
        scene = { path, notices: [asError(error, path)] };
    }
  }
  return { others, scene };
}

/** How many trailing folder and file names two paths share. */
function sharedTail(a: string, b: string): number {
  const [x, y] = [a, b].map((path) => path.toLowerCase().split('/').reverse());
  const differs = x.findIndex((part, i) => part !== y[i]);
  return differs < 0 ? x.length : differs;
}

export function applyScene({ path, scene, notices }: SceneFile): void {
  report(notices);
  if (!scene) return;
  layout.value = 'placed';
  const used = new Set<Actor>();
  for (const { name, files, clip, loop, speed, ...placement } of scene.characters) {
    const fit = (actor: Actor): number => Math.max(...files.map((file) => sharedTail(file, actor.path)));
    const match = actors.value
      .filter((actor) => fit(actor) > 0)
      .sort((a, b) => fit(b) - fit(a) || Number(used.has(a)) - Number(used.has(b)))
      .at(0);
    if (!match) {
      report([asError(`${files[0]} is not open: open the scene together with its files`, path)]);
      continue;
    }
    const actor = used.has(match) ? addActor(match.source.value) : match;
    used.add(actor);
    if (!actor.playClipNamed(clip) && clip !== undefined)
      report([asError(`${files[0]} has no clip "${clip}"`, path)]);
    if (name) actor.source.value = { ...actor.source.value, name };
    actor.loop.value = loop;
    actor.speed.value = speed;
    actor.placement.value = placement;
  }
}

export function saveScene(): void {
  const characters = actors.value.map((actor) => {
    const { name, paths, model } = actor.source.value;
    // A clip that was applied here is in none of the files.
    const clip = model.clips.at(actor.clipIndex.value)?.name;
    return {
      name,
      files: paths,
      clip,
      loop: actor.loop.value,
      speed: actor.speed.value,
      ...actor.placement.value,
    };
  });
  saveFile('scene.json', new Blob([writeScene({ version: 1, characters })]));
}
