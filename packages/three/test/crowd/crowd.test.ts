import { MD5_SPACE } from '@ossein/core';
import { maxDifference } from '@ossein/testing';
import { OsseinCharacter, OsseinCrowd } from '@ossein/three';
import { Box3, Color, Matrix4, OrthographicCamera, Raycaster, Vector3 } from 'three';
import { expect, test } from 'vitest';
import { reacher, tube } from '../models';

const load = (model = reacher(), options = {}) => new OsseinCrowd(options).load(model);
const rayDown = (x, z) => new Raycaster(new Vector3(x, 5, z), new Vector3(0, -1, 0));

/** How many characters would be drawn for a camera that sees a small cube around a point. */
function drawnAround(crowd, point) {
  const camera = new OrthographicCamera(-0.01, 0.01, 0.01, -0.01, -0.01, 0.01);
  camera.position.copy(point);
  camera.updateMatrixWorld();
  crowd.updateMatrixWorld();
  crowd.meshes[0].skinInputs(camera);
  return crowd.meshes[0].geometry.instanceCount;
}

test('a ray names the character that it hits, in its present pose, though nothing was drawn or updated', async () => {
  const crowd = await load();
  crowd.position.y = 1;
  crowd.updateMatrixWorld();
  crowd.spawn();
  crowd.spawn('reach', { time: 0.5, position: [10, 0, 0], heading: Math.PI / 2 });
  const [hit, ...others] = rayDown(10.1, -5.2).intersectObject(crowd);
  expect(hit).toMatchObject({ instanceId: 1, object: crowd.meshes[0] });
  expect(hit.point.y).toBeCloseTo(2.01, 5);
  expect(others).toEqual([]);
  crowd.update(0.3);
  expect(rayDown(10.1, -5.2).intersectObject(crowd)).toEqual([]);
  expect(rayDown(0.1, 0.2).intersectObject(crowd)[0].instanceId).toBe(0);
});

test("a joint's matrix is that of a lone character's joint, upright and in metres", async () => {
  const model = { ...tube(), space: MD5_SPACE };
  const [crowd, lone] = [await load(model), await new OsseinCharacter().load(model)];
  lone.position.set(1, 2, 3);
  lone.rotation.y = 1;
  lone.play('bend', { time: 0.7 });
  const joint = lone.joint('joint5');
  lone.updateMatrixWorld();
  const index = crowd.spawn('bend', { time: 0.7, position: [1, 2, 3], heading: 1 });
  const matrix = new Matrix4();
  expect(
    maxDifference(crowd.getJointMatrixAt(index, 'joint5', matrix).elements, joint.matrixWorld.elements),
  ).toBeLessThan(1e-5);
  expect(maxDifference(crowd.getMatrixAt(index, matrix).elements, lone.matrix.elements)).toBeLessThan(1e-6);
});

test.each(['linear', 'dual-quaternion'])(
  'nobody is culled of whom one vertex shows, in a fade: %s',
  async (method) => {
    const [crowd, lone] = [
      await load(tube(), { method }),
      await new OsseinCharacter({ method }).load(tube()),
    ];
    lone.scale.set(3, 2, 1);
    lone.updateMatrixWorld();
    crowd.setMatrixAt(crowd.spawn('bend', { time: 0.6 }), lone.matrix);
    crowd.play(0, 'bend', { fade: 0.5 });
    lone.play('bend', { time: 0.6 });
    lone.play('bend', { fade: 0.5 });
    for (const node of [crowd, lone]) node.update(0.3);
    for (let vertex = 0; vertex < 156; vertex++) {
      expect(
        drawnAround(crowd, lone.meshes[0].getVertexPosition(vertex, new Vector3()).multiply(lone.scale)),
      ).toBe(1);
    }
    expect(drawnAround(crowd, new Vector3(0, -9, 0))).toBe(0);
    crowd.frustumCulled = false;
    expect(drawnAround(crowd, new Vector3(0, -9, 0))).toBe(1);
  },
);

test('a limb that a clip carries far keeps its character in view, and in the box of the crowd', async () => {
  const crowd = await load();
  crowd.spawn('reach', { time: 0.9, position: [0, 0, 7] });
  expect(drawnAround(crowd, new Vector3(9, 1, 7))).toBe(1);
  const { min, max } = new Box3().setFromObject(crowd);
  expect(maxDifference([...min, ...max], [-0.5, 1, 6.5, 9.5, 1.01, 7.5])).toBeLessThan(1e-4);
});

test('the last character takes over the index of one who leaves, with its tint and clock', async () => {
  const crowd = await load();
  crowd.spawn('reach', { color: 'red' });
  crowd.spawn('walk', { color: 'blue', time: 0.4 });
  crowd.despawn(0);
  expect(crowd.count).toBe(1);
  expect(crowd.getColorAt(0, new Color()).getHex()).toBe(0x0000ff);
  expect(crowd.playerAt(0)).toMatchObject({ time: 0.4, clip: { name: 'walk' } });
});

test('a clone is an empty crowd that outlives its source', async () => {
  const crowd = await load(reacher(), { capacity: 2 });
  crowd.spawn();
  const clone = crowd.clone();
  crowd.dispose();
  expect([crowd.children.length, clone.children.length, clone.count, clone.capacity]).toEqual([0, 1, 0, 2]);
  clone.spawn();
  expect(rayDown(0.1, 0.2).intersectObject(clone)).toHaveLength(2);
});

test('says what is wrong', async () => {
  expect(() => new OsseinCrowd({ capacity: 0.5 })).toThrow('not a capacity');
  expect(() => new OsseinCrowd().spawn()).toThrow('no model');
  await expect(load(reacher(), { capacity: 1e7 })).rejects.toThrow('split the mesh or the crowd');
  const crowd = await load(reacher(), { capacity: 1 });
  expect(() => crowd.spawn('run')).toThrow('no clip "run", only "reach", "walk"');
  crowd.spawn();
  expect(() => crowd.spawn()).toThrow('full at 1');
  expect(() => crowd.setColorAt(1, 'red')).toThrow('no character 1');
  expect(() => crowd.meshes[0].onBeforeRender({ isWebGPURenderer: true })).toThrow('enableGpuSkinning');
});
