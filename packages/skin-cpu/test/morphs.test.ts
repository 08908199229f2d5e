import { applyMorphs, skinPositions } from '@ossein/core';
import { createSkinner } from '@ossein/skin-cpu';
import { maxDifference, seededRandom } from '@ossein/testing';
import { describe, expect, test } from 'vitest';
import {
  BACKENDS,
  METHODS,
  meshOf,
  randomMesh,
  randomPalette,
  randomWeights,
  twists,
  withRandomTargets,
} from './meshes';

const all = ({ positions, normals, tangents }) => [...positions, ...normals, ...tangents];

function skinned(mesh, options, palette, weights?) {
  const skinner = createSkinner(mesh, options);
  skinner.skin(palette, weights);
  const outputs = all(skinner);
  skinner.dispose();
  return outputs;
}

describe.each(BACKENDS)('%s', (backend) => {
  const target = { morph: 0, vertices: Uint32Array.of(0), positions: Float32Array.of(2, 0, 0) };
  const point = { ...meshOf([{ position: [1, 0, 0], influences: [[0, 1]] }]), morphTargets: [target] };

  test('morphs before it skins, and without weights at the default', () => {
    const mesh = { ...point, morphTargets: [{ ...target, defaultWeight: 0.25 }] };
    const yAt = (weights?) => skinned(mesh, { backend }, twists(90), weights)[1];
    expect([yAt(Float32Array.of(1)), yAt(Float32Array.of(0)), yAt()]).toEqual([3, 1, 1.5]);
    expect(skinPositions(mesh, twists(90))[1]).toBe(1.5);
  });

  test.each(METHODS.flatMap((method) => [{ method }, { method, own: true }, { method, normals: false }]))(
    '300 targets give the mesh that applyMorphs does, frame after frame: %o',
    ({ own, ...settings }) => {
      const random = seededRandom(4);
      const mesh = withRandomTargets(random, randomMesh(random, 203, 8, 4, own), 300);
      const palette = randomPalette(random, 8);
      const skinner = createSkinner(mesh, { backend, ...settings });
      for (const share of [0.03, 0.01, 1, 0.005, 0]) {
        const weights = randomWeights(random, 301, share);
        skinner.skin(palette, weights);
        const expected = skinned(applyMorphs(mesh, weights), { backend: 'typescript', ...settings }, palette);
        expect(maxDifference(all(skinner), expected)).toBeLessThan(2e-5);
      }
      expect(all(skinner)).toEqual(skinned({ ...mesh, morphTargets: [] }, { backend, ...settings }, palette));
    },
  );

  test("takes the mesh's own method unless one is chosen", () => {
    const mesh = {
      ...meshOf([
        {
          position: [1, 0, 0],
          influences: [
            [0, 0.5],
            [1, 0.5],
          ],
        },
      ]),
      skinning: 'dual-quaternion',
    };
    const xWith = (method?) => skinned(mesh, { backend, method }, twists(60, -60))[0];
    expect(xWith()).toBeCloseTo(1, 5);
    expect(xWith('linear')).toBeCloseTo(0.5, 5);
    mesh.dualQuaternionShares = Float32Array.of(0.2);
    expect(xWith()).toBeCloseTo(0.6, 5);
    expect(xWith('dual-quaternion')).toBeCloseTo(1, 5);
  });

  test('refuses a target that would take a kernel out of bounds', () => {
    for (const change of [
      { vertices: Uint32Array.of(1) },
      { vertices: Uint32Array.of(0, 0), positions: new Float32Array(6) },
      { positions: Float32Array.of(0, Number.NaN, 0) },
      { normals: new Float32Array(2) },
      { morph: -1 },
    ]) {
      expect(() =>
        createSkinner({ ...point, morphTargets: [{ ...target, ...change }] }, { backend }),
      ).toThrow(expect.objectContaining({ code: 'invalid-mesh' }));
    }
  });
});
