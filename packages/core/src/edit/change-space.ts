import type { Transforms } from '../math/transforms';
import { cross, dot } from '../math/vector';
import type { Clip } from '../model/clip';
import { OsseinError } from '../model/diagnostics';
import type { Mesh } from '../model/mesh';
import type { Model } from '../model/model';
import type { Pose } from '../model/pose';
import type { RotationOrder, Skeleton, Vector3 } from '../model/skeleton';
import { type Axis, axisVector, type Space } from '../model/space';

/** A turn that takes axes to axes: new coordinate i is `signs[i]` times old coordinate `sources[i]`. */
interface Turn {
  readonly sources: Vector3;
  readonly signs: Vector3;
}

/** A space's left, up and forward directions. */
export function basisOf({ up, forward }: Pick<Space, 'up' | 'forward'>): readonly Vector3[] {
  if (up[1] === forward[1]) {
    throw new OsseinError('invalid-space', `forward (${forward}) must be perpendicular to up (${up})`);
  }
  return [cross(axisVector(up), axisVector(forward)), axisVector(up), axisVector(forward)];
}

function planTurn(from: Space, to: Space): Turn {
  const sources: [number, number, number] = [0, 0, 0];
  const signs: [number, number, number] = [0, 0, 0];
  const before = basisOf(from);
  basisOf(to).forEach((after, k) => {
    const axis = after.findIndex(Boolean);
    sources[axis] = before[k].findIndex(Boolean);
    signs[axis] = dot(after, [1, 1, 1]) * dot(before[k], [1, 1, 1]);
  });
  return { sources, signs };
}

/**
 * The same model in other coordinates. Every joint's own axes turn with the model's, so no rotation or
 * scale is added to the roots, and turning alone changes no number's magnitude.
 */
export function changeSpace(model: Model, to: Space): Model {
  const factor = model.space.metersPerUnit / to.metersPerUnit;
  return { ...transformModel(model, planTurn(model.space, to), factor), space: to };
}

/** The model made `factor` times as large, in the same space. */
export function scaleModel(model: Model, factor: number): Model {
  return transformModel(model, { sources: [0, 1, 2], signs: [1, 1, 1] }, factor);
}

function transformModel(model: Model, turn: Turn, factor: number): Model {
  if (!(factor > 0 && factor < Infinity)) {
    throw new OsseinError('invalid-scale', `a model can only be scaled by a positive number, not ${factor}`);
  }
  if (factor === 1 && turn.sources.every((source, axis) => source === axis && turn.signs[axis] === 1))
    return model;
  return {
    skeleton: transformSkeleton(model.skeleton, turn, factor),
    inverseBinds: transformMatrices(model.inverseBinds, turn, factor),
    meshes: model.meshes.map((mesh) => transformMesh(mesh, turn, factor)),
    clips: model.clips.map((clip) => transformClip(clip, turn, factor)),
    space: model.space,
  };
}

/** Turns and scales the first three of every `size` values. */
function transformVectors(
  values: Float32Array,
  size: number,
  { sources, signs }: Turn,
  factor = 1,
): Float32Array {
  const out = values.slice();
  for (let i = 0; i < values.length; i += size) {
    for (let axis = 0; axis < 3; axis++) out[i + axis] = values[i + sources[axis]] * signs[axis] * factor + 0;
  }
  return out;
}

function transformPose(pose: Pose, turn: Turn, factor: number): Pose {
  return {
    ...pose,
    translations: transformVectors(pose.translations, 3, turn, factor),
    rotations: transformVectors(pose.rotations, 4, turn),
    scales: transformVectors(pose.scales, 3, { ...turn, signs: [1, 1, 1] }),
  };
}

function transformMatrices(matrices: Transforms, { sources, signs }: Turn, factor: number): Transforms {
  return matrices.map((_, i) => {
    const row = (i % 12) >> 2;
    const column = i % 4;
    const start = i - (i % 12) + sources[row] * 4;
    return (
      signs[row] *
        (column < 3 ? matrices[start + sources[column]] * signs[column] : matrices[start + 3] * factor) +
      0
    );
  });
}

function transformSkeleton(skeleton: Skeleton, turn: Turn, factor: number): Skeleton {
  const renamed = (axis: string): string => 'XYZ'[turn.sources.indexOf('XYZ'.indexOf(axis))];
  const orders = skeleton.rotationOrders?.map((order) => order.replace(/./g, renamed) as RotationOrder);
  return {
    ...skeleton,
    ...(orders && { rotationOrders: orders }),
    rest: transformPose(skeleton.rest, turn, factor),
    tips: skeleton.tips.map((tip) => {
      const [x, y, z] = turn.sources.map(
        (source, axis) => tip.offset[source] * turn.signs[axis] * factor + 0,
      );
      return { ...tip, offset: [x, y, z] };
    }),
  };
}

function transformMesh(mesh: Mesh, turn: Turn, factor: number): Mesh {
  const own = mesh.influences.positions;
  return {
    ...mesh,
    positions: transformVectors(mesh.positions, 3, turn, factor),
    normals: transformVectors(mesh.normals, 3, turn),
    tangents: transformVectors(mesh.tangents, 4, turn),
    influences: own
      ? { ...mesh.influences, positions: transformVectors(own, 3, turn, factor) }
      : mesh.influences,
    ...(mesh.morphTargets && {
      morphTargets: mesh.morphTargets.map((target) => ({
        ...target,
        positions: transformVectors(target.positions, 3, turn, factor),
        ...(target.normals && { normals: transformVectors(target.normals, 3, turn) }),
      })),
    }),
  };
}

function transformAxis(axis: Axis, { sources, signs }: Turn): Axis {
  const before = axisVector(axis);
  const index = sources.findIndex((source) => before[source] !== 0);
  return `${before[sources[index]] * signs[index] > 0 ? '+' : '-'}${'xyz'[index]}` as Axis;
}

function transformClip(clip: Clip, turn: Turn, factor: number): Clip {
  const { translations, rotations, scales, rootMotion } = clip;
  const values = transformPose(
    { translations: translations.values, rotations: rotations.values, scales: scales.values },
    turn,
    factor,
  );
  return {
    ...clip,
    base: transformPose(clip.base, turn, factor),
    translations: { ...translations, values: values.translations },
    rotations: { ...rotations, values: values.rotations },
    scales: { ...scales, values: values.scales },
    ...(rootMotion && {
      rootMotion: {
        up: transformAxis(rootMotion.up, turn),
        values: transformVectors(rootMotion.values, 4, turn, factor),
      },
    }),
  };
}
