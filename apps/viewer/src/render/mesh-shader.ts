import { SKINNING_GLSL } from '@ossein/skin-webgl2';
import { LIGHTING } from './lighting';

/** Those of `SKINNING_GLSL`. */
export const ATTRIBUTES = { position: 0, normal: 1, tangent: 2, uv: 3, color: 4 };

/** Texels in a row of a heat map: the size that WebGL2 guarantees. */
export const HEAT_WIDTH = 2048;

/** What a mesh's shader has to do, as bits. Each combination is its own program, so that none pays for the rest. */
export const FEATURES = {
  GPU_SKIN: 1,
  DEPTH: 2,
  WIRE: 4,
  SPIKES: 8,
  HEAT: 16,
  COLOR_MAP: 32,
  NORMAL_MAP: 64,
  CUTOUT: 128,
  PLAIN: 256,
  METAL_ROUGHNESS_MAP: 512,
  EMISSIVE_MAP: 1024,
  OCCLUSION_MAP: 2048,
  UNLIT: 4096,
};

export const MESH_VERTEX_SHADER = `${SKINNING_GLSL}
uniform mat3x4 placement; // Onto the stage, unless the GPU skinner has placed a crowd already.
uniform vec4 baseColor;
uniform highp sampler2D heatMap;
uniform float heatScale;
out vec3 vPoint;
out vec3 vNormal;
out vec4 vTangent;
out vec2 vUv;
out vec4 vColor;
void main() {
#ifdef GPU_SKIN
  OsseinVertex vertex = osseinSkin();
#else
  OsseinVertex vertex = OsseinVertex(osseinPosition, osseinNormal, osseinTangent);
#endif
  vPoint = vec4(vertex.position, 1.0) * placement;
  vNormal = normalize(vertex.normal * mat3(placement));
  vTangent = vec4(vertex.tangent.xyz * mat3(placement), vertex.tangent.w);
  vUv = osseinUv;
  vColor = baseColor;
#if defined(WIRE)
  vColor = vec4(equal(ivec4(gl_VertexID % 3), ivec4(0, 1, 2, 3)));
#elif defined(SPIKES)
  int corner = gl_VertexID % 3;
  vec3 toEye = eye.xyz - vPoint;
  vPoint += corner == 2 ? vNormal * min(0.04, 14.0 * eye.w * length(toEye))
    : normalize(cross(vNormal, toEye)) * (float(corner) - 0.5) * 1.4 * eye.w * length(toEye);
#elif defined(HEAT)
  float heat = texelFetch(heatMap, ivec2(gl_VertexID % ${HEAT_WIDTH}, gl_VertexID / ${HEAT_WIDTH}), 0).r;
  vColor.x = heat * heatScale;
#elif !defined(PLAIN)
  vColor *= osseinColor;
#endif
  gl_Position = viewProjection * vec4(vPoint, 1.0);
}`;

export const MESH_FRAGMENT_SHADER = `${LIGHTING}
uniform mediump sampler2D colorMap, normalMap, metalRoughnessMap, emissiveMap, occlusionMap;
uniform float alphaCutoff;
uniform vec2 bumpScale;
uniform vec3 finish; // Metalness, roughness and the occlusion map's strength.
uniform vec3 emissive;
in vec3 vPoint;
in vec3 vNormal;
in vec4 vTangent;
in vec2 vUv;
in vec4 vColor;
out vec4 color;
void main() {
  color = vColor;
#ifdef HEAT
  float level = clamp(vColor.x, 0.0, 1.0) * 2.0;
  vec3 cool = mix(vec3(0.3, 0.42, 0.73), vec3(0.93, 0.85, 0.42), min(level, 1.0));
  color = vec4(pow(mix(cool, vec3(0.9, 0.2, 0.16), max(level - 1.0, 0.0)), vec3(2.2)), 1.0);
#endif
#ifdef COLOR_MAP
  color *= texture(colorMap, vUv);
#endif
#ifdef NORMAL_MAP
  vec3 bump = texture(normalMap, vUv).xyz * 2.0 - 1.0;
  bump.xy *= bumpScale;
#endif
  Surface surface = Surface(color.rgb, finish.x, finish.y, 1.0, emissive);
#ifdef METAL_ROUGHNESS_MAP
  vec3 share = texture(metalRoughnessMap, vUv).rgb;
  surface.metalness *= share.b;
  surface.roughness *= share.g;
#endif
#ifdef EMISSIVE_MAP
  surface.emission *= texture(emissiveMap, vUv).rgb;
#endif
#ifdef OCCLUSION_MAP
  surface.occlusion = mix(1.0, texture(occlusionMap, vUv).r, finish.z);
#endif
#ifdef WIRE
  vec3 toEdge = vColor.xyz / fwidth(vColor.xyz);
#endif
// Derivatives, and so texture lookups, are undefined after a discard.
#ifdef CUTOUT
  if (color.a < alphaCutoff) discard;
#endif
#if defined(WIRE)
  color = vec4(0.03, 0.04, 0.07, 0.75 * max(0.0, 1.0 - min(toEdge.x, min(toEdge.y, toEdge.z))));
#elif defined(SPIKES)
  color = vec4(0.5, 0.9, 1.0, 1.0);
#elif defined(UNLIT)
  color.rgb = toSrgb(color.rgb);
#elif !defined(DEPTH)
  float side = gl_FrontFacing ? 1.0 : -1.0;
  vec3 normal = normalize(vNormal);
  float lit = sunlight(vPoint + (normal * side * 3.0 + sun.xyz * 2.0) * sun.w, 1.5 * sun.w);
#ifdef NORMAL_MAP
  vec3 tangent = normalize(vTangent.xyz);
  normal = normalize(mat3(tangent, cross(normal, tangent) * vTangent.w, normal) * bump);
#endif
  color.rgb = shade(surface, vPoint, normal * side, lit);
#endif
}`;
