import { readBvh } from '@ossein/bvh';
import { jointPositions, maxDifference, seededRandom } from '@ossein/testing';
import { mat4, vec3 } from 'gl-matrix';
import { describe, expect, test } from 'vitest';
import {
  codes,
  failure,
  LEGACY_NAMES,
  SAVED_FORMS,
  WRONG_FILES,
  withBytes,
} from '../../../text/test/saved-forms';
import { BVH } from '../sample';

const clean = readBvh(BVH);

/** A root at (1, 2, 3), a joint 10 above it, and a still joint at (3, 5, 7) from that. */
function chain(rootChannels, jointChannels, rows, frames = rows.length) {
  const list = (names) => `CHANNELS ${names.split(' ').filter(Boolean).length} ${names}`;
  return `HIERARCHY\nROOT a\n{\nOFFSET 1 2 3\n${list(rootChannels)}\nJOINT b\n{\nOFFSET 0 10 0\n${list(jointChannels)}
JOINT c\n{\nOFFSET 3 5 7\n}\n}\n}\nMOTION\nFrames: ${frames}\nFrame Time: 0.5\n${rows.join('\n')}\n`;
}
const XYZ = 'Xposition Yposition Zposition';
const rows = (lines, frames?) => readBvh(chain(XYZ, '', lines, frames));
const at = ({ model }, joint, frame = 0) => [
  ...jointPositions(model.skeleton, model.clips[0], frame).subarray(joint * 3, joint * 3 + 3),
];
const path = (result) => Array.from({ length: result.model.clips[0].frameCount }, (_, f) => at(result, 0, f));

describe('transforms', () => {
  test.each(['XYZ', 'XZY', 'YXZ', 'YZX', 'ZXY', 'ZYX', 'Y', 'XZ', 'ZXZ'])(
    '%s multiplies as listed',
    (order) => {
      const random = seededRandom(1);
      const frames = Array.from({ length: 40 }, () => [...order].map(() => (random() - 0.5) * 3000));
      const channels = [...order].map((axis) => `${axis}rotation`).join(' ');
      const result = readBvh(
        chain(
          '',
          channels,
          frames.map((angles) => angles.join(' ')),
        ),
      );
      frames.forEach((angles, frame) => {
        const m = mat4.fromTranslation([], [1, 12, 3]);
        for (const [i, axis] of [...order].entries())
          mat4[`rotate${axis}`](m, m, (angles[i] * Math.PI) / 180);
        expect(maxDifference(at(result, 2, frame), vec3.transformMat4([], [3, 5, 7], m))).toBeLessThan(1e-5);
      });
    },
  );

  test('translation comes first wherever it is listed, and scale before rotation', () => {
    const result = readBvh(chain('', 'Zrotation Xscale Yposition', ['90 2 20']));
    expect(maxDifference(at(result, 2), [1 - 5, 22 + 6, 10])).toBeLessThan(1e-5);
  });

  test('positions replace OFFSET axis by axis, unless the caller says otherwise', () => {
    const text = chain('Yposition', XYZ, ['5 0 9 0']);
    expect(at(readBvh(text), 1)).toEqual([1, 14, 3]);
    expect(at(readBvh(text, { rootPositions: 'add' }), 1)).toEqual([1, 16, 3]);
    expect(at(readBvh(text, { jointPositions: 'add' }), 1)).toEqual([1, 24, 3]);
  });

  test('joint positions near zero are deltas', () => {
    const text = chain('Yposition', XYZ, ['0 0 1 0']);
    expect([at(readBvh(text), 1), codes(readBvh(text))]).toEqual([[1, 11, 3], ['positions-added']]);
    expect(at(readBvh(text, { jointPositions: 'replace' }), 1)).toEqual([1, 1, 3]);
  });
});

describe('hierarchy', () => {
  test('keeps names, orders and tips', () => {
    expect(clean.warnings).toEqual([]);
    expect(clean.model.skeleton).toMatchObject({
      names: ['Hips', 'Left Leg', 'LeftFoot', 'RightFoot'],
      rotationOrders: ['ZXY', 'XYZ', 'ZXY', 'ZXY'],
      tips: [{ joint: 2, offset: [0, 0, 1] }],
    });
    expect(readBvh(BVH, { file: 'C:\\takes\\走 1.BVH' }).model.clips[0].name).toBe('走 1');
  });

  test.each([
    ['a named End Site', BVH.replace('End Site', 'End Site toe'), []],
    ["braces on the name's line", BVH.replace(/\s+{/g, ' {'), []],
    ['no HIERARCHY', BVH.replace('HIERARCHY\n', ''), []],
    ['a comment after a name', BVH.replace('Hips', 'Hips // the pelvis'), []],
    ['a name that is padded with NULs', BVH.replace('Hips', 'Hips\0\0'), []],
    ['a name on the next line', BVH.replace('ROOT ', 'ROOT\n'), []],
    ['no MOTION', BVH.replace('MOTION\n', ''), []],
    ['other labels', BVH.replace('MOTION', 'MOTION:').replace('Frame Time: ', 'Frame Time :\n'), []],
    ['a blank frame count', BVH.replace('Frames: 3', 'Frames:'), ['frame-count']],
    ['missing braces', BVH.replace('  }\n}\nMOTION', 'MOTION'), ['unbalanced-braces']],
    ['a surplus brace', BVH.replace('MOTION', '}\nMOTION'), ['unbalanced-braces']],
    ['a wrong channel count', BVH.replace('CHANNELS 6', 'CHANNELS 2000000000'), ['channel-count']],
    ['text after the motion', `${BVH}Exported today\n`, ['trailing-text']],
  ])('reads %s', (_, text, warnings) => {
    const result = readBvh(text);
    expect([result.model, codes(result)]).toEqual([clean.model, warnings]);
  });

  test('reads several roots, odd names, and an End Site beside a joint', () => {
    const result = readBvh(`HIERARCHY ROOT rig:a.1 { OFFSET 0 0 0 CHANNELS 1 Xposition
      End Site { OFFSET 0 1 0 } JOINT End { OFFSET 0 2 0 } JOINT End { OFFSET 0 3 0 } }
      HIERARCHY ROOT end { OFFSET 0 0 0 CHANNELS 1 Yposition } MOTION Frames: 1 Frame Time: 1\n4 5`);
    expect(result.model.skeleton.names).toEqual(['rig:a.1', 'End', 'End', 'end']);
    expect([at(result, 2), at(result, 3)].flat()).toEqual([4, 3, 0, 0, 5, 0]);
  });

  test('a file with no MOTION is a skeleton', () => {
    const { model, warnings } = readBvh(BVH.split('MOTION')[0]);
    expect([model.skeleton, model.clips, warnings]).toEqual([clean.model.skeleton, [], []]);
  });
});

describe('motion', () => {
  const three = ['1 2 3', '4 5 6', '7 8 9'];
  test.each([
    ['too low a count', three, 2, ['frame-count']],
    ['an absurd count', three, 2000000000, ['frame-count']],
    ['semicolons', three.map((row) => `${row.replaceAll(' ', ';')};`), 3, []],
    ['text after a surplus row', [...three, 'END'], 2, ['trailing-text', 'frame-count']],
    ['one line', [three.join(' ')], 3, []],
    ['wrapped rows', ['1 2', '3 4', '5 6', '7 8', '9'], 3, []],
    ['one line, cut off', [`${three.join(' ')} 1`], 4, ['truncated', 'frame-count']],
    ['surplus values', three.map((row) => `${row} 0`), 3, ['long-row']],
    ['a last row that is cut off', [...three, '1 -'], 4, ['truncated', 'frame-count']],
  ])('reads %s', (_, lines, frames, warnings) => {
    const result = rows(lines, frames);
    expect([path(result).flat(), codes(result)]).toEqual([[1, 2, 3, 4, 5, 6, 7, 8, 9], warnings]);
  });

  test('reads far more rows than declared', () => {
    expect(
      path(
        rows(
          Array.from({ length: 50 }, (_, i) => `${i} 0 0`),
          1,
        ),
      )[49],
    ).toEqual([49, 0, 0]);
  });

  test('completes a short row from the one before', () => {
    const result = rows(['4 5 6', '7', '1 1 1']);
    expect(path(result)[1]).toEqual([7, 5, 6]);
    expect(result.warnings).toMatchObject([{ code: 'short-row', line: 20 }]);
  });

  test('fails with both counts if the usual row is short', () => {
    expect(() => rows(['1 2', '3 4', '5 6'])).toThrow(/2 values.*3 channels/);
  });

  test.each(['nan', 'NaN', '-nan(ind)', '-1.#IND', '1.#QNAN0', 'inf', '-Infinity', '-∞', '3.4e38'])(
    '%s is at rest',
    (odd) => {
      const result = rows(['7 8 9', `7 ${odd} 9`]);
      expect(path(result)[1]).toEqual([7, 2, 9]);
      expect(result.warnings).toMatchObject([{ code: 'non-finite-number', line: 20, column: 3 }]);
    },
  );

  test('keeps Frame Time as stored, repairs a bad one, and takes an override', () => {
    const timed = (time, options?) => readBvh(BVH.replace('0.04', time), options);
    expect(timed('.0083333').model.clips[0].frameRate).toBe(1 / 0.0083333);
    expect(timed('0', { frameTime: 0.1 })).toMatchObject({
      model: { clips: [{ frameRate: 10 }] },
      warnings: [],
    });
    for (const time of ['0', '-1', 'nan', '']) expect(codes(timed(time))).toEqual(['frame-time']);
    expect(failure(() => timed('1', { frameTime: 0 })).code).toBe('invalid-frame-rate');
  });
});

describe('files as people save them', () => {
  test.each(Object.entries(SAVED_FORMS))('%s', (_, save) => expect(readBvh(save(BVH))).toEqual(clean));

  test.each(LEGACY_NAMES)('a name in %s', (encoding, name, hex) => {
    const bytes = withBytes(BVH, 'Hips', hex);
    const guessed = readBvh(bytes);
    expect([guessed.model.skeleton.names[0], codes(guessed)]).toEqual([name, ['encoding-guessed']]);
    expect(readBvh(bytes, { encoding })).toEqual(readBvh(Buffer.from(BVH.replace('Hips', name))));
  });
});

describe('bad files', () => {
  test.each([...WRONG_FILES, ['an MD5 file', 'MD5Version 10\n']])('names %s', (kind, text) => {
    expect(() => readBvh(Buffer.from(text))).toThrow(`this is ${kind}`);
  });

  test('an error has its place, and no control characters', () => {
    const error = failure(() => readBvh(BVH.replace('10.25', 'x\x1b[2J'), { file: 'a.bvh' }));
    expect(error.message).toBe('a.bvh:4:14: expected a number, found "x_[2J"');
  });

  test.each(['fileBytes', 'joints', 'depth', 'clipBytes'])('keeps to the %s limit', (limit) => {
    expect(() => readBvh(BVH, { limits: { [limit]: 2 } })).toThrow(`"${limit}" limit`);
  });

  test('names an unknown channel', () => {
    expect(() => readBvh(BVH.replace('1 Xrotation', '1 Wrotation'))).toThrow(/13:18.*channel.*Wrotation/);
  });

  test('refuses CHANNELS without end', () => {
    expect(() => readBvh(`HIERARCHY\nROOT a {${'CHANNELS 1 Xscale\n'.repeat(10)}}`)).toThrow(
      /line 12.*repeated/,
    );
  });

  test('a file cut anywhere is read or refused', () => {
    for (let length = 0; length < BVH.length; length++) {
      try {
        expect(readBvh(BVH.slice(0, length)).model.skeleton.names).toHaveLength(4);
      } catch (error) {
        expect(error.name).toBe('OsseinError');
      }
    }
  });
});
