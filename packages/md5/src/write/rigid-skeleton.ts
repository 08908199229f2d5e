import {
  addCommonRoot,
  claimName,
  computePalette,
  createTransforms,
  localToModel,
  type Model,
  type Pose,
  type Skeleton,
  sizeOf,
  skinPositions,
  type Transforms,
  unscalePose,
  type Warning,
} from '@ossein/core';
import { decimalsFor, describeRenaming, printable } from '@ossein/text';

/**
 * A model's skeleton as MD5 can hold it. It depends on no clip, so that a mesh and animations that are
 * written one by one always fit.
 */
export interface RigidSkeleton extends ReturnType<typeof addCommonRoot> {
  /** Fit to stand in quotes. */
  readonly names: readonly string[];
  /** The rest pose, without scale. */
  readonly rigidRest: Pose;
  /** From bind space to each unscaled joint, so with the scale baked in. By the model's own indices. */
  readonly toJoints: Transforms;
  /** The yardstick for losses. */
  readonly size: number;
  /** For positions. */
  readonly decimals: number;
}

/** Doom 3 BFG keeps joint indices in bytes. */
const MOST_BFG_JOINTS = 255;

export function makeRigid(model: Model): RigidSkeleton {
  const root = addCommonRoot(model.skeleton, 'origin');
  const { skeleton, shift } = root;
  const { pose: rigidRest, stretches } = unscalePose(skeleton, skeleton.rest);
  const toJoints = createTransforms(model.skeleton.names.length);
  stretches.slice(shift).forEach((stretch, joint) => {
    const m = model.inverseBinds.subarray(joint * 12);
    for (let i = 0; i < 12; i++) {
      const [row, column] = [i >> 2, i & 3];
      toJoints[joint * 12 + i] =
        stretch[row] * m[column] + stretch[row + 3] * m[column + 4] + stretch[row + 6] * m[column + 8];
    }
  });

  const names = safeNames(skeleton.names);
  const warnings: Warning[] = [
    ...root.warnings,
    ...describeRenaming(skeleton.names, names, 'MD5 joints need names, with no quotes or line ends'),
  ];
  if (names.length > MOST_BFG_JOINTS) {
    const message = `Doom 3 BFG takes at most ${MOST_BFG_JOINTS} joints, and this has ${names.length}`;
    warnings.push({ code: 'too-many-joints', message });
  }
  const size = sizeOf(skeleton, skinAt(model, model.skeleton.rest));
  return { ...root, warnings, names, rigidRest, toJoints, size, decimals: decimalsFor(size) };
}

/** Every mesh's positions in a pose. */
export function skinAt({ skeleton, inverseBinds, meshes }: Model, pose: Pose): Float32Array[] {
  const palette = computePalette(localToModel(skeleton, pose), inverseBinds);
  return meshes.map((mesh) => skinPositions(mesh, palette));
}

/** Strings have no escapes. */
export function quotable(text: string): string {
  return printable(text).replaceAll('"', "'");
}

/**
 * Repeated names stay, since an animation must name its mesh's joints exactly. So does a lone empty one;
 * only a skeleton from another format has several.
 */
function safeNames(names: Skeleton['names']): string[] {
  const unnamed = names.filter((name) => !name).length;
  const taken = new Map(names.map((name) => [name, 1]));
  return names.map((name, joint) =>
    name || unnamed === 1 ? quotable(name) : claimName(`joint${joint}`, taken),
  );
}
