import { readFileSync } from 'node:fs';
import { OsseinLoader, retargetClips } from '@ossein/three';
import { AnimationMixer, Box3, Group, Vector3 } from 'three';
import { expect, test } from 'vitest';

const demo = (name) =>
  new OsseinLoader().parseAsync(
    readFileSync(new URL(`../../../../fixtures/demo/${name}`, import.meta.url)),
    name,
  );

test('a Y-up BVH walks a Z-up character over the floor, though its bones have no names', async () => {
  const [motion, { scene, skeleton }] = await Promise.all([demo('stroll.bvh'), demo('walker.md5mesh')]);
  for (const bone of skeleton.bones) bone.name = '';
  const standing = new Box3().setFromObject(scene, true);
  const mixer = new AnimationMixer(scene);
  const [clip] = retargetClips(motion.model, scene).animations;
  mixer.clipAction(clip).play();
  mixer.update(clip.duration / 2);
  scene.updateMatrixWorld();
  const walking = new Box3().setFromObject(scene, true);
  expect(Math.abs(walking.min.y)).toBeLessThan(0.05);
  expect(walking.max.y / standing.max.y).toBeCloseTo(1, 1);
  expect(walking.getCenter(new Vector3()).distanceTo(standing.getCenter(new Vector3()))).toBeGreaterThan(0.5);
});

test('a target without bones is refused', async () => {
  const { model } = await demo('stroll.bvh');
  expect(() => retargetClips(model, new Group())).toThrow('no bones');
});
