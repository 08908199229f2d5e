import { readFileSync } from 'node:fs';
import { readBvh } from '@ossein/bvh';
import { bakeClip, resampleClip, trimClip } from '@ossein/core';
import { describeCorpus, maxDifference, readCase, readCorpus } from '@ossein/testing';
import { retargetClips } from '@ossein/three';
import { VRMLoaderPlugin, VRMUtils } from '@pixiv/three-vrm';
import { AnimationMixer, BufferAttribute, Matrix4, Vector3 } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { describe, expect, test, vi } from 'vitest';

// three.js's FileLoader makes these, and Node has none.
vi.stubGlobal('ProgressEvent', Event);
// three-vrm remarks on what it does not support.
vi.spyOn(console, 'warn').mockImplementation(() => {});

const { model: whole } = readBvh(
  readFileSync(new URL('../../../../fixtures/demo/stroll.bvh', import.meta.url)),
);

const stroll = { ...whole, clips: [resampleClip(trimClip(whole.clips[0], 0, 1), 10)] };

/** With three-vrm's plugin, and without textures, which Node cannot decode. */
const load = (bytes) =>
  new GLTFLoader()
    .register((parser) => Object.assign(parser, { loadTextureImage: async () => null }) && { name: 'bare' })
    .register((parser) => new VRMLoaderPlugin(parser))
    .parseAsync(new Uint8Array(bytes).buffer, '');

const bonesOf = (scene) => scene.getObjectsByProperty('isBone', true);
const positionsOf = (nodes) => nodes.flatMap((node) => node.getWorldPosition(new Vector3()).toArray());

function play(scene, clip, seconds = 0.9) {
  const mixer = new AnimationMixer(scene);
  mixer.clipAction(clip).play();
  mixer.update(seconds);
  return mixer;
}

function strolling(scene) {
  play(scene, retargetClips(stroll, scene).animations[0]);
  return positionsOf(bonesOf(scene));
}

describe('the rest pose is the bind pose', () => {
  const hero = async () => (await load(readCase('02-midstride/hero.gltf'))).scene;
  const tracksOf = (scene) =>
    retargetClips(stroll, scene).animations[0].tracks.map(({ name, values }) => [name, [...values]]);

  test.each(['with', 'without'])(
    'so a second call during playback gives the same clip, %s a skin',
    async (skin) => {
      const scene = await hero();
      if (skin === 'without') scene.getObjectByProperty('isSkinnedMesh', true).removeFromParent();
      const first = tracksOf(scene);
      strolling(scene);
      expect(tracksOf(scene)).toEqual(first);
    },
  );

  test('and so does a first call on a character that is already moving', async () => {
    const [still, moving] = [await hero(), await hero()];
    play(moving, retargetClips(stroll, still).animations[0], 0.6);
    expect(maxDifference(strolling(moving), strolling(still))).toBeLessThan(1e-3);
  });

  test('also where quantisation has scaled and shifted the space of the skin', async () => {
    const [plain, packed] = [await hero(), await hero()];
    const { geometry, skeleton } = packed.getObjectByProperty('isSkinnedMesh', true);
    const unpack = new Matrix4().makeScale(0.3, 0.3, 0.3).setPosition(0.1, 0.9, 0);
    geometry.applyMatrix4(unpack.clone().invert());
    for (const inverse of skeleton.boneInverses) inverse.multiply(unpack);
    packed.getObjectByName('LeftArm').rotation.z = -1;
    expect(maxDifference(strolling(packed), strolling(plain))).toBeLessThan(1e-3);
  });

  describeCorpus('real characters, first seen while they play a clip of their own', () => {
    test.each(['Soldier.glb', 'Mage.glb', 'RobotExpressive.glb'])('%s', async (name) => {
      const [still, moving] = [
        await load(readCorpus(`gltf/${name}`)),
        await load(readCorpus(`gltf/${name}`)),
      ];
      const mixer = play(
        moving.scene,
        moving.animations.find(({ name }) => /^run/i.test(name)),
        0.2,
      );
      const [clip] = retargetClips(stroll, moving.scene).animations;
      mixer.stopAllAction();
      play(moving.scene, clip);
      const expected = strolling(still.scene);
      expect(maxDifference(positionsOf(bonesOf(moving.scene)), expected)).toBeLessThan(0.002);
    });
  });
});

test('weights go to the morph targets of the same name', async () => {
  const { scene } = await load(readCase('02-midstride/hero.gltf'));
  const mesh = scene.getObjectByProperty('isSkinnedMesh', true);
  const offsets = new Float32Array(mesh.geometry.attributes.position.count * 3);
  mesh.geometry.morphAttributes.position = ['frown', 'smile'].map((name) =>
    Object.assign(new BufferAttribute(offsets, 3), { name }),
  );
  mesh.updateMorphTargets();
  mesh.morphTargetInfluences[0] = 0.25;
  const rest = { ...stroll.skeleton.rest, weights: new Float32Array(1) };
  const clip = bakeClip(
    { name: 'smile', frameRate: 1, frameCount: 2 },
    rest,
    (frame, pose) => void pose.weights.fill(frame),
  );
  const source = { ...stroll, skeleton: { ...stroll.skeleton, rest, morphs: ['smile'] }, clips: [clip] };
  play(scene, retargetClips(source, scene).animations[0], 0.5);
  expect(mesh.morphTargetInfluences).toEqual([0.25, 0.5]);
});

/** The VRM 1 fixture as VRM 0, which faces the other way. */
function asVrm0(glb) {
  const end = 20 + new DataView(glb.buffer, glb.byteOffset).getUint32(12, true);
  const json = JSON.parse(new TextDecoder().decode(glb.subarray(20, end)));
  const humanBones = Object.entries(json.extensions.VRMC_vrm.humanoid.humanBones).map(([bone, { node }]) => ({
    bone,
    node,
  }));
  json.extensions = { VRM: { meta: {}, humanoid: { humanBones } } };
  json.extensionsUsed = ['VRM'];
  json.buffers[0].uri = `data:;base64,${Buffer.from(glb.subarray(end + 8)).toString('base64')}`;
  json.scenes[0].nodes = [
    json.nodes.push({ name: 'turned', rotation: [0, 1, 0, 0], children: json.scenes[0].nodes }) - 1,
  ];
  return new TextEncoder().encode(JSON.stringify(json));
}

async function expectToSurviveUpdate(bytes, version, given) {
  const { vrm } = (await load(bytes)).userData;
  expect(vrm.meta.metaVersion).toBe(version);
  VRMUtils.rotateVRM0(vrm);
  const bones = Object.values(vrm.humanoid.humanBones).map(({ node }) => node);
  const hips = () => vrm.humanoid.getRawBoneNode('hips').getWorldPosition(new Vector3());
  const [standing, start] = [positionsOf(bones), hips()];
  const [clip] = retargetClips(stroll, given === 'vrm' ? vrm : vrm.scene).animations;
  play(vrm.scene, clip);
  const walking = positionsOf(bones);
  vrm.update(1 / 60);
  expect(maxDifference(walking, standing)).toBeGreaterThan(0.3);
  expect(maxDifference(positionsOf(bones), walking)).toBeLessThan(1e-3);
  // The stroll goes along +Z, upright.
  expect(hips().z - start.z).toBeGreaterThan(0.3);
  expect(hips().y / start.y).toBeCloseTo(1, 0.6);
  const again = retargetClips(stroll, given === 'vrm' ? vrm : vrm.scene).animations[0];
  expect(again.tracks.map(({ values }) => values)).toEqual(clip.tracks.map(({ values }) => values));
}

describe.each(['vrm', 'vrm.scene'])(
  'a clip for a three-vrm avatar survives vrm.update(), given %s',
  (given) => {
    test('VRM 1', () => expectToSurviveUpdate(readCase('03-vrma/avatar.vrm'), '1', given));
    test('VRM 0', () => expectToSurviveUpdate(asVrm0(readCase('03-vrma/avatar.vrm')), '0', given));
    describeCorpus('real avatars', () => {
      test.each([
        ['gltf/cryptovoxels.vrm', '0'],
        ['more/godette.vrm', '0'],
        ['more/vrm1_example.vrm', '1'],
      ])('%s', (path, version) => expectToSurviveUpdate(readCorpus(path), version, given));
    });
  },
);
