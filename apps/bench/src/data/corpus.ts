import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { bindClip, type Model } from '@ossein/core';
import { readGltf } from '@ossein/gltf';
import { readMd5Anim, readMd5Mesh } from '@ossein/md5';

const root = process.env.OSSEIN_CORPUS;

export const hasCorpus = Boolean(root);

export const corpusPath = (path: string): string => resolve(root ?? '', path);

export function readCorpus(path: string): Uint8Array {
  return readFileSync(corpusPath(path));
}

function readMd5Character(mesh: string, animation: string): Model {
  const { model } = readMd5Mesh(readCorpus(`md5/${mesh}.md5mesh`));
  const motion = readMd5Anim(readCorpus(`md5/${animation}.md5anim`)).model;
  return { ...model, clips: [bindClip(motion.clips[0], motion.skeleton, model.skeleton).clip] };
}

/** Real characters by name, each with a clip; none without the corpus. */
export async function corpusCharacters(): Promise<Record<string, Model>> {
  if (!hasCorpus) return {};
  return {
    hellknight: readMd5Character('hellknight/hellknight', 'hellknight/walk7'),
    tyrant: readMd5Character('tyrant/body', 'tyrant/run'),
    Soldier: (await readGltf(readCorpus('gltf/Soldier.glb'))).model,
  };
}

/** Characters as three.js users have them, each with the name of its walk. */
export const WALKERS = [
  { name: 'Soldier', file: 'Soldier.glb', walk: 'Walk' },
  { name: 'AnimationLibrary', file: 'AnimationLibrary_Godot_Standard.gltf', walk: 'Walk_Loop' },
];

/** A glTF of the corpus with only one of its clips. */
export async function readWithClip(file: string, clip: string): Promise<Model> {
  const { model } = await readGltf(readCorpus(`gltf/${file}`), {
    resolve: async (uri) => readCorpus(`gltf/${uri}`),
  });
  return { ...model, clips: model.clips.filter(({ name }) => name === clip) };
}
