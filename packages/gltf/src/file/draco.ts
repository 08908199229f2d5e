/// <reference path="./draco-decoder.d.ts" />

import type { Report } from '@ossein/core';
import createDecoder, { type Draco } from 'draco3dgltf/draco_decoder_gltf_nodejs.js';
import { DRACO_BINARY } from '../draco-binary.generated';
import { ARRAY_TYPES, COMPONENT_COUNTS, elementBytes, type Values } from './accessors';
import { fromBase64 } from './container';
import { BYTE, FLOAT, primitivesOf, SHORT, UNSIGNED_BYTE, UNSIGNED_INT, UNSIGNED_SHORT } from './json';
import { type Gltf, type Primitive, TRIANGLES } from './schema';

const PAGE_BYTES = 65_536;
/** The decoder's tables take up to about ten times the mesh; exporters' counts are sometimes a little off. */
const WORKSPACE_PER_BYTE = 32;
const LEAST_WORKSPACE = 2 ** 25;

const DRACO_TYPES = {
  [BYTE]: 'DT_INT8',
  [UNSIGNED_BYTE]: 'DT_UINT8',
  [SHORT]: 'DT_INT16',
  [UNSIGNED_SHORT]: 'DT_UINT16',
  [UNSIGNED_INT]: 'DT_UINT32',
  [FLOAT]: 'DT_FLOAT32',
} as const;

/**
 * A function from a file's buffer views to the numbers in its Draco streams, by accessor. It corrects `gltf` to what
 * the streams hold: the accessors get their true counts, and the primitives become lists of indexed triangles.
 */
export async function createDracoDecoder(
  gltf: Gltf,
  report: Report,
): Promise<(contents: readonly Uint8Array[]) => Map<number, Values>> {
  const primitives = primitivesOf(gltf).filter(({ extensions }) => extensions?.KHR_draco_mesh_compression);
  const used = new Set(
    primitives.flatMap(({ attributes, indices }) => [...Object.values(attributes), indices]),
  );
  let statedBytes = 0;
  for (const index of used) {
    if (index !== undefined) statedBytes += gltf.accessors[index].count * elementBytes(gltf.accessors[index]);
  }
  const cap = LEAST_WORKSPACE + Math.min(statedBytes * WORKSPACE_PER_BYTE, report.allowance('unzippedBytes'));
  const draco = await instantiate(cap);

  return (contents) => {
    const decoded = new Map<number, Values>();
    let bytes = 0;
    try {
      for (const primitive of primitives) {
        for (const [index, values] of decodePrimitive(draco, gltf, primitive, contents, decoded)) {
          bytes += values.byteLength;
          if (bytes > cap) throw new RangeError('out of memory');
          gltf.accessors[index].count = values.length / COMPONENT_COUNTS[gltf.accessors[index].type];
          decoded.set(index, values);
        }
      }
    } catch {
      throw report.error('invalid-data', 'its Draco data is damaged, or far larger than its accessors state');
    }
    return decoded;
  };
}

/** Those of a primitive's accessors that are not among `known` yet. Throws if the stream does not hold them. */
function decodePrimitive(
  draco: Draco,
  { accessors }: Gltf,
  primitive: Primitive,
  contents: readonly Uint8Array[],
  known: ReadonlyMap<number, Values>,
): [accessor: number, values: Values][] {
  const { bufferView = 0, attributes = {} } = primitive.extensions?.KHR_draco_mesh_compression ?? {};
  primitive.mode = TRIANGLES;
  primitive.indices ??=
    accessors.push({
      type: 'SCALAR',
      componentType: UNSIGNED_INT,
      count: 0,
      byteOffset: 0,
      normalized: false,
    }) - 1;
  const wanted = Object.entries(attributes).flatMap(([semantic, id]) => {
    const index = primitive.attributes[semantic];
    return index === undefined || known.has(index) ? [] : { index, id };
  });
  if (wanted.length === 0 && known.has(primitive.indices)) return [];

  const copyOut = (size: number, fill: (size: number, pointer: number) => boolean): ArrayBuffer => {
    const pointer = size < 2 ** 31 ? draco._malloc(size) : 0;
    if (!pointer || !fill(size, pointer)) throw new Error('damaged');
    const { buffer } = draco.HEAPU8.slice(pointer, pointer + size);
    draco._free(pointer);
    return buffer;
  };
  const [decoder, mesh] = [new draco.Decoder(), new draco.Mesh()];
  const stream = contents[bufferView];
  if (!decoder.DecodeArrayToMesh(stream, stream.length, mesh).ok()) throw new Error('damaged');
  const corners = copyOut(mesh.num_faces() * 12, (...out) => decoder.GetTrianglesUInt32Array(mesh, ...out));
  const decoded = wanted.map(({ index, id }): [number, Values] => {
    const { componentType, type } = accessors[index];
    const attribute = decoder.GetAttributeByUniqueId(mesh, id);
    if (!attribute.ptr || attribute.num_components() !== COMPONENT_COUNTS[type]) throw new Error('damaged');
    const buffer = copyOut(mesh.num_points() * elementBytes(accessors[index]), (...out) =>
      decoder.GetAttributeDataArrayForAllPoints(mesh, attribute, draco[DRACO_TYPES[componentType]], ...out),
    );
    return [index, new ARRAY_TYPES[componentType](buffer)];
  });
  draco.destroy(mesh);
  draco.destroy(decoder);
  return [[primitive.indices, new Uint32Array(corners)], ...decoded];
}

/**
 * Each file gets a new decoder, so that a damaged one cannot spoil the next, and its memory is freed. The decoder
 * allocates whatever a stream's header asks for, so its memory is capped at `cap` bytes.
 */
async function instantiate(cap: number): Promise<Draco> {
  const module = await WebAssembly.compile(fromBase64(DRACO_BINARY));
  return new Promise((resolve, reject) => {
    createDecoder({
      printErr: () => {},
      instantiateWasm: (imports, receive) =>
        WebAssembly.instantiate(module, imports)
          .then((instance) => receive(capMemory(instance, cap)))
          .catch(reject),
    }).then(resolve, reject);
  });
}

/** Emscripten grows its heap through the exported memory, and takes an exception to mean that there is no more. */
function capMemory(instance: WebAssembly.Instance, cap: number): WebAssembly.Instance {
  for (const memory of Object.values(instance.exports)) {
    if (!(memory instanceof WebAssembly.Memory)) continue;
    const grow = memory.grow.bind(memory);
    memory.grow = (pages) => {
      if (memory.buffer.byteLength + pages * PAGE_BYTES > cap) throw new RangeError('out of memory');
      return grow(pages);
    };
  }
  return instance;
}
