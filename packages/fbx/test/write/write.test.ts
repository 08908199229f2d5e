import {
  bakeClip,
  changeSpace,
  createModel,
  createPose,
  FBX_SPACE,
  MD5_SPACE,
  type Model,
} from '@ossein/core';
import { readFbx, writeFbx } from '@ossein/fbx';
import { decodeImage, encodeTga } from '@ossein/image';
import { maxDifference } from '@ossein/testing';
import { quat } from 'gl-matrix';
import { describe, expect, test } from 'vitest';
import { toEulerKeys } from '../../src/write/euler-keys';
import { armScene } from '../scenes';
import {
  AUTODESK_RATE,
  autodeskRuns,
  convertWithAutodesk,
  readWithThree,
  witnessOf,
  worstMiss,
} from '../witnesses';

const arm = readFbx(armScene()).model;
const rewrite = (model: Model) => readFbx(writeFbx(model).bytes).model;
const codesOf = (model: Model) => writeFbx(model).warnings.map(({ code }) => code);

function skeletonOf(names: string[], parents = names.map((_, joint) => joint - 1)) {
  const rest = createPose(names.length);
  for (const joint of names.keys()) rest.translations.set([1, 2, 3], joint * 3);
  return { names, parents: Int32Array.from(parents), rest, tips: [] };
}

/** Turns the first joint about a slanting axis that itself turns, through every gimbal lock. */
function tumbling(name = 'tumble', frameRate = 30) {
  const skeleton = skeletonOf(['a', 'b']);
  const clip = bakeClip({ name, frameRate, frameCount: 121 }, skeleton.rest, (frame, { rotations }) => {
    const turn = quat.setAxisAngle([], [0.6, 0.8, 0], frame * 0.21);
    rotations.set(quat.rotateZ(turn, turn, frame * 0.13));
  });
  return createModel({ skeleton, clips: [clip], space: FBX_SPACE });
}

/** As Mixamo's characters are in glTF: the joints below the root are in other units than the scene. */
function underScaledRoot() {
  const { skeleton, clips, space } = tumbling();
  for (const pose of [skeleton.rest, clips[0].base]) pose.scales.fill(0.01, 0, 3);
  skeleton.rest.translations.set([100, 200, 300], 3);
  clips[0].base.translations.set([300, 0, 100], 3);
  const { influences, ...ring } = arm.meshes[0];
  return createModel({
    skeleton,
    clips,
    space,
    meshes: [{ ...ring, influences: { ...influences, joints: Uint16Array.of(0, 1, 1) } }],
  });
}

test('no joint is bound with a scale, which Blender cannot hold', () => {
  const { skeleton, inverseBinds } = rewrite(underScaledRoot());
  expect(maxDifference(skeleton.rest.scales, Array(6).fill(1))).toBeLessThan(1e-6);
  expect(inverseBinds[12]).toBeCloseTo(1, 5);
});

describe.each([
  ['a mesh under a scaled root', underScaledRoot()],
  ['a skinned arm with a morph and a prop', arm],
  ['a tumbling skeleton', tumbling()],
  [
    'two roots, and no clip',
    createModel({ skeleton: skeletonOf(['a', 'b', 'c'], [-1, -1, 0]), space: FBX_SPACE }),
  ],
])('%s has the same joints and vertices', (_, model) => {
  const { bytes } = writeFbx(model);
  test('in three.js', () => expect(worstMiss(model, readWithThree(bytes))).toBeLessThan(1e-5));
  test('in our reader', () => expect(worstMiss(model, witnessOf(readFbx(bytes).model))).toBeLessThan(1e-5));
  test.runIf(autodeskRuns)("in Autodesk's SDK, which samples between the frames", async () => {
    expect(worstMiss(model, witnessOf(await convertWithAutodesk(bytes), 100), AUTODESK_RATE)).toBeLessThan(
      1e-3,
    );
  });
});

test.runIf(autodeskRuns)(
  "Autodesk's SDK turns and scales a model by the axes and unit that we state",
  async () => {
    const model = tumbling();
    const converted = await convertWithAutodesk(writeFbx(changeSpace(model, MD5_SPACE)).bytes);
    expect(worstMiss(model, witnessOf(converted, 100), AUTODESK_RATE)).toBeLessThan(1e-3);
  },
);

test("Autodesk's SDK finds the embedded texture", { skip: !autodeskRuns }, async () => {
  const texturesOf = ({ meshes }: Model) =>
    meshes.flatMap(({ material }) => material.colorTexture?.bytes ?? []);
  expect(texturesOf(await convertWithAutodesk(writeFbx(arm).bytes))).toEqual(texturesOf(arm));
});

test('Euler curves never jump, and between keys they stay on the shortest arc', () => {
  const { values } = tumbling().clips[0].rotations;
  const { frames, angles } = toEulerKeys(values, 'ZYX');
  expect(frames).toEqual(expect.arrayContaining([...Array(121).keys()]));
  expect(Math.max(...angles.flatMap((curve) => [...curve].map(Math.abs)))).toBeGreaterThan(360);
  for (let key = 1; key < frames.length; key++) {
    for (const curve of angles) expect(Math.abs(curve[key] - curve[key - 1])).toBeLessThan(90);
    const [x, y, z] = angles.map((curve) => (curve[key] + curve[key - 1]) / 2);
    const at = (frames[key] + frames[key - 1]) / 2;
    const start = Math.floor(at) * 4;
    const arc = quat.slerp(
      [],
      values.subarray(start, start + 4),
      values.subarray(start + 4, start + 8),
      at % 1,
    );
    const miss = quat.getAngle(quat.normalize(arc, arc), quat.fromEuler([], x, y, z, 'zyx')) || 0;
    expect((miss * 180) / Math.PI).toBeLessThan(0.2);
  }
});

test('each clip keeps its name, rate and length, a still one too', () => {
  const model = tumbling('run', 24);
  const still = bakeClip({ name: 'run', frameRate: 12.5, frameCount: 3 }, model.skeleton.rest, () => {});
  const clips = [...model.clips, ...tumbling('歩く', 1 / 0.0333333).clips, still];
  expect(rewrite({ ...model, clips }).clips).toMatchObject([
    { name: 'run', frameRate: 24, frameCount: 121 },
    { name: '歩く', frameRate: 30, frameCount: 121 },
    { name: 'run_2', frameRate: 12.5, frameCount: 3 },
  ]);
  expect(codesOf({ ...model, clips })).toEqual(['clip-renamed']);
});

test('joints keep their order and tips, and get names of their own', () => {
  const tips = [{ joint: 2, offset: [0, 1, 0.5] }];
  const skeleton = { ...skeletonOf(['a', 'a', '', 'a_2', 'x\0\x01'], [-1, -1, 0, 1, 0]), tips };
  const model = createModel({ skeleton, space: MD5_SPACE });
  expect(rewrite(model)).toMatchObject({
    skeleton: { names: ['a', 'a_3', 'joint2', 'a_2', 'x__'], parents: skeleton.parents, tips },
    space: MD5_SPACE,
  });
  expect(codesOf(model)).toEqual(['names-changed', 'root-added']);
});

test('a mesh keeps its bind pose, normals, UVs, colours, material and way of skinning', () => {
  const source = arm.meshes.at(-1);
  const mesh = {
    ...source,
    colors: new Float32Array(12).map((_, i) => i / 12),
    skinning: 'dual-quaternion',
    dualQuaternionShares: Float32Array.of(0, 0.5, 1),
    material: { ...source.material, emissive: [0.5, 0, 0], roughness: 0.25 },
  };
  const { meshes, inverseBinds } = rewrite({ ...arm, meshes: [mesh] });
  for (const name of ['positions', 'normals', 'uvs', 'colors', 'dualQuaternionShares'])
    expect(maxDifference(meshes[0][name], mesh[name]), name).toBeLessThan(1e-6);
  expect(maxDifference(inverseBinds, arm.inverseBinds)).toBeLessThan(1e-6);
  expect(meshes[0]).toMatchObject({ material: mesh.material, skinning: 'dual-quaternion' });
});

test("a TGA becomes a PNG, and a normal map's green points up", () => {
  const pixel = { width: 1, height: 1, data: Uint8Array.of(10, 20, 30, 255) };
  const texture = { name: 'a.tga', mimeType: 'image/x-tga', bytes: encodeTga(pixel) };
  const material = {
    ...arm.meshes[1].material,
    colorTexture: texture,
    normalTexture: texture,
    normalGreenDown: true,
    alphaMode: 'mask',
  };
  const written = rewrite({ ...arm, meshes: [{ ...arm.meshes[1], material }] }).meshes[0].material;
  expect(written).toMatchObject({
    alphaMode: 'mask',
    colorTexture: { name: 'a.png' },
    normalTexture: { name: 'a_2.png' },
  });
  expect([written.colorTexture, written.normalTexture].map((image) => decodeImage(image).data[1])).toEqual([
    20, 235,
  ]);
});

test('maxInfluences drops the lightest, and says how far that moves vertices', () => {
  const { bytes, warnings } = writeFbx(arm, { maxInfluences: 1 });
  expect(warnings).toMatchObject([{ code: 'influences-capped' }]);
  for (const { influences } of readFbx(bytes).model.meshes)
    expect(new Set(influences.weights)).toEqual(new Set([1]));
});

test('a number that is not finite is refused', () => {
  const model = tumbling();
  model.clips[0].rotations.values[40] = NaN;
  expect(() => writeFbx(model)).toThrow(expect.objectContaining({ code: 'non-finite-number' }));
});
