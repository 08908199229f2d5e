import { best, distance } from '@ossein/core';
import type { Body } from '../calibrate/body';
import { SIDES } from '../map/roles';
import { mainJoint } from '../shape/skin';

/** From the nearest joint above the knees, in leg lengths. */
const FARTHEST_PROP = 0.6;

/**
 * Skinned joints that hang from above the hips but belong to the body, as a scabbard does and scenery does not,
 * each with the joint that should carry it.
 */
export function findProps(body: Body, driven: ReadonlySet<number>): Map<number, number> {
  const { tree, skin } = body.figure;
  const hips = body.joint('hips');
  const { reference } = body;
  const legs = SIDES.map((side) => body.joint(`${side}LowerLeg`));
  const carrying = [...driven].filter(
    (joint) => !legs.some((knee) => tree.holds(knee, joint)) && tree.holds(hips, joint),
  );
  const reach = FARTHEST_PROP * body.legLength(reference);
  const isAtBody = (joint: number): boolean =>
    carrying.some((other) => distance(reference.position(joint), reference.position(other)) < reach);
  const props = new Map<number, number>();
  for (const joint of [-1, ...tree.path(-1, hips).slice(0, -1)].flatMap((above) => tree.children(above))) {
    const below = tree.subtree(joint);
    const skinned = below.filter((other) => skin.has(other));
    if (skinned.length === 0 || below.some((other) => driven.has(other))) continue;
    const carrier = findSeam(body, skinned) ?? (skinned.some(isAtBody) ? hips : undefined);
    if (carrier !== undefined) props.set(joint, carrier);
  }
  return props;
}

/**
 * The joint of the body whose skin shares the most triangles with that of some others. Vertices that were given no
 * weights are sewn on like this, and would stretch to a spike if the body left them behind.
 */
function findSeam(body: Body, joints: readonly number[]): number | undefined {
  const { tree, model } = body.figure;
  const hips = body.joint('hips');
  const counts = new Map<number, number>();
  for (const mesh of model.meshes) {
    if (!joints.some((joint) => mesh.influences.joints.includes(joint))) continue;
    for (let i = 0; i < mesh.indices.length; i += 3) {
      const corners = [0, 1, 2].map((corner) => mainJoint({ mesh, vertex: mesh.indices[i + corner] }));
      if (!corners.some((joint) => joints.includes(joint))) continue;
      for (const joint of corners)
        if (tree.holds(hips, joint)) counts.set(joint, (counts.get(joint) ?? 0) + 1);
    }
  }
  return best([...counts], ([, count]) => count)?.[0];
}
