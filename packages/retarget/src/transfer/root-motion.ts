import { add, distance, dot, percentile, scale, subtract, type Vector3 } from '@ossein/core';
import type { Body } from '../calibrate/body';
import { inverse, multiply, type Quat, rotate } from '../rotation';
import type { Stance } from '../stance';

/** Where a root joint is and how it is turned, in model space. */
export interface RootPlace {
  readonly joint: number;
  readonly position: Vector3;
  readonly rotation: Quat;
}

const ROOT_NAME = /root(?! ?node)|origin|reference|trajectory|全ての親/i;
/** The object that holds a rig in its scene is no joint of it. */
const HOLDER_NAME = /armature$|rig$|scene|node|\.fbx$/i;

/** The joints above the hips that stay on the ground and do not ride with them, the nearest first. */
function groundJoints(body: Body): number[] {
  const { tree, moving, rest } = body.figure;
  const hips = body.joint('hips');
  const stances = moving.length > 0 ? moving : [rest];
  const isApart = (joint: number): boolean => {
    const gaps = stances.map((stance) => distance(stance.position(joint), stance.position(hips)));
    return percentile(gaps, 1) > body.legLength(rest) / 2;
  };
  return tree.path(-1, hips).slice(0, -1).filter(isApart).reverse();
}

function findTargetRoot(body: Body): number | undefined {
  const { names, parents } = body.figure.model.skeleton;
  const joints = groundJoints(body);
  return (
    joints.find((joint) => ROOT_NAME.test(names[joint])) ??
    joints.find((joint) => parents[joint] >= 0 && !HOLDER_NAME.test(names[joint]))
  );
}

/** Carries the travel and turn of a source's root joint to the target's, where an engine looks for them. */
export class RootMotion {
  private readonly from?: number;
  private readonly to?: number;

  /**
   * @param turn from the source's model space to the target's
   * @param up in the target's
   */
  constructor(
    private readonly source: Body,
    private readonly target: Body,
    private readonly turn: Quat,
    private readonly up: Vector3,
  ) {
    [this.from, this.to] = [groundJoints(source)[0], findTargetRoot(target)];
  }

  /** Nothing if either has no root joint. */
  place(stance: Stance): RootPlace | undefined {
    const { source, target, from, to, turn, up } = this;
    if (from === undefined || to === undefined) return undefined;
    const [before, own] = [source.figure.rest, target.figure.rest];
    const travel = rotate(turn, subtract(stance.position(from), before.position(from)));
    const change = multiply(stance.rotation(from), inverse(before.rotation(from)));
    const sine = dot(rotate(turn, [change[0], change[1], change[2]]), up);
    const size = Math.hypot(sine, change[3]);
    const yaw: Quat = size > 1e-3 ? [...scale(up, sine / size), change[3] / size] : [0, 0, 0, 1];
    return {
      joint: to,
      position: add(own.position(to), scale(travel, target.legLength(own) / source.legLength(before))),
      rotation: multiply(yaw, own.rotation(to)),
    };
  }
}
