import { clipDuration } from '@ossein/core';
import { readFbx } from '@ossein/fbx';
import { corpusFiles, describeCorpus, readCorpus, readExpected } from '@ossein/testing';
import { expect, test } from 'vitest';
import { distance, distanceToNearest, poseModel } from '../posing';

/** As a share of the scene's size. The expected values are rounded to about a fifth of this. */
const TOLERANCE = 2e-5;

describeCorpus('FBX', () => {
  test.each(corpusFiles('fbx', /\.fbx$/))('%s is posed as ufbx poses it', (path) => {
    const expected = readExpected(path);
    const { model, warnings } = readFbx(readCorpus(path));
    const poses = expected.takes.flatMap(({ name, frames, frameRate, duration }) => {
      const clip = model.clips.find((candidate) => candidate.name === name);
      expect(clip.frameRate).toBe(frameRate);
      expect(Math.abs(clipDuration(clip) - duration) * frameRate).toBeLessThan(0.5);
      return frames.map((frame) => [frame, poseModel(model, clip, frame.time)]);
    });
    if (expected.rest) poses.push([expected.rest, poseModel(model)]);
    const misses = poses.flatMap(([{ joints, vertices = [] }, posed]) => [
      ...Object.entries(joints).map(([name, position]) => distance(position, posed.joints[name])),
      ...vertices.map((vertex) => distanceToNearest(vertex, posed.vertices)),
    ]);
    expect(misses.length).toBeGreaterThan(0);
    expect(Math.max(...misses) / expected.size).toBeLessThan(TOLERANCE);

    if (!expected.features.includes('in-betweens')) {
      for (const [{ blendWeights = [] }, { pose }] of poses)
        for (const [name, weight] of blendWeights)
          expect(pose.weights[model.skeleton.morphs.indexOf(name)]).toBeCloseTo(weight, 3);
    }
    expect(model.meshes.reduce((sum, { indices }) => sum + indices.length / 3, 0)).toBe(
      expected.counts.triangles,
    );
    expect(model.clips).toHaveLength(expected.counts.animatedTakes);
    expect(model.space.up).toBe(expected.up.toLowerCase());
    const isAbsurd = path.includes('cmu_91_48');
    expect(warnings.some(({ code }) => code === 'absurd-unit')).toBe(isAbsurd);
    expect(model.space.metersPerUnit).toBeCloseTo(isAbsurd ? 1e-4 : expected.metresPerUnit, 4);
  });

  test('embedded images come whole, from bytes and from base64', () => {
    for (const name of ['blender_293_barbarian_7400_binary', 'maya_slime_7500_ascii']) {
      const path = `fbx/${name}.fbx`;
      const sizes = readFbx(readCorpus(path)).model.meshes.map(
        ({ material }) => material.colorTexture?.bytes.length,
      );
      for (const { embeddedBytes } of readExpected(path).textures) expect(sizes).toContain(embeddedBytes);
    }
  });
});
