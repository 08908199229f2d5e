import { corpusFiles, describeCorpus, maxDifference, readCorpus, readExpected } from '@ossein/testing';
import { OsseinLoader } from '@ossein/three';
import { AnimationMixer, LoopOnce, Vector3 } from 'three';
import { expect, test } from 'vitest';

/** Every bone's position at a frame, in the file's own space. */
function bonesAt({ scene, skeleton, animations, model }, frame) {
  const mixer = new AnimationMixer(scene);
  const action = mixer.clipAction(animations[0]).setLoop(LoopOnce, 1).play();
  action.clampWhenFinished = true;
  mixer.update(frame / model.clips[0].frameRate);
  const positions = skeleton.bones.flatMap((bone) =>
    scene.worldToLocal(bone.getWorldPosition(new Vector3())).toArray(),
  );
  mixer.stopAllAction();
  return positions;
}

test('joints play whose names have colons, dots or brackets, or repeat', async () => {
  const joint = (name, inner) => `JOINT ${name} { OFFSET 0 1 0 CHANNELS 1 Zrotation ${inner} }`;
  const chain = joint('arm.L', joint('arm.L', joint('tip[0]', 'End Site { OFFSET 0 1 0 }')));
  const loaded = await new OsseinLoader().parseAsync(
    `HIERARCHY ROOT rig:hips { OFFSET 0 0 0 CHANNELS 1 Zrotation ${chain} }
    MOTION\nFrames: 2\nFrame Time: 0.1\n0 0 0 0\n90 90 90 0\n`,
  );
  expect(loaded.skeleton.bones.map(({ userData }) => userData.name)).toEqual([
    'rig:hips',
    'arm.L',
    'arm.L',
    'tip[0]',
  ]);
  expect(maxDifference(bonesAt(loaded, 1), [0, 0, 0, -1, 0, 0, -1, -1, 0, 0, -1, 0])).toBeLessThan(1e-5);
});

test('a file of the wrong kind reaches onError', async () => {
  const error = await new Promise((resolve, reject) => {
    new OsseinLoader().parse('<!DOCTYPE html><html></html>', 'walk.bvh', reject, resolve);
  });
  expect(error).toMatchObject({ name: 'OsseinError', file: 'walk.bvh' });
});

describeCorpus('AnimationMixer puts BVH joints where expected', () => {
  test.each(corpusFiles('bvh', /\.bvh$/))('%s', async (path) => {
    const loaded = await new OsseinLoader().parseAsync(readCorpus(path), path);
    const { frames } = readExpected(path);
    const extent = Math.max(...frames.flatMap(({ positions }) => positions.flat().map(Math.abs)));
    for (const { index, positions } of frames) {
      expect(maxDifference(bonesAt(loaded, index), positions.flat())).toBeLessThan(extent * 1e-4);
    }
  });
});
