import { readMd5Anim, readMd5Mesh } from '@ossein/md5';
import { jointPositions, maxDifference, seededRandom } from '@ossein/testing';
import { describe, expect, test } from 'vitest';
import {
  codes,
  failure,
  LEGACY_NAMES,
  SAVED_FORMS,
  WRONG_FILES,
  withBytes,
} from '../../../text/test/saved-forms';
import { skinned } from '../helpers';
import { MD5_ANIM, MD5_MESH, MD5_MESH_11, MD5_MESH_12 } from '../samples';

const expectNear = (actual, expected) => expect(maxDifference(actual, expected)).toBeLessThan(1e-5);
const meshOf = (text) => readMd5Mesh(text).model.meshes[0];
const jointsAt = ({ model }, frame) => jointPositions(model.skeleton, model.clips[0], frame);

// The samples' second joint is turned by 90° about +Z; frame 1 turns the root as much again.
describe('meshes', () => {
  test('vertices are weighted sums, and triangles turn counter-clockwise', () => {
    const mesh = meshOf(MD5_MESH);
    expectNear(mesh.positions, [0, 0, 1.5, 2, 0, 1.5, 2, 3, 1.5]);
    expectNear(mesh.normals.subarray(0, 3), [0, 0, 1]);
    expect([...mesh.indices, ...mesh.influences.joints]).toEqual([0, 1, 2, 0, 1, 0, 1]);
    expect([mesh.material.name, mesh.influences.positions]).toEqual(['models/arm', undefined]);
  });

  test.each([
    ['disagree', '0.75 ( 4 0 0 )', [0.25 * 10.5 + 0.75 * 6.25, 2, 1.5]],
    ['do not total 1', '0.25 ( 0 0 0 )', [0.25 * 10.5 + 0.25 * 10.25, 1, 0.75]],
    ['are negative', '-0.25 ( 0 0 0 )', [0.25 * 10.5 - 0.25 * 10.25, 0, 0]],
  ])('weights that %s skin exactly', (_, weight, expected) => {
    const { model } = readMd5Mesh(MD5_MESH.replace('0.75 ( 0 0 0 )', weight));
    expectNear(skinned(model, readMd5Anim(MD5_ANIM).model.clips[0], 1)[0].subarray(3, 6), expected);
  });

  test('version 11 has names and colours', () => {
    const { model, warnings } = readMd5Mesh(MD5_MESH_11);
    expect([model.meshes[0].name, ...model.meshes[0].colors.subarray(8), warnings]).toEqual([
      'sleeve',
      1,
      0.5,
      0.25,
      1,
      [],
    ]);
  });

  test("version 12 has normals and tangents in the heaviest joint's space, and colours", () => {
    const mesh = meshOf(MD5_MESH_12);
    expectNear(mesh.normals, [1, 0, 0, 0, 1, 0, 0, 1, 0]);
    expectNear(mesh.tangents.subarray(4, 8), [0, 0, 1, -1]);
    expectNear(mesh.colors.subarray(4, 8), [0, 0.5, 1, 1]);
  });

  const honeyCat = MD5_MESH.replace('Version 10', 'Version 4843').replace(
    'mesh {',
    'numObjects 1\nnumMaterials 1\nobjects {\n"a" 0\n}\nmaterials {\n"b" { 1 }\n}\nmesh {\nmeshindex 0',
  );
  test.each([
    ['version 4843', honeyCat, []],
    ['numbers touching parentheses', MD5_MESH.replace(/\( (.*?) \)/g, '($1)'), []],
    ['quotes in the command line', MD5_MESH.replace('by hand', 'a "b" {'), []],
    ['a command line of two lines', MD5_MESH.replace('by hand', 'é\n-rotate 90'), []],
    ['everything on one line', MD5_MESH.replace('// root', '').replace(/\s+/g, ' '), []],
    ['a surplus brace', `${MD5_MESH}}`, ['unbalanced-braces']],
    ['too low a numMeshes', MD5_MESH.replace('numMeshes 1', 'numMeshes 0'), ['wrong-count']],
    ['too few entries', MD5_MESH.replace('numverts 3', 'numverts 2000000000'), ['wrong-count']],
    ['indices out of order', MD5_MESH.replace('vert 1', 'vert 7'), ['records-out-of-order']],
    ['a number that is not finite', MD5_MESH.replace('( 3 0 0 )', '( 3 -1.#IND 0 )'), ['non-finite-number']],
    [
      'a triangle out of range',
      MD5_MESH.replace('numtris 1', '').replace('0 2 1\n', '0 2 1\ntri 1 0 1 3\n'),
      ['triangle-dropped'],
    ],
  ])('reads %s', (_, text, warnings) => {
    const result = readMd5Mesh(text);
    expect([result.model, codes(result)]).toEqual([readMd5Mesh(MD5_MESH).model, warnings]);
  });

  test('reads no meshes, empty meshes, several roots and degenerate triangles', () => {
    expect(readMd5Mesh(MD5_MESH.split('mesh {')[0]).model.meshes).toEqual([]);
    expect(readMd5Mesh(`${MD5_MESH}mesh { shader "" numverts 0 }`).model.meshes[1].positions).toHaveLength(0);
    expect([...readMd5Mesh(MD5_MESH.replace('arm" 0', 'arm" -1')).model.skeleton.parents]).toEqual([-1, -1]);
    expect(Math.hypot(...meshOf(MD5_MESH.replace('0 2 1\n', '0 0 0\n')).normals.subarray(0, 3))).toBe(1);
  });

  test('reads a name before the brace, and a shader with no name', () => {
    const mesh = meshOf(MD5_MESH.replace('mesh {', 'mesh "arm" {').replace('"models/arm"', ''));
    expect([mesh.name, mesh.material.name, mesh.indices.length]).toEqual(['arm', '', 3]);
  });

  test('the direct paths give what the general ones do', () => {
    const random = seededRandom(3);
    const number = () =>
      ((random() - 0.5) * 10 ** Math.floor(random() * 4)).toFixed(Math.floor(random() * 13));
    const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');
    const block = () => `mesh {\nnumverts 100\nnumweights 200
${lines(100, (i) => `vert ${i} ( ${number()} ${number()} ) ${i * 2} ${1 + (i % 2)}`)}
${lines(200, (i) => `weight ${i} ${i % 2} ${(0.01 + random()).toFixed((i % 9) + 2)} ( ${number()} ${number()} ${number()} )`)}\n}`;
    const usual = MD5_MESH.split('mesh {')[0] + block();
    // Tabs leave the one path, and a weight of zero, which the first vertex does not miss, the other.
    const unusual = usual
      .replace(' ) 0 1\n', ' ) 0 2\n')
      .replace(/(?<=weight 1 1 )\S+/, '0')
      .replace(/ (?=[-\d])/g, '\t');
    const [{ influences, ...direct }, { influences: packed, ...general }] = [usual, unusual].map(meshOf);
    expect(general).toEqual(direct);
    expect({ ...packed, positions: undefined }).toEqual({ ...influences, positions: undefined });
    expect(maxDifference(packed.positions, influences.positions)).toBeLessThan(1e-4);
  });

  test('counts vertices against the limit before it reads any', () => {
    const text = `${MD5_MESH.replace('( 0 0.25 )', '( broken )').replace('numverts 3', 'numverts 1')}// vertical\n`;
    expect(failure(() => readMd5Mesh(text, { limits: { vertices: 2 } }))).toMatchObject({
      code: 'limit-exceeded',
      line: 11,
    });
    expect(readMd5Mesh(`${MD5_MESH}// vertical`, { limits: { vertices: 3 } }).model.meshes).toHaveLength(1);
  });

  test('moves a parent before its child', () => {
    const result = readMd5Mesh(MD5_MESH.replace('"root" -1', '"root" 1').replace('arm" 0', 'arm" -1'));
    expect([result.model.skeleton.names, codes(result)]).toEqual([
      ['upper arm', 'root'],
      ['joints-reordered'],
    ]);
    expectNear(skinned(result.model)[0], meshOf(MD5_MESH).positions);
  });

  test.each([
    ['parent-cycle', 6, '"root" -1', '"root" 1'],
    ['index-out-of-range', 7, 'arm" 0', 'arm" 2'],
    ['index-out-of-range', 14, ') 3 1', ') 3 2'],
    ['index-out-of-range', 21, 'weight 3 1', 'weight 3 2'],
    ['unsupported-version', 1, 'Version 10', 'Version 6'],
    ['truncated', 22, /}\n$/, ''],
  ])('refuses with %s on line %i', (code, line, from, to) => {
    expect(failure(() => readMd5Mesh(MD5_MESH.replace(from, to)))).toMatchObject({ code, line });
  });

  test('refuses a small file whose vertices share a great many weights', () => {
    const records = `${'vert 0 ( 0 0 ) 0 2000\n'.repeat(2000)}${'weight 0 0 1 ( 0 0 0 )\n'.repeat(2000)}`;
    expect(failure(() => readMd5Mesh(`${MD5_MESH}mesh {\n${records}}`)).code).toBe('too-many-weights');
  });
});

describe('animations', () => {
  test('flagged values replace the baseframe', () => {
    const result = readMd5Anim(MD5_ANIM, { file: 'a/wave.MD5ANIM' });
    expect(result).toMatchObject({
      model: { clips: [{ name: 'wave', frameRate: 24, frameCount: 2 }] },
      warnings: [],
    });
    expectNear(jointsAt(result, 1), [10.5, 0, 1.5, 10.25, 2, 1.5]);
  });

  test('an overlong quaternion is a half turn', () => {
    const result = readMd5Anim(MD5_ANIM.replace('10.5 -0.7071067812', '0 1.3'));
    expectNear(jointsAt(result, 1), [0, 0, 1.5, -2, -0.25, 1.5]);
    expect(codes(result)).toEqual(['long-quaternion']);
  });

  test.each([
    ['numFrames 2', 'numFrames 2000000000', ['wrong-count']],
    ['frameRate 24', 'frameRate 0', ['frame-rate']],
    ['frameRate 24', 'frameRate 2000000000', ['frame-rate']],
    ['frame 1', 'frame 5', ['records-out-of-order']],
    ['  0 0\n', '  nan 0\n', ['non-finite-number']],
    ['0.25\n', '0.25 9\n', ['long-frame']],
    [/$/, 'frame 2 {\n1 -', ['truncated']],
    ['numFrames 2', 'numFrames 1', ['wrong-count']],
    ['( 1 1 1 )', '( 1 1 1 ) // {', []],
    [/bounds {[^}]*}/, '', []],
  ])('repairs %s as %s', (from, to, warnings) => {
    const result = readMd5Anim(MD5_ANIM.replace(from, to));
    expect([result.model, codes(result)]).toEqual([readMd5Anim(MD5_ANIM).model, warnings]);
  });

  test.each([
    ['short-frame', '0.25\n', '\n'],
    ['index-out-of-range', '0 2 2', '0 64 2'],
    ['index-out-of-range', '0 2 2', '0 2 2000000000'],
  ])('refuses with %s', (code, from, to) => {
    expect(failure(() => readMd5Anim(MD5_ANIM.replace(from, to))).code).toBe(code);
  });
});

describe.each([
  ['md5mesh', readMd5Mesh, MD5_MESH, MD5_ANIM, 'vertices'],
  ['md5anim', readMd5Anim, MD5_ANIM, MD5_MESH, 'clipBytes'],
])('%s files', (_, read, sample, other, ownLimit) => {
  test.each(Object.entries(SAVED_FORMS))('with %s', (_, save) =>
    expect(read(save(sample))).toEqual(read(sample)),
  );

  test.each(LEGACY_NAMES)('with a name in %s', (_, name, hex) => {
    expect(read(withBytes(sample, 'root', hex)).model.skeleton.names[0]).toBe(name);
  });

  test.each([...WRONG_FILES, ['an .md5', other]])('are told from %s', (kind, text) => {
    expect(() => read(Buffer.from(text))).toThrow(`this is ${kind}`);
  });

  test.each(['fileBytes', 'joints', 'depth', ownLimit])('keep to the %s limit', (limit) => {
    expect(() => read(sample, { limits: { [limit]: 1 } })).toThrow(`"${limit}" limit`);
  });
});
