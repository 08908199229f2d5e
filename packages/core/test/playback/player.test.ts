import { Player } from '@ossein/core';
import { expect, test } from 'vitest';
import { oneSecond } from '../rigs';

const clip = oneSecond(() => {});

test('loops, and counts its laps in either direction', () => {
  const player = new Player(clip, { speed: 2 });
  expect([player.update(1.125), player.time]).toEqual([2, 0.25]);
  player.speed = -1;
  expect([player.update(0.5), player.time]).toEqual([-1, 0.75]);
});

test.each([
  [1, 1],
  [-1, 0],
])('at speed %d, holds its last frame and then starts over', (speed, end) => {
  const player = new Player(clip, { loop: false, speed });
  player.update(3);
  expect([player.time, player.playing, player.finished]).toEqual([end, false, true]);
  player.play();
  expect([player.time, player.playing]).toEqual([1 - end, true]);
});

test('pauses, seeks and stops', () => {
  const player = new Player(clip);
  player.pause();
  player.seek(0.5);
  player.update(0.25);
  expect(player.time).toBe(0.5);
  player.stop();
  expect(player.time).toBe(0);
});
