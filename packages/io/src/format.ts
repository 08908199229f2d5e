import type { Clip, Model, ReadResult, Space, Warning, WriteResult } from '@ossein/core';
import type { ExportOptions } from './export/export';
import type { InputFile } from './files';
import type { OpenOptions, Original } from './open/open';
import type { Surroundings } from './open/surroundings';

/** What a file holds. Images are opened only as some model's textures. */
export type FileKind = 'bvh' | 'md5mesh' | 'md5anim' | 'gltf' | 'fbx' | 'zip' | 'image';

/** What a material may have beyond its colour, normal map and transparency. */
export type MaterialProperty = 'metalness' | 'roughness' | 'emission' | 'occlusion' | 'unlit' | 'samplers';

/** One kind of model or animation file. */
export interface Format {
  /** In lower case, without the dot. */
  readonly extension: string;
  /** For a menu: "Binary glTF", "MD5 animation". */
  readonly label: string;
  /** The `format` of a character that is opened from it. */
  readonly family: 'md5' | 'bvh' | 'gltf' | 'fbx';
  /** The family's name in a sentence: "glTF", "MD5". */
  readonly title: string;
  /** The content by which it is recognised, whatever the file is called. */
  readonly kind: FileKind;
  /** The axes and unit that it is written in. */
  readonly space: Space;
  /** Whether it is written. */
  readonly writable: boolean;
  /** What can be written in it: a humanoid, or by `exportCharacter` one opened from a VRM. If absent, any model. */
  readonly needs?: 'humanoid' | 'vrm';
  /** What one file can hold, besides a skeleton and a clip. */
  readonly holds: {
    readonly meshes: boolean;
    readonly severalClips: boolean;
    readonly morphs: boolean;
    readonly materials: readonly MaterialProperty[];
  };
  /** The export options that it heeds, besides those about space and limits. */
  readonly options: readonly (keyof ExportOptions)[];
}

export interface ReadJob extends OpenOptions {
  readonly file: string;
  readonly around: Surroundings;
}

export interface Reading extends ReadResult {
  readonly dropped?: readonly Warning[];
  readonly original?: Original;
}

export interface WriteJob extends ExportOptions {
  readonly path: string;
  /** The clip to write, where a file holds only one. */
  readonly clip?: Clip;
}

export interface Written extends WriteResult {
  /** Files that go beside it, with what each could not hold. */
  readonly companions?: readonly (InputFile & Partial<WriteResult>)[];
}

/** A format with the code that reads and writes it. */
export interface Codec extends Omit<Format, 'writable'> {
  /** A file is nothing without a mesh, so a bare skeleton gets a mannequin; its clips go in companions. */
  readonly isMeshOnly?: boolean;
  read(bytes: Uint8Array, job: ReadJob): Promise<Reading>;
  /** Changes a model, once it is in the format's space, as every file of it needs. */
  prepare?(model: Model): Promise<ReadResult>;
  write?(model: Model, job: WriteJob): Promise<Written>;
}
