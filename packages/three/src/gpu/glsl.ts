import { CHARACTER_ATTRIBUTE, OWN_POSITIONS, ROW_BITS, ROW_TEXELS, SPAN_ATTRIBUTE } from './contract';

/** The last that WebGL2 guarantees, and so the least likely to be wanted by another attribute. */
export const CHARACTER_LOCATION = 15;

const SKINNING = /* glsl */ `
in vec4 ${SPAN_ATTRIBUTE};
layout(location = ${CHARACTER_LOCATION}) in vec2 ${CHARACTER_ATTRIBUTE};
uniform highp sampler2D osseinVertices, osseinPalettes, osseinInstances;

struct OsseinVertex { vec3 position; vec3 normal; vec3 tangent; };

vec4 osseinTexel(highp sampler2D table, int address, int offset) {
  return texelFetch(table, ivec2((address & ${ROW_TEXELS - 1}) + offset, address >> ${ROW_BITS}), 0);
}

mat3x4 osseinRows(highp sampler2D table, int address, int offset) {
  return mat3x4(osseinTexel(table, address, offset), osseinTexel(table, address, offset + 1),
    osseinTexel(table, address, offset + 2));
}

vec3 osseinTurn(vec4 q, vec3 v) {
  return v + 2.0 * cross(q.xyz, cross(q.xyz, v) + q.w * v);
}

void osseinMorph(inout OsseinVertex v, int morphs, int palette) {
  ivec3 range = ivec3(osseinTexel(osseinVertices, morphs, 0));
  int end = textureSize(osseinPalettes, 0).x;
  for (int i = range.x; i < end; i++) {
    vec4 used = osseinTexel(osseinPalettes, palette, i);
    int morph = int(used.x);
    if (used.y == 0.0 || morph > range.z) break;
    if (morph < range.y) continue;
    int at = morphs + 1 + (morph - range.y) * 2;
    v.position += used.y * osseinTexel(osseinVertices, at, 0).xyz;
    v.normal += used.y * osseinTexel(osseinVertices, at + 1, 0).xyz;
  }
}

OsseinVertex osseinUnits(vec3 point, vec3 n, vec3 t) {
  return OsseinVertex(point, n * inversesqrt(max(dot(n, n), 1e-30)), t * inversesqrt(max(dot(t, t), 1e-30)));
}

// A span is the first influence, the end of them, and the texels that each takes.
OsseinVertex osseinLinear(OsseinVertex v, ivec3 span, int palette) {
  bool exact = span.z == 2;
  mat3x4 blend = mat3x4(0);
  vec3 sum = vec3(0);
  for (int i = span.x; i < span.y; i += span.z) {
    vec4 influence = osseinTexel(osseinVertices, i, 0);
    mat3x4 joint = influence.x * osseinRows(osseinPalettes, palette, int(influence.y));
    blend += joint;
    if (exact) sum += vec4(osseinTexel(osseinVertices, i + 1, 0).xyz + (v.position - position), 1) * joint;
  }
  return osseinUnits(exact ? sum : vec4(v.position, 1) * blend, v.normal * mat3(blend), v.tangent * mat3(blend));
}

OsseinVertex osseinDual(OsseinVertex v, ivec3 span, int palette) {
  mat4 sum = mat4(0);
  vec4 heaviest = vec4(0);
  float total = 0.0;
  for (int i = span.x; i < span.y; i += span.z) {
    vec4 influence = osseinTexel(osseinVertices, i, 0);
    mat3x4 joint = osseinRows(osseinPalettes, palette, int(influence.z));
    vec4 shear = osseinTexel(osseinPalettes, palette, int(influence.z) + 3);
    if (i == span.x) heaviest = joint[0];
    float side = dot(joint[0], heaviest) < 0.0 ? -1.0 : 1.0;
    sum += influence.x * mat4(side * joint[0], side * joint[1], joint[2], shear);
    total += influence.x;
  }
  if (total == 0.0) return OsseinVertex(vec3(0), vec3(0), vec3(0));
  vec4 q = normalize(sum[0]), d = sum[1] / length(sum[0]);
  mat3 stretch = mat3(sum[2].x, 0, 0, sum[3].x, sum[2].y, 0, sum[3].yz, sum[2].z) / total;
  return osseinUnits(
    osseinTurn(q, stretch * v.position) + 2.0 * (q.w * d.xyz - d.w * q.xyz + cross(q.xyz, d.xyz)),
    osseinTurn(q, stretch * v.normal), osseinTurn(q, stretch * v.tangent));
}

// Normals go by the cofactors, which keep them perpendicular under any scale.
void osseinPlace(inout OsseinVertex v, mat3x4 rows) {
  mat3 m = mat3(rows);
  mat3 cofactors = mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));
  v = OsseinVertex(vec4(v.position, 1) * rows, v.normal * cofactors, v.tangent * m);
}

// Any other mesh lacks the span attribute, reads it as an empty span, and is left as it is.
vec3 osseinSkin(inout OsseinVertex v) {
  bool own = ${SPAN_ATTRIBUTE}.z >= ${OWN_POSITIONS}.0;
  float share = ${SPAN_ATTRIBUTE}.z - (own ? ${OWN_POSITIONS}.0 : 0.0);
  ivec3 span = ivec3(${SPAN_ATTRIBUTE}.xy, own ? 2 : 1);
  if (span.x >= span.y) return vec3(1);
  int address = int(${CHARACTER_ATTRIBUTE}.x);
  bool crowd = ${CHARACTER_ATTRIBUTE}.y > 0.0;
  vec4 character = crowd ? osseinTexel(osseinInstances, address, 3) : vec4(1, 1, 1, address);
  int palette = int(character.w);
  if (${SPAN_ATTRIBUTE}.w > 0.0) osseinMorph(v, int(${SPAN_ATTRIBUTE}.w), palette);
  OsseinVertex a = v, b = v;
  if (share < 1.0) a = osseinLinear(v, span, palette);
  if (share > 0.0) b = osseinDual(v, span, palette);
  v = OsseinVertex(mix(a.position, b.position, share), mix(a.normal, b.normal, share), mix(a.tangent, b.tangent, share));
  if (crowd) osseinPlace(v, osseinRows(osseinInstances, address, 0));
  v = osseinUnits(v.position, v.normal, v.tangent);
  return character.rgb;
}
`;

/** Locals that hide the attributes, so that the rest of any `main` sees the posed vertex. */
const POSED_LOCALS = /* glsl */ `
  OsseinVertex ossein = OsseinVertex(position, normal, vec3(0));
  #ifdef USE_TANGENT
    ossein.tangent = tangent.xyz;
    float osseinHandedness = tangent.w;
  #endif
  vec3 osseinTint = osseinSkin(ossein);
  vec3 position = ossein.position;
  vec3 normal = ossein.normal;
  #ifdef USE_TANGENT
    vec4 tangent = vec4(ossein.tangent, osseinHandedness);
  #endif
`;

const MAIN = /void\s+main\s*\(\s*(void\s*)?\)\s*\{/;
const VERTEX_COLORS = '#include <color_fragment>';

/** Adds skinning to a three.js shader, and a crowd's tint if it has a surface colour. */
export function addSkinning(shader: { vertexShader: string; fragmentShader: string }): void {
  if (shader.vertexShader.includes(SPAN_ATTRIBUTE) || !MAIN.test(shader.vertexShader)) return;
  const tinted = shader.fragmentShader.includes(VERTEX_COLORS);
  const varying = tinted ? 'varying vec3 vOsseinTint;\n' : '';
  // The body gets a block of its own, where it may hide these names again.
  const opening = `${SKINNING}${varying}$&${POSED_LOCALS}${tinted ? 'vOsseinTint = osseinTint;' : ''} {`;
  shader.vertexShader = `${shader.vertexShader.replace(MAIN, opening)}\n}`;
  shader.fragmentShader = shader.fragmentShader
    .replace(MAIN, `${varying}$&`)
    .replace(VERTEX_COLORS, '$&\ndiffuseColor.rgb *= vOsseinTint;');
}
