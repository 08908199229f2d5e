import { constants, deflateSync } from 'node:zlib';
import { seededRandom } from '@ossein/testing';
import { expect, test } from 'vitest';
import { Inflater } from '../../src/read/zlib/inflate';

const random = seededRandom(1);
const bytesOf = (length, byteAt) => Buffer.from(new Uint8Array(length).map((_, i) => byteAt(i)));
const noise = bytesOf(30_000, () => random() * 256);
const SAMPLES = {
  'one byte': Buffer.of(7),
  noise,
  'far repeats': Buffer.concat([noise, noise, noise]),
  'the largest byte': Buffer.alloc(70_001, 255),
  'short periods': bytesOf(9000, (i) => i % (1 + Math.floor(i / 1000))),
  // Frequencies that halve from one byte to the next make the longest codes.
  'skewed bytes': bytesOf(200_000, () => -Math.log2(random())),
  'smooth floats': Buffer.from(new Float64Array(9000).map((_, i) => Math.fround(Math.sin(i / 50))).buffer),
};
const SETTINGS = [
  { level: 0 },
  { level: 1 },
  { level: 9 },
  { strategy: constants.Z_FIXED },
  { strategy: constants.Z_HUFFMAN_ONLY },
];

function inflate(stream, length) {
  return new Inflater(new Uint8Array(Buffer.concat([Buffer.alloc(3), stream, Buffer.alloc(8)]))).inflate(
    3,
    3 + stream.length,
    length,
  );
}

test.each(Object.entries(SAMPLES))('unpacks %s as zlib packs it, and only to its true length', (_, data) => {
  for (const settings of SETTINGS) {
    const stream = deflateSync(data, settings);
    expect(data.equals(inflate(stream, data.length))).toBe(true);
    expect([inflate(stream, data.length - 1), inflate(stream, data.length + 1)]).toEqual([
      undefined,
      undefined,
    ]);
  }
});

test('a damaged stream is refused, unless the damage changes nothing', () => {
  const data = SAMPLES['smooth floats'].subarray(0, 400);
  for (const settings of SETTINGS) {
    const stream = deflateSync(data, settings);
    for (let at = 0; at < stream.length; at++) {
      const damaged = Buffer.from(stream);
      damaged[at] ^= 1 << (at % 8);
      expect(data.equals(inflate(damaged, data.length) ?? data), `byte ${at}`).toBe(true);
    }
    expect(inflate(stream.subarray(0, -12), data.length)).toBeUndefined();
  }
});
