import { createTransforms, setJointMatrix, type Transforms } from '@ossein/core';
import { mat4, type ReadonlyMat4 } from 'gl-matrix';
import type { Source } from '../file/open';
import { IDENTITY, invert, localMatrix, mismatch, multiply } from '../matrix';
import { allFinite } from '../values';
import type { NodeTree } from './node-tree';

// A glTF skin binds its mesh in a space of its own, with inverse binds of its own. A Model has one space and
// one set. So each skin gets a matrix into model space, which is applied to its vertices and taken out of
// its inverse binds.

/** A skin as it is used by the scene's meshes. */
export interface SkinUse {
  readonly skin: number;
  /** A node that wears it, if any does. */
  readonly node?: number;
  /** The joints that carry weight; only their inverse binds must be honoured. */
  readonly weighted: ReadonlySet<number>;
}

export interface Placement {
  /** From the mesh's space to model space in the bind pose. */
  readonly matrix: ReadonlyMat4;
  /** The same, by joint, where an earlier skin has bound that joint otherwise. */
  readonly exceptions?: ReadonlyMap<number, ReadonlyMat4>;
}

export interface Binding {
  readonly inverseBinds: Transforms;
  /** By skin. */
  readonly placements: ReadonlyMap<number, Placement>;
  /** Per joint, its model-space matrix in the bind pose. */
  readonly binds: readonly ReadonlyMat4[];
}

// Thresholds on `mismatch`, which is about an angle in radians, or a distance as a part of the skeleton's size.
/** Up to this, two skins bind a joint alike, but for the rounding of the file's numbers. */
export const ROUNDING = 2e-5;
/** Up to this, two joints carry the mesh to the same place. */
const SAME_PLACE = 0.01;
/** How near a usual space must be to be taken, where the nodes are in the bind pose and so show the true one. */
const NEAR_UNPOSED = 0.001;
/** The same where the nodes are posed: a joint may have turned by 45°. */
const NEAR_POSED = 0.75;
/** Usual spaces that differ by less than this in nearness are equally good, and the first is taken. */
const EQUALLY_NEAR = 0.005;

/** The nodes count as being in the bind pose if more than this share of the joints agree on the mesh's place. */
const UNPOSED_SHARE = 0.75;
/** The share by which a usual space may change the mesh's volume. */
const VOLUME_SLACK = 0.05;

/** Finds the one set of inverse binds. The skin with the most weighted joints goes first, and the others adapt. */
export function bindSkins(source: Source, uses: readonly SkinUse[]): Binding {
  const { tree } = source;
  const { parents } = tree.skeleton;
  const worlds = completeMatrices(tree, new Map());
  const atRest = new Map(worlds.entries());
  const size = extentOf(worlds);
  // Bind matrices by joint: `bound` from skins that weight the joint, `suggested` from skins that only list it.
  const bound = new Map<number, ReadonlyMat4>();
  const suggested = new Map<number, ReadonlyMat4>();
  const placements = new Map<number, Placement>();

  for (const { skin, node, weighted } of [...uses].sort((a, b) => b.weighted.size - a.weighted.size)) {
    // Some exporters leave the inverse binds of joints without weight at identity.
    const inverses = readInverseBinds(source, skin).filter(
      ([joint, inverse]) => weighted.has(joint) || mismatch(inverse, IDENTITY, 1) > 0,
    );
    const throughJoints = (binds: ReadonlyMap<number, ReadonlyMat4>, candidates = inverses): ReadonlyMat4[] =>
      candidates.flatMap(([joint, inverse]) => {
        const bind = binds.get(joint);
        return bind ? [multiply(bind, inverse)] : [];
      });
    // A joint that an earlier skin has bound settles this skin's space.
    const shared = [
      ...throughJoints(
        bound,
        inverses.filter(([joint]) => weighted.has(joint)),
      ),
      ...throughJoints(suggested),
    ];
    const armature = worlds[parents[inverses[0]?.[0]]] ?? IDENTITY;
    const usual = [IDENTITY, node === undefined ? IDENTITY : matrixBelow(tree, node, -1), armature];
    const matrix = shared.find(invert) ?? chooseSpace(throughJoints(atRest), usual, size);

    const exceptions = new Map<number, ReadonlyMat4>();
    for (const [joint, inverse] of inverses) {
      const own = invert(inverse);
      if (!weighted.has(joint)) {
        if (own && !suggested.has(joint)) suggested.set(joint, multiply(matrix, own));
        continue;
      }
      const bind = bound.get(joint) ?? (own ? multiply(matrix, own) : worlds[joint]);
      bound.set(joint, bind);
      const through = multiply(bind, inverse);
      if (mismatch(through, matrix, size) > ROUNDING) exceptions.set(joint, through);
    }
    placements.set(skin, exceptions.size > 0 ? { matrix, exceptions } : { matrix });
  }

  const binds = completeMatrices(tree, new Map([...suggested, ...bound]));
  const inverseBinds = createTransforms(parents.length);
  for (const [joint, bind] of binds.entries())
    setJointMatrix(inverseBinds, joint, mat4.invert([], bind) ?? IDENTITY);
  return { inverseBinds, placements, binds };
}

/**
 * The matrix from a skinned mesh's space to model space. If the nodes are in the bind pose, every joint's palette
 * entry is that matrix. If they are posed, it can only be guessed: the nearest of the usual spaces is taken.
 * @param palettes per joint, its matrix in the nodes' pose times its inverse bind
 * @param usual the spaces in which exporters bind: the scene's, the mesh node's and the armature's
 */
function chooseSpace(
  palettes: readonly ReadonlyMat4[],
  usual: readonly ReadonlyMat4[],
  size: number,
): ReadonlyMat4 {
  const first = palettes.find(invert) ?? IDENTITY;
  const unposed =
    palettes.filter((palette) => mismatch(palette, first, size) < SAME_PLACE).length >
    palettes.length * UNPOSED_SHARE;
  const fits = (matrix: ReadonlyMat4): boolean =>
    mismatch(matrix, first, size) < (unposed ? NEAR_UNPOSED : NEAR_POSED) &&
    Math.abs(mat4.determinant(matrix) / mat4.determinant(first) - 1) < VOLUME_SLACK;
  const byNearness = (a: ReadonlyMat4, b: ReadonlyMat4): number => {
    const lead = mismatch(a, first, size) - mismatch(b, first, size);
    return Math.abs(lead) < EQUALLY_NEAR ? 0 : lead;
  };
  return usual.filter(fits).sort(byNearness)[0] ?? first;
}

/** Model-space matrices: those that are known, and the others at rest below their parents. */
function completeMatrices({ skeleton }: NodeTree, known: ReadonlyMap<number, ReadonlyMat4>): ReadonlyMat4[] {
  const matrices: ReadonlyMat4[] = [];
  skeleton.parents.forEach((parent, joint) => {
    matrices.push(
      known.get(joint) ?? multiply(matrices[parent] ?? IDENTITY, localMatrix(skeleton.rest, joint, true)),
    );
  });
  return matrices;
}

/** From a node's space to that of an ancestor; -1 for the scene's. */
export function matrixBelow(
  { nodeParents, nodePose }: NodeTree,
  node: number,
  ancestor: number,
): ReadonlyMat4 {
  let matrix = IDENTITY;
  for (let at = node; at !== ancestor; at = nodeParents[at])
    matrix = multiply(localMatrix(nodePose, at), matrix);
  return matrix;
}

function extentOf(matrices: readonly ReadonlyMat4[]): number {
  return matrices.reduce((most, m) => Math.max(most, Math.hypot(m[12], m[13], m[14])), 0) || 1;
}

/** A skin's joints, parents first, with their inverse binds. */
function readInverseBinds(
  { gltf, accessors, report, tree }: Source,
  skin: number,
): [joint: number, inverse: ReadonlyMat4][] {
  const { joints, inverseBindMatrices } = gltf.skins[skin];
  const values =
    inverseBindMatrices === undefined ? undefined : accessors.floats(inverseBindMatrices, 16, joints.length);
  return joints
    .map((node, slot): [number, ReadonlyMat4] => {
      const inverse = values ? [...values.subarray(slot * 16, slot * 16 + 16)] : [...IDENTITY];
      if (!allFinite(inverse))
        throw report.error('non-finite', `inverse bind ${slot} of skins[${skin}] is not finite`);
      for (const last of [3, 7, 11, 15]) inverse[last] = IDENTITY[last];
      return [tree.joints[node], inverse];
    })
    .sort(([a], [b]) => a - b);
}
