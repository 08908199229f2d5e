import { Bone } from '@babylonjs/core/Bones/bone.js';
import { Skeleton } from '@babylonjs/core/Bones/skeleton.js';
import { NullEngine } from '@babylonjs/core/Engines/nullEngine.js';
import { Matrix } from '@babylonjs/core/Maths/math.vector.js';
import { Mesh as BabylonMesh } from '@babylonjs/core/Meshes/mesh.js';
import { Logger } from '@babylonjs/core/Misc/logger.js';
import { MorphTarget } from '@babylonjs/core/Morph/morphTarget.js';
import { MorphTargetManager } from '@babylonjs/core/Morph/morphTargetManager.js';
import { Scene } from '@babylonjs/core/scene.js';
import type { FloatArray } from '@babylonjs/core/types.js';
import { ReadBvh } from '@babylonjs/loaders/BVH/bvhLoader.js';
import { getJointMatrix, type Mesh, type Transforms } from '@ossein/core';
import { influenceSet } from './influences';
import { denseOffsets } from './morphs';

Logger.LogLevels = Logger.ErrorLogLevel;
const scene = new Scene(new NullEngine());

/** `applySkeleton` with the palette ready and nothing to upload. Takes up to eight influences. */
export function babylonSkinner(source: Mesh, palette: Transforms) {
  const skeleton = new Skeleton('', '', scene);
  for (let joint = 0; joint < palette.length / 12; joint++) {
    const matrix = Matrix.FromArray(getJointMatrix(palette, joint, new Float32Array(16)));
    new Bone(`${joint}`, skeleton, null, matrix, null, Matrix.Identity());
  }
  const mesh = new BabylonMesh('', scene);
  mesh.setVerticesData('position', source.positions.slice(), true);
  mesh.setVerticesData('normal', source.normals.slice(), true);
  for (const [first, suffix] of [
    [0, ''],
    [4, 'Extra'],
  ] as const) {
    const { joints, weights } = influenceSet(source, first);
    if (!weights.some((weight) => weight > 0)) break;
    mesh.setVerticesData(`matricesIndices${suffix}`, joints, false, 4);
    mesh.setVerticesData(`matricesWeights${suffix}`, weights, false, 4);
    mesh.numBoneInfluencers = first + 4;
  }
  const manager = new MorphTargetManager(scene);
  for (const target of source.morphTargets ?? []) {
    const whole = (stored: Float32Array, offsets: Float32Array = new Float32Array(target.positions.length)) =>
      denseOffsets(source, target, offsets).map((offset, i) => stored[i] + offset);
    const shape = new MorphTarget('', 0, scene);
    shape.setPositions(whole(source.positions, target.positions));
    shape.setNormals(whole(source.normals, target.normals));
    manager.addTarget(shape);
  }
  if (source.morphTargets) mesh.morphTargetManager = manager;
  mesh.skeleton = skeleton;
  skeleton.prepare(true);
  return {
    skin(): void {
      // It skips the work if it has already been done in this frame.
      if (mesh.geometry) mesh.geometry._softwareSkinningFrameId = -1;
      mesh.applySkeleton(skeleton);
    },
    /** Babylon.js's own CPU path for a morphed and skinned mesh. */
    morphAndSkin(weights: Float32Array): { positions: FloatArray; normals: FloatArray } {
      for (let i = 0; i < weights.length; i++) manager.getTarget(i).influence = weights[i];
      return {
        positions: mesh.getPositionData(true, true) ?? [],
        normals: mesh.getNormalsData(true, true) ?? [],
      };
    },
    read: (kind: 'position' | 'normal'): Float32Array => Float32Array.from(mesh.getVerticesData(kind) ?? []),
  };
}

export function babylonReadBvh(text: string): Skeleton {
  const skeleton = ReadBvh(text, scene, null, { loopMode: 1 });
  scene.removeSkeleton(skeleton);
  return skeleton;
}
