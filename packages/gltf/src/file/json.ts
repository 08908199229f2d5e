// glTF's JSON as a file spells it, as far as writing touches it. Every object may hold more, which is left alone.
// `schema.ts` describes the same JSON as reading sees it: checked, and with its defaults filled in.

export type AccessorType = 'SCALAR' | 'VEC2' | 'VEC3' | 'VEC4' | 'MAT2' | 'MAT3' | 'MAT4';

// glTF names the types of components by WebGL's constants.
export const BYTE = 5120 as const;
export const UNSIGNED_BYTE = 5121 as const;
export const SHORT = 5122 as const;
export const UNSIGNED_SHORT = 5123 as const;
export const UNSIGNED_INT = 5125 as const;
export const FLOAT = 5126 as const;
export type ComponentType =
  | typeof BYTE
  | typeof UNSIGNED_BYTE
  | typeof SHORT
  | typeof UNSIGNED_SHORT
  | typeof UNSIGNED_INT
  | typeof FLOAT;

export type Interpolation = 'LINEAR' | 'STEP' | 'CUBICSPLINE';
/** Accessors by semantic, such as `POSITION`. */
export type Attributes = Record<string, number>;

export interface Extensible<Extensions = object> {
  name?: string;
  extensions?: Extensions & Record<string, unknown>;
  extras?: Record<string, unknown>;
}

export interface AccessorJson extends Extensible {
  bufferView?: number;
  byteOffset?: number;
  componentType: ComponentType;
  normalized?: boolean;
  type: AccessorType;
  count: number;
  min?: number[];
  max?: number[];
  sparse?: {
    count: number;
    indices: { bufferView: number; byteOffset?: number; componentType: ComponentType };
    values: { bufferView: number; byteOffset?: number };
  };
}

export interface ByteRange {
  buffer: number;
  byteOffset?: number;
  byteLength: number;
}

export interface MeshoptJson extends ByteRange {
  byteStride: number;
  count: number;
  mode: string;
  filter?: string;
}

export const MESHOPT_EXTENSIONS = ['KHR_meshopt_compression', 'EXT_meshopt_compression'] as const;

export interface BufferViewJson
  extends ByteRange,
    Extensible<Partial<Record<(typeof MESHOPT_EXTENSIONS)[number], MeshoptJson>>> {
  byteStride?: number;
  target?: number;
}

export interface NodeJson extends Extensible<{ EXT_mesh_gpu_instancing?: { attributes?: Attributes } }> {
  children?: number[];
  matrix?: number[];
  translation?: number[];
  rotation?: number[];
  scale?: number[];
  mesh?: number;
  skin?: number;
}

export interface PrimitiveJson
  extends Extensible<{ KHR_draco_mesh_compression?: { bufferView: number; attributes: Attributes } }> {
  attributes: Attributes;
  indices?: number;
  material?: number;
  mode?: number;
  targets?: Attributes[];
}

export interface SamplerJson extends Extensible {
  input: number;
  output: number;
  interpolation?: Interpolation;
}

export interface ChannelJson extends Extensible {
  sampler: number;
  target: { node?: number; path: string } & Extensible<{ KHR_animation_pointer?: { pointer?: string } }>;
}

export interface AnimationJson extends Extensible {
  channels: ChannelJson[];
  samplers: SamplerJson[];
}

export interface GltfJson extends Extensible {
  asset: { version: string; generator?: string };
  extensionsUsed?: string[];
  extensionsRequired?: string[];
  scene?: number;
  scenes?: (Extensible & { nodes?: number[] })[];
  nodes?: NodeJson[];
  skins?: (Extensible & { joints: number[]; inverseBindMatrices?: number; skeleton?: number })[];
  meshes?: (Extensible & { primitives: PrimitiveJson[]; weights?: number[] })[];
  materials?: (Extensible & Record<string, unknown>)[];
  textures?: (Extensible & { source?: number; sampler?: number })[];
  samplers?: (Extensible & { wrapS?: number; wrapT?: number; magFilter?: number; minFilter?: number })[];
  images?: (Extensible & { uri?: string; bufferView?: number; mimeType?: string })[];
  animations?: AnimationJson[];
  accessors?: AccessorJson[];
  bufferViews?: BufferViewJson[];
  buffers?: (Extensible & { byteLength: number; uri?: string })[];
}

/** Every primitive of every mesh. */
export function primitivesOf<Primitive>(file: { meshes?: { primitives: Primitive[] }[] }): Primitive[] {
  return file.meshes?.flatMap(({ primitives }) => primitives ?? []) ?? [];
}

/** Lists an extension as used, and as required if a reader cannot do without it. */
export function declareExtension(json: GltfJson, name: string, required = false): void {
  json.extensionsUsed = [...new Set([...(json.extensionsUsed ?? []), name])];
  if (required) json.extensionsRequired = [...new Set([...(json.extensionsRequired ?? []), name])];
}

/** Takes an extension off both lists. */
export function retractExtension(json: GltfJson, name: string): void {
  json.extensionsUsed &&= json.extensionsUsed.filter((other) => other !== name);
  json.extensionsRequired &&= json.extensionsRequired.filter((other) => other !== name);
}
