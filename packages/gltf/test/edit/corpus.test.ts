import { clipDuration, GLTF_SPACE, trimClip } from '@ossein/core';
import { editGltf, readGltf } from '@ossein/gltf';
import { describeCorpus, maxDifference, readCorpus } from '@ossein/testing';
import { expect, test } from 'vitest';
import {
  gltfFiles,
  loadInThree,
  pointsInThree,
  resolveInCorpus as resolve,
  sizeOf,
  validationErrors,
} from '../peers';

describeCorpus('editing glTF', () => {
  test.each(gltfFiles())('%s is cut to a part of its last clip, doubled and stood on Z', async (path) => {
    const original = readCorpus(path);
    const { model } = await readGltf(original, { resolve });
    const clip = model.clips.at(-1);
    const start = clip ? Math.floor(clip.frameCount / 3) / clip.frameRate : 0;
    const clips = clip
      ? [{ animation: model.clips.length - 1, clip: trimClip(clip, start, start * 2), start }]
      : [];
    const space = { from: GLTF_SPACE, to: { up: '+z', forward: '-y', metersPerUnit: 1 } };
    const { bytes } = await editGltf(original, { resolve, clips, space, scale: 2 });
    expect(await validationErrors(bytes)).toEqual([]);

    const [before, after] = [await loadInThree(original), await loadInThree(bytes)];
    const time = start * 0.37;
    const expected = pointsInThree(before, clips[0]?.animation, start + time).flatMap(([x, y, z]) => [
      x * 2,
      -z * 2,
      y * 2,
    ]);
    const found = pointsInThree(after, clip && 0, time).flat();
    // The place of a node that only wears a skin means nothing.
    const isCompared = (_, i) => before.json.nodes[Math.floor(i / 3)]?.skin === undefined;
    expect(maxDifference(found.filter(isCompared), expected.filter(isCompared))).toBeLessThan(
      sizeOf(model) * 1e-4,
    );
    const again = (await readGltf(bytes)).model;
    expect(again.clips.map(({ name }) => name)).toEqual(clips.map(() => clip.name));
    expect(clipDuration(again.clips[0] ?? { frameCount: 1, frameRate: 1 })).toBeCloseTo(start, 4);
  });
});
