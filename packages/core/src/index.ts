export {
  bakeClip,
  type Clip,
  type ClipTiming,
  clipDuration,
  createClip,
  type RootMotionTrack,
  type Tracks,
} from './clip';
export { modelToLocal } from './decompose';
export { type ErrorDetails, formatDiagnostic, OsseinError, type Place, type Warning } from './diagnostics';
export { type SkinningMethod, toDualQuaternions } from './dual-quaternion';
export { checkLimit, DEFAULT_LIMITS, type Limits } from './limits';
export { createMaterial, type Influences, type Material, type Mesh, type Texture } from './mesh';
export { createModel, type Model, type ReadOptions, type ReadResult, type WriteResult } from './model';
export { copyPose, createPose, type Pose } from './pose';
export { sampleClip, sampleFrame } from './sample';
export type { BoneTip, RotationOrder, Skeleton, Vector3 } from './skeleton';
export { type Axis, axisVector, BVH_SPACE, GLTF_SPACE, MD5_SPACE, type Space } from './space';
export {
  computePalette,
  createTransforms,
  getJointMatrix,
  getJointPosition,
  invertTransforms,
  localToModel,
  type Numbers,
  setJointMatrix,
  type Transforms,
} from './transforms';
