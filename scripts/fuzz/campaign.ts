import { readBvh } from '@ossein/bvh';
import { copyPose, localToModel, type Model, OsseinError, type ReadResult, sampleFrame } from '@ossein/core';
import { readMd5Anim, readMd5Mesh } from '@ossein/md5';
import { seededRandom } from '../../testing/random';
import { mutate } from './mutate';
import { BVH, MD5_ANIM, MD5_MESH, MD5_MESH_11, MD5_MESH_12 } from './samples';

interface Target {
  readonly read: (bytes: Uint8Array) => ReadResult;
  readonly samples: readonly string[];
}

export const TARGETS: Record<string, Target> = {
  bvh: { read: readBvh, samples: [BVH, BVH.replace(/(?<= 45|0625)\n/g, ' ')] },
  md5mesh: { read: readMd5Mesh, samples: [MD5_MESH, MD5_MESH_11, MD5_MESH_12] },
  md5anim: { read: readMd5Anim, samples: [MD5_ANIM] },
};

/**
 * Reads the mutation that `seed` makes. It must give a sound model, or an OsseinError with a place.
 * @returns whether it was read
 * @throws on any other outcome, with the seed and the input
 */
export function runCase({ read, samples }: Target, seed: number): boolean {
  const bytes = mutate(samples[seed % samples.length], seededRandom(seed));
  try {
    checkModel(read(bytes).model);
    return true;
  } catch (cause) {
    if (cause instanceof OsseinError && cause.line && !/\p{Cc}/u.test(cause.message)) return false;
    throw new Error(`seed ${seed}: ${cause}\n${JSON.stringify(new TextDecoder().decode(bytes))}`, { cause });
  }
}

function demand(condition: boolean, what: string): void {
  if (!condition) throw new Error(`unsound ${what}`);
}

function checkModel({ skeleton, inverseBinds, meshes, clips, space }: Model): void {
  const finite = (...arrays: (Float32Array | undefined)[]): boolean =>
    arrays.every((array) => array?.every(Number.isFinite) ?? true);
  const jointCount = skeleton.names.length;
  demand(
    jointCount > 0 && skeleton.parents.every((parent, joint) => parent >= -1 && parent < joint),
    'parents',
  );
  demand(finite(inverseBinds, localToModel(skeleton, skeleton.rest)), 'rest pose');
  demand(
    space.metersPerUnit > 0 && space.metersPerUnit < Infinity && space.up[1] !== space.forward[1],
    'space',
  );
  for (const clip of clips) {
    demand(clip.frameCount >= 1 && clip.frameRate > 0 && clip.frameRate < Infinity, 'timing');
    const pose = copyPose(clip.base);
    for (let frame = 0; frame < clip.frameCount; frame += 0.5) {
      demand(finite(localToModel(skeleton, sampleFrame(clip, frame, pose))), 'pose');
      const squares = pose.rotations.reduce((sum, value) => sum + value * value, 0);
      demand(Math.abs(squares - jointCount) < 1e-4, 'rotations');
    }
  }
  for (const { positions, normals, tangents, uvs, colors, indices, influences } of meshes) {
    const { offsets, joints, weights } = influences;
    const vertexCount = positions.length / 3;
    demand(finite(positions, normals, tangents, uvs, colors, weights, influences.positions), 'vertices');
    demand(indices.length % 3 === 0 && indices.every((vertex) => vertex < vertexCount), 'triangles');
    demand(
      offsets[vertexCount] === joints.length && joints.every((joint) => joint < jointCount),
      'influences',
    );
  }
}
