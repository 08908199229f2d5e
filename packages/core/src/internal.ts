// What Ossein's other packages share. It is left out of the published declarations, and may change in any release.
export { isForeign, type NameHint, type Part, readName } from './anatomy/names';
export { judgeLeftness, namedLeftness } from './anatomy/sides';
export { spaceWarnings } from './anatomy/space-warnings';
export { findTrunk } from './anatomy/trunk';
export { isAbsurdSize } from './anatomy/unit';
export { carryWeights } from './edit/carry-weights';
export { basisOf } from './edit/change-space';
export { addCommonRoot, insertRoot } from './edit/common-root';
export { fitWeights, keepHeaviest } from './edit/fit-weights';
export { ground } from './edit/ground';
export { adoptClips } from './edit/join/adopt-clips';
export { fitRig } from './edit/join/fit-rig';
export {
  boxAround,
  describeDistance,
  diagonalOf,
  farthestApart,
  jointPositions,
  NEGLIGIBLE,
  sizeOf,
} from './edit/measure';
export { unscaleClip, unscalePose } from './edit/unscale';
export { toLinear, toSrgb } from './math/color';
export { type AxisColumn, EulerConverter } from './math/euler-to-quaternion';
export { followRotation } from './math/quaternion-to-euler';
export { best, percentile } from './math/statistics';
export {
  across,
  add,
  cosDegrees,
  cross,
  direction,
  distance,
  dot,
  length,
  mean,
  project,
  scale,
  snap,
  subtract,
  unit,
  ZERO,
} from './math/vector';
export { createRestClip } from './model/clip';
export { childrenOf } from './model/hierarchy';
export { allWithin, checkMagnitudes, LARGEST_VALUE } from './model/magnitudes';
export { CHANNELS } from './model/pose';
export { FREE_BYTES, listFew, Report, rounded } from './model/report';
export { AXES } from './model/space';
export { claimName } from './model/unique-names';
export { HeldWeights } from './playback/held-weights';
export { createPoseKernel, type PoseKernel, Slot } from './playback/pose-kernel';
