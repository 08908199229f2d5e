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
export { type RetargetOptions, type RetargetResult, retarget } from './retarget';
