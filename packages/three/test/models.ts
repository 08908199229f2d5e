import {
  bakeClip,
  computeNormals,
  computeTangents,
  createMaterial,
  createModel,
  createPose,
  GLTF_SPACE,
  packInfluences,
} from '@ossein/core';

/**
 * Two level 1 m squares, 1 m up: a body that stays at the origin, and a hand over it that the clip
 * `reach` carries along +x at 10 m/s. In `walk`, the whole figure goes along +z at 1 m/s.
 */
export function reacher() {
  const rest = createPose(2);
  const skeleton = { names: ['rig:body', 'hand.L'], parents: Int32Array.of(-1, 0), rest, tips: [] };
  const square = [-0.5, 1, -0.5, -0.5, 1, 0.5, 0.5, 1, 0.5, 0.5, 1, -0.5];
  const positions = Float32Array.from([...square, ...square.map((value, i) => (i % 3 === 1 ? 1.01 : value))]);
  const indices = Uint32Array.of(0, 1, 2, 0, 2, 3, 4, 5, 6, 4, 6, 7);
  const uvs = positions.filter((_, i) => i % 3 !== 1);
  const normals = computeNormals(positions, indices);
  const mesh = {
    name: 'squares',
    positions,
    normals,
    tangents: computeTangents(positions, normals, uvs, indices),
    uvs,
    indices,
    influences: packInfluences(8, (vertex, add) => add(vertex >> 2, 1)),
    material: { ...createMaterial('plain'), doubleSided: true },
  };
  const slide = (name, index, perFrame) =>
    bakeClip({ name, frameRate: 10, frameCount: 11 }, rest, (frame, pose) => {
      pose.translations[index] = frame * perFrame;
    });
  const clips = [slide('reach', 3, 1), slide('walk', 2, 0.1)];
  return createModel({ skeleton, meshes: [mesh], clips, space: GLTF_SPACE });
}
