import { distance } from '@ossein/core';
import type { Body } from './body';

/** In leg lengths: joints this near each other are in one place. */
const SAME_PLACE = 1e-3;

/**
 * A rig exported with all its controls, as Rigify's may be, moves its skin by copies of the body's joints, which
 * constraints once tied to them. This gives each copy that hangs from elsewhere, with the joint that it shadows.
 * @param driven the joints that are given rotations
 */
export function findShadows(body: Body, driven: ReadonlySet<number>): Map<number, number> {
  const { reference, figure } = body;
  const { tree, skin } = figure;
  const near = SAME_PLACE * body.legLength(reference);
  const skinless = [...driven].filter((joint) => !skin.has(joint));
  const shadows = new Map<number, number>();
  for (const joint of skin.keys()) {
    const leader = skinless.findLast(
      (other) => distance(reference.position(other), reference.position(joint)) < near,
    );
    if (
      leader !== undefined &&
      !driven.has(joint) &&
      !tree.holds(leader, joint) &&
      !tree.holds(joint, leader)
    )
      shadows.set(joint, leader);
  }
  return shadows;
}
