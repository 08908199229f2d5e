import { readGltf } from '@ossein/gltf';
import { encodePng } from '@ossein/image';
import { expect } from 'vitest';
import { gapsToThree, loadInThree } from './peers';

const COMPONENT_TYPES = {
  Int8Array: 5120,
  Uint8Array: 5121,
  Int16Array: 5122,
  Uint16Array: 5123,
  Uint32Array: 5125,
  Float32Array: 5126,
};
const SIZES = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4, MAT4: 16 };

/** A .gltf file written by hand, with a buffer for each array. */
export class TestFile {
  json = {
    asset: { version: '2.0' },
    buffers: [],
    bufferViews: [],
    accessors: [],
    meshes: [],
    animations: [],
  };

  view(array, fields = {}) {
    const { byteLength } = array;
    const data = Buffer.from(array.buffer, array.byteOffset, byteLength).toString('base64');
    const buffer =
      this.json.buffers.push({ byteLength, uri: `data:application/octet-stream;base64,${data}` }) - 1;
    return this.json.bufferViews.push({ buffer, byteLength, ...fields }) - 1;
  }

  accessor(type, values, fields = {}) {
    const array = Array.isArray(values) ? Float32Array.from(values) : values;
    const size = SIZES[type];
    const columns = Array.from({ length: size }, (_, c) => array.filter((_, i) => i % size === c));
    const bounds = {
      min: columns.map((column) => Math.min(...column)),
      max: columns.map((column) => Math.max(...column)),
    };
    const componentType = COMPONENT_TYPES[array.constructor.name];
    return (
      this.json.accessors.push({
        bufferView: this.view(array),
        type,
        componentType,
        count: array.length / size,
        ...bounds,
        ...fields,
      }) - 1
    );
  }

  /** By default a triangle that faces +Z. */
  mesh(attributes = {}, fields = {}) {
    const POSITION = attributes.POSITION ?? this.accessor('VEC3', [0, 0, 0, 1, 0, 0, 0, 2, 0]);
    return (
      this.json.meshes.push({ primitives: [{ attributes: { ...attributes, POSITION }, ...fields }] }) - 1
    );
  }

  /** Each channel is [node, path, times, values, interpolation]. */
  animate(...channels) {
    this.json.animations.push({
      channels: channels.map(([node, path], sampler) => ({ sampler, target: { node, path } })),
      samplers: channels.map(([, path, times, values, interpolation]) => ({
        input: this.accessor('SCALAR', times),
        output: this.accessor({ rotation: 'VEC4', weights: 'SCALAR' }[path] ?? 'VEC3', values, {
          normalized: !Array.isArray(values) || undefined,
        }),
        interpolation,
      })),
    });
    return this;
  }

  /** Sets the nodes, and makes a scene of their roots. */
  nodes(...nodes) {
    const children = nodes.flatMap((node) => node.children ?? []);
    const roots = [...nodes.keys()].filter((node) => !children.includes(node));
    Object.assign(this.json, { nodes, scene: 0, scenes: [{ nodes: roots }] });
    return this;
  }

  get bytes() {
    return new TextEncoder().encode(
      JSON.stringify(this.json, (_, value) => (value?.length === 0 ? undefined : value)),
    );
  }
}

export const translation = (x, y, z, scale = 1) => [
  scale,
  0,
  0,
  0,
  0,
  scale,
  0,
  0,
  0,
  0,
  scale,
  0,
  x,
  y,
  z,
  1,
];

/** A triangle on two joints with a plain node between them, listed children first; the hand waves. */
export function skinnedFile() {
  const file = new TestFile();
  const mesh = file.mesh({
    JOINTS_0: file.accessor('VEC4', Uint8Array.of(1, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0)),
    WEIGHTS_0: file.accessor('VEC4', [1, 0, 0, 0, 0.75, 0.25, 0, 0, 1, 0, 0, 0]),
  });
  file.json.skins = [
    {
      joints: [0, 2],
      inverseBindMatrices: file.accessor('MAT4', [...translation(0, -2, 0), ...translation(0, 0, 0)]),
    },
  ];
  return file
    .nodes(
      { name: 'hand', translation: [0, 1, 0] },
      { name: 'between', matrix: translation(0, 1, 0), children: [0] },
      { name: 'arm', children: [1] },
      { name: 'skin', mesh, skin: 0 },
    )
    .animate([0, 'rotation', [0, 1], [0, 0, 0, 1, 0, 0, 0.6, 0.8]]);
}

/** The same with a material, a sparse morph target, a camera and a VRM role. */
export function texturedFile() {
  const file = skinnedFile();
  const image = encodePng({ width: 1, height: 1, data: Uint8Array.of(9, 9, 9, 255) });
  const sparse = {
    count: 1,
    indices: { bufferView: file.view(Uint8Array.of(1)), componentType: 5121 },
    values: { bufferView: file.view(Float32Array.of(0, 0, 1)) },
  };
  const POSITION = file.accessor('VEC3', Array(9).fill(0), { bufferView: undefined, sparse });
  Object.assign(file.json.meshes[0], { weights: [0.5] });
  Object.assign(file.json.meshes[0].primitives[0], { material: 0, targets: [{ POSITION }] });
  Object.assign(file.json, {
    materials: [{ pbrMetallicRoughness: { baseColorTexture: { index: 0 }, roughnessFactor: 0.3 } }],
    textures: [{ source: 0, sampler: 0 }],
    samplers: [{ wrapS: 33071 }],
    images: [{ bufferView: file.view(image), mimeType: 'image/png' }],
    cameras: [{ type: 'perspective', perspective: { yfov: 1, znear: 1 } }],
    extensionsUsed: ['VRMC_vrm', 'KHR_materials_unlit'],
    extensionsRequired: ['KHR_materials_unlit'],
    extensions: { VRMC_vrm: { humanoid: { humanBones: { hips: { node: 2 } } } } },
  });
  return file;
}

/** Reads a file, and expects joints and vertices to be where three.js has them, at rest and at some times. */
export async function readLikeThree({ bytes }, times = [], tolerance = 1e-5) {
  const result = await readGltf(bytes);
  const three = await loadInThree(bytes);
  for (const [clip, time] of [[], ...times.map((at) => [0, at])]) {
    expect(
      Math.max(...Object.values(gapsToThree(result.model, three, clip, time))),
      `at ${time}`,
    ).toBeLessThan(tolerance);
  }
  return result;
}

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

/** `morphingFile` with keys on its weights, and the data of both versions of VRM. */
export function avatarFile() {
  const file = morphingFile().animate([
    3,
    'weights',
    [0, 1],
    [0, 0, 0, 1, 3, -2, 1, 0, 1, 0.5, 0, 0],
    'CUBICSPLINE',
  ]);
  const binds = [{ mesh: 0, index: 1, weight: 50 }];
  const morphTargetBinds = [{ node: 3, index: 0, weight: 1 }];
  file.json.extensions = {
    VRM: {
      humanoid: { humanBones: [{ bone: 'hips', node: 2 }] },
      blendShapeMaster: { blendShapeGroups: [{ presetName: 'joy', binds }] },
    },
    VRMC_vrm: {
      humanoid: { humanBones: { hips: { node: 2 } } },
      expressions: { preset: { happy: { morphTargetBinds } } },
    },
  };
  return file;
}

/** `skinnedFile` with two named morph targets, "wide" being sparse, and no clips. */
export function morphingFile() {
  const file = skinnedFile();
  const [mesh] = file.json.meshes;
  const sparse = {
    count: 1,
    indices: { bufferView: file.view(Uint8Array.of(1)), componentType: 5121 },
    values: { bufferView: file.view(Float32Array.of(2, 0, 0)) },
  };
  const wide = file.accessor('VEC3', [0, 0, 0, 2, 0, 0, 0, 0, 0], { bufferView: undefined, sparse });
  const lean = file.accessor('VEC3', [0, 0, -1, 0, 0, -1, 0, 0, 1]);
  mesh.primitives[0].targets = [{ POSITION: wide }, { POSITION: lean }];
  Object.assign(mesh, { weights: [0.25, 0], extras: { targetNames: ['wide', 'lean'] } });
  file.json.animations = [];
  return file;
}
