import type { Body } from './body';
import { across, add, best, dot, rotate, scale, UP, type Vec, ZERO } from './math';
import { LEG, type Side } from './roles';
import type { Point } from './stance';

/** Directions, for a foot that stands along +Z, in which its outermost points may touch the floor. */
const OUTWARD: Vec[] = [-4, -1, -0.2, 0.2, 1, 4].flatMap((z) => [-0.5, 0, 0.5].map((x): Vec => [x, -1, z]));

/** The points on which a foot stands: the outermost of its skin if it has one, and its joints. */
export function findSole(body: Body, side: Side): Point[] {
  const { figure, reference, roles } = body;
  const shin = body.joint(`${side}LowerLeg`);
  const foot = roles[`${side}Foot`];
  const joints =
    foot === undefined ? [shin] : figure.tree.subtree(foot).filter((joint) => !figure.isForeign(joint));
  const upright = body.upright(reference);
  const ankle = reference.attach(foot ?? shin, body.limb(reference, side, LEG)[2]);
  const bones = [
    ankle,
    ...joints.flatMap((joint) => [{ joint, offset: ZERO }, figure.tip(joint) ?? []].flat()),
  ];

  const skin = skinOf(body, new Set(joints)).map((point) => ({ point, at: reference.place(point) }));
  if (skin.length > 0) {
    const toes = roles[`${side}Toes`];
    const groups = [true, false].map((front) => skin.filter(({ point }) => (point.joint === toes) === front));
    const outermost = OUTWARD.map((way) => rotate(upright, way)).flatMap((way) =>
      groups.flatMap((group) => best(group, ({ at }) => dot(at, way))?.point ?? []),
    );
    return [...new Set(outermost)];
  }
  if (!body.hasHumanPose) return bones;
  // With no skin to say so, the sole is at the lowest joint, or at zero if that is just below.
  const up = rotate(upright, UP);
  const lowest = Math.min(...bones.map((point) => dot(reference.place(point), up)));
  const floor = lowest > 0 && lowest < 0.15 * body.legLength(reference) ? 0 : lowest;
  return bones.map((point) =>
    reference.attach(point.joint, add(across(reference.place(point), up), scale(up, floor))),
  );
}

/** The vertices that follow the given joints most. */
function skinOf({ figure }: Body, joints: ReadonlySet<number>): Point[] {
  const points: Point[] = [];
  for (const { positions, influences } of figure.model.meshes) {
    for (let vertex = 0; vertex < positions.length / 3; vertex++) {
      const joint = influences.joints[influences.offsets[vertex]];
      if (!joints.has(joint)) continue;
      const [x, y, z] = positions.subarray(vertex * 3, vertex * 3 + 3);
      points.push(figure.bind.attach(joint, [x, y, z]));
    }
  }
  return points;
}
