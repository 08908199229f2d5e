// The same scene drawn by each contender: characters on a grid, coloured by their normals.
import type { Model } from '@ossein/core';
import { createGpuSkinner, SKINNING_GLSL } from '@ossein/skin-webgl2';
import * as THREE from 'three';
import { threeCharacters, threeGeometry } from '../peers/three';
import { FRAME_SECONDS, fullCrowd, startTime } from '../playback';

/** Sets a scene up, and returns the function that advances and draws one frame. */
export type Stage = (gl: WebGL2RenderingContext, model: Model, count: number) => () => void;

const SPACING = 10;

function placement(character: number, count: number): THREE.Matrix4 {
  const side = Math.ceil(Math.sqrt(count));
  const [x, y] = [character % side, Math.floor(character / side)].map(
    (cell) => (cell - (side - 1) / 2) * SPACING,
  );
  return new THREE.Matrix4().makeTranslation(x, y, 0);
}

/** Looks down z at the whole grid. */
function cameraFor(count: number): THREE.OrthographicCamera {
  const reach = (Math.sqrt(count) / 2 + 2) * SPACING;
  return new THREE.OrthographicCamera(-reach, reach, reach, -reach, -reach, reach);
}

const VERTEX = `#version 300 es
${SKINNING_GLSL}
uniform mat4 viewProjection;
out vec3 normal;
void main() {
  OsseinVertex vertex = osseinSkin();
  normal = vertex.normal;
  gl_Position = viewProjection * vec4(vertex.position, 1);
}`;

const FRAGMENT = `#version 300 es
precision highp float;
in vec3 normal;
out vec4 color;
void main() { color = vec4(normalize(normal) * 0.5 + 0.5, 1); }`;

export const osseinStage: Stage = (gl, model, count) => {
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
  const viewProjection = cameraFor(count).projectionMatrix.elements;
  gl.uniformMatrix4fv(gl.getUniformLocation(program, 'viewProjection'), false, viewProjection);
  gl.enable(gl.DEPTH_TEST);
  gl.enable(gl.CULL_FACE);
  gl.clearColor(0, 0, 0, 1);

  const skinner = createGpuSkinner(gl, model);
  const crowd = fullCrowd(model, count);
  for (let i = 0; i < count; i++) crowd.place(i, placement(i, count).elements);
  return () => {
    crowd.update(FRAME_SECONDS);
    skinner.setCrowd(crowd);
    skinner.cull(viewProjection);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
    skinner.draw(program, model.meshes[0]);
  };
};

/** Clones share their geometry, material and clip, and are spared culling and sorting. */
export const threeStage: Stage = (gl, model, count) => {
  const renderer = new THREE.WebGLRenderer({ canvas: gl.canvas, context: gl });
  renderer.sortObjects = false;
  renderer.setClearColor(0, 1);
  const scene = new THREE.Scene();
  const camera = cameraFor(count);
  const geometry = threeGeometry(model.meshes[0]);
  const material = new THREE.MeshNormalMaterial();
  const create = threeCharacters(model);
  const mixers = Array.from({ length: count }, (_, i) => {
    const { root, skeleton, mixer } = create(startTime(model, i));
    const mesh = new THREE.SkinnedMesh(geometry, material);
    mesh.bind(skeleton, new THREE.Matrix4());
    mesh.frustumCulled = false;
    root.add(mesh).applyMatrix4(placement(i, count));
    scene.add(root);
    return mixer;
  });
  return () => {
    for (const mixer of mixers) mixer.update(FRAME_SECONDS);
    renderer.render(scene, camera);
  };
};
