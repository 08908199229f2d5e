// The one table of formats. Each entry imports its code only when a file needs it.
import { BVH_SPACE, FBX_SPACE, GLTF_SPACE, MD5_SPACE, OsseinError, type Space } from '@ossein/core';
import { identifyFile } from '@ossein/text';
import type { Codec, FileKind, Format } from './format';
import { extensionOf } from './paths';

const MOTION_ONLY: Format['holds'] = { meshes: false, severalClips: false, morphs: false, materials: [] };

const GLTF = {
  family: 'gltf',
  title: 'glTF',
  kind: 'gltf',
  space: GLTF_SPACE,
  holds: {
    meshes: true,
    severalClips: true,
    morphs: true,
    materials: ['metalness', 'roughness', 'emission', 'occlusion', 'unlit', 'samplers'],
  },
  options: ['mannequin', 'maxInfluences', 'tolerance', 'compress'],
  read: async (bytes, job) => (await import('./gltf/copy')).readKeeping(bytes, job),
  write: async (model, job) =>
    (await import('@ossein/gltf')).writeGltf(model, { ...job, binary: extensionOf(job.path) !== 'gltf' }),
} satisfies Partial<Codec>;

const MD5 = {
  family: 'md5',
  title: 'MD5',
  space: MD5_SPACE,
  prepare: async (model) => (await import('./md5/write')).prepare(model),
} satisfies Partial<Codec>;

const TABLE = {
  glb: { ...GLTF, label: 'Binary glTF' },
  gltf: { ...GLTF, label: 'glTF' },
  bvh: {
    label: 'BVH',
    family: 'bvh',
    title: 'BVH',
    kind: 'bvh',
    space: BVH_SPACE,
    holds: MOTION_ONLY,
    options: ['rotationOrder'],
    read: async (bytes, { file, limits, encoding, bvh }) =>
      (await import('@ossein/bvh')).readBvh(bytes, { ...bvh, file, limits, encoding }),
    write: async (model, job) => (await import('@ossein/bvh')).writeBvh(model, job),
  },
  md5mesh: {
    ...MD5,
    label: 'MD5 mesh and animations',
    kind: 'md5mesh',
    holds: { ...MOTION_ONLY, meshes: true },
    options: ['mannequin'],
    isMeshOnly: true,
    read: async (bytes, job) => (await import('./md5/read')).readMesh(bytes, job),
    write: async (model, job) => (await import('./md5/write')).writeMeshSet(model, job),
  },
  md5anim: {
    ...MD5,
    label: 'MD5 animation',
    kind: 'md5anim',
    holds: MOTION_ONLY,
    options: [],
    read: async (bytes, job) => (await import('./md5/read')).readAnimation(bytes, job),
    write: async (model, job) => (await import('@ossein/md5')).writeMd5Anim(model, job),
  },
  fbx: {
    label: 'FBX',
    family: 'fbx',
    title: 'FBX',
    kind: 'fbx',
    space: FBX_SPACE,
    holds: { meshes: true, severalClips: true, morphs: true, materials: ['roughness', 'emission'] },
    options: ['mannequin', 'maxInfluences'],
    read: async (bytes, job) => (await import('./fbx/read')).readWithTextures(bytes, job),
    write: async (model, job) => (await import('@ossein/fbx')).writeFbx(model, job),
  },
  vrm: {
    ...GLTF,
    label: 'VRM avatar',
    needs: 'vrm',
    // `exportCharacter` writes these, as copies.
    write: async (_, { path: file }) => {
      throw new OsseinError(
        'unknown-format',
        'only a character that was opened from a VRM can be written as one',
        { file },
      );
    },
  },
  vrma: {
    ...GLTF,
    label: 'VRM animation',
    needs: 'humanoid',
    holds: { ...MOTION_ONLY, morphs: true },
    options: ['tolerance'],
    write: async (model, job) => (await import('./export/vrma')).writeVrmAnimation(model, job),
  },
} satisfies Record<string, Omit<Codec, 'extension'>>;

const CODECS: readonly Codec[] = Object.entries(TABLE).map(([extension, entry]) => ({ extension, ...entry }));

/** Every format of model or animation that `openFiles` reads, as plain data. */
export const FORMATS: readonly Format[] = CODECS.map(({ read, prepare, write, isMeshOnly, ...facts }) => ({
  ...facts,
  writable: write !== undefined,
}));

/** The extensions in which `exportModel` writes any model, with the space that each is in by convention. */
export const EXPORT_SPACES = Object.fromEntries(
  FORMATS.filter(({ needs }) => !needs).map(({ extension, space }) => [extension, space]),
) as {
  readonly glb: Space;
  readonly gltf: Space;
  readonly bvh: Space;
  readonly md5mesh: Space;
  readonly md5anim: Space;
  readonly fbx: Space;
};

const KINDS = new Map<string, FileKind>([
  ...FORMATS.map(({ extension, kind }) => [extension, kind] as const),
  ...['zip', 'pk4'].map((extension) => [extension, 'zip'] as const),
  ...['png', 'jpg', 'jpeg', 'tga', 'webp'].map((extension) => [extension, 'image'] as const),
]);

/** Files that are read only for the sake of a model: glTF buffers, and MD5 materials and scales. */
const SIDE_EXTENSIONS = ['bin', 'mtr', 'md5scale'];

/** The extension of every file that `openFiles` has a use for, without the dot: for a file picker. */
export const OPENED_EXTENSIONS: readonly string[] = [...KINDS.keys(), ...SIDE_EXTENSIONS];

/** What a file's extension, in any case, says that it holds. For choosing which files to read. */
export function kindOfPath(path: string): FileKind | undefined {
  return KINDS.get(extensionOf(path));
}

/** What a file's first bytes show it to be, if that is something that can be opened. */
export function kindOfContent(bytes: Uint8Array): FileKind | undefined {
  const { kind } = identifyFile(bytes);
  return [...KINDS.values()].find((known) => known === kind);
}

/** The format that a path's extension names, in any case. */
export function formatOfPath(path: string): Format | undefined {
  return FORMATS.find(({ extension }) => extension === extensionOf(path));
}

export function codecOfPath(path: string): Codec | undefined {
  return CODECS.find(({ extension }) => extension === extensionOf(path));
}

export function codecOfKind(kind: FileKind | undefined): Codec | undefined {
  return CODECS.find((codec) => codec.kind === kind);
}

/** The formats' names for a sentence, such as "BVH, MD5 or glTF". */
export function listFormats(conjunction: 'or' | 'and' = 'or'): string {
  const titles = [...new Set(FORMATS.map(({ title }) => title))].sort();
  return `${titles.slice(0, -1).join(', ')} ${conjunction} ${titles.at(-1)}`;
}
