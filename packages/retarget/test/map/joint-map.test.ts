import { mapJoints, readJointMap, retarget, writeJointMap } from '@ossein/retarget';
import { seededRandom } from '@ossein/testing';
import { expect, test } from 'vitest';
import { createPerson, scramble } from '../person';

const person = createPerson(seededRandom(1));
const { model: copy } = scramble(person, seededRandom(2));
const { map } = mapJoints(person, copy);

test('a saved map gives the same clip, even where names repeat', () => {
  expect(Object.values(map.target).some((joint) => typeof joint === 'number')).toBe(true);
  const saved = readJointMap(writeJointMap(map)).map;
  expect(retarget(person, copy, { map: saved }).clips).toEqual(retarget(person, copy).clips);
});

test('an edited map is obeyed, and a side that is left out is found', () => {
  const { neck: _, head, ...headless } = map.target;
  const result = retarget(person, copy, { map: { version: 1, target: headless } });
  expect(result.map.source).toEqual(map.source);
  expect([...result.clips[0].rotations.joints]).not.toContain(4);
  expect([...retarget(person, copy).clips[0].rotations.joints]).toContain(4);
});

test('reads a map as people save it', () => {
  const text = '\ufeff// mine\r\n{\t"Version": +1, "TARGET": { "LeftFoot": "piède 左", }, }';
  for (const input of [text, Buffer.from(text), Buffer.from(text, 'utf16le')])
    expect(readJointMap(input).map).toEqual({ version: 1, target: { leftFoot: 'piède 左' } });
});

test('a name is found in any case or width, with spaces around it', () => {
  const source = { ...map.source, head: '\u00a0ＨＥＡＤ ' };
  expect(retarget(person, copy, { map: { ...map, source } }).map.source.head).toBe('Head');
});

test.each([
  ['{"version":2}', /version: expected 1/],
  ['{"version":1,"target":{"leftLeg":"a"}}', /target\.leftLeg is not a field/],
  ['{"version":1,"source":{"hips":true}}', /source\.hips: expected a joint's name or index/],
  ['{"version":1,"pairs":[{"source":1}]}', /pairs\[0\]\.target is missing/],
  ['', /a\.json.*empty/],
])('names the fault in %j', (text, message) => {
  expect(() => readJointMap(text, { file: 'a.json' })).toThrow(message);
});

test.each([
  [{ head: 'Skull' }, /source\.head: the skeleton has no joint "Skull"/],
  [{ head: '4' }, /no joint "4".*index without quotes/],
  [{ head: 99 }, /source\.head: the skeleton has no joint 99/],
  [{ head: 'Neck' }, /source\.head: "Neck" is already neck/],
  [
    { leftLowerArm: 'RightForeArm', rightLowerArm: 'LeftForeArm' },
    /source\.leftLowerArm.*does not hang from leftUpperArm/,
  ],
  [{ hips: 'LeftToes', leftToes: undefined }, /source\.leftUpperLeg: the hips hang from "LeftThigh"/],
  [{ leftUpperLeg: undefined }, /Missing: leftUpperLeg\./],
])('refuses a map with %j', (edit, message) => {
  expect(() => retarget(person, copy, { map: { ...map, source: { ...map.source, ...edit } } })).toThrow(
    message,
  );
});

test('any map that is accepted gives finite poses', () => {
  const random = seededRandom(7);
  const roles = Object.keys(map.source);
  const outcomes = Array.from({ length: 150 }, () => {
    const target = { ...map.source };
    for (let swap = 0; swap < 2; swap++) {
      const [a, b] = [0, 1].map(() => roles[Math.floor(random() * roles.length)]);
      [target[a], target[b]] = [target[b], target[a]];
    }
    try {
      const [{ rotations, translations }] = retarget(person, person, { map: { version: 1, target } }).clips;
      return [rotations, translations].every(({ values }) => values.every(Number.isFinite))
        ? 'finite'
        : 'NaN';
    } catch (error) {
      return error.code ?? error.stack;
    }
  });
  expect(new Set(outcomes)).toEqual(new Set(['finite', 'invalid-field']));
});

test('knees and toes outrank names on the wrong side, with a warning', () => {
  const names = person.skeleton.names.map((name) =>
    name.replace(/Left|Right/, (side) => (side === 'Left' ? 'Right' : 'Left')),
  );
  const result = mapJoints(person, { ...person, skeleton: { ...person.skeleton, names } });
  expect(result.map.target.leftFoot).toBe('RightFoot');
  expect(result.warnings.map(({ code }) => code)).toEqual(['map-in-doubt']);
});

test('only a higher version is told to get a newer Ossein', () => {
  expect(() => readJointMap('{ "version": "1" }')).toThrow(/found "1"; write the number 1, without quotes$/);
  expect(() => readJointMap('{ "version": 2 }')).toThrow(/newer Ossein/);
});
