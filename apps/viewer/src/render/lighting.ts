/** GLSL for the shadow lookup, and for a warm sun with a cool sky. Colours are linear. */
export const LIGHTING = `
uniform highp sampler2DShadow shadowMap;

float sunlight(vec3 point, float blur) {
  vec3 p = (toShadow * vec4(point, 1.0)).xyz * 0.5 + 0.5;
  if (sun.w == 0.0 || max(abs(p.x - 0.5), abs(p.y - 0.5)) > 0.495) return 1.0;
  p.z = min(p.z, 0.9999);
  vec3 a = vec3(blur, blur * 0.35, 0.0) / float(textureSize(shadowMap, 0).x);
  vec3 b = vec3(-a.y, a.x, 0.0);
  return 0.25 * (textureLod(shadowMap, p + a, 0.0) + textureLod(shadowMap, p - a, 0.0)
    + textureLod(shadowMap, p + b, 0.0) + textureLod(shadowMap, p - b, 0.0));
}

vec3 shade(vec3 albedo, vec3 point, vec3 normal, float lit) {
  vec3 toEye = normalize(eye.xyz - point);
  vec3 sky = mix(vec3(0.2, 0.19, 0.18), vec3(0.4, 0.43, 0.48), normal.y * 0.5 + 0.5);
  float direct = max(dot(normal, sun.xyz), 0.0) * lit;
  float gloss = pow(max(dot(normal, normalize(sun.xyz + toEye)), 0.0), 32.0) * 0.07;
  vec3 light = sky + 0.22 * max(dot(normal, toEye), 0.0) + vec3(0.8, 0.75, 0.67) * direct;
  return pow(albedo * light + gloss * direct, vec3(1.0 / 2.2));
}
`;
