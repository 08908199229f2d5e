import { Animator, createMask, extractRootMotion, makeAdditive, removeTravel } from '@ossein/core';
import { jointPositions, maxDifference } from '@ossein/testing';
import { expect, test } from 'vitest';
import { about, arm, armModel, oneSecond } from '../rigs';

const bent = (shoulder, elbow) =>
  oneSecond((_, pose) => pose.rotations.set([...about(2, shoulder), ...about(2, elbow)]));
const walk = (speed) => oneSecond((t, pose) => pose.translations.set([3, 1 + t, speed * t]));

function expectBend(animator, shoulder, elbow) {
  animator.evaluate();
  expect(
    maxDifference(animator.pose.rotations.slice(0, 8), [...about(2, shoulder), ...about(2, elbow)]),
  ).toBeLessThan(1e-6);
}

test('a cross-fade turns at a steady rate, and can be interrupted without a jump', () => {
  const animator = new Animator(arm);
  animator.play(bent(20, 0));
  animator.play(bent(100, 40), { fade: 1 });
  animator.update(0.25);
  expectBend(animator, 40, 10);
  animator.stop(2);
  expectBend(animator, 40, 10);
  animator.update(1);
  expectBend(animator, 50, 20);
});

test('a weighted layer reaches only the joints of its mask', () => {
  const animator = new Animator(arm);
  animator.play(bent(20, 20));
  const layer = animator.addLayer({ weight: 0.5, mask: createMask(arm, 'elbow') });
  layer.play(bent(100, 100));
  expectBend(animator, 20, 60);
  animator.removeLayer(layer);
  expectBend(animator, 20, 20);
});

test('an additive layer adds its share of the difference from the reference', () => {
  const animator = new Animator(arm);
  animator.play(bent(20, 20));
  animator.addLayer({ additive: true, weight: 0.5 }).play(makeAdditive(bent(70, 10), bent(10, 30).base));
  expectBend(animator, 50, 10);
});

test('tells of each loop, and of the finish once', () => {
  const animator = new Animator(arm);
  const events = [];
  animator.onLoop = () => events.push('loop');
  animator.onFinish = () => events.push('finish');
  const player = animator.play(bent(0, 0));
  animator.update(2.5);
  player.loop = false;
  animator.update(1);
  animator.update(1);
  expect(events).toEqual(['loop', 'loop', 'finish']);
});

test.each([1, 7, 100])(
  'a quarter circle, looped three times in %d steps, goes three quarters round',
  (steps) => {
    const arc = oneSecond((t, pose) => {
      pose.translations.set([2 - 2 * Math.cos((t * Math.PI) / 2), 1, 2 * Math.sin((t * Math.PI) / 2)]);
      pose.rotations.set(about(1, 90 * t));
    });
    const animator = new Animator(arm);
    const player = animator.play(extractRootMotion(armModel, arc));
    const { total } = animator.rootMotion;
    for (let i = 0; i < steps; i++) animator.update(3 / steps);
    expect(maxDifference([...total.translation, total.turn], [2, 0, -2, 1.5 * Math.PI])).toBeLessThan(1e-5);
    player.speed = -1;
    animator.update(2.5);
    expectBend(animator, 0, 0);
    animator.update(0.5);
    expect(maxDifference([...total.translation, total.turn], [0, 0, 0, 0])).toBeLessThan(1e-5);
  },
);

test.each([1, 3, 50])(
  'root motion through a fade is the integral of the blended speed, in %d steps',
  (steps) => {
    const animator = new Animator(arm);
    animator.play(extractRootMotion(armModel, walk(1)));
    animator.play(extractRootMotion(armModel, walk(3)), { fade: 1 });
    for (let i = 0; i < steps; i++) animator.update(2 / steps);
    expect(maxDifference(animator.rootMotion.total.translation, [0, 0, 2 + 3])).toBeLessThan(1e-5);
  },
);

test('removing travel keeps the starting spot and the rise', () => {
  expect(
    maxDifference(jointPositions(arm, removeTravel(armModel, walk(5)), 10), [3, 2, 0, 4, 2, 0, 5, 2, 0]),
  ).toBeLessThan(1e-6);
});
