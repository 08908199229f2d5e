import type { Model, ReadResult, Warning } from '@ossein/core';
import { type AnimationClip, Group, Loader, type Skeleton } from 'three';
import { type MorphBinding, toAnimationClip } from '../convert/animation-clip';
import { standUpright } from '../convert/geometry';
import { createMaterials } from '../convert/materials';
import { claimNodeName, createSkeleton, createSkinnedMesh } from '../convert/skinned-meshes';
import { fetchModel, openModel, tracked } from './fetch-model';
import { labelOf, type ModelUrls, toSource } from './sources';

/** A character as ordinary three.js objects. */
export interface LoadedModel {
  /** Its bones and `SkinnedMesh`es, standing Y up, facing +Z, in metres. The root for an `AnimationMixer`. */
  readonly scene: Group;
  readonly skeleton: Skeleton;
  readonly animations: AnimationClip[];
  /** What they were made from, for `retargetClips` and `OsseinCharacter`. */
  readonly model: Model;
  readonly warnings: readonly Warning[];
}

/** Loads any format that Ossein reads. Several URLs are one character: its mesh, animations and textures. */
export class OsseinLoader extends Loader<LoadedModel, ModelUrls> {
  /** `loadAsync`, with callbacks. */
  override load(
    url: ModelUrls,
    onLoad: (loaded: LoadedModel) => void,
    onProgress?: (event: ProgressEvent) => void,
    onError?: (error: unknown) => void,
  ): void {
    this.loadAsync(url, onProgress).then(onLoad, onError);
  }

  /** Fetches and reads one character. Bad input rejects with an `OsseinError`. */
  override loadAsync(url: ModelUrls, onProgress?: (event: ProgressEvent) => void): Promise<LoadedModel> {
    return tracked(this, labelOf(url), async () => toThree(await fetchModel(this, url, onProgress)));
  }

  /** Reads one file that is already in memory. `url` names it in messages, and names its clip. */
  parse(
    data: ArrayBuffer | Uint8Array | string,
    url: string,
    onLoad: (loaded: LoadedModel) => void,
    onError?: (error: unknown) => void,
  ): void {
    this.parseAsync(data, url).then(onLoad, onError);
  }

  /** `parse`, as a promise. */
  async parseAsync(data: ArrayBuffer | Uint8Array | string, url = 'model'): Promise<LoadedModel> {
    const bytes = typeof data === 'string' ? new TextEncoder().encode(data) : new Uint8Array(data);
    return toThree(await openModel(this, [{ ...toSource(url), bytes }]));
  }
}

async function toThree(read: ReadResult): Promise<LoadedModel> {
  const { model } = read;
  const warnings = [...read.warnings];
  const materials = await createMaterials(model, warnings);
  const taken = new Map<string, number>();
  const skeleton = createSkeleton(model, taken);
  const scene = new Group();
  // Bones come first, so that a track finds its bone and not a mesh of the same name.
  for (const bone of skeleton.bones) if (!bone.parent) scene.add(bone);
  const meshes = model.meshes.map((mesh, i) =>
    createSkinnedMesh(model, mesh, materials[i], skeleton, warnings),
  );
  for (const mesh of meshes) scene.add(mesh);
  standUpright(scene, model.space);
  scene.updateMatrixWorld();

  for (const mesh of meshes) if (!mesh.morphTargetInfluences) taken.set(mesh.name, 1);
  const morphs = model.meshes.flatMap(({ name, morphTargets = [] }, i): MorphBinding[] => {
    if (morphTargets.length === 0) return [];
    // Its tracks must find it, and nothing else, by name.
    meshes[i].name = claimNodeName(name, `mesh${i}`, taken);
    meshes[i].userData.name = name;
    return [
      { path: `${meshes[i].name}.morphTargetInfluences`, morphs: morphTargets.map(({ morph }) => morph) },
    ];
  });
  const names = skeleton.bones.map(({ name }) => name);
  const animations = model.clips.map((clip) => toAnimationClip(clip, model.skeleton.rest, names, morphs));
  return { scene, skeleton, animations, model, warnings };
}
