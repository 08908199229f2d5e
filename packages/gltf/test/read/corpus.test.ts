import { bindPose, computePalette, localToModel, modelHeight } from '@ossein/core';
import { readGltf } from '@ossein/gltf';
import { describeCorpus, jointPositions, maxDifference, readCorpus } from '@ossein/testing';
import { expect, test } from 'vitest';
import { gapsToThree, gltfFiles, loadInThree, poseModel, resolveInCorpus, sizeOf } from '../peers';

const read = (name) => readGltf(readCorpus(`gltf/${name}`), { resolve: resolveInCorpus });

describeCorpus('reading glTF', () => {
  test.each(gltfFiles())('%s agrees with three.js at rest and at the keys', async (path) => {
    const { model } = await readGltf(readCorpus(path), { resolve: resolveInCorpus });
    const three = await loadInThree(readCorpus(path));
    const tolerance = sizeOf(model) * 1e-4;
    expect(Math.max(...Object.values(gapsToThree(model, three)))).toBeLessThan(tolerance);
    expect(model.clips.map(({ name }) => name)).toEqual(three.animations.map(({ name }) => name));
    three.animations.forEach(({ tracks, name }, clip) => {
      const { times } = tracks.reduce((a, b) => (b.times.length > a.times.length ? b : a));
      for (const key of new Set([0, times.length >> 2, times.length >> 1, times.length - 1])) {
        const gaps = gapsToThree(model, three, clip, times[key], clip < 10 && key === times.length >> 1);
        expect(Math.max(gaps.joints, gaps.vertices), `${name}, key ${key}`).toBeLessThan(tolerance);
      }
    });
  });

  test.each([
    ['Soldier.glb', '-z'],
    ['RobotExpressive.glb', '+z'],
    ['CesiumMan.glb', '+x'],
    ['cryptovoxels.vrm', '-z'],
  ])('%s is bound upright, at its size in the world, with a rigid palette', async (name, forward) => {
    const { model } = await read(name);
    const guessed = name.endsWith('.vrm') ? undefined : ['forward'];
    expect(model.space).toEqual({ up: '+y', forward, metersPerUnit: 1, guessed });
    const heights = poseModel(model).vertices.flatMap((points) => [...points.filter((_, i) => i % 3 === 1)]);
    expect(modelHeight(model) / (Math.max(...heights) - Math.min(...heights))).toBeCloseTo(1, 1);
    expect(model.meshes.some((mesh) => mesh.influences.positions)).toBe(false);
    const palette = computePalette(localToModel(model.skeleton, model.skeleton.rest), model.inverseBinds);
    for (const joint of new Set(model.meshes.flatMap((mesh) => [...mesh.influences.joints]))) {
      expect(Math.hypot(...palette.subarray(joint * 12, joint * 12 + 3))).toBeCloseTo(1, 2);
    }
  });

  test('the node pose and the bind pose are kept apart', async () => {
    const { model } = await read('RobotExpressive.glb');
    expect(maxDifference(bindPose(model).rotations, model.skeleton.rest.rotations)).toBeGreaterThan(0.3);
    // Only the hands are skinned, and the nodes have them lowered; yet the bind pose is an upright T.
    const { names } = model.skeleton;
    const bound = jointPositions({ ...model.skeleton, rest: bindPose(model) });
    const at = (name) => [...bound.subarray(names.indexOf(name) * 3).subarray(0, 3)];
    const [x, y, z] = at('Palm2.L');
    expect(maxDifference(at('Palm2.R'), [-x, y, z])).toBeLessThan(0.05);
    expect(Math.abs(y - at('UpperArm.L')[1])).toBeLessThan(x * 0.15);
    expect(Math.abs(at('Foot.L')[1])).toBeLessThan(0.05);
  });

  test('a few keys between the frames do not raise a clip to 300 fps', async () => {
    const bytes = readCorpus('more/stacy.glb');
    const [{ model }, three] = [await readGltf(bytes), await loadInThree(bytes)];
    const golf = model.clips.findIndex(({ name }) => name === 'golf');
    expect(model.clips[golf]).toMatchObject({ frameRate: 150, scales: { joints: { length: 0 } } });
    const gaps = [...three.animations[golf].tracks[0].times].map(
      (time) => gapsToThree(model, three, golf, time, false).joints,
    );
    expect(Math.max(...gaps)).toBeLessThan(sizeOf(model) * 1e-4);
  });

  test('VRM 0.x roles get their 1.0 names', async () => {
    const { names, roles } = (await read('cryptovoxels.vrm')).model.skeleton;
    expect(Object.keys(roles)).toHaveLength(43);
    expect(names[roles.leftLowerArm]).toBe('Left elbow');
    expect(Object.keys(roles).join()).not.toContain('ThumbIntermediate');
  });

  test('a missing texture is a warning, and a missing buffer an error', async () => {
    expect((await read('interpolation_test.gltf')).warnings.map(({ code }) => code)).toContain(
      'missing-texture',
    );
    await expect(readGltf(readCorpus('gltf/interpolation_test.gltf'))).rejects.toMatchObject({
      code: 'missing-buffer',
    });
  });
});
