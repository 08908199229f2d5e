import { Numbers, Warning, Model, Clip } from '@ossein/core';

declare const ARM: readonly ["UpperArm", "LowerArm", "Hand"];

type Finger = (typeof FINGERS)[number];

declare const FINGERS: readonly ["Thumb", "Index", "Middle", "Ring", "Little"];

/** Which joints of a target follow which joints of a source. Plain data, as the JSON file holds it. */
interface JointMap {
    readonly version: 1;
    /** Found from the skeleton if left out, so that a map with only `target` serves every motion. */
    readonly source?: RoleMap;
    /** Found from the skeleton if left out. */
    readonly target?: RoleMap;
    /** Joints with no human role: a tail, or a whole animal. Each turns from its rest pose as its source does. */
    readonly pairs?: readonly {
        readonly source: JointReference;
        readonly target: JointReference;
    }[];
}

/** What `mapJoints` found. */
interface JointMapping {
    /** All that was found, even where that is too little to retarget. */
    readonly map: Required<Pick<JointMap, 'source' | 'target'>> & JointMap;
    /** The roles that each side lacks to be a humanoid. */
    readonly missing: Readonly<Record<Party, readonly Role[]>>;
    readonly warnings: readonly Warning[];
}

/** A joint's name; or its index, from 0, where the name is empty or repeats. */
type JointReference = string | number;

declare const LEG: readonly ["UpperLeg", "LowerLeg", "Foot"];

type Limb = typeof ARM | typeof LEG;

/** Finds the humanoid roles in two skeletons. Never throws: a side that is no biped has `missing` roles. */
declare function mapJoints(source: Model, target: Model): JointMapping;

type Party = 'source' | 'target';

type Phalanx = `Thumb${'Metacarpal' | 'Proximal' | 'Distal'}` | `${Exclude<Finger, 'Thumb'>}${'Proximal' | 'Intermediate' | 'Distal'}`;

/**
 * Reads a joint map file. A wrong field throws an `OsseinError` that names it.
 * @param options `file` names the input in messages; `encoding` is the `TextDecoder` label of a legacy code page
 */
declare function readJointMap(input: Uint8Array | string, options?: {
    readonly file?: string;
    readonly encoding?: string;
}): {
    map: JointMap;
    warnings: readonly Warning[];
};

/**
 * Puts a source's motion on a target, whatever their axes, units, names and rest poses. If either is no
 * biped and the map has no `pairs`, throws an `OsseinError` with the code `not-biped` that lists what is missing.
 */
declare function retarget(source: Model, target: Model, options?: RetargetOptions): RetargetResult;

/** What to retarget, and how. */
interface RetargetOptions {
    /** On the source's skeleton; all of its own if left out. */
    readonly clips?: readonly Clip[];
    /** Found from the two skeletons if left out. */
    readonly map?: JointMap;
    /** Whether feet stay put while the source's are planted; true if left out. */
    readonly footLock?: boolean;
}

/** What `retarget` made. */
interface RetargetResult {
    /** On the target's skeleton and in its space, with the names and timing of the source's. */
    readonly clips: Clip[];
    /** The map that was used, to save or edit. */
    readonly map: JointMap;
    readonly warnings: readonly Warning[];
}

/** A part of the body, by its VRM 1.0 humanoid bone name. */
type Role = 'hips' | (typeof SPINE)[number] | 'neck' | 'head' | `${Side}${'Shoulder' | Limb[number] | 'Toes' | Phalanx}`;

/** The joints that play each role in one skeleton. A role that is left out has no joint. */
type RoleMap = Readonly<Partial<Record<Role, JointReference>>>;

/** Every role: the trunk, then the limbs, then the fingers. */
declare const ROLES: readonly Role[];

type Side = (typeof SIDES)[number];

declare const SIDES: readonly ["left", "right"];

/**
 * Bends and aims a limb so that its end meets the goal, or comes as near as its length allows. Writes two
 * quaternions, xyzw, by which to premultiply the bones' rotations in the chain's space. Allocates nothing.
 * @returns whether the goal is within reach
 */
declare function solveTwoBoneIk(chain: TwoBoneChain, outUpper: Numbers, outLower: Numbers): boolean;

declare const SPINE: readonly ["spine", "chest", "upperChest"];

/** A limb of two bones and where its end should go, all in one space. */
interface TwoBoneChain {
    readonly root: ArrayLike<number>;
    readonly middle: ArrayLike<number>;
    readonly end: ArrayLike<number>;
    readonly goal: ArrayLike<number>;
    /** The way that the middle joint should go if the limb is straight: forward, for a knee. */
    readonly bendToward: ArrayLike<number>;
}

/** The text of a joint map file. Throws as `readJointMap` would, rather than write one that cannot be read. */
declare function writeJointMap(map: JointMap): string;

export {
    type JointMap,
    type JointMapping,
    type JointReference,
    ROLES,
    type RetargetOptions,
    type RetargetResult,
    type Role,
    type RoleMap,
    type TwoBoneChain,
    mapJoints,
    readJointMap,
    retarget,
    solveTwoBoneIk,
    writeJointMap,
};
