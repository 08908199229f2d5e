import { readFbx } from '@ossein/fbx';
import { expect } from 'vitest';
import { poseModel } from '../posing';

/** For `toEqual`: these numbers, to four decimals. */
export function near(values: readonly number[]) {
  return values.map((value) => expect.closeTo(value, 4));
}

/** A scene, posed at a time in its first clip if it has one. */
export function pose(scene: object | string, time = 0) {
  const { model, ...result } = readFbx(`${scene}`);
  return { model, ...result, ...poseModel(model, model.clips[0], time) };
}

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
