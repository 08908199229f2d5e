import { deflateSync } from 'node:zlib';
import { readFbx, writeFbx } from '@ossein/fbx';
import { describe, expect, test } from 'vitest';
import { armScene, keys, SceneText } from '../scenes';
import { codesOf, pose } from './helpers';

function errorOf(input, options = {}) {
  try {
    readFbx(input, { file: 'a.fbx', ...options });
  } catch (error) {
    expect(error).toMatchObject({ name: 'OsseinError', file: 'a.fbx' });
    return error;
  }
  throw new Error('it was read');
}

/** A binary file of one node with a triangle, laid out here and not by our writer. */
function binaryFile({
  version = 7400,
  bigEndian = false,
  count = 9,
  encoding = 0,
  extra = [],
  name = Buffer.from('a'),
} = {}) {
  const number = (kind, size, value) => {
    const bytes = Buffer.alloc(size);
    bytes[`write${kind}${bigEndian ? 'BE' : 'LE'}`](value);
    return bytes;
  };
  const word = (value) => number('UInt32', 4, value);
  const size = (value) => (version >= 7500 ? number('BigUInt64', 8, BigInt(value)) : word(value));
  const value = (type, ...parts) => Buffer.concat([Buffer.from(type), ...parts]);
  const text = (content) => value('S', word(Buffer.from(content).length), Buffer.from(content));
  // Ids that differ only beyond a double's precision.
  const [node, geometry] = [1n, 2n].map((id) => value('L', number('BigInt64', 8, -(2n ** 62n) - id)));
  const plain = Buffer.concat([1, 0, 0, 0, 1, 0, 0, 0, 1].map((part) => number('Float', 4, part)));
  const points = encoding ? deflateSync(plain) : plain;
  const corners = [0n, 1n, -3n].map((index) => number('BigInt64', 8, index));
  const tree = [
    [
      'Objects',
      [],
      [
        ['Model', [node, text(Buffer.concat([name, Buffer.from('\0\x01Model')])), text('Mesh')]],
        [
          'Geometry',
          [geometry, text('\0\x01Geometry'), text('Mesh')],
          [
            ['Vertices', [value('f', word(count), word(encoding), word(points.length), points)]],
            ['PolygonVertexIndex', [value('l', word(3), word(0), word(24), ...corners)]],
          ],
        ],
      ],
    ],
    ['Connections', [], [['C', [text('OO'), geometry, node]]]],
    ...extra,
  ];
  const terminator = Buffer.alloc(size(0).length * 3 + 1);
  const append = (before, records) =>
    Buffer.concat([
      records.reduce((start, [label, values, children]) => {
        const body = Buffer.concat(values);
        const head = Buffer.concat([
          start,
          size(0),
          size(values.length),
          size(body.length),
          Buffer.of(label.length),
          Buffer.from(label),
          body,
        ]);
        const whole = children ? append(head, children) : head;
        size(whole.length).copy(whole, start.length);
        return whole;
      }, before),
      terminator,
    ]);
  return append(
    Buffer.concat([Buffer.from('Kaydara FBX Binary  \0\x1a'), Buffer.of(+bigEndian), word(version)]),
    tree,
  );
}

describe('binary', () => {
  test.each([
    {},
    { version: 7700, encoding: 1 },
    { bigEndian: true },
    { version: 7500, bigEndian: true, encoding: 1 },
  ])('reads %o', (layout) => {
    const { model, warnings } = readFbx(binaryFile(layout));
    expect([model.skeleton.names, [...model.meshes[0].positions], warnings]).toEqual([
      ['a'],
      [1, 0, 0, 0, 1, 0, 0, 0, 1],
      [],
    ]);
  });

  test('names may be in a legacy code page', () => {
    const file = binaryFile({ name: Buffer.of(0x8d, 0x98) });
    expect(readFbx(file, { encoding: 'shift_jis' }).model.skeleton.names).toEqual(['腰']);
    expect(codesOf(readFbx(file))).toEqual(['encoding-guessed']);
  });

  test.each([
    ['a count that the data cannot fill', { count: 2 ** 31 }, 'invalid-data'],
    ['the same, compressed', { count: 2 ** 31, encoding: 1 }, 'invalid-data'],
    ['a stream that is longer than its count', { count: 3, encoding: 1 }, 'invalid-data'],
    ['an unknown encoding', { encoding: 7 }, 'invalid-data'],
    [
      'deep nesting',
      {
        extra: Array(100)
          .fill(0)
          .reduce((inner) => [['A', [], inner]], []),
      },
      'limit-exceeded',
    ],
    ['an old version', { version: 5800 }, 'unsupported-version'],
  ])('refuses %s', (_, layout, code) => expect(errorOf(binaryFile(layout)).code).toBe(code));

  test('a file that is cut anywhere before its last section says so', () => {
    const whole = Buffer.from(writeFbx(readFbx(armScene()).model).bytes);
    for (let length = 20; length < whole.indexOf('Takes') - 13; length += 61)
      expect(errorOf(whole.subarray(0, length)).code, `${length}`).toBe('truncated');
  });

  test('one that was handled as text is told so', () => {
    expect(errorOf(binaryFile().toString()).message).toMatch(/pass its bytes/);
    expect(
      errorOf(Buffer.from(binaryFile().toString('latin1').replace('\0', ' '), 'latin1')).message,
    ).toMatch(/saved as text/);
  });
});

describe('text', () => {
  const arm = armScene();

  test.each([
    ['Windows line ends and a byte-order mark', Buffer.from(`\ufeff${arm.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\ufeff${arm}`, 'utf16le')],
    ['lists that wrap before a comma, with comments', arm.replace(/,(?=\d)/g, ' ; wrapped { here\n,')],
    ['words without quotes', arm.replace('FBXVersion: 7400', '$&\nShading: True')],
    ['another opening comment', arm.replace(/^.*/, '; exported by hand')],
    ['exponents', arm.replaceAll(',0.5', ',5.0E-001').replace(/,10\b/g, ',1e+1')],
    [
      'ids beyond a double',
      arm.replace(/(^\w+: |"O[OP]",|(?<="O[OP]",\d+),)(\d+)(?=, "\w+::|,\d|, "|\n)/gm, (all, before, id) =>
        /^[A-Z]\w+: $/.test(before) && !/^(Model|Geo|Def|Mat|Tex|Vid|Anim)/.test(before)
          ? all
          : `${before}${2n ** 60n + BigInt(id)}`,
      ),
    ],
  ])('reads the same with %s', (_, input) => expect(readFbx(input).model).toEqual(readFbx(arm).model));

  test('strings are unescaped', () => {
    const scene = new SceneText();
    scene.node('a::b &quot;c&quot;; {d}');
    expect(pose(scene).model.skeleton.names).toEqual(['a::b "c"; {d}']);
  });

  test('counts are not trusted, and numbers that are not finite are replaced', () => {
    expect(codesOf(readFbx(arm.replace('*15', '*2000000000')))).toEqual(['wrong-count']);
    expect(readFbx(arm.replace('*15', '*1')).model).toEqual(readFbx(arm).model);
    expect(codesOf(readFbx(arm.replace('a: 0,0,0,2', 'a: -1.#IND,nan,0,2')))).toEqual(['non-finite-number']);
  });

  test('a fault is placed by line and column', () => {
    const line = arm.slice(0, arm.indexOf('a: 0,0,0,2')).split('\n').length;
    expect(errorOf(arm.replace('a: 0,0,0,2', 'a: 0,zero,0,2'))).toMatchObject({
      code: 'syntax',
      line,
      column: 7,
    });
  });

  test.each([
    ['a cut within a record', arm.slice(0, 900), 'truncated'],
    ['a cut between sections', arm.slice(0, arm.indexOf('Connections')), 'truncated'],
    ['deep nesting', arm + 'A: {'.repeat(100_000), 'limit-exceeded'],
    ['a cycle of parents', arm.replace('"OO",1,0', '"OO",1,2'), 'parent-cycle'],
    ['no nodes', `${new SceneText()}`, 'no-joints'],
    [
      'scales that overflow',
      arm
        .replace(/"PreRotation"(.*)0,0,10/, '"Lcl Scaling"$19e11,9e11,9e11')
        .replace(/"RotationOrder"(.*)2\n.*/, '"Lcl Scaling"$19e11,9e11,9e11'),
      'non-finite',
    ],
    ['a web page', '<!DOCTYPE html><pre>\n; FBX 7.4.0', 'wrong-format'],
    ['a BVH file', 'HIERARCHY\nROOT a', 'wrong-format'],
    ['nothing', '', 'wrong-format'],
  ])('refuses %s', (_, text, code) => expect(errorOf(text).code).toBe(code));

  test.each(['fileBytes', 'joints', 'depth', 'vertices', 'clipBytes', 'unzippedBytes'])(
    'heeds the %s limit',
    (limit) =>
      expect(errorOf(arm, { limits: { [limit]: 1 } })).toMatchObject({
        code: 'limit-exceeded',
        message: expect.stringContaining(limit),
      }),
  );

  test('a small file cannot ask for a take of a year', () => {
    const scene = new SceneText();
    scene.animate(scene.layer(scene.stack('year', 0, 3e7)), scene.node('a'), 'Lcl Translation', {
      X: keys([[0, 1]]),
    });
    expect(errorOf(`${scene}`)).toMatchObject({
      code: 'limit-exceeded',
      message: expect.stringContaining('"year"'),
    });
  });
});
