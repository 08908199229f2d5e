import { execFileSync, spawnSync } from 'node:child_process';
import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir, type } from 'node:os';
import { dirname, join } from 'node:path';
import { boxAround, type Clip, clipDuration, type Model } from '@ossein/core';
import { readGltf } from '@ossein/gltf';
import { AnimationMixer, LoadingManager, LoopOnce, Texture, Vector3 } from 'three';
import { FBXLoader } from 'three/addons/loaders/FBXLoader.js';
import { distance, distanceToNearest, poseModel } from './posing';

/** How another program poses a file, in the file's units: at a time in the clip of an index, or at rest. */
export type Witness = (
  clip: number | undefined,
  time: number,
) => { joints: Record<string, number[]>; vertices: ArrayLike<number>[] };

export function readWithThree(bytes: Uint8Array): Witness {
  // It makes a URL of each embedded image, and nothing here needs the pixels.
  globalThis.window ??= { URL };
  const manager = new LoadingManager().addHandler(/./, { setPath() {}, load: () => new Texture() });
  const root = new FBXLoader(manager).parse(bytes.slice().buffer, '');
  const mixer = new AnimationMixer(root);
  return (clip, time) => {
    mixer.stopAllAction();
    if (clip !== undefined) {
      mixer.clipAction(root.animations[clip]).setLoop(LoopOnce, 1).play().clampWhenFinished = true;
      mixer.setTime(time);
    }
    root.updateMatrixWorld(true);
    const joints = {};
    const vertices = [];
    const point = new Vector3();
    root.traverse((object) => {
      if (object.isBone) joints[object.userData.originalName] ??= object.getWorldPosition(point).toArray();
      if (!object.isMesh) return;
      const positions = new Float32Array(object.geometry.attributes.position.count * 3);
      for (let i = 0; i < positions.length / 3; i++)
        object.localToWorld(object.getVertexPosition(i, point)).toArray(positions, i * 3);
      vertices.push(positions);
    });
    return { joints, vertices };
  };
}

/** FBX2glTF is built on Autodesk's SDK. It is published without the right to run, so a copy is run. */
function inFolderWithConverter<Result>(
  work: (converter: string, folder: string) => Result,
): Result | undefined {
  const name = type() === 'Windows_NT' ? 'FBX2glTF.exe' : 'FBX2glTF';
  const published = join(dirname(createRequire(import.meta.url).resolve('fbx2gltf')), 'bin', type(), name);
  if (!existsSync(published)) return undefined;
  const folder = mkdtempSync(join(tmpdir(), 'ossein-fbx-'));
  try {
    copyFileSync(published, join(folder, name));
    chmodSync(join(folder, name), 0o755);
    return work(join(folder, name), folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const autodeskRuns = inFolderWithConverter(
  (converter) => spawnSync(converter, ['--version']).status === 0,
);

/** The converter samples at this rate, so only multiples of its period say what Autodesk's SDK made of a file. */
export const AUTODESK_RATE = 24;

export async function convertWithAutodesk(bytes: Uint8Array): Promise<Model> {
  const glb = inFolderWithConverter((converter, cwd) => {
    writeFileSync(join(cwd, 'in.fbx'), bytes);
    execFileSync(converter, ['--binary', '--input', 'in.fbx', '--output', 'out.glb'], { cwd, stdio: 'pipe' });
    return readFileSync(join(cwd, 'out.glb'));
  });
  return (await readGltf(glb)).model;
}

/** @param factor from the model's units to the file's */
export function witnessOf(model: Model, factor = 1): Witness {
  return (clip, time) => {
    const { joints, vertices } = poseModel(model, model.clips[clip], time);
    return {
      joints: Object.fromEntries(
        Object.entries(joints).map(([name, xyz]) => [name, xyz.map((v) => v * factor)]),
      ),
      vertices: vertices.map((positions) => positions.map((value) => value * factor)),
    };
  };
}

const VERTICES_PER_MESH = 24;

/**
 * The farthest that a witness puts a joint or a vertex from where the model has it, as a share of the posed
 * model's diagonal, at three times in each of the first and last clips. Joints with repeated names are passed over.
 * @param rate the times are multiples of its period; by default the clip's own
 */
export function worstMiss(model: Model, witness: Witness, rate?: number): number {
  const { names } = model.skeleton;
  const unique = names.filter((name) => name && names.indexOf(name) === names.lastIndexOf(name));
  const timesOf = (clip: Clip | undefined, perSecond = rate ?? clip?.frameRate) =>
    clip
      ? [0.2, 0.55, 0.9].map((share) => Math.floor(clipDuration(clip) * share * perSecond) / perSecond)
      : [0];
  let worst = 0;
  for (const index of model.clips.length > 0 ? new Set([0, model.clips.length - 1]) : [undefined]) {
    for (const time of timesOf(model.clips[index])) {
      const own = poseModel(model, model.clips[index], time);
      const seen = witness(index, time);
      const { min, max } = boxAround([Float32Array.from(Object.values(own.joints).flat()), ...own.vertices]);
      const misses = unique.map((name) =>
        seen.joints[name] ? distance(own.joints[name], seen.joints[name]) : Infinity,
      );
      model.meshes.forEach(({ indices }, mesh) => {
        for (let i = 0; i < indices.length; i += Math.ceil(indices.length / VERTICES_PER_MESH))
          misses.push(
            distanceToNearest(
              [...own.vertices[mesh].subarray(indices[i] * 3, indices[i] * 3 + 3)],
              seen.vertices,
            ),
          );
      });
      worst = Math.max(worst, Math.max(...misses) / (distance(min, max) || 1));
    }
  }
  return worst;
}
