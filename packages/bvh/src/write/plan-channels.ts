import type { Clip, Skeleton, Warning } from '@ossein/core';
import { describeDistance, farthestApart } from '@ossein/core';

export interface PositionPlan {
  /** Per joint, 1 if it gets position channels. */
  readonly translates: Uint8Array;
  /** Each joint's OFFSET. */
  readonly offsets: Float32Array;
  readonly warnings: Warning[];
}

/** Movement under this share of the skeleton's size is float32 noise. */
const STILL = 1e-6;
/** The reader weighs the rounded numbers of the file, so a near tie could fall either way. */
const PRINTING_MARGIN = 1.001;

/** Gives position channels to the root, which is joint 0, and to the joints that ever leave their OFFSET. */
export function planPositions({ parents, rest }: Skeleton, clip: Clip, size: number): PositionPlan {
  const offsets = rest.translations.slice();
  const translates = new Uint8Array(parents.length);
  const compare = (joint: number, axis: number, value: number): void => {
    if (!(Math.abs(value - offsets[joint * 3 + axis]) <= STILL * size)) translates[joint] = 1;
  };
  const first = clip.base.translations;
  const { joints, values } = clip.translations;
  for (let i = 0; i < first.length; i++) compare(Math.floor(i / 3), i % 3, first[i]);
  for (let i = 0; i < values.length; i++)
    compare(joints[Math.floor(i / 3) % joints.length], i % 3, values[i]);

  // Some readers add a root's channels to its OFFSET and some replace it; zero suits both.
  translates[0] = 1;
  offsets.fill(0, 0, 3);

  // Channels that start nearer to zero than to their OFFSETs would be read back as deltas.
  const moving = [...offsets.keys()].filter((i) => i >= 3 && translates[Math.floor(i / 3)]);
  const fromZero = moving.reduce((sum, i) => sum + Math.abs(first[i]), 0);
  const fromOffset = moving.reduce((sum, i) => sum + Math.abs(first[i] - offsets[i]), 0);
  if (fromZero >= fromOffset * PRINTING_MARGIN) return { translates, offsets, warnings: [] };
  const before = offsets.slice();
  for (const i of moving) offsets[i] = first[i];
  const shift = describeDistance(farthestApart(before, offsets), size);
  const message = `took moving joints' OFFSETs from frame 0, up to ${shift} from rest, lest their channels look like deltas`;
  return { translates, offsets, warnings: [{ code: 'offsets-changed', message }] };
}
