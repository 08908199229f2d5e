import { bakeClip, createModel, GLTF_SPACE } from '@ossein/core';
import { retarget } from '@ossein/retarget';
import { maxDifference, randomClip, randomSkeleton, seededRandom } from '@ossein/testing';
import { quat, vec3 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { createPerson, degreesBetween, jointsAt, NAMES, scramble } from './person';

const SEEDS = Array.from({ length: 40 }, (_, seed) => seed);

test.each(SEEDS)('a scrambled copy reproduces the motion, twist included, both ways (seed %i)', (seed) => {
  const random = seededRandom(seed);
  const person = createPerson(random);
  const { model, unit, world, axes } = scramble(person, random);
  const [there] = retarget(person, model, { footLock: false }).clips;
  const [back] = retarget(model, person, { clips: [there], footLock: false }).clips;
  for (const frame of [0, 7, 19]) {
    const expected = jointsAt(person, person.clips[0], frame);
    const copy = jointsAt(model, there, frame);
    const again = jointsAt(person, back, frame);
    const upright = ({ position }) =>
      vec3.scale([], vec3.transformQuat([], position, quat.invert([], world)), 1 / unit);
    // The whole clip may be raised or lowered to stand on the floor.
    const lift = [0, upright(copy[0])[1] - expected[0].position[1], 0];
    expected.forEach(({ rotation, position }, joint) => {
      const turned = quat.multiply([], quat.multiply([], world, rotation), axes[joint]);
      expect(degreesBetween(copy[joint].rotation, turned), NAMES[joint]).toBeLessThan(0.5);
      expect(degreesBetween(again[joint].rotation, rotation), NAMES[joint]).toBeLessThan(0.5);
      expect(vec3.distance(upright(copy[joint]), vec3.add([], position, lift)), NAMES[joint]).toBeLessThan(
        0.005,
      );
    });
  }
});

test('only the hips change translation, so bones keep their lengths', () => {
  const random = seededRandom(1);
  const person = createPerson(random);
  const { model } = scramble(person, random);
  const [clip] = retarget(person, model).clips;
  expect([...clip.translations.joints]).toEqual([0]);
  expect(clip.base.translations.slice(3)).toEqual(model.skeleton.rest.translations.slice(3));
});

test.each([1, 30])('someone who floats for %i frames is stood on the floor', (frameCount) => {
  const person = createPerson(seededRandom(1));
  const floating = bakeClip({ name: 'float', frameRate: 30, frameCount }, person.skeleton.rest, (_, pose) => {
    pose.translations[1] = 3;
  });
  const renamed = { ...person.skeleton, names: NAMES.map((name) => `my${name}`) };
  const [clip] = retarget({ ...person, clips: [floating] }, { ...person, skeleton: renamed }).clips;
  expect(maxDifference(jointsAt(person, clip, 0)[0].position, [0, 0.97, 0])).toBeLessThan(0.002);
});

test('refuses what is no biped, and carries it by pairs', () => {
  const random = seededRandom(3);
  const skeleton = randomSkeleton(random, 5);
  const beast = createModel({ skeleton, clips: [randomClip(random, skeleton, 6)], space: GLTF_SPACE });
  expect(() => retarget(beast, beast)).toThrow(/source is no biped.*Missing: hips, leftUpperArm.*"pairs"/);
  const pairs = skeleton.names.map((name) => ({ source: name, target: name }));
  const { clips, warnings } = retarget(beast, beast, { map: { version: 1, pairs } });
  const positions = (clip) => jointsAt(beast, clip, 5).flatMap(({ position }) => position);
  expect(maxDifference(positions(clips[0]), positions(beast.clips[0]))).toBeLessThan(1e-4);
  expect(warnings.map(({ code }) => code)).toEqual(['pairs-only']);
});

test('any skeleton gives finite poses or a refusal', () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = seededRandom(seed);
    const skeleton = randomSkeleton(random, 1 + (seed % 60));
    const odd = createModel({ skeleton, clips: [randomClip(random, skeleton, 3)], space: GLTF_SPACE });
    let outcome: string;
    try {
      const [clip] = retarget(odd, odd).clips;
      outcome = [...clip.base.rotations, ...clip.base.translations].every(Number.isFinite) ? 'finite' : 'NaN';
    } catch (error) {
      outcome = error.code ?? error.stack;
    }
    expect(['finite', 'not-biped'], `seed ${seed}`).toContain(outcome);
  }
});

test('warns of a mirrored rig', () => {
  const person = createPerson(seededRandom(1));
  const mirrored = createPerson(seededRandom(1));
  mirrored.skeleton.rest.scales[0] = -1;
  expect(retarget(person, person).warnings).toEqual([]);
  expect(retarget(person, mirrored).warnings.map(({ code }) => code)).toContain('odd-scale');
});
