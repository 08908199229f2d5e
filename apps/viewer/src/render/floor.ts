import { vec3 } from 'gl-matrix';
import type { PosedActor } from '../state/stage/posed-actor';
import { selected } from '../state/stage/stage';
import { LIGHTING } from './lighting';
import { type GL, Program, tally } from './program';

export const BACKDROP = [0.184, 0.2, 0.235] as const;

const VERTEX = `
uniform vec3 disc; // Its centre's x and z, and its radius.
out vec3 point;
out vec2 local;
void main() {
  local = vec2((gl_VertexID & 2) - 1, (gl_VertexID & 1) * 2 - 1);
  point = vec3(disc.x + local.x * disc.z, 0.0, disc.y + local.y * disc.z);
  gl_Position = viewProjection * vec4(point, 1.0);
}`;

const GROUND = `${LIGHTING}
in vec3 point;
in vec2 local;
out vec4 color;
void main() {
  vec2 pixel = fwidth(point.xz);
  vec2 wave = abs(fract(point.xz * 0.5 + 0.25) - 0.5) * 2.0 - 0.5;
  vec2 side = clamp(wave / pixel, -1.0, 1.0);
  float line = 1.0 - min(abs(side.x), abs(side.y));
  float sharp = max(0.0, 1.0 - 4.0 * max(pixel.x, pixel.y));
  vec3 ground = vec3(0.365, 0.388, 0.43) + (0.009 * side.x * side.y + 0.045 * line) * sharp;
  ground *= mix(vec3(0.56, 0.58, 0.63), vec3(1.0), sunlight(point, max(0.018, 1.5 * sun.w)));
  float pool = pow(max(0.0, 1.0 - dot(local, local)), 4.0);
  float dither = fract(dot(gl_FragCoord.xy, vec2(0.7549, 0.5698))) - 0.5;
  color = vec4(mix(vec3(${BACKDROP}), ground, pool) + dither / 255.0 * min(1.0, pool * 200.0), 1.0);
}`;

const RING = `
uniform vec4 tint;
in vec3 point;
in vec2 local;
out vec4 color;
void main() {
  float radius = length(local);
  float pixel = fwidth(radius);
  float line = clamp((0.008 - abs(radius - 0.9)) / pixel + 0.6, 0.0, 1.0);
  color = vec4(tint.rgb, tint.a * max(line, 0.1 * smoothstep(0.3, 0.9, radius) * step(radius, 0.9)));
}`;

const RING_RADIUS = 0.42;
const trunk = vec3.create();

/** A pool of light on metre squares, which takes shadows. It hides nothing that dips under it. */
export class Floor {
  readonly #ground: Program;
  readonly #ring: Program;

  constructor(readonly gl: GL) {
    this.#ground = new Program(gl, VERTEX, GROUND);
    this.#ring = new Program(gl, VERTEX, RING);
  }

  /** Where there are several characters, each stands in a ring of its own colour. */
  draw(centre: vec3, radius: number, cast: readonly PosedActor[]): void {
    const { gl } = this;
    gl.bindVertexArray(null);
    gl.disable(gl.DEPTH_TEST);
    gl.disable(gl.CULL_FACE);
    this.#drawDisc(this.#ground.use(), centre, radius);
    gl.enable(gl.BLEND);
    for (let i = 0; cast.length > 1 && i < cast.length; i++) {
      const { actor } = cast[i];
      const strength = actor === selected.value ? 0.95 : 0.4;
      gl.uniform4f(this.#ring.use().at('tint'), actor.color[0], actor.color[1], actor.color[2], strength);
      this.#drawDisc(this.#ring, cast[i].jointPosition(actor.trunk.value.joint, trunk), RING_RADIUS);
    }
    gl.disable(gl.BLEND);
    gl.enable(gl.DEPTH_TEST);
  }

  #drawDisc(program: Program, centre: vec3, radius: number): void {
    this.gl.uniform3f(program.at('disc'), centre[0], centre[2], radius);
    this.gl.drawArrays(this.gl.TRIANGLE_STRIP, 0, 4);
    tally.drawCalls++;
  }
}
