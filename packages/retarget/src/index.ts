export { solveTwoBoneIk, type TwoBoneChain } from './contact/two-bone-ik';
export {
  type JointMap,
  type JointReference,
  type RoleMap,
  readJointMap,
  writeJointMap,
} from './map/joint-map';
export { type JointMapping, mapJoints } from './map/map-joints';
export { ROLES, type Role } from './map/roles';
export {
  type CompareHumanoidsOptions,
  compareHumanoids,
  type HumanoidComparison,
} from './measure/compare-humanoids';
export type { HumanoidMeasures, HumanoidTimeline } from './measure/measures';
export { type RetargetOptions, type RetargetResult, retarget } from './retarget';
export { toTPose } from './t-pose/to-t-pose';
