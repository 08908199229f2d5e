// What the meshes and the two shaders, GLSL and TSL, agree on. The shaders read no vertex or instance ID, which
// some drivers get wrong in indexed draws: both indices arrive as ordinary attributes.
import type { Camera, Material, Texture } from 'three';

/** An address is `row << ROW_BITS | column`. 2048 texels is the width that WebGL2 guarantees. */
export const ROW_BITS = 11;
export const ROW_TEXELS = 2048;

/** A vec4 for each vertex: see `VertexTable.spans`. */
export const SPAN_ATTRIBUTE = 'osseinSpan';

/** Added to a vertex's share of dual quaternions if each influence has its own position, as in MD5's exact sum. */
export const OWN_POSITIONS = 2;

/** In a crowd, a vec2 for each instance: the address of its record in `instances`, and 1. */
export const CHARACTER_ATTRIBUTE = 'osseinCharacter';

/** An instance is three rows of placement, then (tint, the address of its palette). */
export const INSTANCE_TEXELS = 4;

/** The tables that one draw reads. */
export interface SkinInputs {
  vertices: Texture;
  palettes: Texture | null;
  /** A crowd's characters in view. */
  instances: Texture | null;
  /** Of a lone character's record in `palettes`. */
  address: number;
}

/** A mesh that is skinned on the GPU. */
export interface SkinSource {
  /** Readies the mesh to be drawn for a camera. The result holds until the next call on any mesh. */
  skinInputs(camera: Camera): SkinInputs;
}

/** Where `enableGpuSkinning` leaves on a renderer the function that makes a material skin. */
export const NODE_SKINNER: unique symbol = /* @__PURE__ */ Symbol.for('ossein.nodeSkinner');

export interface NodeSkinningRenderer {
  [NODE_SKINNER]?: (material: Material) => void;
}
