import {
  bindClip,
  computePalette,
  copyPose,
  createModel,
  createPose,
  GLTF_SPACE,
  localToModel,
  sampleFrame,
} from '@ossein/core';
import { readMd5Anim, readMd5Mesh } from '@ossein/md5';
import { createSkinner } from '@ossein/skin-cpu';
import { createGpuSkinner, SKINNING_GLSL } from '@ossein/skin-webgl2';
import { mat4, vec3 } from 'gl-matrix';
import { maxDifference } from '../../../testing/measure';
import { randomSkeleton, seededRandom } from '../../../testing/random';
import {
  meshOf,
  randomMesh,
  randomPalette,
  randomWeights,
  withRandomTargets,
} from '../../skin-cpu/test/meshes';

const createContext = () => document.createElement('canvas').getContext('webgl2');
const shared = createContext();
const all = ({ positions, normals, tangents }) => [...positions, ...normals, ...tangents];

function randomCharacter({ vertices = 300, joints = 12, influences = 6, own = false, scaled = false } = {}) {
  const random = seededRandom(3);
  const mesh = randomMesh(random, vertices, joints, influences, own);
  const model = createModel({ skeleton: randomSkeleton(random, joints), meshes: [mesh], space: GLTF_SPACE });
  return { random, mesh, model, palette: randomPalette(random, joints, scaled) };
}

function onCpu(mesh, palette, method, weights?) {
  const skinner = createSkinner(mesh, { backend: 'typescript', method });
  skinner.skin(palette, weights);
  return skinner;
}

/** The greatest difference from the CPU's positions, as a share of their extent, and from its directions. */
export function againstCpu({ method, ...shape }) {
  const { mesh, model, palette } = randomCharacter(shape);
  const skinner = createGpuSkinner(shared, model, { method });
  skinner.setPalette(palette);
  const [gpu, cpu] = [skinner.capture(mesh), onCpu(mesh, palette, method)];
  skinner.dispose();
  const extent = Math.max(...cpu.positions.map(Math.abs));
  return {
    positions: maxDifference(gpu.positions, cpu.positions) / extent,
    directions: maxDifference([...gpu.normals, ...gpu.tangents], [...cpu.normals, ...cpu.tangents]),
    error: shared.getError(),
  };
}

/**
 * Three meshes that each ask for another method, two of them with 300 targets. Returns the greatest difference
 * from the CPU at each of several sets of weights, the last being the defaults.
 */
export function morphedAgainstCpu({ method, own }) {
  const { random, mesh, model, palette } = randomCharacter({ own });
  const defaults = randomWeights(random, 301, 0.02);
  const morphed = withRandomTargets(random, mesh, 300);
  for (const target of morphed.morphTargets) target.defaultWeight = defaults[target.morph];
  const dualQuaternionShares = Float32Array.from({ length: 300 }, (_, i) => (i % 5) / 4);
  const meshes = [
    morphed,
    { ...mesh, skinning: 'dual-quaternion' },
    { ...morphed, skinning: 'dual-quaternion', dualQuaternionShares },
  ];
  const skeleton = { ...model.skeleton, rest: { ...model.skeleton.rest, weights: defaults } };
  const skinner = createGpuSkinner(shared, { ...model, skeleton, meshes }, { method });
  const differences = [...[0.03, 1, 0].map((share) => randomWeights(random, 301, share)), undefined].flatMap(
    (weights) => {
      skinner.setPalette(palette, weights);
      return meshes.map((each) =>
        maxDifference(all(skinner.capture(each)), all(onCpu(each, palette, method, weights))),
      );
    },
  );
  skinner.dispose();
  return { worst: Math.max(...differences), error: shared.getError() };
}

/**
 * Draws four characters, each a quad of four joints that fills one column of the canvas, by a shader with
 * attributes of its own at the given locations. Returns each column's pixel: the character, and those attributes.
 */
export function drawnWithOwnAttributes(locations) {
  const gl = new OffscreenCanvas(4, 1).getContext('webgl2', { antialias: false });
  const corners = [
    [-1, -1],
    [-0.5, -1],
    [-1, 1],
    [-0.5, 1],
  ];
  const mesh = {
    ...meshOf(corners.map((_, joint) => ({ position: [0, 0, 0], influences: [[joint, 1]] }))),
    indices: Uint32Array.of(2, 0, 1, 2, 1, 3),
  };
  const skeleton = {
    names: ['', '', '', ''],
    parents: new Int32Array(4).fill(-1),
    rest: createPose(4),
    tips: [],
  };
  const skinner = createGpuSkinner(gl, createModel({ skeleton, meshes: [mesh], space: GLTF_SPACE }));
  const moved = ([x, y]) => [1, 0, 0, x, 0, 1, 0, y, 0, 0, 1, 0];
  skinner.setCrowd({
    count: 4,
    palettes: Float32Array.from([0, 1, 2, 3].flatMap(() => corners.flatMap(moved))),
    placements: Float32Array.from([0, 1, 2, 3].flatMap((column) => moved([column / 2, 0]))),
  });

  const pixels = locations.map((location) => {
    const sources = [
      `${SKINNING_GLSL} layout(location = ${location}) in float own; flat out vec4 shade;
      void main() {
        gl_Position = vec4(osseinSkin().position, 1);
        shade = vec4(float(osseinCharacter() + 1) / 255.0, own / 255.0, osseinColor.b, 1);
      }`,
      'precision highp float; flat in vec4 shade; out vec4 color; void main() { color = shade; }',
    ];
    const program = gl.createProgram();
    for (const [stage, source] of sources.entries()) {
      const shader = gl.createShader(stage ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER);
      gl.shaderSource(shader, `#version 300 es\n${source}`);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    gl.vertexAttrib1f(location, location);
    skinner.draw(program, mesh);
    const row = new Uint8Array(16);
    gl.readPixels(0, 0, 4, 1, gl.RGBA, gl.UNSIGNED_BYTE, row);
    return [...row];
  });
  return { pixels, error: gl.getError() };
}

/** Each mesh's positions, for a model, a palette and weights in JSON whose typed arrays are in base64. */
export function positionsOf(json) {
  const { model, palette, weights } = JSON.parse(json, (_, value) =>
    value?.typed
      ? new globalThis[value.typed](Uint8Array.from(atob(value.base64), (c) => c.charCodeAt(0)).buffer)
      : value,
  );
  const skinner = createGpuSkinner(shared, model);
  skinner.setPalette(palette, weights);
  const positions = model.meshes.map((mesh) => [...skinner.capture(mesh).positions]);
  skinner.dispose();
  return JSON.stringify(positions);
}

export function md5Vertices({ meshText, animText, frames, vertexIndices }) {
  const { model } = readMd5Mesh(meshText);
  const motion = readMd5Anim(animText).model;
  const { clip } = bindClip(motion.clips[0], motion.skeleton, model.skeleton);
  const skinner = createGpuSkinner(shared, model);
  const vertices = frames.flatMap((frame) => {
    const pose = sampleFrame(clip, frame, copyPose(clip.base));
    skinner.setPalette(computePalette(localToModel(model.skeleton, pose), model.inverseBinds));
    return model.meshes.flatMap((mesh, i) => {
      const { positions } = skinner.capture(mesh);
      return vertexIndices[i].flatMap((v) => [...positions.subarray(v * 3, v * 3 + 3)]);
    });
  });
  skinner.dispose();
  return vertices;
}

/** Scatters a crowd around a camera, and matches what survives culling with the CPU's placed vertices. */
export function culledCrowd(method) {
  const { random, mesh, model } = randomCharacter({ vertices: 40, joints: 6 });
  const people = Array.from({ length: 400 }, () => {
    const place = mat4.fromTranslation([], [random() * 120 - 60, random() * 20 - 10, random() * 120 - 60]);
    mat4.scale(place, mat4.rotateY(place, place, random() * 6), [1.5, 1.5, 1.5]);
    const palette = randomPalette(random, 6);
    const { positions } = onCpu(mesh, palette, method);
    const points = Array.from({ length: 40 }, (_, v) =>
      vec3.transformMat4([], positions.subarray(v * 3), place),
    );
    return { palette, points, rows: mat4.transpose([], place).slice(0, 12) };
  });
  const camera = mat4.perspective([], 0.8, 1.5, 0.1, 50);
  const shows = ({ points }) =>
    points.some((p) => vec3.transformMat4([], p, camera).every((c) => Math.abs(c) <= 1));

  const skinner = createGpuSkinner(shared, model, { method });
  skinner.setCrowd({
    count: people.length,
    palettes: Float32Array.from(people.flatMap(({ palette }) => [...palette])),
    placements: Float32Array.from(people.flatMap(({ rows }) => rows)),
  });
  const kept = skinner.cull(camera);
  const { positions } = skinner.capture(mesh);
  skinner.dispose();
  let matched = 0;
  let missed = 0;
  for (const person of people) {
    const next = positions.subarray(matched * 120, (matched + 1) * 120);
    if (matched < kept && maxDifference(next, person.points.flat()) < 1e-3) matched++;
    else if (shows(person)) missed++;
  }
  return { kept, matched, missed, showing: people.filter(shows).length };
}

export function underCallersState() {
  const gl = createContext();
  const { mesh, model, palette } = randomCharacter();
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, true);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
  gl.pixelStorei(gl.UNPACK_ROW_LENGTH, 7);
  gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, gl.createBuffer());
  gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
  gl.bindVertexArray(gl.createVertexArray());
  gl.activeTexture(gl.TEXTURE2);
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  const names = `UNPACK_FLIP_Y_WEBGL UNPACK_PREMULTIPLY_ALPHA_WEBGL PIXEL_UNPACK_BUFFER_BINDING
    ARRAY_BUFFER_BINDING ELEMENT_ARRAY_BUFFER_BINDING VERTEX_ARRAY_BINDING ACTIVE_TEXTURE TEXTURE_BINDING_2D
    CURRENT_PROGRAM RASTERIZER_DISCARD TRANSFORM_FEEDBACK_BINDING`.split(/\s+/);
  const before = names.map((name) => gl.getParameter(gl[name]));

  const made = [];
  for (const kind of ['Buffer', 'Texture', 'VertexArray', 'Program', 'Shader', 'TransformFeedback']) {
    const create = gl[`create${kind}`].bind(gl);
    gl[`create${kind}`] = (...args) => {
      made.push({ kind, object: create(...args) });
      return made.at(-1).object;
    };
  }
  const skinner = createGpuSkinner(gl, model);
  skinner.setPalette(palette);
  const difference = maxDifference(all(skinner.capture(mesh)), all(onCpu(mesh, palette)));
  skinner.dispose();
  return {
    difference,
    changed: names.filter((name, i) => gl.getParameter(gl[name]) !== before[i]),
    made: made.length,
    leaked: made.filter(({ kind, object }) => gl[`is${kind}`](object)).map(({ kind }) => kind),
    error: gl.getError(),
  };
}

export async function acrossContextLoss() {
  const gl = createContext();
  const { mesh, model, palette } = randomCharacter();
  const skinner = createGpuSkinner(gl, model);
  skinner.setPalette(palette);
  const before = all(skinner.capture(mesh));
  const event = (name) =>
    new Promise((resolve) => {
      gl.canvas.addEventListener(name, (event) => {
        event.preventDefault();
        setTimeout(resolve);
      });
    });
  const control = gl.getExtension('WEBGL_lose_context');
  control.loseContext();
  await event('webglcontextlost');
  skinner.setPalette(palette);
  control.restoreContext();
  await event('webglcontextrestored');
  skinner.setPalette(palette);
  return maxDifference(all(skinner.capture(mesh)), before);
}
