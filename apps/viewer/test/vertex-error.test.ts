import { applyMorphs } from '@ossein/core';
import { expect, test } from 'vitest';
import { worstVertexError } from '../src/state/compare/vertex-error';
import { castFile, modelIn } from './samples';

const model = await modelIn(castFile('walker'));
const [mesh] = model.meshes;
const clip = model.clips[1];
const motion = (...meshes) => ({ model: { ...model, meshes }, clip });
/** The walker blinks at frame 67. */
const times = [0, 0.5, 1, 1.5, 2, 67 / 30, 2.5, 3];

test('splitting and reordering a mesh is no error', () => {
  const half = Math.floor(mesh.indices.length / 6) * 3;
  const parts = [mesh.indices.subarray(half), mesh.indices.subarray(0, half)].map((indices) => ({
    ...mesh,
    indices,
  }));
  expect(worstVertexError(motion(mesh), motion(...parts), times)).toBe(0);
});

test('one stray vertex among thousands is found', () => {
  const positions = mesh.positions.slice();
  const crown = positions.findIndex((value, i) => i % 3 === 1 && value > 1.78);
  positions[crown] += 0.002;
  expect(worstVertexError(motion(mesh), motion({ ...mesh, positions }), times)).toBeCloseTo(0.002, 6);
});

test('a lost morph counts only at the times when it plays', () => {
  const still = motion(applyMorphs(mesh));
  expect(worstVertexError(motion(mesh), still, [0, 0.5])).toBeLessThan(1e-6);
  const { positions } = mesh.morphTargets[0];
  const offsets = Array.from({ length: positions.length / 3 }, (_, i) =>
    Math.hypot(...positions.subarray(i * 3, i * 3 + 3)),
  );
  expect(worstVertexError(motion(mesh), still, times)).toBeCloseTo(Math.max(...offsets), 5);
});
