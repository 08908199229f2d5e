import {
  bakeClip,
  computePalette,
  copyPose,
  createMannequin,
  createModel,
  GLTF_SPACE,
  localToModel,
  sampleFrame,
} from '@ossein/core';
import { createSkinner } from '@ossein/skin-cpu';
import { maxDifference, randomClip, randomSkeleton, seededRandom } from '@ossein/testing';
import { quat, vec3 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { armModel, skeletonOf } from '../rigs';

test('each bone is wrapped in a surface that faces outward and follows its joint', () => {
  const [{ positions, normals, influences }] = createMannequin(armModel).meshes;
  expect(new Set(influences.joints)).toEqual(new Set([0, 1]));
  influences.joints.forEach((joint, vertex) => {
    const [x, y, z] = positions.subarray(vertex * 3);
    const fromBone = [x - Math.min(Math.max(x, joint), joint + 1), y - 1, z];
    expect(Math.hypot(...fromBone)).toBeLessThan(0.1);
    expect(
      fromBone.reduce((sum, value, axis) => sum + value * normals[vertex * 3 + axis], 0),
    ).toBeGreaterThan(0);
  });
});

test('a lone joint is a ball', () => {
  const [{ positions }] = createMannequin(
    createModel({ skeleton: skeletonOf([['a', -1, [0, 0, 0]]]), space: GLTF_SPACE }),
  ).meshes;
  expect(Math.hypot(...positions.subarray(0, 3))).toBeCloseTo(0.05);
});

const side = (name, x, first) => [
  [`${name}Arm`, 2, [0.18 * x, 0.17, 0]],
  [`${name}Elbow`, first, [0.29 * x, 0, 0]],
  [`${name}Hand`, first + 1, [0.26 * x, 0, 0]],
  [`${name}Thigh`, 0, [0.09 * x, -0.05, 0]],
  [`${name}Shin`, first + 3, [0, -0.42, 0]],
  [`${name}Foot`, first + 4, [0, -0.42, 0]],
  [`${name}Toes`, first + 5, [0, -0.08, 0.15]],
];
const TRUNK = [
  ['Hips', -1, [0, 0.97, 0]],
  ['Spine', 0, [0, 0.12, 0]],
  ['Chest', 1, [0, 0.18, 0]],
  ['Neck', 2, [0, 0.22, 0]],
  ['Head', 3, [0, 0.1, 0]],
];
const person = () => skeletonOf([...TRUNK, ...side('Left', 1, 5), ...side('Right', -1, 12)]);

/** A person whose rest pose is no pose, and who stands only in the clip. */
function crumpled() {
  const [standing, skeleton] = [person(), person()];
  for (let joint = 0; joint < skeleton.names.length; joint++)
    skeleton.rest.rotations.set(quat.fromEuler([], 20, 15, 10), joint * 4);
  return {
    skeleton,
    clips: [bakeClip({ name: 'stand', frameRate: 30, frameCount: 2 }, standing.rest, () => {})],
  };
}

test.each([
  ['at rest', { skeleton: person() }],
  ['only in its clip', crumpled()],
])('a person who stands %s has flat shoes, a broad trunk and a head', (_, parts) => {
  const { skeleton, inverseBinds, meshes, clips } = createMannequin(
    createModel({ ...parts, space: GLTF_SPACE }),
  );
  const skinner = createSkinner(meshes[0], { backend: 'typescript' });
  const pose = clips[0] ? sampleFrame(clips[0], 0, copyPose(skeleton.rest)) : skeleton.rest;
  skinner.skin(computePalette(localToModel(skeleton, pose), inverseBinds));
  const pointsOf = (name) =>
    [...meshes[0].influences.joints].flatMap((joint, vertex) =>
      skeleton.names[joint] === name ? [skinner.positions.subarray(vertex * 3, vertex * 3 + 3)] : [],
    );
  const extent = (points, axis) =>
    Math.max(...points.map((p) => p[axis])) - Math.min(...points.map((p) => p[axis]));

  const foot = pointsOf('LeftFoot');
  const sole = foot.filter(([, y]) => y < 0.003);
  expect(Math.min(...foot.map(([, y]) => y))).toBeCloseTo(0, 3);
  expect(extent(sole, 2)).toBeGreaterThan(0.15);
  expect(extent(foot, 0)).toBeGreaterThan(0.06);
  expect(extent(pointsOf('Spine'), 0)).toBeGreaterThan(1.3 * extent(pointsOf('Spine'), 2));
  expect(extent(pointsOf('Head'), 1)).toBeGreaterThan(0.18);
});

test('any skeleton gets a finite surface whose triangles wind outward', () => {
  for (let seed = 0; seed < 20; seed++) {
    const random = seededRandom(seed);
    const skeleton = randomSkeleton(random, 2 + seed * 2);
    const model = createModel({ skeleton, clips: [randomClip(random, skeleton, 4)], space: GLTF_SPACE });
    const [{ positions, normals, tangents, indices }] = createMannequin(model).meshes;
    expect([positions, normals, tangents].every((values) => values.every(Number.isFinite))).toBe(true);
    // By the divergence theorem, a closed surface that winds outward has a positive volume.
    let volume = 0;
    for (let i = 0; i < indices.length; i += 3) {
      const [a, b, c] = [0, 1, 2].map((corner) => positions.subarray(indices[i + corner] * 3));
      volume += vec3.dot(a, vec3.cross([], b, c));
    }
    expect(volume).toBeGreaterThan(0);
  }
});

test("a rigger's controls get no flesh", () => {
  const bones = [
    ['Hips', -1, [0, 0.97, 0]],
    ['Spine', 0, [0, 0.15, 0]],
    ['Chest', 1, [0, 0.2, 0]],
    ...side('Left', 1, 3),
    ...side('Right', -1, 10),
  ];
  const controls = [
    ['ik_foot_root', 0, [0, -0.97, 0]],
    ['heel', 17, [0.3, 0, 0]],
    ['Bip01 Footsteps', 0, [0, -0.9, 0]],
  ];
  const [plain, rigged] = [bones, [...bones, ...controls]].map(
    (joints) =>
      createMannequin(createModel({ skeleton: skeletonOf(joints), space: GLTF_SPACE })).meshes[0].positions,
  );
  expect(rigged.length).toBe(plain.length);
  expect(maxDifference(rigged, plain)).toBeLessThan(1e-5);
});
