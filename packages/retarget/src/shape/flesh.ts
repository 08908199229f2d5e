import { add, best, distance, dot, type Mesh, mean, project, scale, type Vector3 } from '@ossein/core';
import type { Body } from '../calibrate/body';
import { findShadows } from '../calibrate/shadows';
import { ROLES, SIDES } from '../map/roles';
import { findStitches } from '../map/stitch';
import type { Tree } from '../map/tree';
import { rotate, UP } from '../rotation';
import { findHeld, isRigid } from './held';
import type { Physique } from './physique';
import { CHEST, PELVIS, SEGMENTS, segmentsOf, TRUNK } from './segments';
import { mainJoint, type VertexOf } from './skin';

// Lengths in this file are in heights.

export interface StandingVertex extends VertexOf {
  /** On the stage, in the reference pose. */
  readonly at: Vector3;
}

/** Per joint, the vertices that follow it most, on the stage in the reference pose. */
type SkinOfJoints = readonly (readonly Vector3[])[];

/** A joint with no role that is farther than this from its segment's bone moves something that hangs there. */
const FARTHEST_JOINT = 0.07;
/** What reaches farther from the wrist than this, and than the fingers do, is held. */
const LONGEST_HAND = 0.16;
const LONGEST_HEAD = 0.25;
const SOLE = 0.01;
const CLOSE_FITTING = /breast|bust|armou?r/i;
const LOOSE_MESH = /(?<![a-z])(cape|cloak)|Cape|Cloak/;

/** Whether any skin follows a shin or a foot. */
export function hasLegs({ figure: { skin, tree }, roles }: Body): boolean {
  const tops = SIDES.flatMap((side) => [roles[`${side}LowerLeg`] ?? [], roles[`${side}Foot`] ?? []].flat());
  return tops.some((top) => tree.subtree(top).some((joint) => skin.has(joint)));
}

/** Whether a mesh only shares the character's file: it is fixed to a joint that no part of the body leads to. */
export function isScenery({ figure: { tree }, roles, isInPieces }: Body, mesh: Mesh): boolean {
  return (
    !isInPieces &&
    isRigid(mesh) &&
    !Object.values(roles).some((role) => tree.holds(role, mesh.influences.joints[0]))
  );
}

/** The hierarchy, with whatever constraints once tied to the body put back on it. */
function wholeTree({ body }: Physique): Tree {
  const stitches = body.isInPieces ? findStitches(body.figure, body.joint('hips')) : [];
  return body.figure.tree.rehung(
    new Map([...stitches, ...findShadows(body, new Set(Object.values(body.roles)))]),
  );
}

/** Per segment, the distance of a point from its bone in the reference pose. */
function boneDistances({ pivots, standing }: Physique): ((point: Vector3) => number)[] {
  const up = rotate(standing, UP);
  return SEGMENTS.map(({ kind }, segment) => {
    const start = pivots[segment];
    const next = SEGMENTS.findIndex(({ parent }) => parent === segment);
    const end = kind === 'head' ? add(start, scale(up, LONGEST_HEAD)) : (pivots[next] ?? start);
    return (point) => {
      const { share, off } = project(point, start, end);
      return share > 0 && share < 1 ? off : Math.min(distance(point, start), distance(point, end));
    };
  });
}

/** Per joint, the segment that it moves with. Whatever does not hang from the body goes with the pelvis. */
export function findCarriers(physique: Physique, skin: SkinOfJoints): Int8Array {
  const { tops, body } = physique;
  const tree = wholeTree(physique);
  const distances = boneDistances(physique);
  const carriers = new Int8Array(skin.length).fill(PELVIS);
  for (const joint of tree.subtree(-1).slice(1)) {
    const above = carriers[tree.parents[joint]] ?? PELVIS;
    carriers[joint] = tops.includes(joint) ? tops.indexOf(joint) : above;
    if (tops.includes(joint) || body.figure.hints[joint].part !== 'helper' || skin[joint].length === 0)
      continue;
    // 3ds Max hangs a bone's twist joints beside it, not from it.
    const beside = [...SEGMENTS.keys()].filter((next) => SEGMENTS[next].parent === above && next !== CHEST);
    const centre = mean(skin[joint]);
    const limbs = beside.filter((next) => /Arm|Leg/.test(SEGMENTS[next].kind));
    carriers[joint] = best([above, ...limbs], (segment) => -distances[segment](centre)) ?? above;
  }
  return carriers;
}

/** Per segment, the vertices of the body itself. Props, capes and long hair should not lift it off the floor. */
export function findFlesh(
  physique: Physique,
  vertices: readonly StandingVertex[],
  skin: SkinOfJoints,
): StandingVertex[][] {
  const { carriers, body, pivots } = physique;
  const roles = new Set(ROLES.map((role) => body.roles[role]));
  const place = (joint: number): Vector3 => physique.toStage(body.reference.position(joint));
  const reaches = pivots.map((pivot, segment) => {
    if (SEGMENTS[segment].kind !== 'Hand') return Infinity;
    const fingers = [...roles]
      .filter((joint) => joint !== undefined)
      .filter((joint) => carriers[joint] === segment);
    return Math.max(LONGEST_HAND, ...fingers.map((joint) => 2 * distance(place(joint), pivot)));
  });
  const isOutOfReach = (point: Vector3, joint: number): boolean =>
    distance(point, pivots[carriers[joint]]) > reaches[carriers[joint]];

  const tree = wholeTree(physique);
  const distances = boneDistances(physique);
  const isLoose = new Array<boolean>(skin.length).fill(false);
  for (const joint of tree.subtree(-1).slice(1)) {
    if (roles.has(joint)) continue;
    const { kind } = SEGMENTS[carriers[joint]];
    const { part } = body.figure.hints[joint];
    const isExtra =
      part === 'control'
        ? kind !== 'Foot'
        : part === 'extra' && !CLOSE_FITTING.test(physique.model.skeleton.names[joint]);
    const isAway =
      kind === 'Hand'
        ? skin[joint].some((point) => isOutOfReach(point, joint))
        : kind !== 'Foot' && Math.min(...distances.map((from) => from(place(joint)))) > FARTHEST_JOINT;
    const parent = tree.parents[joint];
    isLoose[joint] = isExtra || isAway || (isLoose[parent] && skin[parent].length > 0);
  }

  // A mesh that an extra joint of the hand leads is a prop if the hand has other skin.
  const isBesideHand = (mesh: Mesh): boolean => {
    const [joint] = mesh.influences.joints;
    return (
      SEGMENTS[carriers[joint]]?.kind === 'Hand' &&
      !roles.has(joint) &&
      skin[physique.tops[carriers[joint]] ?? joint].length > 0 &&
      isRigid(mesh)
    );
  };
  const looseMeshes = new Set(
    physique.model.meshes.filter((mesh) => LOOSE_MESH.test(mesh.name) || isBesideHand(mesh)),
  );
  const held = findHeld(
    vertices.filter((vertex) => !isLoose[mainJoint(vertex)] && isOutOfReach(vertex.at, mainJoint(vertex))),
  );
  const flesh = SEGMENTS.map((): StandingVertex[] => []);
  for (const vertex of vertices) {
    const joint = mainJoint(vertex);
    if (isLoose[joint] || looseMeshes.has(vertex.mesh) || held.get(vertex.mesh)?.[vertex.vertex]) continue;
    flesh[carriers[joint]].push(vertex);
  }
  // Skin that is higher than the shin's is no foot, whatever joint it follows.
  for (const foot of body.hasHumanPose ? segmentsOf('Foot') : []) {
    if (bottomOf(physique, flesh[foot]) > bottomOf(physique, flesh[foot - 1]) + SOLE)
      [flesh[foot - 1], flesh[foot]] = [flesh[foot - 1].concat(flesh[foot]), []];
  }
  return flesh;
}

/** The height of the lowest of some vertices, along the standing body. */
export function bottomOf({ standing }: Physique, vertices: readonly StandingVertex[]): number {
  const up = rotate(standing, UP);
  return vertices.reduce((least, { at }) => Math.min(least, dot(at, up)), Infinity);
}

/** The body's triangles that have at least two corners on the trunk. */
export interface Trunk {
  readonly corners: readonly StandingVertex[];
  /** Three indices of corners each. */
  readonly triangles: readonly number[];
}

export function findTrunk({ model, flesh }: Physique): Trunk {
  const corners: StandingVertex[] = [];
  const triangles: number[] = [];
  const meshes = new Map(
    model.meshes.map((mesh) => {
      const count = mesh.positions.length / 3;
      // A triangle's total score is 2 or more if it is wanted.
      return [mesh, { vertices: new Array<StandingVertex>(count), scores: new Int8Array(count).fill(-2) }];
    }),
  );
  flesh.forEach((own, segment) => {
    const score = Number(TRUNK.includes(segment));
    for (const vertex of own) {
      const table = meshes.get(vertex.mesh);
      if (!table) continue;
      table.vertices[vertex.vertex] = vertex;
      table.scores[vertex.vertex] = score;
    }
  });
  for (const [{ indices }, { vertices, scores }] of meshes) {
    const places = new Int32Array(scores.length).fill(-1);
    for (let t = 0; t < indices.length; t += 3) {
      if (scores[indices[t]] + scores[indices[t + 1]] + scores[indices[t + 2]] < 2) continue;
      for (let i = t; i < t + 3; i++) {
        if (places[indices[i]] < 0) places[indices[i]] = corners.push(vertices[indices[i]]) - 1;
        triangles.push(places[indices[i]]);
      }
    }
  }
  return { corners, triangles };
}
