/** Adds one influence to the vertex at hand. Give its own bind position on every call or on none. */
type AddInfluence = (joint: number, weight: number, x?: number, y?: number, z?: number) => void;

/** Applies `weight` of a pose from an additive clip on top of `base`, in each joint's own space. `out` may be `base`. */
declare function addPose(base: Pose, delta: Pose, weight: number, out: Pose, mask?: Mask): Pose;

/**
 * One character's playback: a base layer over the rest pose, and any layers above it.
 * Each frame, call `update` to move the clocks, and `evaluate` if the pose is needed.
 */
declare class Animator implements PlaybackEvents {
    #private;
    readonly skeleton: Skeleton;
    /** The blended pose with its morph weights, as of the last `evaluate`. */
    readonly pose: Pose;
    /** Its joints in model space; `getJointMatrix` reads one, to attach a prop. */
    readonly transforms: Transforms;
    /** Travel of the base layer's clips, where they come from `extractRootMotion`. */
    readonly rootMotion: {
        /** In the last update, in the character's frame as it stood before. */
        readonly step: Readonly<Travel>;
        /** Over all updates. It may be written to, to place the character. */
        readonly total: Travel;
    };
    onLoop?: (player: Player) => void;
    onFinish?: (player: Player) => void;
    constructor(skeleton: Skeleton);
    /** The clock of the base layer's newest clip. */
    get player(): Player | undefined;
    /** Starts a clip on the base layer, cross-fading over `options.fade` seconds. */
    play(clip: Clip, options?: PlayOptions): Player;
    /** Takes the base layer back to the rest pose over `fade` seconds. */
    stop(fade?: number): void;
    /** Adds a layer on top of all others. */
    addLayer(options?: LayerOptions): Layer;
    /** Takes a layer away at once. To fade it out, `stop` it first. */
    removeLayer(layer: Layer): void;
    /**
     * Holds a morph or an expression at a weight, whatever the clips do, from the next `evaluate` until it is
     * released. Expressions that share a morph add up. A name that both have means the expression.
     * @throws `no-morph` if the skeleton has neither by that name
     */
    setWeight(name: string, weight: number): void;
    /** Gives a morph or an expression that `setWeight` holds back to the clips. */
    releaseWeight(name: string): void;
    /** Advances clocks, fades and root motion, then calls the listeners. It is cheap: nothing is sampled. */
    update(seconds: number): void;
    /** Samples and blends the layers into `pose`, and returns `transforms`. */
    evaluate(): Transforms;
}

/**
 * The mesh with its morph targets applied at a pose's `weights`, or else at their defaults. It has no
 * targets left. This is the exact sum, for writers and measurements: pass the result to `skinPositions`.
 * To draw, use a skinner.
 */
declare function applyMorphs(mesh: Mesh, weights?: ArrayLike<number>): Mesh;

/** A coordinate axis, with its direction. */
type Axis = '+x' | '-x' | '+y' | '-y' | '+z' | '-z';

/** The unit vector along an axis. */
declare function axisVector(axis: Axis): Vector3;

/**
 * A clip from a function that poses each frame in turn. The pose that it is given starts as a copy of
 * `rest`, and keeps its values from one frame to the next.
 */
declare function bakeClip(timing: ClipTiming, rest: Pose, poseFrame: (frame: number, pose: Pose) => void, limits?: Partial<Limits>): Clip;

/**
 * Moves a clip to another version of its skeleton, whose joints may be reordered, renamed, re-parented or
 * different in number. Matched joints keep the model-space motion that the clip's own hierarchy gives
 * them, and the others stay at rest. Morph weights go by name. For a different rig, retarget instead.
 * @throws `skeleton-mismatch` if the skeletons have too little in common
 */
declare function bindClip(clip: Clip, from: Skeleton, to: Skeleton): {
    clip: Clip;
    warnings: Warning[];
};

/** The pose in which the meshes stand as stored. In glTF it need not be `skeleton.rest`. Every morph is at 0. */
declare function bindPose({ skeleton, inverseBinds }: Model): Pose;

/** The pose `weight` of the way from `a` to `b`, with rotations on the shortest arc. `out` may be either. */
declare function blendPoses(a: Pose, b: Pose, weight: number, out: Pose, mask?: Mask): Pose;

/** The far end of a bone that has no joint there, such as a BVH End Site. */
interface BoneTip {
    readonly joint: number;
    /** In the joint's own space. */
    readonly offset: Vector3;
}

/** An axis-aligned box. */
interface Bounds {
    readonly min: Float32Array;
    readonly max: Float32Array;
}

/** BVH has no standard; this is what most producers write. */
declare const BVH_SPACE: Space;

/**
 * The same model in other coordinates. Every joint's own axes turn with the model's, so no rotation or
 * scale is added to the roots, and turning alone changes no number's magnitude.
 */
declare function changeSpace(model: Model, to: Space): Model;

/** Throws `limit-exceeded` if `amount` is over the limit. Call it before allocating. */
declare function checkLimit(limit: keyof Limits, amount: number, limits?: Partial<Limits>, place?: Place): void;

/** Evenly spaced poses of one skeleton. Frame f is at `f / frameRate` seconds. */
interface Clip {
    readonly name: string;
    /** Frames per second; not always whole. */
    readonly frameRate: number;
    /** At least 1. */
    readonly frameCount: number;
    /** Frame 0, and so the one stored value of every channel that has no track. */
    readonly base: Pose;
    readonly translations: Tracks;
    readonly rotations: Tracks;
    readonly scales: Tracks;
    /** Absent if no morph's weight changes. */
    readonly weights?: WeightTracks;
    readonly rootMotion?: RootMotionTrack;
}

/** A box around the model at every frame of a clip, and midway between them. */
declare function clipBounds(model: Model, clip: Clip, method?: SkinningMethod): Bounds;

/** Seconds from the first frame to the last. */
declare function clipDuration({ frameCount, frameRate }: ClipTiming): number;

/** All of a clip but its poses. */
type ClipTiming = Pick<Clip, 'name' | 'frameRate' | 'frameCount'>;

/**
 * How far two animations of one skeleton are apart, at each frame of `a`.
 * @throws `skeleton-mismatch` if the skeletons have too little in common
 */
declare function compareMotion(a: Motion, b: Motion, options?: CompareOptions): Comparison;

/** Options of `compareMotion`. */
interface CompareOptions {
    /** Compare the numbers as they are, without aligning axes and units. */
    readonly keepSpace?: boolean;
    /** The joints to compare, as [in `a`, in `b`]; needed for different rigs. By default, `matchJoints` decides. */
    readonly pairs?: readonly JointPair[];
}

/** The result of `compareMotion`. */
interface Comparison {
    readonly pairs: readonly JointPair[];
    /** The frames of `a` that both clips cover. */
    readonly frameCount: number;
    readonly frameRate: number;
    /** The space that `b` was taken to be in. */
    readonly space: Space;
    /** The diagonal of the box around the paired joints in the first frame of `a`, in its units. */
    readonly size: number;
    /** Model-space distance, in the units of `a`. */
    readonly position: ErrorSummary;
    /** Model-space rotation, in degrees. Formats lay joint axes differently, which is allowed for. */
    readonly angle: ErrorSummary;
    readonly warnings: readonly Warning[];
}

/**
 * Area-weighted unit normals. Vertices at one position share theirs, so that UV seams do not show,
 * except where they face opposite ways, as the two sides of a sheet do.
 */
declare function computeNormals(positions: Float32Array, indices: Uint32Array): Float32Array;

/**
 * The skinning palette: each joint's model transform times its inverse bind.
 * `out` may be `transforms` itself. Allocates only if `out` is left out.
 */
declare function computePalette(transforms: Transforms, inverseBinds: Transforms, out?: Transforms): Transforms;

/** Tangents as `Mesh.tangents` defines them. Where the UVs give no direction, any perpendicular is used. */
declare function computeTangents(positions: Float32Array, normals: Float32Array, uvs: Float32Array, indices: Uint32Array): Float32Array;

/** Copies `source` into `out`, or into a new pose. `out` keeps its weights unless `source` has as many. */
declare function copyPose(source: Pose, out?: Pose): Pose;

/** An empty box: min is above max. */
declare function createBounds(): Bounds;

/**
 * A clip from tracks laid over `base`. Tracks that never change are folded into the clip's own copy of
 * `base`. The clip takes over the tracks' values, and compacts them in place. `weights` are for the
 * morphs of `base.weights`.
 */
declare function createClip({ name, frameRate, frameCount }: ClipTiming, base: Pose, tracks: Partial<Record<'translations' | 'rotations' | 'scales', Tracks>>, weights?: WeightTracks): Clip;

/** The model with a simple solid body, like an artist's lay figure, in place of its meshes. It is bound at rest. */
declare function createMannequin(model: Model): Model;

/** A mask over one joint and everything under it. The joint is an index, or the first with that name. */
declare function createMask({ names, parents }: Skeleton, joint: number | string): Mask;

/** An opaque, warm grey material with no textures. */
declare function createMaterial(name: string): Material;

/** A model with no meshes or clips, bound in its rest pose, unless `parts` says otherwise. */
declare function createModel(parts: Pick<Model, 'skeleton' | 'space'> & Partial<Model>): Model;

/** A pose with every joint at identity, and every morph at 0. */
declare function createPose(jointCount: number, morphCount?: number): Pose;

/** Measures a model's meshes; if it has none, its joints and bone tips. */
declare function createSkinBounds({ skeleton, inverseBinds, meshes, }: Omit<Model, 'clips' | 'space'>): SkinBounds;

/** Identity transforms for `jointCount` joints. */
declare function createTransforms(jointCount: number): Transforms;

/** What holds wherever no other limit is given. */
declare const DEFAULT_LIMITS: Limits;

/** The `code` of an error or warning. Any string fits, since a later release or your own program may add more. */
type DiagnosticCode = keyof typeof ERRORS | keyof typeof WARNINGS | (string & {});

interface ErrorDetails extends Place {
    /** What should have stood at the place. */
    readonly expected?: string;
    readonly cause?: unknown;
}

declare const ERRORS: {
    'ambiguous-number': string;
    'cannot-read': string;
    'cannot-write': string;
    'decoder-unavailable': string;
    disposed: string;
    'empty-range': string;
    failed: string;
    'fetch-failed': string;
    'index-out-of-range': string;
    'invalid-accessor': string;
    'invalid-clip': string;
    'invalid-data': string;
    'invalid-field': string;
    'invalid-frame-rate': string;
    'invalid-image': string;
    'invalid-mesh': string;
    'invalid-option': string;
    'invalid-scale': string;
    'invalid-skeleton': string;
    'invalid-space': string;
    'invalid-zip': string;
    'limit-exceeded': string;
    'missing-buffer': string;
    'missing-file': string;
    'no-clip': string;
    'no-input': string;
    'no-joint': string;
    'no-joints': string;
    'no-morph': string;
    'no-skeleton': string;
    'no-such-clip': string;
    'non-finite': string;
    'non-finite-number': string;
    'not-biped': string;
    'not-loaded': string;
    'not-one-character': string;
    'not-posed': string;
    'off-floor': string;
    'output-exists': string;
    'parent-cycle': string;
    'renderer-not-ready': string;
    'several-characters': string;
    'shader-failed': string;
    'short-frame': string;
    'short-rows': string;
    'simd-unavailable': string;
    'skeleton-mismatch': string;
    'space-in-doubt': string;
    syntax: string;
    'texture-too-large': string;
    'too-large': string;
    'too-many-weights': string;
    truncated: string;
    'unbalanced-braces': string;
    'unknown-clip': string;
    'unknown-encoding': string;
    'unknown-format': string;
    'unsupported-image': string;
    'unsupported-version': string;
    'unsupported-zip': string;
    'wrong-format': string;
};

/** One kind of error, over all paired joints and all frames. */
interface ErrorSummary {
    readonly worst: number;
    readonly mean: number;
    /** Where and when the worst occurs: a joint and a frame of `a`. */
    readonly worstJoint: number;
    readonly worstFrame: number;
    readonly worstByFrame: Float32Array;
    readonly meanByFrame: Float32Array;
}

/** A named mix of morphs, such as a VRM's `blink` or `happy`. */
interface Expression {
    readonly name: string;
    /** What the expression adds to each morph's weight when it is at 1. */
    readonly weights: readonly {
        readonly morph: number;
        readonly weight: number;
    }[];
}

/**
 * The clip played over the origin, with its travel moved to `clip.rootMotion`, which an `Animator`
 * accumulates. A clip that goes nowhere is returned as it is.
 */
declare function extractRootMotion(model: Model, clip: Clip, options?: RootMotionOptions): Clip;

/** What Maya and Mixamo write. An FBX file states its own axes and unit. */
declare const FBX_SPACE: Space;

/** `walk.bvh:12:3: message`, leaving out the parts of the place that are unknown. */
declare function formatDiagnostic({ file, line, column, message }: Warning): string;

/** Writes one joint's transform to `out` as a column-major 4×4 matrix, for attaching props. */
declare function getJointMatrix<Out extends Numbers>(transforms: Transforms, joint: number, out: Out): Out;

/** Writes one joint's translation to `out` as xyz. */
declare function getJointPosition<Out extends Numbers>(transforms: Transforms, joint: number, out: Out): Out;

/** As the glTF specification lays down. */
declare const GLTF_SPACE: Space;

/**
 * Works out which way is up, which way the character faces and how large a unit is, from its skeleton and clips.
 * Where they say nothing (it has no limbs, say), the answer is what `assumed` says. Whatever rests on thin
 * evidence is listed in `doubtful`.
 * @param assumed the convention of the model's format
 * @param open which properties to guess, and to mark as guessed; the others are taken from `assumed`
 */
declare function guessSpace(model: Model, assumed: Space, open?: NonNullable<Space['guessed']>): Space;

type Hierarchy = Pick<Skeleton, 'names' | 'parents'>;

/** Any number of joints per vertex: at least one, heaviest first. */
interface Influences {
    /** Vertex v owns entries `offsets[v]` up to `offsets[v + 1]` of the arrays below. */
    readonly offsets: Uint32Array;
    /** Indices into the skeleton. */
    readonly joints: Uint16Array;
    /** Used as they are: MD5 weights need not total 1. */
    readonly weights: Float32Array;
    /**
     * Each influence's own bind position, xyz, present only where they disagree with their vertex's.
     * Skinning then uses these: vertex = Σ weight · palette[joint] · position.
     */
    readonly positions?: Float32Array;
}

/** Each transform's inverse: inverse binds from the bind pose's model transforms, or the reverse. */
declare function invertTransforms(transforms: Transforms): Transforms;

/** The result of `matchJoints`. */
interface JointMatch {
    /** For each joint of `to`, its joint in `from`, or -1. */
    readonly sources: Int32Array;
    /** How many were matched by name; the others were matched by their place in the hierarchy. */
    readonly byName: number;
}

/** A joint of the first motion, and the same joint in the second. */
type JointPair = readonly [a: number, b: number];

/** `matrix` is the stack's top, and is valid only during the call. Roots have depth 0. */
type JointVisitor = (joint: number, matrix: Float32Array, depth: number) => void;

/** Plays one clip at a time over the layers below it, cross-fading between them. */
interface Layer {
    weight: number;
    mask: Mask | undefined;
    readonly additive: boolean;
    /** The clock of the newest clip. */
    readonly player: Player | undefined;
    /** Starts a clip, cross-fading over `options.fade` seconds. Returns its clock. */
    play(clip: Clip, options?: PlayOptions): Player;
    /** Fades back to the layers below over `fade` seconds. */
    stop(fade?: number): void;
}

/** How a layer lies over those below it. */
interface LayerOptions {
    /** From 0 to 1. Default 1. */
    readonly weight?: number;
    /** The joints that it moves. A masked layer leaves alone the morphs that its clips leave at their defaults. */
    readonly mask?: Mask;
    /** Whether its clips come from `makeAdditive`, and add to the layers below instead of covering them. */
    readonly additive?: boolean;
}

/** Ceilings that keep a bad file from exhausting time or memory. */
interface Limits {
    /** Size of one input file. */
    readonly fileBytes: number;
    /** Joints in a skeleton. Meshes cannot address more than 65,536. */
    readonly joints: number;
    /** Joints in the longest chain from a root. */
    readonly depth: number;
    /** Vertices over all of a model's meshes. */
    readonly vertices: number;
    /** Decoded size of a file's clips. */
    readonly clipBytes: number;
    /** Size of everything in an archive or compressed stream once unpacked. */
    readonly unzippedBytes: number;
}

/** Every joint's model-space transform. Allocates only if `out` is left out. */
declare function localToModel({ parents }: Pick<Skeleton, 'parents'>, { translations, rotations, scales }: Pose, out?: Transforms): Transforms;

/** A clip of the differences from a reference pose, by default the first frame; for additive layers. */
declare function makeAdditive(clip: Clip, reference?: Pose): Clip;

/** A weight from 0 to 1 per joint. After the joints, it may go on with one for each morph. */
type Mask = Float32Array;

/**
 * Pairs the joints of two versions of one skeleton: by name, repeated names in order; then by name
 * without case, punctuation, namespace or a rig-wide prefix; then by place under a matched parent; then by index.
 */
declare function matchJoints(from: Hierarchy, to: Hierarchy): JointMatch;

/** What the formats have in common of a surface. */
interface Material {
    /** For MD5, the shader. */
    readonly name: string;
    /** Linear RGBA; multiplies the colour texture. */
    readonly color: readonly [r: number, g: number, b: number, a: number];
    readonly colorTexture?: Texture;
    /** In tangent space. */
    readonly normalTexture?: Texture;
    /** Whether the normal texture's green points down the image, as in id Tech 4. In glTF it points up. */
    readonly normalGreenDown?: boolean;
    /** Multiplies the normal texture's x and y; 1 if absent. */
    readonly normalScale?: number;
    /** From 0 to 1; 0 if absent. */
    readonly metalness?: number;
    /** From 0 to 1; matte if absent. */
    readonly roughness?: number;
    /** Its blue multiplies `metalness` and its green `roughness`. */
    readonly metalRoughnessTexture?: Texture;
    /** Linear RGB that the surface gives off, which may exceed 1; black if absent. */
    readonly emissive?: readonly [r: number, g: number, b: number];
    /** Multiplies `emissive`. */
    readonly emissiveTexture?: Texture;
    /** Its red is the share of ambient light that arrives. */
    readonly occlusionTexture?: Texture;
    /** How far the occlusion texture counts, from 0 to 1; 1 if absent. */
    readonly occlusionStrength?: number;
    /** Drawn in its colour alone, whatever the lights. */
    readonly unlit?: boolean;
    readonly alphaMode: 'opaque' | 'mask' | 'blend';
    /** With `mask`, the alpha under which nothing is drawn; 0.5 if absent. */
    readonly alphaCutoff?: number;
    readonly doubleSided: boolean;
}

/** A push/pop stack of column-major 4×4 matrices, which starts with the identity. Entries are reused. */
declare class MatrixStack {
    #private;
    /** The current matrix; it may be written to. */
    get top(): Float32Array;
    /** Saves the current matrix, and goes on with a copy. */
    push(): void;
    /** Goes back to the matrix that the last `push` saved. */
    pop(): void;
    /** top = top · matrix */
    multiply(matrix: ArrayLike<number>): void;
}

/** As in id Tech 4's own assets, whose unit is the inch. */
declare const MD5_SPACE: Space;

/** Skinned triangles, in model space in the bind pose. */
interface Mesh {
    readonly name: string;
    /** xyz per vertex. */
    readonly positions: Float32Array;
    /** Unit xyz per vertex. */
    readonly normals: Float32Array;
    /** Unit xyz along +u, and w = ±1 such that cross(normal, tangent) · w points up the image, as in glTF. */
    readonly tangents: Float32Array;
    /** uv per vertex; (0, 0) is the image's top left. */
    readonly uvs: Float32Array;
    /** Linear RGBA per vertex, where the source has them. */
    readonly colors?: Float32Array;
    /** Three per triangle, counter-clockwise seen from the front. */
    readonly indices: Uint32Array;
    readonly influences: Influences;
    readonly material: Material;
    /** At most one for each morph. */
    readonly morphTargets?: readonly MorphTarget[];
    /** The method that the source asks for. Skinners use it unless the caller chooses one. */
    readonly skinning?: SkinningMethod;
    /**
     * Where `skinning` asks for dual quaternions on only part of the mesh: per vertex, how far from 0 to 1 it lies
     * from its linear place toward its dual-quaternion place. Ignored if the caller chooses a method.
     */
    readonly dualQuaternionShares?: Float32Array;
}

/** What every reader returns and every writer takes: plain data, which crosses to a worker as it is. */
interface Model {
    readonly skeleton: Skeleton;
    /** Per joint, from model space in the bind pose to the joint's space. All meshes share them. */
    readonly inverseBinds: Transforms;
    /** Empty for a bare skeleton. */
    readonly meshes: readonly Mesh[];
    /** All on `skeleton`. */
    readonly clips: readonly Clip[];
    readonly space: Space;
}

/**
 * How tall a model is, in its own units: its meshes in the bind pose, or else its skeleton. A person's skeleton is
 * measured standing straight, whatever its clips do.
 */
declare function modelHeight(model: Model): number;

/** The reverse of `localToModel`, for offline work. A pose cannot hold shear, so any is dropped. */
declare function modelToLocal({ parents }: Pick<Skeleton, 'parents'>, transforms: Transforms, out?: Pose): Pose;

/** What one morph does to a mesh at weight 1, before skinning. Offsets are in the mesh's own space. */
interface MorphTarget {
    /** Index into the skeleton's `morphs`, which has its name, and into a pose's `weights`. */
    readonly morph: number;
    /** The morph's weight in `skeleton.rest`, for skinning that is given no weights; 0 if absent. */
    readonly defaultWeight?: number;
    /** The vertices that it changes, ascending. */
    readonly vertices: Uint32Array;
    /** xyz offset for each of `vertices`. It moves an influence's own bind position too. */
    readonly positions: Float32Array;
    /** xyz offset for each of `vertices`, where the source has them. */
    readonly normals?: Float32Array;
}

/** A clip with the model that it plays on. */
interface Motion {
    readonly model: Model;
    readonly clip: Clip;
}

/** Any array of numbers that can be written to: a typed array, a gl-matrix value, three.js `elements`. */
interface Numbers {
    [index: number]: number;
}

/** The one error that Ossein throws for bad input. */
declare class OsseinError extends Error {
    readonly name = "OsseinError";
    /** Stable and kebab-case, for programs. */
    readonly code: DiagnosticCode;
    /** The message without its place. */
    readonly reason: string;
    readonly file?: string;
    readonly line?: number;
    readonly column?: number;
    readonly expected?: string;
    constructor(code: DiagnosticCode, reason: string, details?: ErrorDetails);
}

/**
 * Collects influences vertex by vertex: heaviest first, with zero weights dropped and a repeated joint
 * merged. A vertex that is left with none gets joint 0 at zero weight, and so skins to the origin.
 */
declare function packInfluences(vertexCount: number, describeVertex: (vertex: number, add: AddInfluence) => void): Influences;

/** Where in the input something was found. Lines and columns count from 1. */
interface Place {
    readonly file?: string;
    readonly line?: number;
    readonly column?: number;
}

interface PlaybackEvents {
    /** Called each time that a looping clip wraps. */
    onLoop?: (player: Player) => void;
    /** Called once, when a clip that does not loop reaches its end. */
    onFinish?: (player: Player) => void;
}

/** A clock over one clip. It starts out playing, and moves only when `update` is called. */
declare class Player {
    #private;
    readonly clip: Clip;
    readonly duration: number;
    loop: boolean;
    speed: number;
    constructor(clip: Clip, { loop, speed, time }?: PlayerOptions);
    /** Seconds, from 0 to `duration`. */
    get time(): number;
    get playing(): boolean;
    /** Whether a clip that does not loop stands at the end that it was heading for. */
    get finished(): boolean;
    /** Resumes; a finished clip starts over. */
    play(): void;
    /** Holds the time where it is. */
    pause(): void;
    /** Pauses and goes back to the start. */
    stop(): void;
    /** Jumps to a time in seconds, clamped to the clip. */
    seek(time: number): void;
    /** Advances by `seconds` times the speed. Returns how often the clip wrapped, negative in reverse. */
    update(seconds: number): number;
    /** Writes the current pose to `out`. */
    sample(out: Pose): Pose;
}

/** How a `Player` starts. */
interface PlayerOptions {
    /** Whether to wrap at the ends, or else stop and hold the last frame. Default true. */
    readonly loop?: boolean;
    /** 1 by default; negative plays in reverse. */
    readonly speed?: number;
    /** Seconds at which to start. By default the clip's start, or its end in reverse. */
    readonly time?: number;
}

/** How a clip starts on a layer or a character. */
interface PlayOptions extends PlayerOptions {
    /** Seconds over which to cross-fade from whatever was playing. Default 0. */
    readonly fade?: number;
}

/** Every joint's transform relative to its parent: local = translation · rotation · scale. */
interface Pose {
    /** xyz per joint. */
    readonly translations: Float32Array;
    /** Unit quaternion xyzw per joint. */
    readonly rotations: Float32Array;
    /** xyz per joint. */
    readonly scales: Float32Array;
    /** One for each of the skeleton's `morphs`; absent if it has none. */
    readonly weights?: Float32Array;
}

/**
 * A model-space box around the posed meshes, in time proportional to the joints and the morphs in use.
 * A linear blend lies among its joints' boxes. A dual-quaternion blend swings around its joints
 * instead, so their spheres are used, which gives a looser box.
 * @param weights A pose's morph weights; by default those of the rest pose.
 */
declare function posedBounds(skin: SkinBounds, palette: Transforms, out: Bounds, method?: SkinningMethod, weights?: Float32Array): Bounds;

/** Options that every reader takes. */
interface ReadOptions {
    /** Names the input in errors and warnings, and its clip where the format does not. */
    readonly file?: string;
    readonly limits?: Partial<Limits>;
}

/** A model, with whatever had to be repaired, guessed or dropped to read it. */
interface ReadResult {
    readonly model: Model;
    readonly warnings: readonly Warning[];
}

/** The clip played on the spot where it starts. Rising, falling and turning are kept. */
declare function removeTravel(model: Model, clip: Clip): Clip;

/**
 * The same motion at another frame rate. The duration is rounded to a whole number of frames, and the
 * last frame is always the clip's own last, so that loops still close.
 */
declare function resampleClip(clip: Clip, frameRate: number, limits?: Partial<Limits>): Clip;

/** Options of `extractRootMotion`. */
interface RootMotionOptions {
    /** The joint to follow. By default, the highest one that travels: the root, or hips under a fixed root. */
    readonly joint?: number;
    /** Whether to extract its turn about the up axis too. Default true. */
    readonly turn?: boolean;
}

/** Travel over the ground that `extractRootMotion` has taken out of a clip's poses. */
interface RootMotionTrack {
    readonly up: Axis;
    /** Per frame: model-space position xyz, then the turn about `up` in radians, not wrapped. */
    readonly values: Float32Array;
}

/** Euler rotations in the order that they multiply: `ZXY` is Rz·Rx·Ry on column vectors. */
type RotationOrder = 'XYZ' | 'XZY' | 'YXZ' | 'YZX' | 'ZXY' | 'ZYX';

/** Writes the pose at `time` seconds to `out`, clamping to the clip's ends. */
declare function sampleClip(clip: Clip, time: number, out: Pose): Pose;

/** Like `sampleClip`, by frame number; whole frames give the stored values exactly. */
declare function sampleFrame(clip: Clip, frame: number, out: Pose): Pose;

/** How a texture is filtered and repeated. What is absent is smooth, mipmapped and repeating. */
interface Sampler {
    readonly wrapU?: 'repeat' | 'clamp' | 'mirror';
    readonly wrapV?: 'repeat' | 'clamp' | 'mirror';
    readonly magFilter?: 'nearest' | 'linear';
    readonly minFilter?: 'nearest' | 'linear';
    readonly mipFilter?: 'none' | 'nearest' | 'linear';
}

/** The model made `factor` times as large, in the same space. */
declare function scaleModel(model: Model, factor: number): Model;

/** Sets one joint's transform from a column-major 4×4 matrix. */
declare function setJointMatrix(transforms: Transforms, joint: number, matrix: ArrayLike<number>): void;

/** Joints as parallel arrays. A joint's identity is its index: names may repeat or be empty. */
interface Skeleton {
    readonly names: readonly string[];
    /** Each joint's parent, which comes before it; -1 for a root. There may be several roots. */
    readonly parents: Int32Array;
    /** The pose when no clip plays. */
    readonly rest: Pose;
    readonly tips: readonly BoneTip[];
    /** Per joint, where the source stored Euler angles. */
    readonly rotationOrders?: readonly RotationOrder[];
    /** Joints by VRM 1.0 humanoid bone name (`hips`, `leftUpperArm`), where the source declares them. */
    readonly roles?: Readonly<Record<string, number>>;
    /** Whether joint 0 is already an id Tech 4 entity's origin, as it is in MD5, so that MD5 output adds none. */
    readonly hasOrigin?: boolean;
    /**
     * The name of each morph weight; `rest.weights` has their defaults. As with joints, a morph's identity is
     * its index: two meshes may each have their own `smile`.
     */
    readonly morphs?: readonly string[];
    readonly expressions?: readonly Expression[];
}

/** What each joint moves, in the bind pose and with morphs at their defaults. Made once per model, for `posedBounds`. */
interface SkinBounds {
    /** The joints that move anything. */
    readonly joints: Uint32Array;
    /** For each of them, the centre xyz and half-size xyz of the box around its vertices. */
    readonly boxes: Float32Array;
    /** For each of them, its position xyz and the distance to its farthest vertex. */
    readonly spheres: Float32Array;
    /** Over all vertices: the least and greatest sum of weights, and the greatest sum of their magnitudes. */
    readonly weightSums: readonly [least: number, greatest: number, magnitude: number];
}

/**
 * How a vertex blends its joints.
 *
 * - `linear`: Σ weight · palette · position, with each influence's own position where the mesh has them.
 * - `dual-quaternion`: keeps volume under twist. The vertex's one bind position is stretched by the
 *   weighted mean of its joints' scale, then moved by the normalised sum of their rigid motions, each
 *   signed to agree with the heaviest influence.
 */
type SkinningMethod = 'linear' | 'dual-quaternion';

/**
 * The exact linear sum, positions only, for writers and measurements. To draw, use a skinner.
 * Morphs are at their default weights; for others, pass the mesh through `applyMorphs`.
 */
declare function skinPositions(mesh: Pick<Mesh, 'positions' | 'influences' | 'morphTargets'>, palette: Transforms, out?: Float32Array): Float32Array;

/** What a model's right-handed coordinates mean. */
interface Space {
    readonly up: Axis;
    /** The way that the character faces; perpendicular to `up`. */
    readonly forward: Axis;
    readonly metersPerUnit: number;
    /** Which of the above the file does not state. */
    readonly guessed?: readonly ('up' | 'forward' | 'metersPerUnit')[];
    /** Which of those guesses rest on thin evidence, and are worth a look. */
    readonly doubtful?: readonly ('up' | 'forward' | 'metersPerUnit')[];
}

/** An image as its file stores it. */
interface Texture {
    /** The file's name without its folder, or the name of an embedded image. */
    readonly name: string;
    /** `image/png`, `image/jpeg`, `image/x-tga` and so on. */
    readonly mimeType: string;
    readonly bytes: Uint8Array;
    readonly sampler?: Sampler;
}

/**
 * Splits each palette entry into rigid motion · stretch. `out` takes four vec4 per joint: the real
 * quaternion, the dual quaternion, then the upper-triangular stretch as (xx, yy, zz, 0), (xy, xz, yz, 0).
 * @returns whether any joint stretches; if none does, a skinner may ignore the last two vec4.
 */
declare function toDualQuaternions(palette: Transforms, out: Float32Array): boolean;

/** The joints whose translation (or rotation, or scale) changes, and its value in every frame. */
interface Tracks {
    /** Ascending. */
    readonly joints: Uint32Array;
    /** Frame by frame: track i of frame f starts at `(f * joints.length + i) * size`, size being 3 or 4. */
    readonly values: Float32Array;
}

/**
 * One affine matrix per joint, as three rows of four floats (three vec4). A point's x is
 * `dot(row0, [x, y, z, 1])`, so joint j stands at `[t[12j + 3], t[12j + 7], t[12j + 11]]`.
 * Model transforms, inverse binds and skinning palettes all have this layout.
 */
type Transforms = Float32Array;

/** A move over the ground: a translation in the frame of whoever starts it, then a turn about the up axis. */
interface Travel {
    /** xyz, in the model's units. */
    readonly translation: Float64Array;
    /** Radians, counter-clockwise seen from above; not wrapped. */
    turn: number;
}

/** The part of a clip between two times in seconds, each rounded to the nearest frame. */
declare function trimClip(clip: Clip, start: number, end?: number): Clip;

/** A point or a direction. */
type Vector3 = readonly [x: number, y: number, z: number];

/**
 * Visits the joints depth first, each with its model transform multiplied onto the stack, which is left
 * as it was found. `localToModel` gives the same transforms faster.
 */
declare function walkSkeleton({ parents }: Skeleton, pose: Pose, stack: MatrixStack, visit: JointVisitor): void;

/** Something that was repaired, guessed or dropped. */
interface Warning extends Place {
    /** Stable and kebab-case, for programs; the message is for people. */
    readonly code: DiagnosticCode;
    readonly message: string;
}

declare const WARNINGS: {
    'absurd-unit': string;
    'angles-relative': string;
    'animation-unpaired': string;
    'approximate-skinning': string;
    'bad-texture': string;
    'baseframe-count': string;
    'bind-positions-merged': string;
    'build-differs': string;
    'channel-count': string;
    'channel-ignored': string;
    'channel-repeated': string;
    'clip-renamed': string;
    'clips-dropped': string;
    'clips-in-vrm': string;
    'clips-split': string;
    'compression-dropped': string;
    'contact-unmet': string;
    'data-dropped': string;
    'durations-differ': string;
    'empty-mesh': string;
    'encoding-guessed': string;
    'extension-ignored': string;
    'file-mended': string;
    'file-skipped': string;
    'first-clip': string;
    'frame-count': string;
    'frame-rate': string;
    'frame-time': string;
    'hulls-dropped': string;
    'influences-capped': string;
    'invalid-key': string;
    'invalid-rotation': string;
    'invalid-texture': string;
    'invalid-triangle': string;
    'invalid-weight': string;
    'joint-outside-root': string;
    'joints-dropped': string;
    'joints-renamed': string;
    'joints-reordered': string;
    'joints-reparented': string;
    'joints-unanimated': string;
    'joints-unmatched': string;
    'keys-shifted': string;
    'left-handed': string;
    'long-frame': string;
    'long-quaternion': string;
    'long-row': string;
    'mannequin-added': string;
    'mannequin-unused': string;
    'map-in-doubt': string;
    'material-simplified': string;
    'mesh-split': string;
    'materials-declared': string;
    'meshes-dropped': string;
    'missing-texture': string;
    'morph-targets': string;
    'names-changed': string;
    'no-human-pose': string;
    'no-mesh': string;
    'non-finite-number': string;
    'not-biped': string;
    'not-triangles': string;
    'odd-scale': string;
    'offset-missing': string;
    'offsets-changed': string;
    'other-scenes': string;
    'pairs-only': string;
    'positions-added': string;
    'records-out-of-order': string;
    resampled: string;
    'rest-pose-dropped': string;
    'root-added': string;
    'root-motion-dropped': string;
    'scale-dropped': string;
    'several-parents': string;
    'shear-dropped': string;
    'short-row': string;
    'skinned-on-cpu': string;
    'space-guessed': string;
    'strides-mended': string;
    'target-space-guessed': string;
    'texture-dropped': string;
    'texture-guessed': string;
    'texture-missing': string;
    'texture-unreadable': string;
    'too-many-joints': string;
    'trailing-text': string;
    'triangle-dropped': string;
    truncated: string;
    'unbalanced-braces': string;
    'unknown-statement': string;
    'unknown-version': string;
    'unweighted-vertex': string;
    'uv-sets': string;
    'vertex-colors-dropped': string;
    'vertex-extras': string;
    'weights-normalized': string;
    'weights-not-normalised': string;
    'wrong-count': string;
};

/** The morphs whose weight changes, and the weight in every frame. */
interface WeightTracks {
    /** Ascending. */
    readonly morphs: Uint32Array;
    /** Frame by frame: track i of frame f is at `f * morphs.length + i`. */
    readonly values: Float32Array;
}

/** A whole file's contents. */
interface WriteResult {
    readonly bytes: Uint8Array;
    /** What the format could not hold. */
    readonly warnings: readonly Warning[];
}

export {
    type AddInfluence,
    Animator,
    type Axis,
    BVH_SPACE,
    type BoneTip,
    type Bounds,
    type Clip,
    type ClipTiming,
    type CompareOptions,
    type Comparison,
    DEFAULT_LIMITS,
    type DiagnosticCode,
    type ErrorDetails,
    type ErrorSummary,
    type Expression,
    FBX_SPACE,
    GLTF_SPACE,
    type Influences,
    type JointMatch,
    type JointPair,
    type JointVisitor,
    type Layer,
    type LayerOptions,
    type Limits,
    MD5_SPACE,
    type Mask,
    type Material,
    MatrixStack,
    type Mesh,
    type Model,
    type MorphTarget,
    type Motion,
    type Numbers,
    OsseinError,
    type Place,
    type PlayOptions,
    Player,
    type PlayerOptions,
    type Pose,
    type ReadOptions,
    type ReadResult,
    type RootMotionOptions,
    type RootMotionTrack,
    type RotationOrder,
    type Sampler,
    type Skeleton,
    type SkinBounds,
    type SkinningMethod,
    type Space,
    type Texture,
    type Tracks,
    type Transforms,
    type Travel,
    type Vector3,
    type Warning,
    type WeightTracks,
    type WriteResult,
    addPose,
    applyMorphs,
    axisVector,
    bakeClip,
    bindClip,
    bindPose,
    blendPoses,
    changeSpace,
    checkLimit,
    clipBounds,
    clipDuration,
    compareMotion,
    computeNormals,
    computePalette,
    computeTangents,
    copyPose,
    createBounds,
    createClip,
    createMannequin,
    createMask,
    createMaterial,
    createModel,
    createPose,
    createSkinBounds,
    createTransforms,
    extractRootMotion,
    formatDiagnostic,
    getJointMatrix,
    getJointPosition,
    guessSpace,
    invertTransforms,
    localToModel,
    makeAdditive,
    matchJoints,
    modelHeight,
    modelToLocal,
    packInfluences,
    posedBounds,
    removeTravel,
    resampleClip,
    sampleClip,
    sampleFrame,
    scaleModel,
    setJointMatrix,
    skinPositions,
    toDualQuaternions,
    trimClip,
    walkSkeleton,
};
