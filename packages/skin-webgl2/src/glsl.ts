// The tables that this reads are laid out by mesh-texels.ts (influences) and characters.ts (the other two).

/** Attributes of the chunk that count vertices and instances. The linker chooses their locations. */
export const COUNTERS = ['osseinVertexIndex', 'osseinInstanceIndex'];

/** Uniforms of the chunk, in the order of their texture units. */
export const SAMPLERS = ['osseinInfluences', 'osseinPalettes', 'osseinInstances'];

/**
 * GLSL ES 3.00 to paste into a vertex shader, after its `#version` line. It declares the attributes
 * `osseinPosition`, `osseinNormal`, `osseinTangent`, `osseinUv` and `osseinColor` at locations 0 to 4, and:
 *
 * - `OsseinVertex osseinSkin()`: the vertex's `position`, unit `normal` and `tangent`, morphed, skinned and placed.
 * - `int osseinCharacter()`: the index in its crowd of the character being drawn.
 *
 * It sets the default precision to `highp`, as in any vertex shader that does not say otherwise: on a phone,
 * `mediump` may be too coarse to count a mesh's vertices.
 */
export const SKINNING_GLSL: string = `
precision highp float;
precision highp int;
layout(location = 0) in vec3 osseinPosition;
layout(location = 1) in vec3 osseinNormal;
layout(location = 2) in vec4 osseinTangent;
layout(location = 3) in vec2 osseinUv;
layout(location = 4) in vec4 osseinColor;
in float osseinVertexIndex;
in float osseinInstanceIndex;
uniform highp sampler2D osseinInfluences, osseinPalettes, osseinInstances;

struct OsseinVertex { vec3 position; vec3 normal; vec4 tangent; };

vec4 osseinTexel(highp sampler2D table, int i) {
  return texelFetch(table, ivec2(i & 2047, i >> 11), 0);
}

mat3x4 osseinRows(highp sampler2D table, int i) {
  return mat3x4(osseinTexel(table, i), osseinTexel(table, i + 1), osseinTexel(table, i + 2));
}

vec3 osseinUnit(vec3 v) {
  return v * inversesqrt(max(dot(v, v), 1e-30));
}

vec3 osseinTurn(vec4 q, vec3 v) {
  return v + 2.0 * cross(q.xyz, cross(q.xyz, v) + q.w * v);
}

mat2x3 osseinMorph(int vertex, int morphsEnd) {
  mat2x3 offset = mat2x3(0);
  int blocks = morphsEnd > 1 ? int(osseinTexel(osseinInfluences, 0).x) : 0;
  if (blocks == 0) return offset;
  ivec3 block = ivec3(osseinTexel(osseinInfluences, blocks + vertex / 32));
  if (block.x == block.y) return offset;
  for (int i = 1; i < morphsEnd; i++) {
    vec2 weighted = osseinTexel(osseinInstances, i).xy;
    int morph = int(weighted.x);
    if (morph < block.x || morph >= block.y) continue;
    ivec4 piece = ivec4(osseinTexel(osseinInfluences, block.z + morph - block.x));
    if (vertex < piece.x || vertex >= piece.y) continue;
    int at = piece.z + (vertex - piece.x) * piece.w;
    offset[0] += weighted.y * osseinTexel(osseinInfluences, at).xyz;
    if (piece.w == 2) offset[1] += weighted.y * osseinTexel(osseinInfluences, at + 1).xyz;
  }
  return offset;
}

OsseinVertex osseinLinear(ivec3 span, int palette, mat2x3 offset) {
  mat3x4 blend = mat3x4(0);
  vec3 exact = vec3(0);
  for (int i = span.x; i < span.y; i += span.z) {
    vec4 influence = osseinTexel(osseinInfluences, i);
    mat3x4 joint = influence.y * osseinRows(osseinPalettes, palette + int(influence.x) * 3);
    blend += joint;
    if (span.z == 2) exact += osseinTexel(osseinInfluences, i + 1) * joint;
  }
  return OsseinVertex(span.z == 2 ? exact + offset[0] * mat3(blend) : vec4(osseinPosition + offset[0], 1) * blend,
    (osseinNormal + offset[1]) * mat3(blend), vec4(osseinTangent.xyz * mat3(blend), osseinTangent.w));
}

OsseinVertex osseinDual(ivec3 span, int palette, mat2x3 offset) {
  mat4 sum = mat4(0);
  vec4 heaviest;
  float total = 0.0;
  for (int i = span.x; i < span.y; i += span.z) {
    vec4 influence = osseinTexel(osseinInfluences, i);
    int at = palette + int(influence.x) * 4;
    mat3x4 joint = osseinRows(osseinPalettes, at);
    if (i == span.x) heaviest = joint[0];
    float side = dot(joint[0], heaviest) < 0.0 ? -1.0 : 1.0;
    sum += influence.y * mat4(side * joint[0], side * joint[1], joint[2], osseinTexel(osseinPalettes, at + 3));
    total += influence.y;
  }
  if (total == 0.0) return OsseinVertex(vec3(0), vec3(0), vec4(0, 0, 0, osseinTangent.w));
  vec4 q = normalize(sum[0]), d = sum[1] / length(sum[0]);
  mat3 stretch = mat3(sum[2].x, 0, 0, sum[3].x, sum[2].y, 0, sum[3].yz, sum[2].z) / total;
  return OsseinVertex(
    osseinTurn(q, stretch * (osseinPosition + offset[0])) + 2.0 * (q.w * d.xyz - d.w * q.xyz + cross(q.xyz, d.xyz)),
    osseinTurn(q, stretch * (osseinNormal + offset[1])),
    vec4(osseinTurn(q, stretch * osseinTangent.xyz), osseinTangent.w));
}

int osseinInstance() {
  return int(osseinTexel(osseinInstances, 0).w) + int(osseinInstanceIndex) * 4;
}

int osseinCharacter() {
  return int(osseinTexel(osseinInstances, osseinInstance() + 3).x);
}

OsseinVertex osseinSkin() {
  vec4 frame = osseinTexel(osseinInstances, 0);
  vec4 vertex = osseinTexel(osseinInfluences, int(osseinVertexIndex) + 1);
  ivec3 span = ivec3(vertex);
  ivec2 palettes = ivec2(osseinTexel(osseinInstances, osseinInstance() + 3).yz);
  mat2x3 offset = osseinMorph(int(osseinVertexIndex), int(frame.w));
  float share = clamp(vertex.w, frame.x, frame.y);
  OsseinVertex v;
  if (share < 1.0) v = osseinLinear(span, palettes.x, offset);
  if (share > 0.0) {
    OsseinVertex dual = osseinDual(span, palettes.y, offset);
    if (share == 1.0) v = dual;
    else v = OsseinVertex(mix(v.position, dual.position, share),
      mix(osseinUnit(v.normal), osseinUnit(dual.normal), share),
      vec4(mix(osseinUnit(v.tangent.xyz), osseinUnit(dual.tangent.xyz), share), v.tangent.w));
  }
  mat3x4 place = osseinRows(osseinInstances, osseinInstance());
  return OsseinVertex(vec4(v.position, 1) * place, osseinUnit(v.normal * mat3(place)),
    vec4(osseinUnit(v.tangent.xyz * mat3(place)), v.tangent.w));
}
`;
