import { add, type Clip, cosDegrees, dot, length, scale, subtract } from '@ossein/core';
import { hasQuat, quatAt, setQuat } from '../packed';
import { IDENTITY, inverse, multiply, rotate, slerp, UP } from '../rotation';
import { poseGap } from '../shape/physique';
import { copyDoubles } from '../slabs';
import { stanceAt } from '../stance';
import type { Placement } from './placement';
import type { Copy, Transfer } from './transfer';

/** A clip whose ends are this near is a loop. In heights. */
export const LOOP_GAP = 0.012;
/** The cosine of half of 30°. A joint whose ends differ by more is meant to end otherwise, as a hand that closes is. */
const SAME_TURN = cosDegrees(15);
/** The share of the source's gap that the result may keep. Closing it all would change the motion more. */
const KEPT_GAP = 0.6;

/**
 * Spreads the small gap between a loop's ends over its frames, since longer limbs would widen it.
 * @param copyFrame gives the plain copy
 */
export function closeLoop(
  clip: Clip,
  copyFrame: (frame: number) => Copy,
  transfer: Transfer,
  { source, target, legRatio }: Placement,
): (frame: number) => Copy {
  const ends = [0, clip.frameCount - 1];
  const [first, last] = ends.map(copyFrame);
  const ownGap = poseGap(source.physique, (end) => stanceAt(source.physique.model.skeleton, clip, ends[end]));
  const copiedGap = poseGap(target.physique, (end) => transfer.pose([first, last][end]));
  const closed = 1 - KEPT_GAP * (copiedGap > ownGap ? ownGap / copiedGap : 1);

  const gaps = [...target.physique.model.skeleton.parents.keys()]
    .filter((joint) => hasQuat(last.rotations, joint))
    .map((joint) => ({
      joint,
      turn: multiply(quatAt(first.rotations, joint), inverse(quatAt(last.rotations, joint))),
    }))
    .filter(({ turn }) => Math.abs(turn[3]) > SAME_TURN);
  const { world, height } = target.physique;
  const [back, up] = [subtract(first.centre, last.centre), rotate(world, UP)];
  // More than a gap is travel.
  const shift = length(back) < LOOP_GAP * legRatio * height ? back : scale(up, dot(back, up));
  return (frame) => {
    const [copy, share] = [copyFrame(frame), (closed * frame) / ends[1]];
    const rotations = copyDoubles(copy.rotations);
    for (const { joint, turn } of gaps)
      setQuat(rotations, joint, multiply(slerp(IDENTITY, turn, share), quatAt(rotations, joint)));
    return { ...copy, rotations, centre: add(copy.centre, scale(shift, share)) };
  };
}
