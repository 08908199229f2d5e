export type { JointPair, Motion } from './align-motion';
export { Animator } from './animator';
export { bindClip } from './bind-clip';
export { addPose, blendPoses, createMask, type Mask, makeAdditive } from './blend';
export {
  type Bounds,
  clipBounds,
  createBounds,
  createSkinBounds,
  posedBounds,
  type SkinBounds,
} from './bounds';
export { changeSpace, scaleModel } from './change-space';
export {
  bakeClip,
  type Clip,
  type ClipTiming,
  clipDuration,
  createClip,
  type RootMotionTrack,
  type Tracks,
} from './clip';
export { type CompareOptions, type Comparison, compareMotion, type ErrorSummary } from './compare';
export { modelToLocal } from './decompose';
export { type ErrorDetails, formatDiagnostic, OsseinError, type Place, type Warning } from './diagnostics';
export { type SkinningMethod, toDualQuaternions } from './dual-quaternion';
export { extractRootMotion, type RootMotionOptions, removeTravel } from './extract-travel';
export { guessSpace } from './guess-space';
export { type AddInfluence, packInfluences, skinPositions } from './influences';
export type { Layer, LayerOptions, PlayOptions } from './layer';
export { checkLimit, DEFAULT_LIMITS, type Limits } from './limits';
export { createMannequin } from './mannequin';
export { type JointMatch, matchJoints } from './match-joints';
export { type JointVisitor, MatrixStack, walkSkeleton } from './matrix-stack';
export { createMaterial, type Influences, type Material, type Mesh, type Texture } from './mesh';
export {
  bindPose,
  createModel,
  type Model,
  type ReadOptions,
  type ReadResult,
  type WriteResult,
} from './model';
export { computeNormals } from './normals';
export { Player, type PlayerOptions } from './player';
export { copyPose, createPose, type Pose } from './pose';
export { resampleClip, trimClip } from './retime';
export type { Travel } from './root-motion';
export { sampleClip, sampleFrame } from './sample';
export type { BoneTip, RotationOrder, Skeleton, Vector3 } from './skeleton';
export { type Axis, axisVector, BVH_SPACE, GLTF_SPACE, MD5_SPACE, type Space } from './space';
export { modelHeight } from './stance';
export { computeTangents } from './tangents';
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
