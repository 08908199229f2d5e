export const SIDES = ['left', 'right'] as const;
export const FINGERS = ['Thumb', 'Index', 'Middle', 'Ring', 'Little'] as const;
export const SPINE = ['spine', 'chest', 'upperChest'] as const;
export const ARM = ['UpperArm', 'LowerArm', 'Hand'] as const;
export const LEG = ['UpperLeg', 'LowerLeg', 'Foot'] as const;

export type Side = (typeof SIDES)[number];
export type Finger = (typeof FINGERS)[number];
export type Limb = typeof ARM | typeof LEG;
type Phalanx =
  | `Thumb${'Metacarpal' | 'Proximal' | 'Distal'}`
  | `${Exclude<Finger, 'Thumb'>}${'Proximal' | 'Intermediate' | 'Distal'}`;

/** A part of the body, by its VRM 1.0 humanoid bone name. */
export type Role =
  | 'hips'
  | (typeof SPINE)[number]
  | 'neck'
  | 'head'
  | `${Side}${'Shoulder' | Limb[number] | 'Toes' | Phalanx}`;

/** Joint indices by role. */
export type Roles = Partial<Record<Role, number>>;

/** A finger's three roles, from the hand outwards. */
export function fingerRoles(side: Side, finger: Finger): Role[] {
  return finger === 'Thumb'
    ? [`${side}ThumbMetacarpal`, `${side}ThumbProximal`, `${side}ThumbDistal`]
    : [`${side}${finger}Proximal`, `${side}${finger}Intermediate`, `${side}${finger}Distal`];
}

/** Every role: the trunk, then the limbs, then the fingers. */
export const ROLES: readonly Role[] = [
  'hips',
  ...SPINE,
  'neck',
  'head',
  ...SIDES.flatMap((side) =>
    (['Shoulder', ...ARM, ...LEG, 'Toes'] as const).map((part) => `${side}${part}` as const),
  ),
  ...SIDES.flatMap((side) => FINGERS.flatMap((finger) => fingerRoles(side, finger))),
];

const REQUIRED = ROLES.filter((role) => /^hips|Arm$|Leg$/.test(role));

/** The roles that a humanoid must have, and this one lacks. */
export function missingRoles(roles: Roles): Role[] {
  return REQUIRED.filter((role) => roles[role] === undefined);
}
