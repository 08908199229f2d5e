import {
  addCommonRoot,
  applyMorphs,
  bindPose,
  carryWeights,
  changeSpace,
  copyPose,
  createClip,
  createModel,
  createPose,
  extractRootMotion,
  GLTF_SPACE,
  resampleClip,
  sampleClip,
  scaleModel,
  trimClip,
  unscaleClip,
} from '@ossein/core';
import { describe, expect, test } from 'vitest';
import { arm, face, oneSecond } from '../rigs';

const smile = oneSecond((time, pose) => {
  pose.weights[0] = time;
  pose.translations[0] = time * 5;
  pose.scales[3] = 2;
}, face);
const weightsAt = (clip, time, { rest } = face) => Array.from(sampleClip(clip, time, copyPose(rest)).weights);
const near = (values) => values.map((value) => expect.closeTo(value, 6));

const mesh = {
  positions: Float32Array.of(0, 0, 0, 1, 0, 0),
  normals: Float32Array.of(0, 0, 1, 0, 0, 1),
  tangents: new Float32Array(8),
  influences: { offsets: Uint32Array.of(0, 1, 3), positions: Float32Array.of(0, 0, 0, 1, 0, 0, 2, 0, 0) },
  morphTargets: [
    {
      morph: 2,
      defaultWeight: 0.25,
      vertices: Uint32Array.of(1),
      positions: Float32Array.of(0, 4, 0),
      normals: Float32Array.of(0, 1.5, 0),
    },
  ],
};
const model = createModel({ skeleton: face, space: GLTF_SPACE, meshes: [mesh], clips: [smile] });

describe('weight tracks', () => {
  test('only a weight that changes has a track', () => {
    const tracks = (...values) => ({ morphs: Uint32Array.of(0, 1), values: Float32Array.from(values) });
    const timing = { name: '', frameRate: 1, frameCount: 2 };
    const clip = createClip(timing, face.rest, {}, tracks(0.5, 0, 0.5, 1));
    expect(clip.weights).toEqual({ morphs: Uint32Array.of(1), values: Float32Array.of(0, 1) });
    expect(weightsAt(clip, 0.5)).toEqual([0.5, 0.5, 0.25]);
    expect(createClip(timing, face.rest, {}, tracks(1, 1, 1, 1))).not.toHaveProperty('weights');
    expect(smile.weights.morphs).toEqual(Uint32Array.of(0));
  });

  test.each([
    ['trimming', trimClip(smile, 0.2), 0.45],
    ['resampling', resampleClip(smile, 24), 0.25],
    ['scaling', scaleModel(model, 2).clips[0], 0.25],
    ['root motion', extractRootMotion(model, smile), 0.25],
    ['unscaling', unscaleClip(face, smile).clip, 0.25],
  ])('survive %s', (_, clip, expected) => {
    expect(clip).not.toBe(smile);
    expect(weightsAt(clip, 0.25)).toEqual(near([expected, 0, 0.25]));
  });

  test('survive a common root, with their names', () => {
    const { skeleton, shiftClip } = addCommonRoot(
      { ...face, parents: Int32Array.of(-1, -1, 1), roles: { hips: 1 } },
      'root',
    );
    expect(skeleton).toMatchObject({ morphs: face.morphs, roles: { hips: 2 } });
    expect(weightsAt(shiftClip(smile), 0.5, skeleton)).toEqual([0.5, 0, 0.25]);
  });

  test('a pose or a clip without weights, or with those of another model, still plays', () => {
    expect(sampleClip(smile, 1, createPose(3)).translations[0]).toBe(5);
    expect(sampleClip(smile, 1, createPose(3, 1)).weights).toEqual(Float32Array.of(0));
    expect(
      weightsAt(
        oneSecond(() => {}),
        1,
      ),
    ).toEqual([0, 0, 0.25]);
  });

  test('carry to another skeleton by the name of a morph or an expression', () => {
    const from = { ...arm, rest: createPose(3, 3), morphs: ['wink', 'happy', 'idle'] };
    const source = oneSecond((time, pose) => pose.weights.set([1, time]), from);
    const { clip, dropped } = carryWeights(
      source,
      from,
      oneSecond(() => {}),
      face,
    );
    expect(weightsAt(clip, 0.5)).toEqual([0.5, 0.25, 0.25]);
    expect(dropped).toEqual(['wink']);
  });
});

describe('morph targets', () => {
  test('move positions, own bind positions and normals', () => {
    const morphed = applyMorphs(mesh, [0, 0, 0.5]);
    expect([...morphed.positions]).toEqual([0, 0, 0, 1, 2, 0]);
    expect([...morphed.influences.positions]).toEqual([0, 0, 0, 1, 2, 0, 2, 2, 0]);
    expect([...morphed.normals]).toEqual(near([0, 0, 1, 0, 0.6, 0.8]));
    expect(applyMorphs(mesh).positions[4]).toBe(1);
    expect(applyMorphs(mesh, bindPose(model).weights).positions).toEqual(mesh.positions);
  });

  test('turn and scale with their model', () => {
    const [target] = changeSpace(model, { up: '+z', forward: '-y', metersPerUnit: 0.5 }).meshes[0]
      .morphTargets;
    expect([...target.positions, ...target.normals]).toEqual([0, 0, 8, 0, 0, 1.5]);
  });
});
