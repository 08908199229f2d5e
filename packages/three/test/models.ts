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

/**
 * A 1.5 m tube that needs all that a SkinnedMesh lacks: seven influences a vertex, weights that do not total 1,
 * and a bind position for each. In `writhe` it bends, twists, stretches and swells; `lean` is 0.5 by default.
 */
export function tube(changes = {}) {
  const [joints, rings, sides] = [7, 13, 12];
  const rest = createPose(joints, 3);
  for (let joint = 1; joint < joints; joint++) rest.translations[joint * 3 + 1] = 0.25;
  rest.weights[2] = 0.5;
  const skeleton = {
    names: Array.from({ length: joints }, (_, joint) => `joint${joint}`),
    parents: Int32Array.from({ length: joints }, (_, joint) => joint - 1),
    rest,
    tips: [],
    morphs: ['unused', 'swell', 'lean'],
  };
  const all = Array.from({ length: rings * sides }, (_, vertex) => vertex);
  const points = all.map((vertex) => {
    const angle = (vertex / sides) * 2 * Math.PI;
    return [0.2 * Math.sin(angle), Math.floor(vertex / sides) / 8, 0.12 * Math.cos(angle)];
  });
  const positions = Float32Array.from(points.flat());
  const indices = Uint32Array.from(
    all.slice(0, -sides).flatMap((a) => {
      const b = a - (a % sides) + ((a + 1) % sides);
      return [a, b, b + sides, a, b + sides, a + sides];
    }),
  );
  const uvs = Float32Array.from(all.flatMap((vertex) => [(vertex % sides) / sides, vertex / all.length]));
  const normals = computeNormals(positions, indices);
  const influences = packInfluences(all.length, (vertex, add) => {
    const [x, y, z] = points[vertex];
    const weights = skeleton.names.map((_, joint) => 1 / (0.1 + (y - joint / 4) ** 2));
    const total = weights.reduce((sum, weight) => sum + weight) * 1.1;
    for (const [joint, weight] of weights.entries()) add(joint, weight / total, x + (joint - 3) * 0.05, y, z);
  });
  const target = (morph, vertices, offset) => ({
    morph,
    vertices: Uint32Array.from(vertices),
    positions: Float32Array.from(vertices.flatMap((vertex) => offset(points[vertex]))),
    normals: Float32Array.from(vertices.flatMap(() => [0, 0.6, 0])),
    defaultWeight: rest.weights[morph],
  });
  const mesh = {
    name: 'tube',
    positions,
    normals,
    tangents: computeTangents(positions, normals, uvs, indices),
    uvs,
    indices,
    influences,
    material: { ...createMaterial('plain'), doubleSided: true },
    morphTargets: [
      target(1, all.slice(sides * 4, sides * 11), ([x, , z]) => [x, 0, z * 2]),
      target(2, all.slice(sides * 9), ([, y]) => [1 - y, 0, 0]),
    ],
    ...changes,
  };
  const clip = (name, swelling) =>
    bakeClip({ name, frameRate: 10, frameCount: 11 }, rest, (frame, pose) => {
      const [bend, twist] = [frame * 0.015, frame * 0.03];
      for (let joint = 1; joint < joints; joint++) {
        pose.rotations.set([bend, twist, 0, Math.sqrt(1 - bend ** 2 - twist ** 2)], joint * 4);
      }
      pose.scales[9] = 1 + frame * 0.05;
      pose.weights[1] = swelling * frame;
    });
  return createModel({
    skeleton,
    meshes: [mesh],
    clips: [clip('writhe', 0.1), clip('bend', 0)],
    space: GLTF_SPACE,
  });
}
