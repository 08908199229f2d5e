import type { SkinningMethod } from '../math/dual-quaternion';

/** How a texture is filtered and repeated. What is absent is smooth, mipmapped and repeating. */
export interface Sampler {
  readonly wrapU?: 'repeat' | 'clamp' | 'mirror';
  readonly wrapV?: 'repeat' | 'clamp' | 'mirror';
  readonly magFilter?: 'nearest' | 'linear';
  readonly minFilter?: 'nearest' | 'linear';
  readonly mipFilter?: 'none' | 'nearest' | 'linear';
}

/** An image as its file stores it. */
export interface Texture {
  /** The file's name without its folder, or the name of an embedded image. */
  readonly name: string;
  /** `image/png`, `image/jpeg`, `image/x-tga` and so on. */
  readonly mimeType: string;
  readonly bytes: Uint8Array;
  readonly sampler?: Sampler;
}

/** What the formats have in common of a surface. */
export interface Material {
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

/** Any number of joints per vertex: at least one, heaviest first. */
export interface Influences {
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

/** What one morph does to a mesh at weight 1, before skinning. Offsets are in the mesh's own space. */
export interface MorphTarget {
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

/** Skinned triangles, in model space in the bind pose. */
export interface Mesh {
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

/** An opaque, warm grey material with no textures. */
export function createMaterial(name: string): Material {
  return { name, color: [0.6, 0.57, 0.53, 1], alphaMode: 'opaque', doubleSided: false };
}
