import { readFileSync } from 'node:fs';
import { readBvh } from '@ossein/bvh';
import {
  bakeClip,
  changeSpace,
  createMannequin,
  createMaterial,
  MD5_SPACE,
  packInfluences,
} from '@ossein/core';
import { readGltf } from '@ossein/gltf';
import { addMd5Origin, readMd5Anim, readMd5Mesh, writeMd5Anim, writeMd5Mesh } from '@ossein/md5';
import { jointPositions, maxDifference, readCase } from '@ossein/testing';
import { describe, expect, test } from 'vitest';
import { codes, textOf } from '../../../text/test/saved-forms';
import { loadAnim, loadMesh } from '../engine';
import { skinned } from '../helpers';
import { MD5_MESH } from '../samples';

const reread = (model) => ({
  ...readMd5Mesh(writeMd5Mesh(model).bytes).model,
  clips: readMd5Anim(writeMd5Anim(model).bytes).model.clips,
});

describe('the origin', () => {
  const bytes = readFileSync(new URL('../../../../fixtures/demo/stroll.bvh', import.meta.url));
  const source = changeSpace(createMannequin(readBvh(bytes).model), MD5_SPACE);
  const [stroll] = source.clips;

  test('stays on the floor under travelling hips, and the skin moves as before', () => {
    const added = addMd5Origin(source);
    expect(codes(added)).toEqual(['root-added']);
    const { origins, joints } = loadAnim(textOf(writeMd5Anim(added.model)));
    expect(joints).toEqual(loadMesh(textOf(writeMd5Mesh(added.model))).joints);
    expect(joints.map(({ name }) => name)).toEqual(['origin', ...source.skeleton.names]);
    const copy = reread(added.model);
    for (const frame of [0, 20, stroll.frameCount - 1]) {
      const [x, y] = jointPositions(source.skeleton, stroll, frame);
      expect(maxDifference(origins[frame], [x, y, 0])).toBeLessThan(1e-3);
      expect(
        maxDifference(skinned(copy, copy.clips[0], frame)[0], skinned(source, stroll, frame)[0]),
      ).toBeLessThan(2e-3);
    }
  });

  test('stands still under hips that only sway', () => {
    const idle = bakeClip(stroll, stroll.base, (frame, { translations }) =>
      translations.set([2 * Math.sin(frame), 1]),
    );
    const { origins } = loadAnim(textOf(writeMd5Anim(addMd5Origin({ ...source, clips: [idle] }).model)));
    expect(new Set(origins.flat())).toEqual(new Set([0]));
  });

  test('is not added to a model from MD5, nor twice', () => {
    for (const model of [readMd5Mesh(MD5_MESH).model, addMd5Origin(source).model])
      expect(addMd5Origin(model)).toEqual({ model, warnings: [] });
  });
});

test('a constant mirror is baked out with no loss', async () => {
  const { model } = await readGltf(readCase('10-mirror/mirror.gltf'));
  expect(codes(writeMd5Anim(model))).toEqual([]);
  const copy = reread(model);
  const [vertices] = skinned(copy, copy.clips[0], copy.clips[0].frameCount - 1);
  expect(maxDifference(vertices.subarray(9, 12), [0, 1.05, 0])).toBeLessThan(1e-5);
  expect(
    maxDifference(vertices, skinned(model, model.clips[0], model.clips[0].frameCount - 1)[0]),
  ).toBeLessThan(1e-5);
});

test('a mesh of more than 65,535 vertices is split, and keeps every triangle', () => {
  const count = 70_000;
  const strip = {
    name: 'strip',
    positions: Float32Array.from(
      { length: count * 3 },
      (_, i) => [Math.floor(i / 6), Math.floor(i / 3) % 2, 0][i % 3],
    ),
    uvs: new Float32Array(count * 2),
    indices: Uint32Array.from({ length: (count - 2) * 3 }, (_, i) => Math.floor(i / 3) + (i % 3)),
    influences: packInfluences(count, (_, add) => add(0, 1)),
    material: createMaterial('skin'),
  };
  const written = writeMd5Mesh({ ...readMd5Mesh(MD5_MESH).model, meshes: [strip] });
  expect(codes(written)).toEqual(['mesh-split']);
  const { meshes } = readMd5Mesh(written.bytes).model;
  expect(meshes.map(({ positions }) => positions.length / 3 <= 65_535)).toEqual([true, true]);
  const corners = ({ indices, positions }) =>
    [...indices].flatMap((v) => [...positions.subarray(v * 3, v * 3 + 3)]);
  expect(maxDifference(meshes.flatMap(corners), corners(strip))).toBeLessThan(0.02);
});
