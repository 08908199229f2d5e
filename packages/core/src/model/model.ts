import { modelToLocal } from '../math/decompose';
import { invertTransforms, localToModel, type Transforms } from '../math/transforms';
import type { Clip } from './clip';
import type { Warning } from './diagnostics';
import type { Limits } from './limits';
import type { Mesh } from './mesh';
import { createPose, type Pose } from './pose';
import type { Skeleton } from './skeleton';
import type { Space } from './space';

/** What every reader returns and every writer takes: plain data, which crosses to a worker as it is. */
export interface Model {
  readonly skeleton: Skeleton;
  /** Per joint, from model space in the bind pose to the joint's space. All meshes share them. */
  readonly inverseBinds: Transforms;
  /** Empty for a bare skeleton. */
  readonly meshes: readonly Mesh[];
  /** All on `skeleton`. */
  readonly clips: readonly Clip[];
  readonly space: Space;
}

/** A model with no meshes or clips, bound in its rest pose, unless `parts` says otherwise. */
export function createModel(parts: Pick<Model, 'skeleton' | 'space'> & Partial<Model>): Model {
  const { skeleton, space, meshes = [], clips = [] } = parts;
  const inverseBinds = parts.inverseBinds ?? invertTransforms(localToModel(skeleton, skeleton.rest));
  return { skeleton, inverseBinds, meshes, clips, space };
}

/** Options that every reader takes. */
export interface ReadOptions {
  /** Names the input in errors and warnings, and its clip where the format does not. */
  readonly file?: string;
  readonly limits?: Partial<Limits>;
}

/** A model, with whatever had to be repaired, guessed or dropped to read it. */
export interface ReadResult {
  readonly model: Model;
  readonly warnings: readonly Warning[];
}

/** A whole file's contents. */
export interface WriteResult {
  readonly bytes: Uint8Array;
  /** What the format could not hold. */
  readonly warnings: readonly Warning[];
}

/** The pose in which the meshes stand as stored. In glTF it need not be `skeleton.rest`. Every morph is at 0. */
export function bindPose({ skeleton, inverseBinds }: Model): Pose {
  return modelToLocal(
    skeleton,
    invertTransforms(inverseBinds),
    createPose(skeleton.parents.length, skeleton.rest.weights?.length),
  );
}
