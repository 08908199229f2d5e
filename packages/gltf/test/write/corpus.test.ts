import { bakeClip } from '@ossein/core';
import { addGltfClips, readGltf, writeGltf } from '@ossein/gltf';
import { describeCorpus, readCorpus } from '@ossein/testing';
import { quat } from 'gl-matrix';
import { expect, test } from 'vitest';
import { expectThreeToPlay, gltfFiles, resolveInCorpus as resolve, split, validationErrors } from '../peers';

describeCorpus('writing glTF', () => {
  test.each(gltfFiles())('%s, written again, is valid and plays in three.js', async (path) => {
    const { model } = await readGltf(readCorpus(path), { resolve });
    const { bytes, warnings } = await writeGltf(model);
    expect(warnings).toEqual([]);
    expect(await validationErrors(bytes)).toEqual([]);
    await expectThreeToPlay(bytes, model);
    const again = (await readGltf(bytes)).model;
    expect(again.skeleton.names).toEqual(model.skeleton.names);
    const timing = ({ name, frameRate, frameCount }) => [name, frameRate, frameCount];
    expect(again.clips.map(timing)).toEqual(model.clips.map(timing));
  });

  test.each(gltfFiles())('%s takes a clip and keeps the rest', async (path) => {
    const original = readCorpus(path);
    const { model } = await readGltf(original, { resolve });
    const sway = bakeClip(
      { name: 'sway', frameRate: 30, frameCount: 5 },
      model.skeleton.rest,
      (_, { rotations }) => {
        for (let i = 0; i < rotations.length; i += 4)
          quat.rotateX(rotations.subarray(i, i + 4), rotations.subarray(i, i + 4), 0.03);
      },
    );
    const { bytes, warnings } = await addGltfClips(original, [sway], { resolve });
    const absent = warnings.some(({ code }) => code === 'missing-texture');
    const wasValid = (await validationErrors(original)).every((code) => code === 'IO_ERROR');
    if (wasValid && !absent) expect(warnings).toEqual([]);
    // An image that was not found keeps its URI, which the validator cannot open either.
    expect(await validationErrors(bytes)).toEqual(absent ? ['IO_ERROR'] : []);
    await expectThreeToPlay(bytes, { ...model, clips: [...model.clips, sway] }, [model.clips.length]);

    const [before, after] = [original, bytes].map((file) => JSON.parse(JSON.stringify(split(file).json)));
    const changed = [
      'nodes',
      'animations',
      'accessors',
      'bufferViews',
      'buffers',
      ...(absent ? [] : ['images']),
    ];
    for (const key of Object.keys(before).filter((name) => !changed.includes(name))) {
      expect(after[key], key).toEqual(before[key]);
    }
    expect(after.animations.slice(0, -1)).toEqual(before.animations ?? []);
    expect(after.nodes.filter((_, i) => !before.nodes[i].matrix)).toEqual(
      before.nodes.filter((node) => !node.matrix),
    );
  });
});
