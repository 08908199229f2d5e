export { guessSpace } from './anatomy/guess-space';
export { modelHeight } from './anatomy/height';
export { bindClip } from './edit/bind-clip';
export { changeSpace, scaleModel } from './edit/change-space';
export type { JointPair, Motion } from './edit/compare/align-motion';
export {
  type CompareOptions,
  type Comparison,
  compareMotion,
  type ErrorSummary,
} from './edit/compare/compare';
export { extractRootMotion, type RootMotionOptions, removeTravel } from './edit/extract-travel';
export { createMannequin } from './edit/mannequin/mannequin';
export { type JointMatch, matchJoints } from './edit/match-joints';
export { computeNormals } from './edit/normals';
export { resampleClip, trimClip } from './edit/retime';
export { computeTangents } from './edit/tangents';
/** @internal */
export * from './internal';
export { modelToLocal } from './math/decompose';
export { type SkinningMethod, toDualQuaternions } from './math/dual-quaternion';
export { type JointVisitor, MatrixStack, walkSkeleton } from './math/matrix-stack';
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
} from './math/transforms';
export {
  bakeClip,
  type Clip,
  type ClipTiming,
  clipDuration,
  createClip,
  type RootMotionTrack,
  type Tracks,
  type WeightTracks,
} from './model/clip';
export type { DiagnosticCode } from './model/diagnostic-codes';
export {
  type ErrorDetails,
  formatDiagnostic,
  OsseinError,
  type Place,
  type Warning,
} from './model/diagnostics';
export { type AddInfluence, packInfluences, skinPositions } from './model/influences';
export { checkLimit, DEFAULT_LIMITS, type Limits } from './model/limits';
export {
  createMaterial,
  type Influences,
  type Material,
  type Mesh,
  type MorphTarget,
  type Sampler,
  type Texture,
} from './model/mesh';
export {
  bindPose,
  createModel,
  type Model,
  type ReadOptions,
  type ReadResult,
  type WriteResult,
} from './model/model';
export { applyMorphs } from './model/morphs';
export { copyPose, createPose, type Pose } from './model/pose';
export type { BoneTip, Expression, RotationOrder, Skeleton, Vector3 } from './model/skeleton';
export {
  type Axis,
  axisVector,
  BVH_SPACE,
  FBX_SPACE,
  GLTF_SPACE,
  MD5_SPACE,
  type Space,
} from './model/space';
export { Animator } from './playback/animator';
export { addPose, blendPoses, createMask, type Mask, makeAdditive } from './playback/blend';
export {
  type Bounds,
  clipBounds,
  createBounds,
  createSkinBounds,
  posedBounds,
  type SkinBounds,
} from './playback/bounds';
export type { Layer, LayerOptions, PlayOptions } from './playback/layer';
export { Player, type PlayerOptions } from './playback/player';
export type { Travel } from './playback/root-motion';
export { sampleClip, sampleFrame } from './playback/sample';
