import { skinPositions } from '@ossein/core';
import { createSkinner } from '@ossein/skin-cpu';
import { maxDifference, seededRandom } from '@ossein/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { randomMesh, randomPalette } from './meshes';

const random = seededRandom(1);
const palette = randomPalette(random, 8);
const mesh = randomMesh(random, 300, 8, 4);
const withCode = (code) => expect.objectContaining({ name: 'OsseinError', code });

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test('thousands of skinners come and go in a few memories without disturbing each other', () => {
  const meshes = [7, 60, 300, 500].map((count) => randomMesh(random, count, 8, 4));
  const expected = meshes.map((each) => skinPositions(each, palette));
  const alive = [];
  for (let i = 0; i < 4000; i++) {
    const kind = Math.floor(random() * meshes.length);
    const skinner = createSkinner(meshes[kind], { backend: 'simd' });
    skinner.skin(palette);
    alive.push({ skinner, kind });
    if (i % 3 === 0) alive.splice(Math.floor(random() * alive.length), 1)[0].skinner.dispose();
  }
  const memories = new Set(alive.map(({ skinner }) => skinner.positions.buffer));
  expect(memories.size).toBeGreaterThan(1);
  expect(memories.size).toBeLessThan(10);
  for (const { skinner, kind } of alive) {
    expect(maxDifference(skinner.positions, expected[kind])).toBeLessThan(1e-5);
    skinner.skin(palette);
    expect(maxDifference(skinner.positions, expected[kind])).toBeLessThan(1e-5);
  }
  for (const { skinner } of alive) skinner.dispose();
});

test('disposed memory is merged and used again, and disposing twice is harmless', () => {
  const small = [0, 1, 2].map(() => createSkinner(mesh));
  for (const i of [0, 2, 1, 1]) small[i].dispose();
  const large = createSkinner(randomMesh(random, 1000, 8, 4));
  expect(large.positions.buffer === small[0].positions.buffer).toBe(true);
  expect(large.positions.byteOffset).toBe(small[0].positions.byteOffset);
  expect(() => small[0].skin(palette)).toThrow(withCode('disposed'));
});

test.each([
  ['WebAssembly', () => vi.stubGlobal('WebAssembly', undefined)],
  ['SIMD', () => vi.spyOn(WebAssembly, 'validate').mockReturnValue(false)],
])('falls back without %s, unless SIMD is demanded', async (_, takeAway) => {
  vi.resetModules();
  const fresh = await import('@ossein/skin-cpu');
  takeAway();
  const skinner = fresh.createSkinner(mesh);
  skinner.skin(palette);
  expect(skinner.backend).toBe('typescript');
  expect(maxDifference(skinner.positions, skinPositions(mesh, palette))).toBeLessThan(1e-5);
  expect(() => fresh.createSkinner(mesh, { backend: 'simd' })).toThrow(withCode('simd-unavailable'));
});

test('refuses meshes and palettes that would take a kernel out of bounds', () => {
  const { offsets, joints, weights } = mesh.influences;
  const influences = (change) => ({ influences: { ...mesh.influences, ...change } });
  for (const change of [
    { positions: mesh.positions.subarray(3) },
    { normals: mesh.normals.with(4, Number.NaN) },
    { tangents: new Float32Array() },
    influences({ offsets: offsets.with(5, 1e9) }),
    influences({ offsets: offsets.with(5, offsets[4]) }),
    influences({ offsets: new Uint32Array() }),
    influences({ joints: joints.subarray(1) }),
    influences({ joints: Int32Array.from(joints).with(0, -1) }),
    influences({ weights: weights.with(0, Number.POSITIVE_INFINITY) }),
    influences({ positions: new Float32Array(3) }),
  ]) {
    expect(() => createSkinner({ ...mesh, ...change })).toThrow(withCode('invalid-mesh'));
  }
  for (const length of [7 * 12, 8 * 16, 65537 * 12]) {
    expect(() => createSkinner(mesh).skin(new Float32Array(length))).toThrow(withCode('skeleton-mismatch'));
  }
});
