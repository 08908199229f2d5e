import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Model } from '@ossein/core';
import { openPaths } from '@ossein/io/node';
import { mapJoints } from '@ossein/retarget';

/** A humanoid of the corpus, named by its path there. */
export interface Humanoid {
  readonly path: string;
  readonly model: Model;
}

const MODEL_FILE = /\.(bvh|glb|gltf|vrm|vrma|fbx|md5mesh)$/;

/** The bipeds among the files whose paths match. An MD5 mesh comes with the animations beside it. */
export async function openHumanoids(root: string, pattern: RegExp): Promise<Humanoid[]> {
  const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).sort();
  const humanoids: Humanoid[] = [];
  for (const path of files.filter((file) => MODEL_FILE.test(file) && pattern.test(file))) {
    const animations = path.endsWith('.md5mesh')
      ? files.filter((file) => file.endsWith('.md5anim') && dirname(file) === dirname(path))
      : [];
    const paths = [path, ...animations].map((file) => join(root, file));
    const [character] = (await openPaths(paths, { textures: false })).characters;
    if (character && mapJoints(character.model, character.model).missing.source.length === 0)
      humanoids.push({ path, model: character.model });
  }
  return humanoids;
}
