import { readBvh } from '@ossein/bvh';
import { bindClip, changeSpace, GLTF_SPACE } from '@ossein/core';
import { readGltf, writeGltf } from '@ossein/gltf';
import { readMd5Anim, readMd5Mesh } from '@ossein/md5';
import { corpusFiles, describeCorpus, readCorpus } from '@ossein/testing';
import { expect, test } from 'vitest';
import { codesOf } from '../build';
import { expectThreeToPlay, validationErrors } from '../peers';

function readMd5(path) {
  const { model } = readMd5Mesh(readCorpus(path));
  const animations = corpusFiles(path.replace(/[/\\][^/\\]*$/, ''), /\.md5anim$/i).map(
    (file) => readMd5Anim(readCorpus(file), { file }).model,
  );
  return {
    ...model,
    clips: animations.map(({ clips, skeleton }) => bindClip(clips[0], skeleton, model.skeleton).clip),
  };
}

describeCorpus('other formats as glTF', () => {
  test.each(corpusFiles('bvh', /\.bvh$/i))('%s', async (path) => {
    const model = changeSpace(readBvh(readCorpus(path)).model, GLTF_SPACE);
    const { bytes } = await writeGltf(model);
    expect(await validationErrors(bytes)).toEqual([]);
    await expectThreeToPlay(bytes, model);
    const again = (await readGltf(bytes)).model;
    expect(again.skeleton.tips).toEqual(model.skeleton.tips);
    expect(again.clips[0]).toMatchObject({
      frameRate: model.clips[0].frameRate,
      frameCount: model.clips[0].frameCount,
    });
  });

  test.each(corpusFiles('md5', /\.md5mesh$/i))('%s', async (path) => {
    const model = changeSpace(readMd5(path), GLTF_SPACE);
    const { bytes, warnings } = await writeGltf(model, { maxInfluences: 4 });
    expect(await validationErrors(bytes)).toEqual([]);
    // Vertices too, unless we said that they moved.
    await expectThreeToPlay(bytes, model, undefined, warnings.length === 0);
  });

  test('lostsoul cannot be exact, and the warning says so', async () => {
    const [path] = corpusFiles('md5/lostsoul', /\.md5mesh$/);
    expect(codesOf(await writeGltf(readMd5(path)))).toContain('bind-positions-merged');
  });
});
