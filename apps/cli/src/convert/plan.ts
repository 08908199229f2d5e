import { basename, dirname, extname, join, relative } from 'node:path';
import type { OsseinError } from '@ossein/core';
import { kindOfPath } from '@ossein/io';
import { expand, isFolder } from '../disk/inputs';
import { isWithin } from '../disk/walk';

/** Files that are opened together, each with its output's path less the extension. */
export type Job = ReadonlyMap<string, string>;

/** Splits files and folders into jobs whose outputs mirror the folders' layout. */
export function planJobs(named: readonly string[], outputFolder: string, errors: OsseinError[]): Job[] {
  const routes = new Map<string, string>();
  for (const root of named) {
    const isTree = isFolder(root);
    // An output folder inside the input holds an earlier run's results.
    const skipsOutput = isTree && !isWithin(outputFolder, root);
    for (const path of expand(root, errors)) {
      if (!(skipsOutput && isWithin(outputFolder, path)))
        routes.set(path, isTree ? relative(root, path) : basename(path));
    }
  }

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

  // walk.bvh and walk.glb become walk_bvh and walk_glb; an animation beside its mesh has no output to clash.
  const isPaired = (path: string, job: Job): boolean => job.size > 1 && kindOfPath(path) === 'md5anim';
  const stemOf = (route: string): string => route.slice(0, route.length - extname(route).length);
  const uses = new Map<string, number>();
  for (const job of jobs.values()) {
    for (const [path, route] of job) {
      const key = stemOf(route).toLowerCase();
      if (!isPaired(path, job)) uses.set(key, (uses.get(key) ?? 0) + 1);
    }
  }
  for (const job of jobs.values()) {
    for (const [path, route] of job) {
      const isShared = (uses.get(stemOf(route).toLowerCase()) ?? 0) > (isPaired(path, job) ? 0 : 1);
      job.set(path, join(outputFolder, stemOf(route) + (isShared ? extname(route).replace('.', '_') : '')));
    }
  }
  return [...jobs.values()];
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
