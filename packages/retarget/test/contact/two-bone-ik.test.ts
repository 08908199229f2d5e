import { solveTwoBoneIk } from '@ossein/retarget';
import { seededRandom } from '@ossein/testing';
import { vec3 } from 'gl-matrix';
import { expect, test } from 'vitest';

function solve(chain) {
  const [upper, lower] = [[], []];
  const reached = solveTwoBoneIk(chain, upper, lower);
  const bone = (from, to, turn) => vec3.transformQuat([], vec3.subtract([], to, from), turn);
  const middle = vec3.add([], chain.root, bone(chain.root, chain.middle, upper));
  return { reached, middle, end: vec3.add([], middle, bone(chain.middle, chain.end, lower)) };
}

const straight = { root: [0, 7, 0], middle: [0, 4, 0], end: [0, 0, 0], bendToward: [0, 0, 1] };

test('a straight limb bends the way that it is told, into a 3-4-5 triangle', () => {
  const { middle, end } = solve({ ...straight, goal: [0, 2, 0] });
  expect(vec3.distance(middle, [0, 5.2, 2.4])).toBeLessThan(1e-6);
  expect(vec3.distance(end, [0, 2, 0])).toBeLessThan(1e-6);
});

test('points at a goal that is too far', () => {
  const { reached, end } = solve({ ...straight, goal: [20, 7, 0] });
  expect(reached).toBe(false);
  expect(vec3.distance(end, [7, 7, 0])).toBeLessThan(1e-6);
});

test('meets every goal that it says is within reach', () => {
  const random = seededRandom(5);
  const point = () => [random(), random(), random()];
  const chains = Array.from({ length: 500 }, () => ({
    root: point(),
    middle: point(),
    end: point(),
    goal: point(),
    bendToward: point(),
  }));
  const misses = chains.flatMap((chain) => {
    const { reached, end } = solve(chain);
    return reached ? [vec3.distance(end, chain.goal)] : [];
  });
  expect(misses.length).toBeGreaterThan(300);
  expect(Math.max(...misses)).toBeLessThan(1e-6);
});
