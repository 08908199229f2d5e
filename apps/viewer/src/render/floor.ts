import { LIGHTING } from './lighting';
import { type GL, Program, tally } from './program';

export const BACKDROP = [0.914, 0.922, 0.933] as const;

const VERTEX = `
out vec3 point;
void main() {
  point = focus.xyz + vec3((gl_VertexID & 2) - 1, 0, (gl_VertexID & 1) * 2 - 1) * focus.w;
  gl_Position = viewProjection * vec4(point, 1.0);
}`;

const FRAGMENT = `${LIGHTING}
in vec3 point;
out vec4 color;
void main() {
  vec2 pixel = fwidth(point.xz);
  vec2 toLine = abs(fract(point.xz + 0.5) - 0.5) / pixel;
  float line = max(0.0, 1.0 - min(toLine.x, toLine.y)) * max(0.0, 1.0 - 5.0 * max(pixel.x, pixel.y));
  vec3 ground = vec3(0.975, 0.972, 0.965) - 0.11 * line;
  ground *= mix(vec3(0.76, 0.78, 0.82), vec3(1.0), sunlight(point, 1.4));
  color = vec4(mix(ground, vec3(${BACKDROP}), smoothstep(0.15, 1.0, distance(point, focus.xyz) / focus.w)), 1.0);
}`;

/** A metre grid that takes shadows and fades into the backdrop. It hides nothing that dips under it. */
export function createFloor(gl: GL): () => void {
  const program = new Program(gl, VERTEX, FRAGMENT);
  return () => {
    program.use();
    gl.bindVertexArray(null);
    gl.disable(gl.DEPTH_TEST);
    gl.disable(gl.CULL_FACE);
    gl.drawArrays(gl.TRIANGLE_STRIP, 0, 4);
    gl.enable(gl.DEPTH_TEST);
    tally.drawCalls++;
  };
}
