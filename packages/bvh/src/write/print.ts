import {
  type Clip,
  childrenOf,
  copyPose,
  followRotation,
  type RotationOrder,
  type Skeleton,
  sampleFrame,
} from '@ossein/core';
import type { Printer } from '@ossein/text';
import type { PositionPlan } from './plan-channels';

/** What the hierarchy and the motion must agree on. */
interface ChannelPlan extends PositionPlan {
  readonly orders: readonly RotationOrder[];
  /** For positions. */
  readonly decimals: number;
}

const ANGLE_DECIMALS = 5;
/** Deeper joints are indented no further, so that the file stays linear in size. */
const DEEPEST_INDENT = 40;

/** @returns the joints in the order printed, which is depth first */
export function printHierarchy(
  printer: Printer,
  { names, parents, tips }: Skeleton,
  layout: ChannelPlan,
): number[] {
  const { offsets, translates, orders, decimals } = layout;
  const children = childrenOf(parents).slice(1);
  const ends = names.map((): ArrayLike<number>[] => []);

  for (const { joint, offset } of tips) ends[joint].push(offset);

  const order: number[] = [];
  let depth = 0;
  const line = (text: string): Printer =>
    printer.text(`\n${'\t'.repeat(Math.min(depth, DEEPEST_INDENT))}${text}`);
  const open = (title: string, offset: ArrayLike<number>, start: number): void => {
    line(title);
    line('{');
    depth++;
    line('OFFSET').numbers(offset, start, 3, decimals);
  };
  const close = (): void => {
    depth--;
    line('}');
  };
  printer.text('HIERARCHY');
  // A joint is opened when its index comes up, and closed when the complement does.
  const pending = [0];
  for (let joint = pending.pop(); joint !== undefined; joint = pending.pop()) {
    if (joint < 0) {
      const isBare = children[~joint].length + ends[~joint].length === 0;
      for (const offset of isBare ? [[0, 0, 0]] : ends[~joint]) {
        open('End Site', offset, 0);
        close();
      }
      close();
      continue;
    }
    order.push(joint);
    open(`${joint === 0 ? 'ROOT' : 'JOINT'} ${names[joint]}`, offsets, joint * 3);
    line(translates[joint] ? 'CHANNELS 6 Xposition Yposition Zposition' : 'CHANNELS 3');
    for (const axis of orders[joint]) printer.text(` ${axis}rotation`);
    pending.push(~joint, ...children[joint].toReversed());
  }
  return order;
}

export function printMotion(
  printer: Printer,
  clip: Clip,
  order: number[],
  { translates, orders, decimals }: ChannelPlan,
): void {
  printer
    .text(`\nMOTION\nFrames: ${clip.frameCount}\nFrame Time:`)
    .number(1 / clip.frameRate, 12)
    .text('\n');
  const pose = copyPose(clip.base);
  const angles = new Float64Array(order.length * 3);
  for (let frame = 0; frame < clip.frameCount; frame++) {
    sampleFrame(clip, frame, pose);
    for (const joint of order) {
      if (translates[joint]) printer.numbers(pose.translations, joint * 3, 3, decimals);
      followRotation(angles, joint * 3, pose.rotations, joint * 4, orders[joint]);
      printer.numbers(angles, joint * 3, 3, ANGLE_DECIMALS);
    }
    printer.text('\n');
  }
}
