import {
  AXES,
  add,
  axisVector,
  best,
  createMannequin,
  direction,
  distance,
  dot,
  type Model,
  mean,
  scale,
  subtract,
  type Vector3,
  ZERO,
} from '@ossein/core';
import type { Body } from '../calibrate/body';
import { ARM, FINGERS, fingerRoles, LEG, SIDES, type Side } from '../map/roles';
import { pack } from '../packed';
import { FORWARD, inverse, LEFT, multiply, type Quat, rotate, UP } from '../rotation';
import type { Point, Stance } from '../stance';
import { findCarriers, findFlesh, hasLegs, isScenery, type StandingVertex } from './flesh';
import { findTops, SEGMENTS } from './segments';
import { allVertices, mainJoint, pointAt, Skin } from './skin';

/** The share of a person's height that lies between the ankles and the head joint. */
const ANKLES_TO_HEAD = 0.85;
/** From the shoulders to a head joint that the rig lacks, as a share of the trunk. */
const USUAL_NECK = 0.25;
/** From the wrist, in heights. */
const PALM_DISTANCE = 0.045;

/**
 * A humanoid with its skin, seen on the *stage*: the space with +Y up and +Z forward whose unit is the
 * body's own height. Bodies of any size, axes and units can be compared there.
 */
export class Physique {
  /** The figure's model; for a bare skeleton, with the mannequin's skin. */
  readonly model: Model;
  /** Whether it has no skin to stand on, as when a file holds only a head. */
  readonly isBare: boolean;
  /** In the model's units: of the meshes at rest, or for a bare skeleton from its bones. */
  readonly height: number;
  /** From the stage's axes to the model's. */
  readonly world: Quat;
  /** How the reference pose is turned on the stage. */
  readonly standing: Quat;
  /** From the model's space to the stage, by rows. */
  readonly view: Float64Array;
  /** The joint at which each segment starts. */
  readonly tops: readonly (number | undefined)[];
  /** Where each segment turns: at the mean of some points, and on the stage in the reference pose. */
  readonly pivotPoints: readonly (readonly Point[])[];
  readonly pivots: readonly Vector3[];
  /** Per joint, the segment that it moves with. */
  readonly carriers: Int8Array;
  /** Per segment, the vertices of the body itself, without props, capes and long hair. */
  readonly flesh: readonly (readonly StandingVertex[])[];
  /** By side, a point a little way from the wrist toward the fingers. */
  readonly palms: readonly Point[];
  /** By side, the ankle, then the toe if the rig shows one. */
  readonly feet: readonly (readonly Point[])[];

  /** @param isSource false for a target, whose own clips say nothing of how it will stand */
  constructor(
    readonly body: Body,
    readonly isSource = true,
  ) {
    const { model, rest } = body.figure;
    this.isBare = !hasLegs(body);
    this.model = this.isBare ? dress(body, isSource) : model;
    const vertices = allVertices(this.model.meshes.filter((mesh) => !isScenery(body, mesh)));
    const skin = new Skin(this.model, vertices);
    const up = rotate(body.upright(rest), UP);
    this.height =
      (!this.isBare && extent(skin.place(rest.transforms, pack([LEFT, UP, FORWARD])), up)) ||
      boneHeight(body);
    this.world = body.world();
    this.standing = multiply(inverse(this.world), body.upright(body.reference));
    this.view = pack([LEFT, UP, FORWARD].map((axis) => scale(rotate(this.world, axis), 1 / this.height)));
    this.tops = findTops(body);
    this.pivotPoints = findPivots(body, this.tops);
    this.pivots = this.pivotPoints.map((points) =>
      this.toStage(mean(points.map((point) => body.reference.place(point)))),
    );
    this.palms = SIDES.map((side) => this.findPalm(side));
    this.feet = SIDES.map((side) => this.findFoot(side));
    const placed = skin.place(body.reference.transforms, this.view);
    const standing = vertices.map(({ mesh, vertex }, i) => ({ mesh, vertex, at: pointAt(placed, i) }));
    const skinOfJoints = model.skeleton.names.map((): Vector3[] => []);
    for (const vertex of standing) skinOfJoints[mainJoint(vertex)].push(vertex.at);
    this.carriers = findCarriers(this, skinOfJoints);
    this.flesh = findFlesh(this, standing, skinOfJoints);
  }

  toStage(point: Vector3): Vector3 {
    const m = this.view;
    const x = point[0];
    const y = point[1];
    const z = point[2];
    return [m[0] * x + m[1] * y + m[2] * z, m[3] * x + m[4] * y + m[5] * z, m[6] * x + m[7] * y + m[8] * z];
  }

  fromStage(point: Vector3): Vector3 {
    return rotate(this.world, scale(point, this.height));
  }

  /** From the hips to the shoulders, on the stage. */
  trunkAxis(stance: Stance): Vector3 {
    const { body } = this;
    return direction(
      this.toStage(body.centre(stance, 'UpperLeg')),
      this.toStage(body.centre(stance, 'UpperArm')),
    );
  }

  private findPalm(side: Side): Point {
    const { reference, roles, figure } = this.body;
    const [, elbow, wrist] = this.body.limb(reference, side, ARM);
    const hand = roles[`${side}Hand`];
    const knuckles = FINGERS.slice(1).flatMap((finger) => roles[fingerRoles(side, finger)[0]] ?? []);
    const tip = hand === undefined ? undefined : figure.tip(hand);
    const beyond = knuckles.length > 0 || hand === undefined ? knuckles : figure.tree.children(hand);
    const ends = [
      ...beyond.map((joint) => reference.position(joint)),
      ...(tip ? [reference.place(tip)] : []),
    ];
    const [onward, toFingers] = [direction(elbow, wrist), direction(wrist, mean(ends))];
    const way = ends.length > 0 && dot(onward, toFingers) > 0.3 ? toFingers : onward;
    const palm = add(wrist, scale(way, PALM_DISTANCE * this.height));
    return reference.attach(hand ?? this.body.joint(`${side}LowerArm`), palm);
  }

  private findFoot(side: Side): Point[] {
    const { roles, figure } = this.body;
    const [foot, toes] = [roles[`${side}Foot`], roles[`${side}Toes`]];
    const ankle = foot === undefined ? this.body.limbPoints(side, LEG).end : { joint: foot, offset: ZERO };
    const toe = toes === undefined ? figure.tip(foot ?? -1) : { joint: toes, offset: ZERO };
    return toe ? [ankle, toe] : [ankle];
  }
}

/**
 * The farthest that a joint with a role is from its first place in the last of two stances, travel apart.
 * @param stanceOf gives the first for 0 and the last for 1
 */
export function poseGap(physique: Physique, stanceOf: (end: number) => Stance): number {
  const [first, last] = [0, 1].map((end) => {
    const stance = stanceOf(end);
    const [x, , z] = physique.toStage(physique.body.centre(stance, 'UpperLeg'));
    return Object.values(physique.body.roles).map((joint) =>
      subtract(physique.toStage(stance.position(joint)), [x, 0, z]),
    );
  });
  return Math.max(...first.map((joint, i) => distance(joint, last[i])));
}

function findPivots(body: Body, tops: Physique['tops']): Point[][] {
  const originOf = (joint: number): Point => ({ joint, offset: ZERO });
  const pairOf = (part: 'UpperLeg' | 'UpperArm') =>
    SIDES.map((side) => originOf(body.joint(`${side}${part}`)));
  return SEGMENTS.map(({ kind, side = 'left' }, segment) => {
    const top = tops[segment];
    if (kind === 'pelvis') return pairOf('UpperLeg');
    if (top !== undefined) return [originOf(top)];
    if (kind === 'Hand' || kind === 'Foot') return [body.limbPoints(side, kind === 'Hand' ? ARM : LEG).end];
    return pairOf(kind === 'chest' ? 'UpperLeg' : 'UpperArm');
  });
}

/** The mannequin finds its soles in the motion, or else in a rest pose that stands. */
function dress(body: Body, byMotion: boolean): Model {
  const { model, rest } = body.figure;
  if (byMotion || !body.hasHumanPose) return createMannequin(model);
  const standing = rotate(body.upright(rest), UP);
  const up = best(AXES, (axis) => dot(axisVector(axis), standing)) ?? model.space.up;
  return { ...createMannequin({ ...model, clips: [], space: { ...model.space, up } }), clips: model.clips };
}

function boneHeight(body: Body): number {
  const { reference, roles } = body;
  const shoulders = body.centre(reference, 'UpperArm');
  const trunk = distance(body.centre(reference, 'UpperLeg'), shoulders);
  const neck =
    roles.head === undefined ? USUAL_NECK * trunk : distance(shoulders, reference.position(roles.head));
  return (body.legLength(reference) + trunk + neck) / ANKLES_TO_HEAD;
}

function extent(points: Float32Array, axis: Vector3): number {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < points.length / 3; i++) {
    const along = dot(pointAt(points, i), axis);
    low = Math.min(low, along);
    high = Math.max(high, along);
  }
  return high - low;
}
