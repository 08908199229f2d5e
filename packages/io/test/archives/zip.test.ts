import { openFiles } from '@ossein/io';
import { seededRandom } from '@ossein/testing';
import { expect, test } from 'vitest';
import { animText, bvhText, file, meshText, png, RED, zipOf } from '../samples';

const open = (bytes, options?) => openFiles([file('a.zip', bytes)], options);
const directoryOf = (zip) => zip.lastIndexOf('PK\x01\x02');

const nested = zipOf({
  'x/hero.md5mesh': meshText(),
  'x/skin.png': png(RED),
  'more.zip': zipOf({ 'run.md5anim': animText() }),
});

test('zips open like folders', async () => {
  expect((await open(nested)).characters.map(({ paths }) => paths)).toEqual([
    ['a.zip/x/hero.md5mesh', 'a.zip/x/skin.png', 'a.zip/more.zip/run.md5anim'],
  ]);
});

test('whatever else a zip holds costs one warning', async () => {
  const others = { 'a.blend': 'BLENDER-v300', '.gitkeep': '', 'a.wav': 'RIFF', 'a.cfg': 'x' };
  expect(await open(zipOf({ 'a.bvh': bvhText(), ...others }))).toMatchObject({
    errors: [],
    warnings: [{ code: 'file-skipped', message: expect.stringMatching(/Blender.*3 more/) }],
  });
});

test.each([
  ['UTF-8 without its flag', 'e6ada9e3818f', '歩く'],
  ['Shift JIS', '95e082ad', '歩く'],
  ['code page 437', '6d6f648a6c65', 'modèle'],
  ['a code page that is named', 'e1e5e3', 'бег', 'windows-1251'],
])('names may be in %s', async (_, hex, name, encoding?) => {
  const stand = '#'.repeat(hex.length / 2);
  const zip = zipOf({ [`${stand}.bvh`]: bvhText() });
  zip.write(hex, zip.lastIndexOf(stand), 'hex');
  expect((await open(zip, { encoding })).characters).toMatchObject([{ name }]);
});

test.each([
  ['a changed digit', (zip) => zip.write('7', zip.indexOf('OFFSET 0') + 7), /a\.zip\/a\.bvh: .*checksum/, 0],
  ['a size that is too large', (zip) => zip.writeUInt32LE(2 ** 29, directoryOf(zip) + 24), /536870912 bytes/],
  ['a size that is too small', (zip) => zip.writeUInt32LE(9, directoryOf(zip) + 24), /the 9 bytes/],
  [
    'a size past the limit',
    (zip) => zip.writeUInt32LE(2 ** 31, directoryOf(zip) + 24),
    /"unzippedBytes" limit/,
  ],
  ['a count that lies', (zip) => zip.writeUInt16LE(9, zip.length - 12), /directory is broken/],
  ['a password', (zip) => zip.writeUInt16LE(1, directoryOf(zip) + 8), /encrypted/],
  ['LZMA', (zip) => zip.writeUInt16LE(14, directoryOf(zip) + 10), /method 14/],
  ['no end', (zip) => zip.fill(0, zip.length - 22), /cut short/],
])('a zip with %s is refused', async (_, spoil, message, level = 6) => {
  const zip = zipOf({ 'a.bvh': bvhText() }, { level });
  spoil(zip);
  expect(await open(zip)).toMatchObject({
    characters: [],
    errors: [{ message: expect.stringMatching(message) }],
  });
});

test('zips within zips share one limit', async () => {
  const outer = meshText().length + png(RED).length + zipOf({ 'run.md5anim': animText() }).length;
  const { errors } = await open(nested, { limits: { unzippedBytes: outer + 10 } });
  expect(errors).toMatchObject([{ code: 'limit-exceeded', file: 'a.zip/more.zip' }]);
});

test('damage gives a typed error, or the very same model', async () => {
  const zip = zipOf({ 'a.bvh': bvhText() });
  const [{ model }] = (await open(zip)).characters;
  let refused = 0;
  for (let seed = 0; seed < 2000; seed++) {
    const random = seededRandom(seed);
    const mutant = Uint8Array.from(zip.subarray(0, seed % 8 ? undefined : Math.floor(random() * zip.length)));
    for (let i = 0; i <= seed % 3; i++)
      mutant[Math.floor(random() * mutant.length)] = random() < 0.3 ? 255 : random() * 256;
    const { characters, errors } = await open(mutant);
    refused += errors.length;
    for (const { model: read } of characters) {
      expect({ ...read, clips: [{ ...read.clips[0], name: 'a' }] }, `seed ${seed}`).toEqual(model);
    }
  }
  expect(refused).toBeGreaterThan(1000);
});
