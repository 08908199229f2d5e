import type { Axis, Vector3 } from '@ossein/core';

/** A joint's name, or its index where the name is empty or repeats. */
type Joint = string | number;

/** Another skeleton's clip, which the host retargets onto a character when it loads the scene. */
export interface BorrowedMotion extends Pick<SceneCharacter, 'files' | 'up' | 'forward' | 'metersPerUnit'> {
  /** What the character calls the new clip. */
  readonly name: string;
  /** The clip to take from `files`; the first if absent. */
  readonly clip?: string;
  /** A joint map, as `@ossein/retarget` takes it; found from the two skeletons if absent. */
  readonly map?: {
    readonly version: 1;
    readonly source?: Readonly<Record<string, Joint | undefined>>;
    readonly target?: Readonly<Record<string, Joint | undefined>>;
    readonly pairs?: readonly { readonly source: Joint; readonly target: Joint }[];
  };
  /** False lets planted feet slide. */
  readonly footLock?: boolean;
}

/** Images that take the place of a material's own. Their paths are relative to the scene file. */
export interface ChosenTextures {
  /** The material's name. Every mesh whose material has that name changes. */
  readonly material: string;
  readonly color?: string;
  readonly normal?: string;
  /** Whether the normal map's green points down the image, as in id Tech 4 and DirectX. */
  readonly normalGreenDown?: boolean;
}

/** One character: what to load, what to play and where it stands. */
export interface SceneCharacter {
  readonly name?: string;
  /** Its mesh, animations and textures, relative to the scene file, with forward slashes. */
  readonly files: readonly string[];
  /** The clip to play, its own or a borrowed one; the first if absent. */
  readonly clip?: string;
  readonly loop: boolean;
  readonly speed: number;
  /** Metres, with Y up. */
  readonly position: Vector3;
  /** Degrees: the rotation is Ry(yaw) · Rx(pitch) · Rz(roll). At zero, the character faces +Z. */
  readonly attitude: readonly [yaw: number, pitch: number, roll: number];
  /** Multiplies its size in metres. */
  readonly scale: number;
  /** These three override the space that the files are read in. */
  readonly up?: Axis;
  readonly forward?: Axis;
  readonly metersPerUnit?: number;
  /** Since version 2. These clips come after its own. */
  readonly borrowed?: readonly BorrowedMotion[];
  /** Since version 2. Morphs or expressions that are held at a weight, whatever the clip does. */
  readonly morphs?: readonly { readonly name: string; readonly weight: number }[];
  /** Since version 2. */
  readonly textures?: readonly ChosenTextures[];
}

/** What a scene file holds, with its defaults filled in. */
export interface Scene {
  readonly version: 1 | 2;
  readonly characters: readonly SceneCharacter[];
}
