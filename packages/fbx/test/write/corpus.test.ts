import { changeSpace, FBX_SPACE, fitWeights, Report } from '@ossein/core';
import { writeFbx } from '@ossein/fbx';
import { openFiles } from '@ossein/io';
import { describeCorpus, readCorpus } from '@ossein/testing';
import { describe, expect, test } from 'vitest';
import {
  AUTODESK_RATE,
  autodeskRuns,
  convertWithAutodesk,
  readWithThree,
  witnessOf,
  worstMiss,
} from '../witnesses';

/** Both witnesses take four weights, so the model that they are held to has no more. */
async function write(paths: string[]) {
  const { characters } = await openFiles(paths.map((path) => ({ path, bytes: readCorpus(path) })));
  const source = changeSpace(characters[0].model, FBX_SPACE);
  const model = { ...source, meshes: fitWeights(source, 4, new Report(), 'FBX') };
  return { model, bytes: writeFbx(model).bytes };
}

describeCorpus('FBX that we write', () => {
  describe.each([
    ['bvh/cmu_walk_12_01.bvh'],
    ['bvh/mixed_rotation_orders.bvh'],

    ['md5/hellknight/hellknight.md5mesh', 'md5/hellknight/walk7.md5anim'],
    ['md5/bob/Bob.md5mesh', 'md5/bob/Bob.md5anim'],
    ['gltf/Fox.glb'],
    ['gltf/RobotExpressive.glb'],
  ])('from %s', (...paths) => {
    let written: ReturnType<typeof write> | undefined;
    const once = () => (written ??= write(paths));

    test('is posed the same by three.js', async () => {
      const { model, bytes } = await once();
      expect(worstMiss(model, readWithThree(bytes))).toBeLessThan(1e-4);
    });

    test.runIf(autodeskRuns)("is posed the same by Autodesk's SDK", async () => {
      const { model, bytes } = await once();
      expect(worstMiss(model, witnessOf(await convertWithAutodesk(bytes), 100), AUTODESK_RATE)).toBeLessThan(
        2e-4,
      );
    });
  });
});
