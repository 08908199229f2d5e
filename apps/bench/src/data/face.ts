import { bakeClip, copyPose, createPose, type Model, sampleFrame } from '@ossein/core';
import { seededRandom } from '../../../../testing/random';
import { type CharacterSize, generateCharacter } from './character';

/** As many as ARKit's set for a face. */
const TARGETS = 52;
const IN_USE = [1, 7, 14, 20, 27, 33, 40, 46];

export interface FaceSize extends CharacterSize {
  /** The share of the vertices that each target moves, all in one stretch. */
  readonly coverage?: number;
}

/** A character with 52 targets of positions and normals, and a clip in which 8 change in every frame. */
export function generateFace({ coverage = 1, ...size }: FaceSize): Model {
  const random = seededRandom(2);
  const model = generateCharacter(size);
  const [mesh] = model.meshes;
  const [clip] = model.clips;
  const vertexCount = mesh.positions.length / 3;
  const length = Math.round(vertexCount * coverage);
  const offsets = (): Float32Array => Float32Array.from({ length: length * 3 }, () => (random() - 0.5) / 10);
  const morphTargets = Array.from({ length: TARGETS }, (_, morph) => {
    const first = Math.floor(random() * (vertexCount - length));
    return {
      morph,
      vertices: Uint32Array.from({ length }, (_, i) => first + i),
      positions: offsets(),
      normals: offsets(),
    };
  });
  const rest = copyPose(model.skeleton.rest, createPose(model.skeleton.parents.length, TARGETS));
  const talking = bakeClip(clip, rest, (frame, pose) => {
    sampleFrame(clip, frame, pose);
    for (const morph of IN_USE) pose.weights?.set([0.55 + 0.45 * Math.sin(frame / 5 + morph)], morph);
  });
  return {
    ...model,
    skeleton: { ...model.skeleton, rest, morphs: morphTargets.map(({ morph }) => `morph${morph}`) },
    meshes: [{ ...mesh, morphTargets }],
    clips: [talking],
  };
}
