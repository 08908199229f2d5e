import { expect, test } from 'vitest';
import { findFrameRate } from '../../src/read/frame-rate';

test('keys that are evenly spaced keep their own rate, however near a usual one', () => {
  const times = Float64Array.from({ length: 1100 }, (_, frame) => Math.fround(frame * 0.0083333));
  expect(findFrameRate(times)).toBeCloseTo(1 / 0.0083333, 4);
});

test('times that were summed in float32 get the rate that was meant', () => {
  let time = 0;
  const times = Float64Array.from({ length: 300 }, (_, frame) => {
    if (frame > 0) time = Math.fround(time + Math.fround(1 / 30));
    return time;
  });
  expect(findFrameRate(times)).toBe(30);
});
