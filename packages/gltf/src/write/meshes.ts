import type { Influences, Mesh, Skeleton } from '@ossein/core';
import { boundsOf, type Draft } from '../draft/draft';
import type { Attributes, PrimitiveJson } from '../file/json';
import { IDENTITY, transformAll } from '../matrix';
import type { NodeMorphs } from '../read/morphs';
import { allFinite, clampToUnit } from '../values';
import { hasTexture, MaterialWriter } from './materials';
import { groupByMorphs, writeTargets } from './morph-targets';

/**
 * Adds meshes to the first scene, on skin 0. Their weights must already be positive and total 1.
 * @returns the morphs of the nodes that were added
 */
export function writeMeshes(
  draft: Draft,
  meshes: readonly Mesh[],
  skeleton: Skeleton,
): Map<number, NodeMorphs> {
  const { json } = draft;
  const { nodes = [], scenes = [] } = json;
  const materials = new MaterialWriter(draft);
  const morphsByNode = new Map<number, NodeMorphs>();
  for (const { members, morphs } of groupByMorphs(meshes)) {
    const name = members[0].name || undefined;
    const primitives = members.map((mesh) => ({
      ...writePrimitive(draft, mesh),
      material: materials.write(mesh.material),
      targets: writeTargets(draft, mesh, morphs),
    }));
    const morphing = morphs.length > 0 && {
      weights: morphs.map((morph) => skeleton.rest.weights?.[morph] ?? 0),
      extras: { targetNames: morphs.map((morph) => skeleton.morphs?.[morph] ?? '') },
    };
    json.meshes ??= [];
    const node =
      nodes.push({ name, mesh: json.meshes.push({ name, primitives, ...morphing }) - 1, skin: 0 }) - 1;
    scenes[0].nodes?.push(node);
    if (morphing) morphsByNode.set(node, { path: 'weights', morphs });
  }
  return morphsByNode;
}

function writePrimitive(draft: Draft, mesh: Mesh): PrimitiveJson {
  const { positions, normals, tangents, uvs, colors, indices, material, morphTargets = [] } = mesh;
  const offsets = morphTargets.flatMap((target) => [target.positions, target.normals ?? []]);
  if (![positions, uvs, mesh.influences.weights, ...offsets].every(allFinite)) {
    throw draft.report.error('non-finite', `the mesh "${mesh.name}" has numbers that are not finite`);
  }
  const attributes: Attributes = {
    POSITION: draft.addAccessor(positions, 'VEC3', 'vertices', boundsOf(positions, 3)),
    NORMAL: draft.addAccessor(transformAll(normals.slice(), 3, IDENTITY, 0), 'VEC3', 'vertices'),
  };
  if (material.normalTexture)
    attributes.TANGENT = draft.addAccessor(
      transformAll(tangents.slice(), 4, IDENTITY, 0),
      'VEC4',
      'vertices',
    );
  if (hasTexture(material) || uvs.some(Boolean))
    attributes.TEXCOORD_0 = draft.addAccessor(uvs, 'VEC2', 'vertices');
  if (colors) attributes.COLOR_0 = draft.addAccessor(colors.map(clampToUnit), 'VEC4', 'vertices');
  Object.assign(attributes, writeInfluences(draft, mesh.influences));
  return { attributes, indices: writeIndices(draft, indices, positions.length / 3) };
}

/** In 16 bits where they fit. The largest value of an index type is reserved. */
export function writeIndices(draft: Draft, indices: ArrayLike<number>, vertexCount: number): number {
  const values = vertexCount <= 0xffff ? new Uint16Array(indices) : new Uint32Array(indices);
  return draft.addAccessor(values, 'SCALAR', 'indices');
}

/** Returns the `JOINTS_n` and `WEIGHTS_n` attributes. */
export function writeInfluences(draft: Draft, influences: Influences): Attributes {
  const attributes: Attributes = {};
  for (const [set, { joints, weights }] of splitIntoSets(influences).entries()) {
    attributes[`JOINTS_${set}`] = draft.addAccessor(joints, 'VEC4', 'vertices');
    attributes[`WEIGHTS_${set}`] = draft.addAccessor(weights, 'VEC4', 'vertices');
  }
  return attributes;
}

/** Four influences per vertex in each set; the heaviest in the first, which is all that some readers take. */
function splitIntoSets({
  offsets,
  joints,
  weights,
}: Influences): { joints: Uint8Array | Uint16Array; weights: Float32Array }[] {
  const count = offsets.length - 1;
  let lastJoint = 0;
  for (let i = 0; i < joints.length; i++) lastJoint = Math.max(lastJoint, joints[i]);
  const Joints = lastJoint > 0xff ? Uint16Array : Uint8Array;
  const sets: ReturnType<typeof splitIntoSets> = [];
  for (let vertex = 0; vertex < count; vertex++) {
    for (let i = offsets[vertex], rank = 0; i < offsets[vertex + 1]; i++, rank++) {
      sets[rank >> 2] ??= { joints: new Joints(count * 4), weights: new Float32Array(count * 4) };
      sets[rank >> 2].joints[vertex * 4 + (rank % 4)] = joints[i];
      sets[rank >> 2].weights[vertex * 4 + (rank % 4)] = weights[i];
    }
  }
  return sets;
}
