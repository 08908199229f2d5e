import {
  applyMorphs,
  computePalette,
  copyPose,
  createTransforms,
  localToModel,
  sampleClip,
  skinPositions,
} from '@ossein/core';
import { maxDifference } from '@ossein/testing';
import { OsseinCharacter } from '@ossein/three';
import { Box3, MeshNormalMaterial, Raycaster, Vector3 } from 'three';
import { describe, expect, test, vi } from 'vitest';
import { reacher, tube } from '../models';

const verticesOf = (mesh) =>
  Array.from({ length: mesh.geometry.attributes.position.count }, (_, i) =>
    mesh.getVertexPosition(i, new Vector3()).toArray(),
  ).flat();

/** The tube at the end of `writhe`, by core's plain sum. */
function expectedTube(weights) {
  const { skeleton, clips, meshes, inverseBinds } = tube();
  const pose = sampleClip(clips[0], 1, copyPose(skeleton.rest));
  const palette = computePalette(localToModel(skeleton, pose), inverseBinds, createTransforms(7));
  return skinPositions(applyMorphs(meshes[0], Float32Array.from(weights)), palette);
}

describe.each(['cpu', 'gpu'])('skinned on the %s', (skinner) => {
  const load = (model, options = {}) => new OsseinCharacter({ skinner, ...options }).load(model);

  test('plays morphs, and holds one by name over the clip', async () => {
    const character = await load(tube());
    const error = (weights) => maxDifference(verticesOf(character.meshes[0]), expectedTube(weights));
    character.play('writhe', { time: 1 });
    expect(error([0, 1, 0.5])).toBeLessThan(1e-5);
    character.setWeight('swell', 4);
    expect(error([0, 4, 0.5])).toBeLessThan(1e-5);
    expect(new Box3().setFromObject(character).containsBox(new Box3().setFromObject(character, true))).toBe(
      true,
    );
    character.releaseWeight('swell');
    expect(error([0, 1, 0.5])).toBeLessThan(1e-5);
    expect(() => character.setWeight('grin', 1)).toThrow('grin');
  });

  test("the mesh's own method is the default, and the option overrides it", async () => {
    const posed = async (skinning, method) => {
      const character = await load(tube({ skinning }), { method });
      character.play('writhe', { time: 1 });
      return verticesOf(character.meshes[0]);
    };
    const [linear, dual] = [await posed(), await posed(undefined, 'dual-quaternion')];
    expect(maxDifference(linear, dual)).toBeGreaterThan(0.05);
    expect(await posed('dual-quaternion')).toEqual(dual);
    expect(await posed('dual-quaternion', 'linear')).toEqual(linear);
  });

  test('rays and stills find each copy in its own pose', async () => {
    const first = await load(reacher());
    const copies = [first, first.clone()];
    for (const [i, copy] of copies.entries()) copy.play('reach', { time: 0.2 + i * 0.3 });
    const hitsAt = (x) =>
      new Raycaster(new Vector3(x, 3, 0.2), new Vector3(0, -1, 0)).intersectObjects(copies);
    expect(hitsAt(2.1).map(({ object }) => object.id)).toEqual([copies[0].meshes[0].id]);
    expect(hitsAt(5.1).map(({ object }) => object.id)).toEqual([copies[1].meshes[0].id]);
    expect(copies.map(({ meshes }) => meshes[0].clone().geometry.attributes.position.getX(4))).toEqual([
      1.5, 4.5,
    ]);
  });
});

test('GPU copies share geometry and materials until the last is disposed of', async () => {
  const model = reacher();
  const first = await new OsseinCharacter({ skinner: 'gpu' }).load(model);
  const copies = [
    first,
    first.clone(),
    await new OsseinCharacter({ skinner: 'gpu' }).load({ ...model, clips: [] }),
  ];
  const [{ geometry, material }] = first.meshes;
  const freed = vi.fn();
  for (const resource of [geometry, material]) resource.addEventListener('dispose', freed);
  for (const copy of copies) {
    expect(copy.meshes[0].geometry).toBe(geometry);
    expect(copy.meshes[0].material).toBe(material);
    expect(freed).not.toHaveBeenCalled();
    copy.dispose();
    copy.dispose();
  }
  expect(freed).toHaveBeenCalledTimes(2);
});

test('a GPU clone wears the material that its source was given', async () => {
  const character = await new OsseinCharacter({ skinner: 'gpu' }).load(reacher());
  character.meshes[0].material = new MeshNormalMaterial();
  expect(character.clone().meshes[0].material).toBe(character.meshes[0].material);
});

test("a CPU mesh's arrays hold the present pose when read, and can be assigned, as three.js's WebGPU back end does", async () => {
  const character = await new OsseinCharacter().load(reacher());
  const { position } = character.meshes[0].geometry.attributes;
  const { array } = position;
  position.array = array;
  character.play('reach', { time: 0.5 });
  expect(position.array[12]).toBe(4.5);
});

test('an unknown skinner is refused', () => {
  expect(() => new OsseinCharacter({ skinner: 'webgl' })).toThrow('"cpu" or "gpu"');
});
