import { mat3, type ReadonlyVec3, vec3 } from 'gl-matrix';
import { anatomyOf } from '../../anatomy/anatomy';
import { modelHeight } from '../../anatomy/height';
import { type Landmarks, landmarksOf, ownersOf, reachAlong, typicalPoses } from '../../anatomy/landmarks';
import { readName } from '../../anatomy/names';
import {
  computePalette,
  getJointMatrix,
  invertTransforms,
  localToModel,
  type Transforms,
} from '../../math/transforms';
import { childrenOf } from '../../model/hierarchy';
import type { Model } from '../../model/model';
import type { Vector3 } from '../../model/skeleton';
import { axisVector } from '../../model/space';

export const vectorBetween = (from: ReadonlyVec3, to: ReadonlyVec3): vec3 =>
  vec3.sub(vec3.create(), to, from);
export const unit = (vector: vec3): vec3 => vec3.normalize(vector, vector);

interface Sample {
  readonly points: Landmarks;
  /** The height of the body's lowest point. */
  readonly bottom: number;
  /** Per joint, from this pose to the rest pose. */
  readonly toRest: Transforms;
}

/** The points that are named as controls or hang from one, unless a limb hangs from them in turn. */
function findControls(model: Model): Set<number> {
  const { legs, arms } = anatomyOf(model);
  const owners = ownersOf(model.skeleton);
  const body = new Set([legs, arms].flatMap((limbs) => limbs?.points.flat() ?? []));
  for (const point of body) body.add(owners[point] ?? -1);
  const controls = new Set<number>();
  owners.forEach((owner, point) => {
    const isControl = controls.has(owner) || readName(model.skeleton.names[point] ?? '').part === 'control';
    if (isControl && body.size > 0 && !body.has(point)) controls.add(point);
  });
  return controls;
}

/**
 * What a skeleton's shape says about its body. A point is a joint or, after them, a bone tip. Directions are
 * read from the motion, because many rest poses are no poses at all, and are given at rest.
 */
export class Proportions {
  readonly rest: Landmarks;
  readonly height: number;
  /** Each point's joint; -1 for a root, and for a rigger's control, which is no part of the body. */
  readonly owners: Int32Array;
  /** The length of the longest chain that hangs from each point. */
  readonly reach: Float64Array;
  /** Whether a point carries two limbs, or leads to one that does. */
  readonly trunk: Uint8Array;
  readonly #children: readonly number[][];
  readonly #samples: Sample[];
  readonly #up: Vector3;

  constructor(model: Model) {
    const { skeleton } = model;
    this.rest = landmarksOf(skeleton, skeleton.rest);
    const controls = findControls(model);
    this.owners = ownersOf(skeleton).map((owner, point) => (controls.has(point) ? -1 : owner));
    this.#children = childrenOf(this.owners);
    this.#up = axisVector(model.space.up);
    const atRest = localToModel(skeleton, skeleton.rest);
    this.#samples = typicalPoses(model).map((pose) => {
      const points = landmarksOf(skeleton, pose);
      const ofBody = points.filter((_, point) => this.owners[point] >= 0);
      const toRest = computePalette(atRest, invertTransforms(localToModel(skeleton, pose)));
      return { points, bottom: reachAlong(ofBody, this.#up)[0], toRest };
    });
    const longest = this.rest.reduce((most, _, point) => Math.max(most, this.length(point)), 0);
    this.height = Math.max(modelHeight({ ...model, meshes: [] }), longest) || 1;

    this.reach = new Float64Array(this.rest.length);
    this.trunk = new Uint8Array(this.rest.length);
    for (let point = this.rest.length - 1; point >= 0; point--) {
      const owner = this.owners[point];
      if (this.#limbs(point).length > 1) this.trunk[point] = 1;
      if (owner < 0) continue;
      this.reach[owner] = Math.max(this.reach[owner], this.reach[point] + this.length(point));
      this.trunk[owner] |= this.trunk[point];
    }
  }

  children(point: number): readonly number[] {
    return this.#children[point + 1];
  }

  /** Of the bone that ends at a point. */
  length(point: number, points = this.rest): number {
    return this.owners[point] < 0 ? 0 : vec3.distance(points[point], points[this.owners[point]]);
  }

  /** The link from a root on the floor to the hips is no bone, nor is any that stretches freely. */
  endsBone(point: number): boolean {
    const [owner, length] = [this.owners[point], this.length(point)];
    const fromFloor =
      this.owners[owner] < 0 &&
      this.children(owner).length === 1 &&
      this.trunk[point] &&
      length > this.height * 0.3;
    const stretches = this.#samples.some(
      ({ points }) => Math.abs(this.length(point, points) - length) > this.height * 0.15,
    );
    return length > this.height * 1e-3 && !fromFloor && !stretches;
  }

  /** Across the trunk at a joint: the line between the nearest two limbs at or above it. */
  sideways(joint: number): vec3 | undefined {
    let fork = joint;
    while (fork >= 0 && this.limbStarts(fork).length < 2) fork = this.owners[fork];
    if (fork < 0) return undefined;
    const [a, b] = this.limbStarts(fork);
    return unit(this.span(joint, a, b));
  }

  /** From one point to another, on average, as a joint sees them. */
  span(joint: number, from: number, to: number): vec3 {
    return this.#atRest(joint, this.#samples, ({ points }) => vectorBetween(points[from], points[to]));
  }

  /** If the joint is a foot's, which way is up when it stands, and how far below it the sole is. */
  footing(joint: number): { up: vec3; depth: number } | undefined {
    const above = ({ points, bottom }: Sample): number => vec3.dot(points[joint], this.#up) - bottom;
    const sorted = this.#samples.toSorted((a, b) => above(a) - above(b));
    const low = sorted.slice(0, Math.ceil(sorted.length / 3));
    const depth = above(low[low.length >> 1]);
    const onLimb = !this.trunk[joint] && this.trunk.includes(1) && this.reach[joint] < this.height * 0.22;
    return onLimb && depth < this.height * 0.09
      ? { up: unit(this.#atRest(joint, low, () => this.#up)), depth }
      : undefined;
  }

  /** Where the two longest limbs of a joint start, past any collar bones. */
  limbStarts(joint: number): number[] {
    const longestFirst = (points: readonly number[]): number[] =>
      points.toSorted((a, b) => this.reach[b] - this.reach[a]);
    const start = (point: number): number => {
      const [next] = longestFirst(this.children(point));
      return next !== undefined && this.length(next) < this.height * 0.12 ? start(next) : point;
    };
    return longestFirst(this.#limbs(joint).filter((limb) => !this.trunk[limb]))
      .slice(0, 2)
      .map(start);
  }

  #limbs(point: number): number[] {
    return this.children(point).filter(
      (child) => this.reach[child] + this.length(child) > this.height * 0.25,
    );
  }

  /** The mean of a vector over some samples, as the joint carries it back to rest. */
  #atRest(joint: number, samples: readonly Sample[], direction: (sample: Sample) => ReadonlyVec3): vec3 {
    const sum = vec3.create();
    for (const sample of samples) {
      const linear = mat3.fromMat4(mat3.create(), getJointMatrix(sample.toRest, joint, new Float32Array(16)));
      vec3.add(sum, sum, vec3.transformMat3(vec3.create(), direction(sample), linear));
    }
    return vec3.scale(sum, sum, 1 / samples.length);
  }
}
