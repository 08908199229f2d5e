import { across, add, best, dot, scale, type Vector3, ZERO } from '@ossein/core';
import type { Body } from '../calibrate/body';
import { LEG, type Side } from '../map/roles';
import { rotate, UP } from '../rotation';
import type { Point, Stance } from '../stance';

/** Directions, for a foot that stands along +Z, in which its outermost points may touch the floor. */
const OUTWARD: Vector3[] = Array.from({ length: 15 }, (_, i) => (i - 6) / 4).flatMap((pitch) =>
  [-0.5, 0, 0.5].map((x): Vector3 => [x, -Math.cos(pitch), Math.sin(pitch)]),
);

/** A weighted sum of points, as a skinned vertex is. */
export type SolePoint = readonly (Point & { readonly weight: number })[];

export function placeSolePoint(stance: Stance, parts: SolePoint): Vector3 {
  return parts.reduce((sum, part) => add(sum, scale(stance.place(part), part.weight)), ZERO);
}

/** The points on which a foot stands: the outermost of its skin, or else those under its joints. */
export function findSole(body: Body, side: Side): SolePoint[] {
  const { figure, reference, roles } = body;
  const shin = body.joint(`${side}LowerLeg`);
  const foot = roles[`${side}Foot`];
  const joints =
    foot === undefined ? [shin] : figure.tree.subtree(foot).filter((joint) => !figure.isForeign(joint));
  const upright = body.upright(reference);

  const skin = skinOf(body, new Set(joints)).map((point) => ({
    point,
    at: placeSolePoint(reference, point),
  }));
  if (skin.length > 0) {
    // Toes bend apart from the foot, so each has its own outermost points.
    const toes = roles[`${side}Toes`];
    const groups = [true, false].map((front) =>
      skin.filter(({ point }) => (point[0].joint === toes) === front),
    );
    const outermost = OUTWARD.map((way) => rotate(upright, way)).flatMap((way) =>
      groups.map((group) => best(group, ({ at }) => dot(at, way))?.point),
    );
    return [...new Set(outermost)].filter((point) => point !== undefined);
  }

  const ankle = reference.attach(foot ?? shin, body.limb(reference, side, LEG)[2]);
  const bones = [
    ankle,
    ...joints.flatMap((joint) => [{ joint, offset: ZERO }, figure.tip(joint) ?? []].flat()),
  ];
  // With no skin to say so, the sole is at the lowest joint, or at zero if that is just below.
  const up = rotate(upright, UP);
  const lowest = Math.min(...bones.map((point) => dot(reference.place(point), up)));
  const floor = lowest > 0 && lowest < 0.15 * body.legLength(reference) ? 0 : lowest;
  const under = (point: Point): Point =>
    reference.attach(point.joint, add(across(reference.place(point), up), scale(up, floor)));
  return bones.map((point) => [{ ...(body.hasHumanPose ? under(point) : point), weight: 1 }]);
}

export function findToeTip(body: Body, sole: readonly SolePoint[]): SolePoint {
  const way = rotate(body.upright(body.reference), [0, -1, 1]);
  return best(sole, (point) => dot(placeSolePoint(body.reference, point), way)) ?? [];
}

/** The vertices that follow the given joints most. */
function skinOf({ figure }: Body, joints: ReadonlySet<number>): SolePoint[] {
  const points: SolePoint[] = [];
  for (const { positions, influences } of figure.model.meshes) {
    for (let vertex = 0; vertex < positions.length / 3; vertex++) {
      const [first, end] = [influences.offsets[vertex], influences.offsets[vertex + 1]];
      if (!joints.has(influences.joints[first])) continue;
      const [x, y, z] = positions.subarray(vertex * 3, vertex * 3 + 3);
      const weights = influences.weights.subarray(first, end);
      const total = weights.reduce((sum, weight) => sum + weight, 0) || 1;
      points.push(
        Array.from(weights, (weight, i) => ({
          ...figure.bind.attach(influences.joints[first + i], [x, y, z]),
          weight: weight / total,
        })),
      );
    }
  }
  return points;
}
