import { Numbers, Warning, Model, JointPair, Motion, Clip, ReadResult } from '@ossein/core';

declare const ARM: readonly ["UpperArm", "LowerArm", "Hand"];

/**
 * Judges the motion `b` against its source `a`, on the skin, by role and in proportion to height. The two may be
 * on any humanoid rigs. Give one motion twice to see its own foot contacts, sliding and depth under the floor.
 * @throws `not-biped` if either is no humanoid
 */
declare function compareHumanoids(a: Motion, b: Motion, options?: CompareHumanoidsOptions): HumanoidComparison;

/** Options of `compareHumanoids`. */
interface CompareHumanoidsOptions {
    /** With `a` as its source and `b` as its target. Found from the two skeletons if left out. */
    readonly map?: JointMap;
}

type Finger = (typeof FINGERS)[number];

declare const FINGERS: readonly ["Thumb", "Index", "Middle", "Ring", "Little"];

/** The result of `compareHumanoids`. */
interface HumanoidComparison {
    /** The joints that have the same role. */
    readonly pairs: readonly JointPair[];
    /** Always 30: the measures are defined at that rate. */
    readonly frameRate: number;
    /** The frames that both clips cover. */
    readonly frameCount: number;
    /** Of `a` and `b`, each in its own units: of its meshes at rest, or for a bare skeleton from its bones. */
    readonly heights: readonly [a: number, b: number];
    readonly measures: HumanoidMeasures;
    readonly byFrame: HumanoidTimeline;
    readonly warnings: readonly Warning[];
}

/**
 * What an animator would see of a result beside its source. Lengths are shares of each body's own height, so
 * 0.02 is 2% of it. A measure is absent if the source never does what it judges.
 */
interface HumanoidMeasures {
    /** Degrees between the two motions' knee angles while the source is upright: the mean, and the 95th percentile. */
    readonly kneeMean?: number;
    readonly knee95?: number;
    /** Frames in which a knee or an elbow accelerates by 5°/frame² more than the source's does within two frames. */
    readonly pops: number;
    /** The mean speed over the floor of a foot's lowest vertex while the source's foot is planted, per second. */
    readonly slide?: number;
    /** The deepest that the body goes under the floor. Absent if the source is far under it too, as a swimmer is. */
    readonly floor?: number;
    /** The mean height of the body's lowest vertex while the source touches the floor. */
    readonly air?: number;
    /** While the source's palms are within 5% of its height, the difference in the mean distance between them. */
    readonly palms?: number;
    /** The deepest that a vertex of a hand or forearm is inside the trunk, beyond the source's own depth. */
    readonly torso: number;
    /** If the source ends as it began, how much wider the gap is between the first and the last pose. */
    readonly loop?: number;
    /** The farthest that a joint is from its counterpart. For two motions of one character it should be 0. */
    readonly position: number;
    /** The same, with both bodies' hips at one place. */
    readonly pose: number;
}

/** Values for a timeline: one for each frame, in the units of `HumanoidMeasures`. */
interface HumanoidTimeline {
    /** The farthest and the mean distance between counterparts, with both bodies' hips at one place. */
    readonly pose: Float32Array;
    readonly meanPose: Float32Array;
    /** The result's depth under the floor, or 0. */
    readonly floor: Float32Array;
    readonly torso: Float32Array;
    /** 1 if the source's foot has stayed planted since the frame before. */
    readonly planted: Readonly<Record<Side, Uint8Array>>;
    /** The speed of the result's foot in those frames, and 0 in the others. */
    readonly slide: Readonly<Record<Side, Float32Array>>;
    /** The speed of the result's foot while its sole stays on the floor, planted or not, and 0 in other frames. */
    readonly skate: Readonly<Record<Side, Float32Array>>;
}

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
    /**
     * Whether the whole body keeps the source's contacts with the floor and with itself; true if left out. With
     * false, only the feet do.
     */
    readonly contacts?: boolean;
    /** False keeps no contacts at all, and gives the plain copy of rotations; true if left out. */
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

/**
 * A humanoid's clips on a bare skeleton of its own proportions that rests in VRM's T-pose and declares its roles,
 * which is what `writeVrma` takes. A model that declares its roles rests so already, and only changes to glTF's space.
 * @throws `not-biped` if the model is no humanoid
 */
declare function toTPose(source: Model, options?: Pick<RetargetOptions, 'clips'>): ReadResult;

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
    type CompareHumanoidsOptions,
    type HumanoidComparison,
    type HumanoidMeasures,
    type HumanoidTimeline,
    type JointMap,
    type JointMapping,
    type JointReference,
    ROLES,
    type RetargetOptions,
    type RetargetResult,
    type Role,
    type RoleMap,
    type TwoBoneChain,
    compareHumanoids,
    mapJoints,
    readJointMap,
    retarget,
    solveTwoBoneIk,
    toTPose,
    writeJointMap,
};
