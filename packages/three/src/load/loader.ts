import type { Model, ReadResult, Warning } from '@ossein/core';
import { type AnimationClip, Group, Loader, type Skeleton } from 'three';
import { toAnimationClip } from '../convert/animation-clip';
import { standUpright } from '../convert/geometry';
import { createMaterials } from '../convert/materials';
import { createSkeleton, createSkinnedMesh } from '../convert/skinned-meshes';
import { fetchModel, openModel, tracked } from './fetch-model';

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

/** Loads MD5 and BVH. A list of URLs is one character: its mesh, animations and textures, in any order. */
export class OsseinLoader extends Loader<LoadedModel, string | readonly string[]> {
  /** `loadAsync`, with callbacks. */
  override load(
    url: string | readonly string[],
    onLoad: (loaded: LoadedModel) => void,
    onProgress?: (event: ProgressEvent) => void,
    onError?: (error: unknown) => void,
  ): void {
    this.loadAsync(url, onProgress).then(onLoad, onError);
  }

  /** Fetches and reads one character. Bad input rejects with an `OsseinError`. */
  override loadAsync(
    url: string | readonly string[],
    onProgress?: (event: ProgressEvent) => void,
  ): Promise<LoadedModel> {
    return tracked(this, [url].flat()[0], async () => toThree(await fetchModel(this, url, onProgress)));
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
    return toThree(await openModel(this, [{ url, bytes }]));
  }
}

async function toThree(read: ReadResult): Promise<LoadedModel> {
  const { model } = read;
  const warnings = [...read.warnings];
  const materials = await createMaterials(model, warnings);
  const skeleton = createSkeleton(model);
  const scene = new Group();
  // Bones come first, so that a track finds its bone and not a mesh of the same name.
  for (const bone of skeleton.bones) if (!bone.parent) scene.add(bone);
  for (const [i, mesh] of model.meshes.entries())
    scene.add(createSkinnedMesh(mesh, materials[i], skeleton, warnings));
  standUpright(scene, model.space);
  scene.updateMatrixWorld();
  const names = skeleton.bones.map(({ name }) => name);
  const animations = model.clips.map((clip) => toAnimationClip(clip, model.skeleton.rest, names));
  return { scene, skeleton, animations, model, warnings };
}
