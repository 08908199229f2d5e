import type { Model, Transforms } from '@ossein/core';
import { checkSame } from './check';
import { advance, threeCharacters, threePalette } from './peers/three';
import { race } from './race';
import type { Timing } from './rows';

/** Times one character's frame, as far as its palette, beside three.js on the same tracks. */
export function racePalettes(model: Model, play: (model: Model) => () => Transforms): Timing[] {
  const ours = play(model);
  const three = threeCharacters(model)(0);
  advance(three);
  checkSame('three.js palette', threePalette(three.skeleton), ours());
  return race({ Ossein: ours, 'three.js': () => advance(three) });
}
