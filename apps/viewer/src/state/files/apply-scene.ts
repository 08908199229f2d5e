import type { SceneCharacter } from '@ossein/scene';
import { batch } from '@preact/signals';
import { fileName } from '../names';
import { asError, type Notice } from '../notice';
import { dismiss, report } from '../notices';
import type { Actor } from '../stage/actor';
import { lend, type Request } from '../stage/borrowing';
import { chooseTextures } from '../stage/materials';
import { loadedMotions } from '../stage/motions';
import { actors, addActor, rearrange } from '../stage/stage';
import type { UserFile } from '../work/jobs';
import { type SceneFile, sharedTail } from './scene-file';

const INCOMPLETE = 'scene-incomplete';

/** What came of applying a scene. */
export interface AppliedScene {
  readonly cast: ReadonlySet<Actor>;
  /** Those whose motions the cast borrowed. */
  readonly lenders: ReadonlySet<Actor>;
  /** Whether all that it names was found. */
  readonly complete: boolean;
}

/** Finds what one scene file names among the things that are open, and notes what it cannot. */
class Casting {
  readonly missing: string[] = [];
  readonly #folder: string;

  constructor(scenePath: string) {
    this.#folder = scenePath.slice(0, -fileName(scenePath).length);
  }

  /** The item whose path ends most like one of `files`; of equals, the first. */
  find<Item extends { readonly path: string }>(
    files: readonly string[],
    items: readonly Item[],
  ): Item | undefined {
    const fit = ({ path }: Item): number =>
      Math.max(...files.map((file) => sharedTail(this.#folder + file, path)));
    const [found] = items.filter((item) => fit(item) > 0).sort((a, b) => fit(b) - fit(a));
    if (!found) this.missing.push(`${files[0]} is not open; open it, and it takes its place`);
    return found;
  }

  /** The motions that an actor is to borrow, of those that are open. */
  requests(actor: Actor, { borrowed = [] }: SceneCharacter): Request[] {
    return borrowed.flatMap((from) => {
      const lender = this.find(from.files, actors.value);
      if (!lender) return [];
      const motion = loadedMotions().find(
        ({ actor: owner, clip }) =>
          owner === lender && (from.clip ?? clip.name).normalize() === clip.name.normalize(),
      );
      if (!motion)
        this.missing.push(`${from.files[0]} has no clip${from.clip === undefined ? '' : ` "${from.clip}"`}`);
      const files = lender.source.value.paths;
      return motion ? { motion, actor, from: { ...from, files, clip: motion.clip.name } } : [];
    });
  }

  async dress(actor: Actor, { textures = [] }: SceneCharacter, atHand: readonly UserFile[]): Promise<void> {
    for (const { color, normal, ...rest } of textures) {
      const [colorFile, normalFile] = [color, normal].map((path) =>
        path ? this.find([path], atHand) : undefined,
      );
      const images = new Map<string, Uint8Array>();
      for (const file of [colorFile, normalFile])
        if (file) images.set(file.path, new Uint8Array(await file.blob.arrayBuffer()));
      chooseTextures(actor, { ...rest, color: colorFile?.path, normal: normalFile?.path }, images);
    }
  }
}

function setUp(actor: Actor, { name, loop, speed, morphs = [], ...entry }: SceneCharacter): void {
  const { position, attitude, scale, up, forward, metersPerUnit } = entry;
  if (name) actor.name.value = name;
  actor.loop.value = loop;
  actor.speed.value = speed;
  actor.placement.value = { position, attitude, scale, up, forward, metersPerUnit };
  actor.weights.value = new Map(morphs.map((morph) => [morph.name, morph.weight]));
  actor.textures.value = { chosen: [], images: new Map() };
}

/**
 * Sets up the open characters that a scene names, and reports what it lacks.
 * @param atHand the open files, among which its images are looked for
 */
export async function applyScene(
  { path, scene }: SceneFile,
  atHand: readonly UserFile[],
): Promise<AppliedScene> {
  const casting = new Casting(path);
  const cast = new Map<Actor, SceneCharacter>();
  batch(() => {
    rearrange('placed');
    for (const entry of scene.characters) {
      const unusedFirst = actors.value.toSorted((a, b) => Number(cast.has(a)) - Number(cast.has(b)));
      const match = casting.find(entry.files, unusedFirst);
      if (!match) continue;
      const actor = cast.has(match) ? addActor(match.source.value) : match;
      cast.set(actor, entry);
      setUp(actor, entry);
    }
  });

  const errors: Notice[] = [];
  for (const [actor, entry] of cast)
    await casting.dress(actor, entry, atHand).catch((error) => errors.push(asError(error)));
  const requests = [...cast].flatMap(([actor, entry]) => casting.requests(actor, entry));
  const loans = requests.length > 0 ? await lend('Borrowing the scene’s motions', requests) : [];
  errors.push(...(loans ?? []).filter((result) => 'severity' in result));

  for (const [actor, { files, clip, borrowed = [], morphs = [], textures = [] }] of cast) {
    const lacks = (what: string, names: readonly string[], known: readonly string[]): void => {
      for (const name of names)
        if (!known.includes(name)) casting.missing.push(`${files[0]} has no ${what} "${name}"`);
    };
    // A borrowed clip that could not be made has been reported already.
    if (!actor.playClipNamed(clip) && clip !== undefined)
      lacks(
        'clip',
        [clip],
        borrowed.map(({ name }) => name),
      );
    lacks(
      'morph',
      morphs.map(({ name }) => name),
      actor.morphNames.value,
    );
    lacks(
      'material',
      textures.map(({ material }) => material),
      actor.dressed.value.meshes.map(({ material }) => material.name),
    );
  }
  dismiss(({ code }) => code === INCOMPLETE);
  report([
    ...casting.missing.map(
      (message): Notice => ({ severity: 'error', code: INCOMPLETE, message, file: path }),
    ),
    ...errors.map((error) => ({ ...error, file: error.file ?? path })),
  ]);
  return {
    cast: new Set(cast.keys()),
    lenders: new Set(requests.map(({ motion }) => motion.actor)),
    complete: casting.missing.length === 0,
  };
}
