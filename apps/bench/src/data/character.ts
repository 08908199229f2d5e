import {
  computeNormals,
  computePalette,
  computeTangents,
  copyPose,
  createMaterial,
  createModel,
  GLTF_SPACE,
  localToModel,
  type Mesh,
  type Model,
  packInfluences,
  sampleClip,
  type Transforms,
} from '@ossein/core';
import { type Random, randomClip, randomSkeleton, seededRandom } from '../../../../testing/random';

export interface CharacterSize {
  readonly joints?: number;
  readonly frames?: number;
  /** A multiple of ten. */
  readonly vertices?: number;
  /** Whether each vertex takes joints from anywhere, and not the same as its neighbours. */
  readonly scattered?: boolean;
}

const RING = 10;

/** Every joint turns in every frame, and every vertex has four weights of its own: nothing can be shared. */
export function generateCharacter(size: CharacterSize = {}): Model {
  const { joints = 64, frames = 120, vertices = RING * 2, scattered = false } = size;
  const random = seededRandom(1);
  const skeleton = randomSkeleton(random, joints);
  const clips = [randomClip(random, skeleton, frames)];
  const meshes = [generateTube(random, vertices, joints, scattered)];
  return createModel({ skeleton, clips, meshes, space: GLTF_SPACE });
}

function generateTube(random: Random, vertexCount: number, jointCount: number, scattered: boolean): Mesh {
  const positions = new Float32Array(vertexCount * 3);
  const uvs = new Float32Array(vertexCount * 2);
  const triangles: number[] = [];
  const influences = packInfluences(vertexCount, (vertex, add) => {
    const along = (vertex - (vertex % RING)) / vertexCount;
    const angle = (vertex / RING) * 2 * Math.PI;
    positions.set([Math.sin(angle) / 4, along * 8, Math.cos(angle) / 4], vertex * 3);
    uvs.set([(vertex % RING) / RING, along], vertex * 2);
    const beside = vertex + 1 - (vertex % RING === RING - 1 ? RING : 0);
    if (vertex >= RING) triangles.push(vertex - RING, beside - RING, beside, vertex - RING, beside, vertex);

    const joints = new Set<number>();
    while (joints.size < 4) {
      joints.add(Math.floor(scattered ? random() * jointCount : along * (jointCount - 3) + joints.size));
    }
    const weights = Array.from(joints, () => 0.05 + random());
    const total = weights.reduce((sum, weight) => sum + weight);
    for (const [i, joint] of [...joints].entries()) add(joint, weights[i] / total);
  });
  const indices = Uint32Array.from(triangles);
  const normals = computeNormals(positions, indices);
  const tangents = computeTangents(positions, normals, uvs, indices);
  return {
    name: 'tube',
    positions,
    normals,
    tangents,
    uvs,
    indices,
    influences,
    material: createMaterial('tube'),
  };
}

/** The palette half a second into the first clip. */
export function midMotionPalette({ skeleton, clips, inverseBinds }: Model): Transforms {
  return computePalette(
    localToModel(skeleton, sampleClip(clips[0], 0.5, copyPose(skeleton.rest))),
    inverseBinds,
  );
}
