// A textured MD5 character, skinned on the GPU, with no engine.
/// <reference types="vite/client" />
import { changeSpace, GLTF_SPACE, type Material, removeTravel } from '@ossein/core';
import { createAnimator } from '@ossein/crowd';
import { openFiles } from '@ossein/io';
import { createGpuSkinner, SKINNING_GLSL } from '@ossein/skin-webgl2';
import { mat4 } from 'gl-matrix';
import walk from '../../fixtures/demo/walk.md5anim?url';
import mesh from '../../fixtures/demo/walker.md5mesh?url';
import colors from '../../fixtures/demo/walker.png?url';

const VERTEX = `#version 300 es
${SKINNING_GLSL}
uniform mat4 modelToClip;
out vec3 normal;
out vec2 uv;
void main() {
  OsseinVertex vertex = osseinSkin();
  normal = vertex.normal;
  uv = osseinUv;
  gl_Position = modelToClip * vec4(vertex.position, 1);
}`;

const FRAGMENT = `#version 300 es
precision mediump float;
uniform sampler2D colors;
in vec3 normal;
in vec2 uv;
out vec4 color;
void main() {
  float light = 0.75 + 0.35 * dot(normalize(normal), normalize(vec3(1, 2, 2)));
  color = vec4(texture(colors, uv).rgb * light, 1);
}`;

// The animation finds its mesh, and the mesh its texture, by these names.
const files = Object.entries({ 'walker.md5mesh': mesh, 'walker.png': colors, 'walk.md5anim': walk }).map(
  async ([path, url]) => ({ path, bytes: new Uint8Array(await (await fetch(url)).arrayBuffer()) }),
);
const { characters, errors } = await openFiles(await Promise.all(files));
if (errors.length > 0) throw errors[0];
// From Z up in inches to Y up in metres.
const model = changeSpace(characters[0].model, GLTF_SPACE);

const canvas = document.querySelector('canvas') as HTMLCanvasElement;
const gl = canvas.getContext('webgl2') as WebGL2RenderingContext;
const program = gl.createProgram();
for (const [type, source] of [
  [gl.VERTEX_SHADER, VERTEX],
  [gl.FRAGMENT_SHADER, FRAGMENT],
] as const) {
  const shader = gl.createShader(type) as WebGLShader;
  gl.shaderSource(shader, source);
  gl.compileShader(shader);
  gl.attachShader(program, shader);
}
gl.linkProgram(program);
gl.useProgram(program);
gl.enable(gl.DEPTH_TEST);
gl.clearColor(0.87, 0.89, 0.92, 1);

async function createTexture({ colorTexture }: Material): Promise<WebGLTexture | null> {
  if (!colorTexture) return null;
  const image = await createImageBitmap(new Blob([colorTexture.bytes.slice()]));
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, image);
  gl.generateMipmap(gl.TEXTURE_2D);
  return texture;
}
const textures = await Promise.all(model.meshes.map(({ material }) => createTexture(material)));

const skinner = createGpuSkinner(gl, model);
const animator = createAnimator(model);
animator.play(removeTravel(model, model.clips[0]));

const view = mat4.lookAt(mat4.create(), [2, 1.4, 3], [0, 0.9, 0], [0, 1, 0]);
const modelToClip = mat4.create();
let last = performance.now();

requestAnimationFrame(function frame(now) {
  animator.update((now - last) / 1000);
  last = now;
  animator.evaluate();
  skinner.setPalette(animator.palette);

  const [width, height] = [innerWidth, innerHeight].map((size) => Math.round(size * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  gl.viewport(0, 0, width, height);
  mat4.multiply(modelToClip, mat4.perspective(modelToClip, 0.6, width / height, 0.1, 20), view);
  gl.uniformMatrix4fv(gl.getUniformLocation(program, 'modelToClip'), false, modelToClip);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  model.meshes.forEach((part, i) => {
    gl.bindTexture(gl.TEXTURE_2D, textures[i]);
    skinner.draw(program, part);
  });
  requestAnimationFrame(frame);
});
