import { SKINNING_GLSL } from '@ossein/skin-webgl2';
import { LIGHTING } from './lighting';

/** The first five are those of `SKINNING_GLSL`. */
export const ATTRIBUTES = { position: 0, normal: 1, tangent: 2, uv: 3, color: 4, heat: 5 };

export type Pass = 'shadow' | 'color' | 'wire';

/** What a mesh's shader has to do. Each combination is its own program, so that none pays for the rest. */
export type Feature = 'GPU_SKIN' | 'DEPTH' | 'WIRE' | 'HEAT' | 'COLOR_MAP' | 'NORMAL_MAP' | 'CUTOUT';

export const MESH_VERTEX_SHADER = `${SKINNING_GLSL}
layout(location = ${ATTRIBUTES.heat}) in float heat;
uniform mat4 placement;
uniform vec4 baseColor;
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
  vPoint = (placement * vec4(vertex.position, 1.0)).xyz;
  vNormal = mat3(placement) * vertex.normal;
  vTangent = vec4(mat3(placement) * vertex.tangent.xyz, vertex.tangent.w);
  vUv = osseinUv;
  vColor = baseColor * osseinColor;
#ifdef HEAT
  float level = clamp(heat * heatScale, 0.0, 1.0) * 2.0;
  vec3 cool = mix(vec3(0.1, 0.2, 0.55), vec3(0.9, 0.75, 0.26), min(level, 1.0));
  vColor = vec4(mix(cool, vec3(0.8, 0.05, 0.04), max(level - 1.0, 0.0)), 1.0);
#endif
  gl_Position = viewProjection * vec4(vPoint, 1.0);
}`;

export const MESH_FRAGMENT_SHADER = `${LIGHTING}
uniform sampler2D colorMap;
uniform sampler2D normalMap;
uniform float alphaCutoff;
uniform float greenSign;
in vec3 vPoint;
in vec3 vNormal;
in vec4 vTangent;
in vec2 vUv;
in vec4 vColor;
out vec4 color;
void main() {
  color = vColor;
#ifdef COLOR_MAP
  vec4 texel = texture(colorMap, vUv);
  color *= vec4(pow(texel.rgb, vec3(2.2)), texel.a);
#endif
#ifdef CUTOUT
  if (color.a < alphaCutoff) discard;
#endif
#if defined(WIRE)
  color = vec4(0.1, 0.12, 0.16, 0.55);
#elif !defined(DEPTH)
  float side = gl_FrontFacing ? 1.0 : -1.0;
  vec3 normal = normalize(vNormal);
  float lit = sunlight(vPoint + (normal * side * 3.0 + sun.xyz * 2.0) * sun.w, 1.0);
#ifdef NORMAL_MAP
  vec3 bump = texture(normalMap, vUv).xyz * 2.0 - 1.0;
  vec3 tangent = normalize(vTangent.xyz);
  normal = normalize(mat3(tangent, cross(normal, tangent) * vTangent.w * greenSign, normal) * bump);
#endif
  color.rgb = shade(color.rgb, vPoint, normal * side, lit);
#endif
}`;
