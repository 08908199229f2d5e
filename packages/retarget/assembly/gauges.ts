import { Integers, List, Singles } from './arrays';
import { Quat } from './geometry';

/** Each shows the rotation of some part of a body: that of a joint in model space, times a turn. */
@unmanaged
export class Gauges {
  count: i32;
  joints: Integers;
  turns: List<Quat>;
  /** From model space to the space of the readings. */
  view: Quat;
  /** The joints that lead to any gauge, parents first. */
  chainLength: i32;
  chain: Integers;
  /** Per joint: its parent or -1, the input in that one's space, and its rotation as the view sees it. */
  parents: Integers;
  locals: Singles;
  rotations: List<Quat>;
}

export function readGauges(gauges: Gauges, out: List<Quat>): void {
  const rotations = gauges.rotations;
  const locals = gauges.locals;
  for (let i = 0; i < gauges.chainLength; i++) {
    const joint = gauges.chain[i];
    const parent = gauges.parents[joint];
    const own = rotations[joint].set(
      locals[joint * 4],
      locals[joint * 4 + 1],
      locals[joint * 4 + 2],
      locals[joint * 4 + 3],
    );
    own.setProduct(parent < 0 ? gauges.view : rotations[parent], own);
  }
  for (let i = 0; i < gauges.count; i++) out[i].setProduct(rotations[gauges.joints[i]], gauges.turns[i]);
}
