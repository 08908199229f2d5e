import { readGltf, writeGltf } from '@ossein/gltf';
import { describeCorpus, maxDifference, readCase, readCorpus } from '@ossein/testing';
import { expect, test } from 'vitest';
import { codesOf, skinnedFile, TestFile } from '../build';
import { poseModel } from '../peers';

function positionOf(model, name, clip, time) {
  const joint = model.skeleton.names.indexOf(name);
  return poseModel(model, clip, time).joints.subarray(joint * 3, joint * 3 + 3);
}

test.each([
  ['01-clip-file/wave_arm_only.gltf', 'LeftHand'],
  ['03-vrma/wave.vrma', 'leftHand'],
])('%s keys one joint, and keeps its whole rig after the joints that move', async (path, hand) => {
  const { model, warnings } = await readGltf(readCase(path));
  expect(model.skeleton.names).toHaveLength(19);
  expect(model.skeleton.names.indexOf(hand)).toBe(5);
  expect(maxDifference(positionOf(model, hand, 0, 99), [0.46, 1.67, 0])).toBeLessThan(1e-5);
  expect(warnings).toEqual([]);
});

test('an attachment node is a joint, after all others, and is written again', async () => {
  const read = (await readGltf(readCase('08-socket/socket.gltf'))).model;
  for (const model of [read, (await readGltf((await writeGltf(read)).bytes)).model]) {
    const { names, parents } = model.skeleton;
    expect([names[3], names[parents[3]]]).toEqual(['weapon_socket', 'top']);
    expect([...positionOf(model, 'weapon_socket')]).toEqual([0, 2.5, 0]);
  }
});

test('a camera beside the rig is no attachment, and attachments never pass the limit on joints', async () => {
  const file = skinnedFile();
  file.json.nodes[0].children = [4];
  file.nodes(...file.json.nodes, { name: 'socket' }, { name: 'camera' }, { name: 'stage', children: [2, 5] });
  expect((await readGltf(file.bytes)).model.skeleton.names).toEqual([
    'stage',
    'arm',
    'between',
    'hand',
    'socket',
  ]);
  const limited = await readGltf(file.bytes, { limits: { joints: 4 } });
  expect([limited.model.skeleton.names.length, codesOf(limited)]).toEqual([4, ['data-dropped']]);
});

test.each([
  ['VRM', { humanoid: { humanBones: [{ bone: 'hips', node: 2 }] } }, '-z'],
  ['VRMC_vrm', { humanoid: { humanBones: { hips: { node: 2 } } } }, '+z'],
])('%s states its facing', async (name, extension, forward) => {
  const file = skinnedFile();
  file.json.extensions = { [name]: extension };
  const { skeleton, space } = (await readGltf(file.bytes)).model;
  expect([skeleton.roles, space]).toEqual([{ hips: 0 }, { up: '+y', forward, metersPerUnit: 1 }]);
});

test("a VRM animation's expressions are morphs, and not joints", async () => {
  const file = new TestFile().nodes({ name: 'hips', children: [1] }, { name: 'spine' }, {}, {}, {});
  file.json.extensions = {
    VRMC_vrm_animation: {
      humanoid: { humanBones: { hips: { node: 0 }, spine: { node: 1 } } },
      expressions: { preset: { blink: { node: 2 } }, custom: { smirk: { node: 3 } } },
      lookAt: { node: 4 },
    },
  };
  file.animate([3, 'translation', [0, 1], [0, 0, 0, 0.5, 0, 0]], [4, 'rotation', [0], [0, 0, 0, 1]]);
  const result = await readGltf(file.bytes);
  const { skeleton, clips } = result.model;
  expect(skeleton).toMatchObject({
    names: ['hips', 'spine'],
    roles: { hips: 0, spine: 1 },
    morphs: ['blink', 'smirk'],
  });
  expect([[...clips[0].weights.morphs], clips[0].weights.values.at(-1)]).toEqual([[1], 0.5]);
  expect(result.warnings).toMatchObject([{ message: expect.stringContaining('gaze') }]);
  expect(codesOf(await writeGltf(result.model))).toEqual(['morph-targets']);
});

describeCorpus('VRM animations', () => {
  test.each([
    ['three_vrm_test.vrma', 51, 51, ['happy']],
    ['full_body.vrma', 123, 52, undefined],
  ])('%s', async (name, joints, roles, morphs) => {
    const { skeleton } = (await readGltf(readCorpus(`more/${name}`))).model;
    expect([skeleton.names.length, Object.keys(skeleton.roles).length, skeleton.morphs]).toEqual([
      joints,
      roles,
      morphs,
    ]);
  });
});
