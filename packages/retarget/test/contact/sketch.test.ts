import { expect, test } from 'vitest';
import { Sketch } from '../../src/contact/sketch';
import { Heap } from '../../src/kernel/heap';

const heap = new Heap();

function spanOf(count, frameRate, rest = {}) {
  const keys = Array.from({ length: count }, (_, frame) => ({ frame, cue: { frame, isShown: true } }));
  const corrections = keys.map(() => heap.allocate(16));
  return {
    keys,
    beats: keys,
    frameRate,
    corrections,
    continuities: keys.map(() => 1),
    pins: new Map(),
    ...rest,
  };
}

test.each([12, 31, 47, 480])('a ramp on a sketch of %i keys is the same ramp on them all', (count) => {
  const whole = spanOf(count, 30);
  const sketch = Sketch.of(whole);
  for (const [i, { cue }] of sketch.span.keys.entries())
    heap.view(sketch.span.corrections[i], 2).fill(3 + cue.frame / 8);
  sketch.fillIn(heap, [1]);
  for (const [key, correction] of whole.corrections.entries())
    expect(heap.view(correction, 2)[1]).toBeCloseTo(3 + key / 8, 12);
  expect(heap.view(whole.corrections[1], 2)[0]).toBe(0);
  expect((sketch.span.keys.length - 1) / sketch.span.frameRate).toBeCloseTo((count - 1) / 30, 12);
});

test('a sketch keeps a cut that falls between its keys, and the pins of its ends', () => {
  const [first, second, last] = [1, 2, 3].map((value) => Float64Array.of(value, value));
  const { span } = Sketch.of(
    spanOf(21, 30, {
      continuities: Array(21).fill(1).with(7, 0),
      pins: new Map([first, second].entries()).set(20, last),
    }),
  );
  expect(span.continuities).toEqual([1, 1, 0, 1, 1]);
  expect(span.pins).toEqual(new Map().set(0, first).set(4, last));
});

test('few or sparse keys have no sketch', () => {
  expect([spanOf(1, 30), spanOf(5, 30), spanOf(100, 10)].map((span) => Sketch.of(span))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
