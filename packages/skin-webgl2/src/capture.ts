import { OsseinError } from '@ossein/core';
import { SKINNING_GLSL } from './glsl';

/** Skinned and placed vertices in the mesh's order, one visible character after another. */
export interface CapturedVertices {
  /** xyz per vertex. */
  readonly positions: Float32Array;
  /** Unit xyz per vertex. */
  readonly normals: Float32Array;
  /** Unit xyz and the mesh's own w per vertex. */
  readonly tangents: Float32Array;
}

const VERTEX_SHADER = `#version 300 es
${SKINNING_GLSL}
out vec3 position, normal;
out vec4 tangent;
void main() {
  OsseinVertex v = osseinSkin();
  position = v.position;
  normal = v.normal;
  tangent = v.tangent;
  gl_Position = vec4(0, 0, 0, 1);
  gl_PointSize = 1.0;
}`;
const FRAGMENT_SHADER = '#version 300 es\nout lowp vec4 color;void main(){color=vec4(0);}';

export function createCaptureProgram(gl: WebGL2RenderingContext): WebGLProgram {
  const program = gl.createProgram();
  [VERTEX_SHADER, FRAGMENT_SHADER].forEach((source, stage) => {
    const shader = gl.createShader(stage ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER);
    if (!shader) return;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  });
  gl.transformFeedbackVaryings(program, ['position', 'normal', 'tangent'], gl.SEPARATE_ATTRIBS);
  gl.linkProgram(program);
  if (gl.getProgramParameter(program, gl.LINK_STATUS)) return program;
  const log = gl.getProgramInfoLog(program);
  gl.deleteProgram(program);
  throw new OsseinError('shader-failed', `the capture shader did not link: ${log}`);
}

/** Reads back the `count` points that `draw` makes with `program`, and restores the state that this takes. */
export function captureVertices(
  gl: WebGL2RenderingContext,
  program: WebGLProgram,
  count: number,
  draw: () => void,
): CapturedVertices {
  const target = gl.TRANSFORM_FEEDBACK_BUFFER;
  const callersProgram: WebGLProgram | null = gl.getParameter(gl.CURRENT_PROGRAM);
  const callersFeedback: WebGLTransformFeedback | null = gl.getParameter(gl.TRANSFORM_FEEDBACK_BINDING);
  const callersBuffer: WebGLBuffer | null = gl.getParameter(gl.TRANSFORM_FEEDBACK_BUFFER_BINDING);
  const discarding = gl.isEnabled(gl.RASTERIZER_DISCARD);

  const feedback = gl.createTransformFeedback();
  gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, feedback);
  const outputs = [3, 3, 4].map((size, index) => {
    const buffer = gl.createBuffer();
    gl.bindBufferBase(target, index, buffer);
    gl.bufferData(target, count * size * 4, gl.STREAM_READ);
    return { buffer, values: new Float32Array(count * size) };
  });
  gl.useProgram(program);
  gl.enable(gl.RASTERIZER_DISCARD);
  gl.beginTransformFeedback(gl.POINTS);
  draw();
  gl.endTransformFeedback();

  const [positions, normals, tangents] = outputs.map(({ buffer, values }) => {
    gl.bindBuffer(target, buffer);
    if (count) gl.getBufferSubData(target, 0, values);
    gl.deleteBuffer(buffer);
    return values;
  });
  if (!discarding) gl.disable(gl.RASTERIZER_DISCARD);
  gl.useProgram(callersProgram);
  gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, callersFeedback);
  gl.bindBuffer(target, callersBuffer);
  gl.deleteTransformFeedback(feedback);
  return { positions, normals, tangents };
}
