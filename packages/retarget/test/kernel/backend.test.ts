import { retarget } from '@ossein/retarget';
import { maxDifference } from '@ossein/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { animate, CLASP, createFigure } from '../figures';

const figure = createFigure();
const stocky = createFigure({ legs: 0.7, stretch: { upperarm: 1.5 } });
const clips = [animate(figure, 2, (t) => ({ ...CLASP, move: { pelvis: [0.02 * Math.sin(5 * t), 0, 0] } }))];

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test('a host without WebAssembly gets the same clip', async () => {
  const [expected] = retarget(figure, stocky, { clips }).clips;
  vi.resetModules();
  const fresh = await import('@ossein/retarget');
  vi.stubGlobal('WebAssembly', undefined);
  const [made] = fresh.retarget(figure, stocky, { clips }).clips;
  expect(maxDifference(made.rotations.values, expected.rotations.values)).toBeLessThan(1e-6);
  expect(maxDifference(made.translations.values, expected.translations.values)).toBeLessThan(1e-6);
});

test.each([2 ** 16, 2 ** 19, 2 ** 21])(
  'memory that has to grow after %i bytes gives the same clip',
  async (room) => {
    const [expected] = retarget(figure, stocky, { clips }).clips;
    vi.resetModules();
    const fresh = await import('@ossein/retarget');
    const { withHeap } = await import('../../src/kernel/heap');
    withHeap((heap) => {
      const held = heap.integers.byteLength;
      heap.allocate(held - room);
      expect(fresh.retarget(figure, stocky, { clips }).clips).toEqual([expected]);
      expect(heap.integers.byteLength).toBeGreaterThan(held);
    });
  },
);

test('many clips and calls share one WebAssembly memory', async () => {
  vi.resetModules();
  const fresh = await import('@ossein/retarget');
  const { Instance } = WebAssembly;
  const opened = vi.spyOn(WebAssembly, 'Instance').mockImplementation(class extends Instance {});
  fresh.retarget(figure, stocky, { clips: Array(16).fill(clips[0]) });
  fresh.retarget(stocky, figure, { clips });
  expect(opened).toHaveBeenCalledOnce();
});
