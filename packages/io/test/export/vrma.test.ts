import { readFileSync } from 'node:fs';
import { changeSpace, copyPose, GLTF_SPACE, getJointPosition, localToModel, sampleClip } from '@ossein/core';
import { exportModel, openFiles } from '@ossein/io';
import { mapJoints, retarget } from '@ossein/retarget';
import { describeCorpus, readCase, readCorpus } from '@ossein/testing';
import { VRMLoaderPlugin, VRMUtils } from '@pixiv/three-vrm';
import { createVRMAnimationClip, VRMAnimationLoaderPlugin } from '@pixiv/three-vrm-animation';
import { AnimationMixer, Vector3 } from 'three';
import { GLTFLoader } from 'three/examples/jsm/loaders/GLTFLoader.js';
import { expect, test, vi } from 'vitest';
import { validationErrors } from '../../../gltf/test/peers';

const open = async (path, bytes) => (await openFiles([{ path, bytes }])).characters[0].model;
const fixture = (path) => readFileSync(new URL(`../../../../fixtures/${path}`, import.meta.url));

/** Plays a .vrma on an avatar with three-vrm, which must have nothing to warn of. */
async function playInThreeVrm(avatar, vrma) {
  const loader = new GLTFLoader()
    .register(() => ({ name: 'no-dom', loadTexture: async () => null }))
    .register(
      (parser) =>
        new VRMLoaderPlugin(parser, {
          metaPlugin: {
            afterRoot: async ({ userData }) =>
              Object.assign(userData, { vrmMeta: { metaVersion: parser.json.extensions.VRM ? '0' : '1' } }),
          },
        }),
    )
    .register((parser) => new VRMAnimationLoaderPlugin(parser));
  const load = async (bytes) => (await loader.parseAsync(new Uint8Array(bytes).buffer, '')).userData;
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { vrm } = await load(avatar);
  VRMUtils.rotateVRM0(vrm);
  warn.mockClear();
  const [animation] = (await load(vrma)).vrmAnimations;
  expect(warn).not.toHaveBeenCalled();
  const mixer = new AnimationMixer(vrm.scene);
  mixer.clipAction(createVRMAnimationClip(animation, vrm)).play();
  warn.mockRestore();
  return {
    vrm,
    placesAt(time) {
      mixer.setTime(time);
      vrm.update(0);
      return (role) => vrm.humanoid.getRawBoneNode(role).getWorldPosition(new Vector3());
    },
  };
}

function placesIn(model, time) {
  const { skeleton, clips } = changeSpace(model, GLTF_SPACE);
  const transforms = localToModel(skeleton, sampleClip(clips[0], time, copyPose(skeleton.rest)));
  const roles = mapJoints(model, model).map.source;
  const indexOf = (joint) => (typeof joint === 'number' ? joint : skeleton.names.indexOf(joint));
  return (role) => new Vector3(...getJointPosition(transforms, indexOf(roles[role]), []));
}

const BONES = ['left', 'right'].flatMap((side) =>
  [
    ['UpperArm', 'LowerArm'],
    ['LowerArm', 'Hand'],
    ['UpperLeg', 'LowerLeg'],
    ['LowerLeg', 'Foot'],
  ].map((ends) => ends.map((end) => side + end)),
);

/** The worst angle between a limb bone of the source and of the avatar, in degrees, and the avatar's lowest ankle. */
async function judge(source, avatar) {
  const { files } = await exportModel(source, 'motion.vrma');
  expect(await validationErrors(files[0].bytes)).toEqual([]);
  const player = await playInThreeVrm(avatar, files[0].bytes);
  const { frameCount, frameRate } = source.clips[0];
  let [worst, lowest] = [0, Infinity];
  for (let step = 0; step < 12; step++) {
    const time = ((frameCount - 1) * (step + 0.5)) / 12 / frameRate;
    const [wanted, played] = [placesIn(source, time), player.placesAt(time)];
    for (const [from, to] of BONES)
      worst = Math.max(
        worst,
        wanted(to)
          .sub(wanted(from))
          .angleTo(played(to).sub(played(from))),
      );
    lowest = Math.min(lowest, played('leftFoot').y, played('rightFoot').y);
  }
  return { degrees: (worst * 180) / Math.PI, lowest };
}

test('a capture plays on an avatar in three-vrm', async () => {
  const result = await judge(
    await open('stroll.bvh', fixture('demo/stroll.bvh')),
    readCase('03-vrma/avatar.vrm'),
  );
  expect(result.degrees).toBeLessThan(0.1);
  expect(result.lowest).toBeCloseTo(0.07, 1);
});

test('a .vrma that is retargeted and written again ends in the same pose', async () => {
  const avatar = readCase('03-vrma/avatar.vrm');
  const target = await open('avatar.vrm', avatar);
  const { clips } = retarget(await open('wave.vrma', readCase('03-vrma/wave.vrma')), target);
  const { files } = await exportModel({ ...target, clips }, 'wave.vrma');
  const end = (clips[0].frameCount - 1) / clips[0].frameRate - 1e-5;
  const hand = (await playInThreeVrm(avatar, files[0].bytes)).placesAt(end)('leftHand');
  expect(hand.distanceTo(new Vector3(0.46, 1.67, 0))).toBeLessThan(0.005);
});

test('what is no humanoid is refused', async () => {
  await expect(exportModel(await open('arm.bvh', fixture('tiny/arm.bvh')), 'arm.vrma')).rejects.toMatchObject(
    { code: 'not-biped' },
  );
});

describeCorpus('VRM animation', () => {
  // A player adds the avatar's own rest pose, and Godette's legs are 10° from straight down.
  test.each([
    ['bvh/biped_style_zup.bvh', 'more/vrm1_example.vrm', 0.1],
    ['gltf/CesiumMan.glb', 'more/vrm1_example.vrm', 0.1],
    ['bvh/cmu_walk_12_01.bvh', 'more/godette.vrm', 10.1],
  ])('%s plays on %s, on the floor', async (motion, avatar, mostDegrees) => {
    const { degrees, lowest } = await judge(await open(motion, readCorpus(motion)), readCorpus(avatar));
    expect(degrees).toBeLessThan(mostDegrees);
    expect(lowest).toBeCloseTo(0.07, 1);
  });

  test('expressions are kept', async () => {
    const original = readCorpus('more/three_vrm_test.vrma');
    const { files } = await exportModel(await open('test.vrma', original), 'copy.vrma');
    const weights = [];
    for (const vrma of [original, files[0].bytes]) {
      const { vrm, placesAt } = await playInThreeVrm(readCorpus('more/godette.vrm'), vrma);
      weights.push(
        [0.3, 0.8, 1.3, 1.7, 2.4].map((time) => placesAt(time) && vrm.expressionManager.getValue('happy')),
      );
    }
    expect(Math.max(...weights[0])).toBeGreaterThan(0.2);
    expect(weights[1]).toEqual(weights[0].map((weight) => expect.closeTo(weight, 3)));
  });
});
