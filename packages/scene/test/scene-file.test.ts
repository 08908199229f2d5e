import { readFileSync } from 'node:fs';
import { readScene, writeScene } from '@ossein/scene';
import { toJsonSchema } from '@valibot/to-json-schema';
import { describe, expect, test } from 'vitest';
import { sceneSchema } from '../src/schema';

// Stands for the files that users have stored, so it never changes.
const stored = readFileSync(new URL('version-1.scene.json', import.meta.url), 'utf8');
const { scene } = readScene(stored);

test('a version 1 file opens whole, with defaults filled in', () => {
  expect(scene.characters).toEqual([
    JSON.parse(stored).characters[0],
    { files: ['dance.bvh'], loop: true, speed: 1, position: [0, 0, 0], attitude: [0, 0, 0], scale: 1 },
  ]);
});

test('a version 1 file stays one', () => {
  expect([scene.version, JSON.parse(writeScene(scene)).version]).toEqual([1, 1]);
});

test.each(['"1"', '"2"', '0', '"one"'])('version %s is not blamed on an old Ossein', (version) => {
  expect(() => readScene(`{ "version": ${version}, "characters": [] }`)).toThrow(/^version: (?!.*newer)/);
});

describe('version 2', () => {
  const text = readFileSync(new URL('version-2.scene.json', import.meta.url), 'utf8');

  test('opens whole, and is written back whole', () => {
    expect(readScene(text).scene).toEqual(JSON.parse(text));
    expect(JSON.parse(writeScene(readScene(text).scene))).toEqual(JSON.parse(text));
  });

  test('takes backslashes in every path, and field names in any case', () => {
    const variant = text.replaceAll('/', '\\\\').replace(/"(?!hips)\w+":/g, (name) => name.toUpperCase());
    expect(readScene(variant).scene).toEqual(JSON.parse(text));
  });

  test.each([
    ['"-y"', '"+z"', 'characters[0].borrowed[0].forward: must be perpendicular'],
    ['"name": "wave", ', '', 'characters[0].borrowed[1].name is missing'],
    ['"source": 31', '"source": 3.5', 'characters[0].borrowed[0].map.pairs[0].source'],
    ['0.5', '"half"', 'characters[0].morphs[0].weight: expected number'],
    ['"color"', '"colour"', 'characters[0].textures[0].colour is not a field'],
  ])('%s as %s is refused by name', (before, after, message) => {
    expect(() => readScene(text.replace(before, after))).toThrow(message);
  });
});

test('what is written is plain JSON of the same scene', () => {
  expect(JSON.parse(writeScene(scene))).toEqual(scene);
  expect(writeScene(scene)).toContain('"position": [1, 0, -2.5]');
  expect(() => writeScene({ ...scene, characters: [{ ...scene.characters[0], speed: NaN }] })).toThrow(
    'speed',
  );
});

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${stored}`)],
  ['UTF-16', Buffer.from(`\ufeff${stored}`, 'utf16le')],
  ['CRLF', stored.replaceAll('\n', '\r\n')],
  ['CR and a comment', `// it's my "scene\r${stored.replaceAll('\n', '\r')}`],
  ['tabs, blank lines and no final newline', stored.replaceAll('\n  ', '\n\n\t').trim()],
  ['keywords in capitals', stored.replace(/"(\w+":|\+z)/g, (keyword) => keyword.toUpperCase())],
  ['an exponent and a plus', stored.replace('1.5', '+15E-1')],
  ['decimal commas', stored.replace('1.5', '1,5').replace('0.025', '0,025')],
  ['backslashes in paths', stored.replaceAll('/', '\\\\')],
])('%s makes no difference', (_, variant) => {
  expect(readScene(variant).scene).toEqual(scene);
});

test.each([
  ['"speed": 1.5', '"speed": "fast"', 'a.json: characters[0].speed: expected number, found "fast"'],
  ['"speed"', '"sped"', 'characters[0].sped is not a field of a scene file'],
  ['"scale": 2', '"scale": 0', 'characters[0].scale: expected >0, found 0'],
  ['"scale": 2', '"scale": Infinity', 'characters[0].scale'],
  ['-2.5', '-2,5', 'characters[0].position: expected three numbers'],
  ['"files": ["dance.bvh"]', '', 'characters[1].files is missing'],
  ['"-y"', '"-z"', 'characters[0].forward: must be perpendicular'],
  ['"version": 1', '"version": "1"', 'version: expected 1, found "1"'],
  ['"version": 1', '"version": 3', 'newer Ossein'],
  ['"scale": 2', '"morphs": []', 'characters[0].morphs: needs "version": 2'],
  ['guard/walk', 'guard\\walk', 'a.json:6: "guard\\walk cycle.md5anim" has a lone backslash'],
  ['false,', 'false', 'a.json:9:7: not a scene file'],
  [/.*/s, '', 'empty'],
])('%s as %s is refused by name', (before, after, message) => {
  expect(() => readScene(stored.replace(before, after), { file: 'a.json' })).toThrow(message);
});

test.each([
  ['windows-1252', [0x63, 0x61, 0x66, 0xe9], 'café'],
  // The last byte of 表 is a backslash.
  ['shift_jis', [0x95, 0xe0, 0x82, 0xab, 0x95, 0x5c], '歩き表'],
])('a path in %s is read, with a warning unless the encoding is given', (encoding, bytes, name) => {
  const text = Buffer.from(
    `{"version":1,"characters":[{"files":["${String.fromCharCode(...bytes)}.bvh"]}]}`,
    'latin1',
  );
  for (const [options, warningCount] of [
    [{}, 1],
    [{ encoding }, 0],
  ]) {
    const { scene, warnings } = readScene(text, options);
    expect([scene.characters[0].files, warnings.length]).toEqual([[`${name}.bvh`], warningCount]);
  }
});

test('the published JSON Schema is the one that is enforced', async () => {
  const schema = toJsonSchema(sceneSchema, { typeMode: 'output' });
  await expect(`${JSON.stringify(schema, undefined, 2)}\n`).toMatchFileSnapshot('../scene.schema.json');
});
