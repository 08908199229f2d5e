import { basename, dirname, extname, join, relative, resolve } from 'node:path';
import type { OsseinError } from '@ossein/core';
import { type Character, kindOfPath, OPENED_EXTENSIONS } from '@ossein/io';
import { expand, findMods } from './inputs';
import { type OpenPathsOptions, type OpenPathsResult, openWithin } from './open-paths';
import { commonFolder, isFolder, isWithin } from './walk';

/** Files that must be opened together, such as a mesh and its animations. It can be posted to a worker. */
export interface Batch {
  /** For each file, the path of its output, without an extension. */
  readonly outputs: ReadonlyMap<string, string>;
  /** The folders that were named and hold a mod's materials. */
  readonly mods: readonly string[];
}

/** What a batch's files hold. */
export interface BatchResult extends OpenPathsResult {
  /** Each with the path that it should be written to, without an extension. */
  readonly characters: (Character & { readonly output: string })[];
}

type Job = ReadonlyMap<string, string>;

/**
 * Splits files and folders into batches, so that thousands can be converted without being in memory together. The
 * outputs mirror the inputs' layout under `outputFolder`, and no two have one name.
 * @param options with `join`, any file may hold the clips of any other, so there is one batch
 * @returns the batches, and an error for each folder that cannot be read or holds no model
 */
export function planBatches(
  paths: readonly string[],
  outputFolder: string,
  options: Pick<OpenPathsOptions, 'join'> = {},
): { batches: Batch[]; errors: OsseinError[] } {
  const errors: OsseinError[] = [];
  const mods = findMods(paths);
  const jobs = planJobs(findRoutes(paths, outputFolder, errors), outputFolder);
  const groups = options.join && jobs.length > 0 ? [new Map(jobs.flatMap((job) => [...job]))] : jobs;
  return { batches: groups.map((outputs) => ({ outputs, mods })), errors };
}

/** Opens a batch as `openPaths` would, and tells where each character's output belongs. */
export async function openBatch(
  { outputs, mods }: Batch,
  options: OpenPathsOptions = {},
): Promise<BatchResult> {
  const opened = await openWithin([...outputs.keys()], mods, options);
  const characters = opened.characters.map((character, index) => {
    const { name, paths } = character;
    const own = outputs.get(paths[0]);
    if (own) return { ...character, output: own };
    // What a zip holds goes to a folder named after it.
    const [, folder] = [...outputs].find(([zip]) => paths[0].startsWith(`${zip}/`)) ?? [...outputs][0];
    const isRepeat = opened.characters.findIndex((other) => other.name === name) < index;
    return { ...character, output: join(folder, isRepeat ? `${name}_${index}` : name) };
  });
  return { ...opened, characters };
}

function planJobs(routes: ReadonlyMap<string, string>, outputFolder: string): Job[] {
  const meshFolders = new Set(
    [...routes.keys()].filter((path) => kindOfPath(path) === 'md5mesh').map(dirname),
  );
  const groups = findMd5Groups([...routes.keys()], [...meshFolders]);
  const jobs = new Map<string, Map<string, string>>();
  for (const [path, route] of routes) {
    const group = isMd5(path) ? groups.find((folder) => isWithin(folder, path)) : undefined;
    const key = group ?? path;
    jobs.set(key, (jobs.get(key) ?? new Map()).set(path, route));
  }

  // walk.bvh and walk.glb become walk_bvh and walk_glb; some files leave the plain name to the other.
  // An animation beside its mesh has no output, and scripts from before FBX was read rely on the names that they got.
  const yields = (path: string, job: Job): boolean =>
    kindOfPath(path) === 'fbx' || (job.size > 1 && kindOfPath(path) === 'md5anim');
  const stemOf = (route: string): string => route.slice(0, route.length - extname(route).length);
  const uses = new Map<string, number>();
  for (const job of jobs.values()) {
    for (const [path, route] of job) {
      const key = stemOf(route).toLowerCase();
      if (!yields(path, job)) uses.set(key, (uses.get(key) ?? 0) + 1);
    }
  }
  for (const job of jobs.values()) {
    for (const [path, route] of job) {
      const isShared = (uses.get(stemOf(route).toLowerCase()) ?? 0) > (yields(path, job) ? 0 : 1);
      job.set(path, join(outputFolder, stemOf(route) + (isShared ? extname(route).replace('.', '_') : '')));
    }
  }
  return [...jobs.values()];
}

/** By file, its path within the output folder. */
function findRoutes(
  named: readonly string[],
  outputFolder: string,
  errors: OsseinError[],
): Map<string, string> {
  const routes = new Map<string, string>();
  const seen = new Set<string>();
  // A shell's `*` names textures, buffers and materials too, which their models find for themselves.
  const isSideFile = (path: string): boolean =>
    (kindOfPath(path) ?? 'image') === 'image' &&
    OPENED_EXTENSIONS.includes(extname(path).slice(1).toLowerCase());
  const models = named.filter((path) => !isSideFile(path));
  for (const root of models.length > 0 ? models : named) {
    const isTree = isFolder(root);
    // An output folder inside the input holds an earlier run's results.
    const skipsOutput = isTree && !isWithin(outputFolder, root) && isWithin(root, outputFolder);
    for (const path of expand(root, errors)) {
      if (seen.has(resolve(path)) || (skipsOutput && isWithin(outputFolder, path))) continue;
      seen.add(resolve(path));
      routes.set(path, isTree ? relative(root, path) : basename(path));
    }
  }
  if (new Set([...routes.values()].map((route) => route.toLowerCase())).size === routes.size) return routes;
  // One name comes from several folders, so the output needs those folders too.
  const common = commonFolder([...routes.keys()]);
  return new Map([...routes.keys()].map((path) => [path, relative(common, path)]));
}

function isMd5(path: string): boolean {
  return kindOfPath(path)?.startsWith('md5') ?? false;
}

/** The folders whose MD5 files must meet, outermost first: around each animation, the nearest with a mesh under it. */
function findMd5Groups(paths: readonly string[], meshFolders: readonly string[]): string[] {
  const groups = new Set<string>();
  for (let folder of new Set(paths.filter(isMd5).map(dirname))) {
    const holdsMesh = (): boolean => meshFolders.some((meshFolder) => isWithin(folder, meshFolder));
    while (!holdsMesh() && folder !== dirname(folder)) folder = dirname(folder);
    if (holdsMesh()) groups.add(folder);
  }
  return [...groups].sort((a, b) => a.length - b.length);
}
