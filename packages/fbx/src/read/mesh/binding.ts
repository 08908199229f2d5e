import { createTransforms, setJointMatrix, type Transforms } from '@ossein/core';
import { mat4, type ReadonlyMat4, vec3 } from 'gl-matrix';
import { type Anchor, matrixOf, type Rig } from '../rig/joints';
import type { SceneNode } from '../scene/nodes';
import type { Cluster } from './skin';

// Each cluster has an inverse bind of its own, from its mesh node's space. A model has one space, and one inverse
// bind for each joint. So each mesh gets a matrix into model space, which is applied to its vertices and taken out
// of its inverse binds. Where that still leaves two inverse binds for one bone, the second goes to a helper joint.

const IDENTITY: ReadonlyMat4 = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
/** Two matrices are the same if where they put a mesh differs by this share of its reach from the origin. */
const SAME_PLACE = 1e-4;
/** How many of a skin's clusters may propose its matrix, and how many helpers of a bone are tried for reuse. */
const MOST_CANDIDATES = 8;

/** The box around a mesh's points, in its node's space. */
export interface Extent {
  readonly corners: readonly vec3[];
}

/** How a mesh stands in the model. */
export interface Placement {
  /** From its node's space to model space in the bind pose. */
  readonly matrix: ReadonlyMat4;
  /** Per cluster, its joint. */
  readonly clusterJoints: Int32Array;
  /** The joint of the points that have no weights. */
  readonly carrier: number;
}

/** Settles the bind pose, mesh by mesh. Give it the skinned meshes first, those with the most bones leading. */
export class Binder {
  /** By joint, its matrix in the bind pose, once vertices depend on it. */
  private readonly settled = new Map<number, ReadonlyMat4>();
  /** The same, from clusters that move nothing. */
  private readonly suggested = new Map<number, ReadonlyMat4>();
  private readonly helpers = new Map<number, number[]>();
  private readonly atRest: ReadonlyMat4[];

  constructor(private readonly rig: Rig) {
    this.atRest = [];
    for (const { parent, motions } of rig.joints)
      this.atRest.push(multiply(this.atRest[parent] ?? IDENTITY, matrixOf(motions[0])));
  }

  /** @param carries whether the node must carry points that have no weights */
  placeSkinned(node: SceneNode, clusters: readonly Cluster[], carries: boolean, extent: Extent): Placement {
    const holds = clusters.map(({ bone, meshToBone, boneToWorld, isWeighted }) => {
      const { joint } = this.anchorOf(bone);
      const bind = boneToWorld ?? this.atRest[joint];
      return { joint, isWeighted, bind, meshToBone: meshToBone ?? invert(bind) ?? IDENTITY };
    });
    const weighted = holds.filter(({ isWeighted }) => isWeighted);
    const throughSettled = weighted.flatMap(({ joint, meshToBone }) => {
      const bind = this.settled.get(joint);
      return bind ? [multiply(bind, meshToBone)] : [];
    });
    const proposals =
      throughSettled.length > 0
        ? throughSettled
        : weighted.map(({ bind, meshToBone }) => multiply(bind, meshToBone));
    const matrix = mostAgreed(proposals.filter(invert), extent) ?? IDENTITY;

    const clusterJoints = Int32Array.from(holds, ({ joint, meshToBone, bind, isWeighted }) => {
      if (isWeighted) return this.settle(joint, meshToBone, matrix, extent);
      // Some exporters leave the matrices of a cluster without weights at identity.
      if (
        agree(multiply(bind, meshToBone), matrix, extent) &&
        !mat4.equals(meshToBone, IDENTITY) &&
        invert(bind)
      )
        this.suggested.set(joint, bind);
      return joint;
    });
    if (!carries) return { matrix, clusterJoints, carrier: 0 };
    const { joint, offset = IDENTITY } = this.anchorOf(node);
    return { matrix, clusterJoints, carrier: this.settle(joint, offset, matrix, extent) };
  }

  placeRigid(node: SceneNode): Placement {
    const { joint, offset = IDENTITY } = this.anchorOf(node);
    return { matrix: multiply(this.bindOf(joint), offset), clusterJoints: new Int32Array(), carrier: joint };
  }

  inverseBinds(): Transforms {
    const { joints } = this.rig;
    const inverseBinds = createTransforms(joints.length);
    for (const joint of joints.keys())
      setJointMatrix(inverseBinds, joint, invert(this.bindOf(joint)) ?? IDENTITY);
    return inverseBinds;
  }

  /** The joint, or a helper of it, whose bind matrix takes `meshToJoint` to the mesh's `matrix`. */
  private settle(joint: number, meshToJoint: ReadonlyMat4, matrix: ReadonlyMat4, extent: Extent): number {
    const helpers = this.helpers.get(joint) ?? [];
    const fitting = [joint, ...helpers.slice(-MOST_CANDIDATES)].find((candidate) => {
      const bind = this.settled.get(candidate);
      return bind && agree(multiply(bind, meshToJoint), matrix, extent);
    });
    if (fitting !== undefined) return fitting;

    let holder = joint;
    if (this.settled.has(joint)) {
      holder = this.rig.addHelper(joint, `bind${helpers.length + 2}`);
      helpers.push(holder);
      this.helpers.set(joint, helpers);
    }
    this.settled.set(holder, multiply(matrix, invert(meshToJoint) ?? IDENTITY));
    return holder;
  }

  /** A joint that no cluster binds stands below its parent as it does at rest. This settles it. */
  private bindOf(joint: number): ReadonlyMat4 {
    const line: number[] = [];
    for (let at = joint; at >= 0 && !this.settled.has(at); at = this.rig.joints[at].parent) line.push(at);
    for (const at of line.reverse()) {
      const { parent, motions } = this.rig.joints[at];
      // A scale of zero hides a part, and has no inverse.
      const scales = motions[0].scales.map((scale) => (Math.abs(scale) < 1e-8 ? 1 : scale));
      const below = multiply(this.settled.get(parent) ?? IDENTITY, matrixOf({ ...motions[0], scales }));
      this.settled.set(at, this.suggested.get(at) ?? below);
    }
    return this.settled.get(joint) ?? IDENTITY;
  }

  private anchorOf(node: SceneNode): Anchor {
    return this.rig.anchors.get(node) ?? { joint: 0 };
  }
}

function mostAgreed(proposals: readonly ReadonlyMat4[], extent: Extent): ReadonlyMat4 | undefined {
  let winner: ReadonlyMat4 | undefined;
  let mostVotes = 0;
  for (const candidate of proposals.slice(0, MOST_CANDIDATES)) {
    const votes = proposals.filter((other) => agree(other, candidate, extent)).length;
    if (votes > mostVotes) [winner, mostVotes] = [candidate, votes];
    if (votes * 2 > proposals.length) break;
  }
  return winner;
}

function agree(a: ReadonlyMat4, b: ReadonlyMat4, { corners }: Extent): boolean {
  const placed = corners.map((corner) => vec3.transformMat4([], corner, b));
  const slack = SAME_PLACE * Math.max(...placed.map((corner) => vec3.length(corner)));
  return corners.every((corner, i) => vec3.distance(vec3.transformMat4([], corner, a), placed[i]) <= slack);
}

/** @param geometric from the points' space to their node's */
export function extentOf(points: Float64Array, geometric: ReadonlyMat4): Extent {
  const ranges = [0, 1, 2].map((axis) => {
    let low = Infinity;
    let high = -Infinity;
    for (let i = axis; i < points.length; i += 3) {
      if (points[i] < low) low = points[i];
      if (points[i] > high) high = points[i];
    }
    return [low, high];
  });
  const cornerAt = (bits: number): vec3 => ranges.map((range, axis) => range[(bits >> axis) & 1]);
  return {
    corners: Array.from({ length: 8 }, (_, bits) => vec3.transformMat4([], cornerAt(bits), geometric)),
  };
}

export function multiply(a: ReadonlyMat4, b: ReadonlyMat4): ReadonlyMat4 {
  return mat4.multiply([], a, b);
}

function invert(matrix: ReadonlyMat4): ReadonlyMat4 | undefined {
  return Math.abs(mat4.determinant(matrix)) > 1e-30 ? (mat4.invert([], matrix) ?? undefined) : undefined;
}
