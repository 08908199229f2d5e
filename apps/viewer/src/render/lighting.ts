/** GLSL for the shadow lookup, and for studio light: a warm key, a cool sky and a rim. Colours are linear. */
export const LIGHTING = `
uniform highp sampler2DShadow shadowMap;

/** Four taps around a point of the shadow map, a quarter turn apart. */
float shadowRing(vec3 p, vec2 arm) {
  vec3 a = vec3(arm, 0.0), b = vec3(-arm.y, arm.x, 0.0);
  return textureLod(shadowMap, p + a, 0.0) + textureLod(shadowMap, p - a, 0.0)
    + textureLod(shadowMap, p + b, 0.0) + textureLod(shadowMap, p - b, 0.0);
}

/** How much of the key light reaches a point, with the shadow's edge blurred over a radius in metres. */
float sunlight(vec3 point, float blur) {
  vec3 p = (toShadow * vec4(point, 1.0)).xyz * 0.5 + 0.5;
  if (sun.w == 0.0 || max(abs(p.x - 0.5), abs(p.y - 0.5)) > 0.49) return 1.0;
  p.z = min(p.z, 0.9999);
  float radius = blur / sun.w / float(textureSize(shadowMap, 0).x);
  float light = shadowRing(p, vec2(0.3, 0.12) * radius) + shadowRing(p, vec2(0.5, 0.86) * radius);
  if (light == 0.0 || light == 8.0) return light / 8.0;
  return (light + shadowRing(p, vec2(0.82, 0.2) * radius) + shadowRing(p, vec2(0.1, 0.6) * radius)) / 16.0;
}

vec3 toSrgb(vec3 light) {
  return mix(light * 12.92, 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, light));
}

const vec3 KEY = vec3(1.15, 1.05, 0.92);

/** What a mirror would show of the studio, blurred by roughness: a dark floor, a bright horizon and two soft boxes. */
vec3 studio(vec3 ray, float roughness) {
  float blur = 0.06 + roughness * roughness * 1.4;
  vec3 room = mix(vec3(0.13, 0.135, 0.16), mix(vec3(0.75, 0.76, 0.8), vec3(0.4, 0.46, 0.58), max(ray.y, 0.0)),
    smoothstep(-blur, blur, ray.y + 0.1));
  float boxes = smoothstep(0.85 - blur, 0.85 + blur, dot(ray, sun.xyz))
    + 0.6 * smoothstep(0.88 - blur, 0.88 + blur, dot(ray, vec3(0.86, 0.3, 0.41)));
  return room + boxes * 1.3 * (1.0 - 0.6 * roughness);
}

/** The key light's GGX highlight, before Fresnel. */
float highlight(vec3 normal, vec3 toEye, float roughness) {
  vec3 between = normalize(sun.xyz + toEye);
  float width = pow(max(roughness, 0.15), 4.0);
  float spread = pow(max(dot(normal, between), 0.0), 2.0) * (width - 1.0) + 1.0;
  return width / (4.0 * spread * spread * max(0.1, pow(dot(sun.xyz, between), 2.0)) * (0.5 + roughness));
}

struct Surface { vec3 color; float metalness; float roughness; float occlusion; vec3 emission; };

/** Returns sRGB. \`lit\` is the share of the key light that arrives. */
vec3 shade(Surface surface, vec3 point, vec3 normal, float lit) {
  vec3 toEye = normalize(eye.xyz - point);
  float facing = clamp(dot(normal, toEye), 0.0, 1.0);
  float grazing = pow(1.0 - facing, 3.0);
  float direct = max(dot(normal, sun.xyz), 0.0) * lit;
  vec3 albedo = surface.color * (1.0 - surface.metalness);
  vec3 mirror = mix(vec3(0.04), surface.color, surface.metalness);

  vec3 sky = mix(vec3(0.1, 0.1, 0.12), vec3(0.27, 0.31, 0.39), normal.y * 0.5 + 0.5);
  float rim = grazing * clamp(0.55 + 0.45 * normal.y - 0.6 * direct, 0.0, 1.0);
  vec3 fresnel = mirror + (1.0 - mirror) * grazing * grazing * (1.0 - surface.roughness);
  vec3 ambient = albedo * (sky + 0.38 * facing) + (albedo + 0.1) * vec3(0.45, 0.58, 0.8) * rim
    + fresnel * mix(0.4, 1.0, surface.metalness) * studio(reflect(-toEye, normal), surface.roughness);
  vec3 key = KEY * direct * (albedo + mirror * highlight(normal, toEye, surface.roughness));
  vec3 light = ambient * surface.occlusion + key + surface.emission;
  // Highlights roll off rather than clip.
  return toSrgb(min(light, 0.6) + 0.4 * (1.0 - exp(min(0.6 - light, 0.0) / 0.4)));
}
`;
