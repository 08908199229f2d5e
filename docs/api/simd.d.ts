import { Player, Model, SkinningMethod, Transforms, Mesh } from '@ossein/core';

/** What does the arithmetic: WebAssembly SIMD, or its TypeScript twin. */
type Backend = 'simd' | 'typescript';

/** The wanted backend's kernel or, if none is named, the SIMD one where it can run. */
declare function chooseBackend<Kernel>(wanted: Backend | undefined, simd: () => Kernel | undefined, typescript: () => Kernel): {
    backend: Backend;
    kernel: Kernel;
};

/** The kernel behind `@ossein/crowd`, or nothing where it cannot run. */
declare function createCrowdKernel({ skeleton, inverseBinds, clips }: Model, capacity: number, clipsPerCharacter: number): CrowdKernel | undefined;

/** The kernel behind `@ossein/skin-cpu`, or nothing where it cannot run. */
declare function createSkinKernel(mesh: Mesh, settings: SkinSettings): SkinKernel | undefined;

/** The arithmetic of a crowd. It trusts its model, and that each character has at least one clip. */
interface CrowdKernel {
    readonly palettes: Float32Array;
    /** Fills `palettes`, one for each character in turn. */
    pose(characters: readonly (readonly WeightedClip[])[]): void;
    /** Gives the memory back. Call it once. */
    release(): void;
}

/** Changes the vertices that a `SkinKernel` skins. */
interface MorphKernel {
    /** One for each of the mesh's targets, for `add` to read. */
    readonly weights: Float32Array;
    /** Puts the vertices from `start` up to `end` back as the mesh stores them. */
    restore(start: number, end: number): void;
    /** Adds one of the mesh's targets at its weight. */
    add(target: number): void;
}

/** The arithmetic of a skinner. It trusts its mesh and its palettes. */
interface SkinKernel {
    readonly positions: Float32Array;
    readonly normals: Float32Array;
    readonly tangents: Float32Array;
    /** Absent if the mesh has no morph targets. */
    readonly morphs?: MorphKernel;
    /** Fills the outputs. */
    skin(palette: Transforms): void;
    /** Gives the memory back. Call it once. */
    release(): void;
}

/** What to compute. */
interface SkinSettings {
    readonly method: SkinningMethod;
    readonly normals: boolean;
    readonly tangents: boolean;
}

/** One of a character's clips, blended by `weight` over the result of those before it. */
interface WeightedClip {
    readonly player: Player;
    /** Where the player's clip is among the model's. */
    readonly clipIndex: number;
    readonly weight: number;
}

export {
    type Backend,
    type CrowdKernel,
    type MorphKernel,
    type SkinKernel,
    type SkinSettings,
    type WeightedClip,
    chooseBackend,
    createCrowdKernel,
    createSkinKernel,
};
