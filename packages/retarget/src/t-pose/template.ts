import {
  add,
  createModel,
  createPose,
  GLTF_SPACE,
  type Model,
  scale,
  subtract,
  type Vector3,
  ZERO,
} from '@ossein/core';
import { FINGERS, fingerRoles, ROLES, type Role, SIDES } from '../map/roles';

/** A bone of an adult in VRM's T-pose: its parent, and its offset from that in metres. */
type Bone = readonly [parent: Role | undefined, offset: Vector3];

/** How far forward of the wrist each finger starts. */
const KNUCKLES = { Thumb: 0.025, Index: 0.025, Middle: 0.005, Ring: -0.015, Little: -0.03 };

function templateBones(): Record<Role, Bone> {
  const bones: Partial<Record<Role, Bone>> = {
    hips: [undefined, [0, 0.95, 0]],
    spine: ['hips', [0, 0.1, 0]],
    chest: ['spine', [0, 0.12, 0]],
    upperChest: ['chest', [0, 0.12, 0]],
    neck: ['upperChest', [0, 0.16, 0]],
    head: ['neck', [0, 0.1, 0]],
  };
  for (const side of SIDES) {
    const out = side === 'left' ? 1 : -1;
    bones[`${side}Shoulder`] = ['upperChest', [out * 0.04, 0.11, 0]];
    bones[`${side}UpperArm`] = [`${side}Shoulder`, [out * 0.13, 0, 0]];
    bones[`${side}LowerArm`] = [`${side}UpperArm`, [out * 0.28, 0, 0]];
    bones[`${side}Hand`] = [`${side}LowerArm`, [out * 0.26, 0, 0]];
    bones[`${side}UpperLeg`] = ['hips', [out * 0.09, -0.04, 0]];
    bones[`${side}LowerLeg`] = [`${side}UpperLeg`, [0, -0.42, 0]];
    bones[`${side}Foot`] = [`${side}LowerLeg`, [0, -0.41, 0]];
    bones[`${side}Toes`] = [`${side}Foot`, [0, -0.06, 0.13]];
    for (const finger of FINGERS) {
      const [first, second, third] = fingerRoles(side, finger);
      const phalanx: Vector3 = finger === 'Thumb' ? [out * 0.024, 0, 0.024] : [out * 0.03, 0, 0];
      bones[first] = [`${side}Hand`, [out * (finger === 'Thumb' ? 0.025 : 0.09), 0, KNUCKLES[finger]]];
      bones[second] = [first, phalanx];
      bones[third] = [second, phalanx];
    }
  }
  return bones as Record<Role, Bone>;
}

/**
 * A skeleton in VRM's T-pose, with no rotation at rest and a joint named for each role.
 * @param places where roles stand in model space; one without a place is put as in an adult, times `size`
 */
export function createTPose(
  roles: readonly Role[] = ROLES,
  places: Partial<Record<Role, Vector3>> = {},
  size = 1,
): Model {
  const bones = templateBones();
  const placeOf = (role: Role | undefined): Vector3 =>
    role ? (places[role] ?? add(placeOf(bones[role][0]), scale(bones[role][1], size))) : ZERO;
  const parentOf = (role: Role): Role | undefined => {
    const [parent] = bones[role];
    return !parent || roles.includes(parent) ? parent : parentOf(parent);
  };
  const rest = createPose(roles.length);
  for (const [joint, role] of roles.entries())
    rest.translations.set(subtract(placeOf(role), placeOf(parentOf(role))), joint * 3);
  const skeleton = {
    names: roles,
    parents: Int32Array.from(roles, (role) => roles.indexOf(parentOf(role) as Role)),
    rest,
    tips: [],
    roles: Object.fromEntries(roles.map((role, joint) => [role, joint])),
  };
  return createModel({ skeleton, space: GLTF_SPACE });
}
