import { best, distance } from '@ossein/core';
import type { Body } from '../calibrate/body';
import { ARM, LEG, SIDES } from '../map/roles';

/** A marker with no side in its name must be this near its joint, in leg lengths. */
const ON_THE_JOINT = 0.04;
const POLE = /pole|knee|elbow/i;

/**
 * The IK markers that hang from elsewhere than the body, such as Unreal's `ik_foot_l`, each with the joint that it
 * marks. One that is at no limb, such as `ik_foot_root`, stays with its parent.
 */
export function findMarkers(body: Body, driven: ReadonlySet<number>): Map<number, number> {
  const { figure, reference, roles } = body;
  const { tree, hints, skin, model } = figure;
  const hips = body.joint('hips');
  const uppers = body.limbs.map(({ upper }) => upper);
  const markers = new Map<number, number>();
  for (const [joint, { part, side }] of hints.entries()) {
    if (part !== 'control' || driven.has(joint) || skin.has(joint)) continue;
    if (
      tree.holds(hips, joint) ||
      uppers.some((upper) => tree.holds(upper, joint) || tree.holds(joint, upper))
    )
      continue;
    const isPole = POLE.test(model.skeleton.names[joint]);
    const candidates = (side ? [side] : SIDES).flatMap((side) =>
      [ARM, LEG].flatMap(
        (limb) => (isPole ? undefined : roles[`${side}${limb[2]}`]) ?? body.joint(`${side}${limb[1]}`),
      ),
    );
    const gap = (other: number): number => distance(reference.position(joint), reference.position(other));
    const marked = best(
      candidates,
      (other) => -gap(other),
      side ? -Infinity : -ON_THE_JOINT * body.legLength(reference),
    );
    if (marked !== undefined) markers.set(joint, marked);
  }
  return markers;
}
