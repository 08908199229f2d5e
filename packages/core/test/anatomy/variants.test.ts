import { readBvh } from '@ossein/bvh';
import { BVH_SPACE, changeSpace, guessSpace, modelHeight } from '@ossein/core';
import { corpusFiles, describeCorpus, readCorpus, seededRandom } from '@ossein/testing';
import { beforeAll, expect, test } from 'vitest';
import { excerpt, turning, unnamed, without } from './variants';

/** These lie down, or stand far from zero. Turned by a quarter, they look like someone else's lying or swimming. */
const NOT_STANDING_ON_FLOOR = /lying|crawl|situp|makehuman|smpl|six_channel|video2bvh/;
const EACH = 4;

describeCorpus('any range of any human capture, heading anywhere', () => {
  const samples = [];
  beforeAll(() => {
    const random = seededRandom(13);
    for (const path of ['bvh', 'more'].flatMap((folder) => corpusFiles(folder, /\.bvh$/))) {
      if (/elephant|godot/.test(path)) continue;
      const whole = changeSpace(readBvh(readCorpus(path)).model, BVH_SPACE);
      const { frameCount } = whole.clips[0];
      for (let i = 0; i < EACH; i++) {
        const first = Math.floor(random() * frameCount);
        const last = first + Math.floor(random() ** 2 * (frameCount - first));
        const place = turning([0, random() * 360, 0], [random() * 400 - 200, 0, random() * 400 - 200]);
        samples.push({ path, whole, model: excerpt(whole, first, last, place) });
      }
    }
  });
  /** The paths of the samples that fail a check. */
  const failing = (check) => samples.filter((sample) => !check(sample)).map(({ path }) => path);

  test('has the up axis, unit and height of the whole', () => {
    expect(samples.length).toBeGreaterThan(100);
    expect(
      failing(({ whole, model }) => {
        const { up, metersPerUnit } = guessSpace(model, BVH_SPACE);
        return up === '+y' && metersPerUnit === 0.01 && modelHeight(model) === modelHeight(whole);
      }),
    ).toEqual([]);
  });

  test.each([1, 0.001])('is found in a Z-up world of %d m, with no names', (metersPerUnit) => {
    expect(
      // Rokoko's has no rest pose and seldom touches the floor.
      failing(({ path, model }) => {
        const space = guessSpace(
          unnamed(changeSpace(model, { up: '+z', forward: '-y', metersPerUnit })),
          BVH_SPACE,
        );
        return (
          (space.up === '+z' || (path.includes('rokoko') && space.doubtful?.includes('up'))) &&
          space.metersPerUnit === metersPerUnit
        );
      }),
    ).toEqual([]);
  });

  test('that stands Z-up over a Y-up rest pose is found so, or is in doubt', () => {
    const spaces = samples
      .filter(({ path }) => !NOT_STANDING_ON_FLOOR.test(path))
      .map(({ model }) =>
        guessSpace(excerpt(model, 0, model.clips[0].frameCount - 1, turning([90, 0, 0])), BVH_SPACE),
      );
    const missed = spaces.filter(({ up }) => up !== '+z');
    expect(missed.length).toBeLessThan(0.05 * spaces.length);
    expect(missed.filter(({ doubtful }) => !doubtful?.includes('up'))).toEqual([]);
  });

  test('keeps its up axis and unit without its legs', () => {
    expect(
      failing(({ model }) => {
        const legs = [...model.skeleton.names.keys()].filter((joint) =>
          /leg|thigh|(left|right|l|r)_?hip|buttock/i.test(model.skeleton.names[joint]),
        );
        const { up, metersPerUnit, doubtful } = guessSpace(without(model, legs), BVH_SPACE);
        return legs.length > 1 && metersPerUnit === 0.01 && (up === '+y' || doubtful?.includes('up'));
      }),
    ).toEqual([]);
  });
});
