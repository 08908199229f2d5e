import { extractRootMotion, MD5_SPACE } from '@ossein/core';
import { maxDifference } from '@ossein/testing';
import { OsseinCharacter } from '@ossein/three';
import { Object3D, Raycaster, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { reacher } from '../models';

const load = (model = reacher()) => new OsseinCharacter().load(model);
const handOf = (character) => character.joint('hand.L').getWorldPosition(new Vector3());

test('plays, pauses, seeks, stops and cross-fades', async () => {
  const character = await load();
  const after = (seconds) => {
    character.update(seconds);
    return handOf(character).x;
  };
  character.play();
  expect(after(0.2)).toBeCloseTo(2, 5);
  character.pause();
  expect(after(0.2)).toBeCloseTo(2, 5);
  character.seek(0.5);
  expect(handOf(character).x).toBeCloseTo(5, 5);
  character.stop();
  expect(after(0.2)).toBe(0);
  character.play();
  character.crossFade('walk', 0.8);
  expect(after(0.4)).toBeCloseTo(2, 5);
});

test('stands upright in metres, and keeps props in metres', async () => {
  const character = await load({ ...reacher(), space: MD5_SPACE });
  const prop = new Object3D();
  character.joint(1).add(prop);
  character.play('reach', { time: 0.5 });
  expect(maxDifference(prop.getWorldPosition(new Vector3()).toArray(), [0, 0, 5 * 0.0254])).toBeLessThan(
    1e-6,
  );
  expect(prop.getWorldScale(new Vector3()).x).toBeCloseTo(1, 5);
});

test('root motion carries the node along its own heading, over loops', async () => {
  const character = await load();
  character.rotation.y = Math.PI / 2;
  character.scale.setScalar(2);
  character.play(extractRootMotion(character.model, character.model.clips[1]));
  for (let i = 0; i < 10; i++) character.update(0.25);
  expect(maxDifference(character.position.toArray(), [5, 0, 0])).toBeLessThan(1e-4);
});

test('rays hit the current pose, though it was never drawn', async () => {
  const character = await load();
  const ray = new Raycaster(new Vector3(5.1, 3, 0.2), new Vector3(0, -1, 0));
  character.updateMatrixWorld();
  expect(ray.intersectObject(character)).toEqual([]);
  character.play('reach', { time: 0.5 });
  expect(ray.intersectObject(character)[0].distance).toBeCloseTo(1.99, 5);
});

test('a clone is independent of its source', async () => {
  const character = await load();
  const clone = character.clone();
  character.dispose();
  clone.play('reach', { time: 0.3 });
  expect(clone.meshes[0].getVertexPosition(4, new Vector3()).x).toBeCloseTo(2.5, 5);
});

test('a clone of one mesh keeps the pose that it was made in', async () => {
  const character = await load();
  character.play('reach', { time: 0.3 });
  const still = character.meshes[0].clone();
  character.seek(0.5);
  expect(character.meshes[0].getVertexPosition(4, new Vector3()).x).not.toBeCloseTo(2.5, 1);
  expect(still.getVertexPosition(4, new Vector3()).x).toBeCloseTo(2.5, 5);
});

test('disposing overtakes a load', async () => {
  const character = new OsseinCharacter();
  const loading = character.load(reacher());
  character.dispose();
  expect((await loading).children).toEqual([]);
});

test('names what is missing', async () => {
  expect(() => new OsseinCharacter().play()).toThrow('no model');
  const character = await load();
  expect(() => character.play('run')).toThrow('no clip "run", only "reach", "walk"');
  expect(() => character.joint('tail')).toThrow('no joint "tail"');
});
