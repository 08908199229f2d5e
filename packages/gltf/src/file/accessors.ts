import { Accessor, type GLTF, Logger, MathUtils, type TypedArray, WebIO } from '@gltf-transform/core';
import type { Report } from '../report';
import { meshoptOf, type Resources } from './resources';
import { type Gltf, type Primitive, TRIANGLES } from './schema';

type AccessorShape = Pick<Gltf['accessors'][number], 'type' | 'componentType'>;

export function elementBytes({ type, componentType }: AccessorShape): number {
  return Accessor.getElementSize(type) * Accessor.getComponentSize(componentType);
}

/** glTF-Transform's reader and writer. Only their JSON methods are used, which never fetch. */
export function createIo(): WebIO {
  return new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT));
}

/** A document's numbers, unpacked. The arrays are shared: copy before changing one. */
export class Accessors {
  private readonly converted = new Map<number, Float32Array>();

  constructor(
    private readonly decoded: readonly Accessor[],
    private readonly report: Report,
  ) {}

  count(index: number): number {
    return this.decoded[index].getCount();
  }

  size(index: number): number {
    return this.decoded[index].getElementSize();
  }

  /** As stored. `size` is the components that each element must have, and `least` the elements needed. */
  raw(index: number, size: number, least = 0): TypedArray {
    const [found, count] = [this.size(index), this.count(index)];
    if (found === size && count >= least) return this.decoded[index].getArray() ?? new Float32Array();
    const fault = found === size ? `${count} elements where ${least}` : `${found} components where ${size}`;
    throw this.report.error('invalid-accessor', `accessors[${index}] has ${fault} are needed`);
  }

  /** With normalised integers scaled to their range. */
  floats(index: number, size: number, least = 0): Float32Array {
    const raw = this.raw(index, size, least);
    if (raw instanceof Float32Array) return raw;
    let floats = this.converted.get(index);
    if (!floats) {
      floats = new Float32Array(raw);
      const type = this.decoded[index].getComponentType();
      if (this.decoded[index].getNormalized() && type !== Accessor.ComponentType.UNSIGNED_INT) {
        for (let i = 0; i < floats.length; i++) floats[i] = MathUtils.decodeNormalizedInt(floats[i], type);
      }
      this.converted.set(index, floats);
    }
    return floats;
  }
}

/** glTF-Transform undoes strides, sparse storage and Draco, but trusts every count: call `checkExtents` first. */
export async function decodeAccessors(gltf: Gltf, resources: Resources, report: Report): Promise<Accessors> {
  report.checkDecoded('unzippedBytes', unpackedBytes(gltf), 'its accessors');
  const { files, bufferViews } = await expandViews(gltf, resources, report);
  const io = createIo();
  const primitives = dracoPrimitives(gltf);
  if (primitives.length > 0) {
    const stated = primitives
      .flatMap(({ attributes, indices }) => [...Object.values(attributes), indices])
      .map((index) => gltf.accessors[index ?? -1]);
    const bytes = [...new Set(stated)].reduce(
      (sum, accessor) => sum + (accessor ? accessor.count * elementBytes(accessor) : 0),
      0,
    );
    await (await import('./draco')).enableDraco(io, bytes, report.allowance('unzippedBytes'));
  }
  const json = {
    asset: { version: '2.0' },
    extensionsUsed: ['KHR_draco_mesh_compression'],
    buffers: files.map(({ length }, index) => ({ uri: `${index}`, byteLength: length })),
    bufferViews,
    accessors: gltf.accessors,
    meshes: [{ primitives }],
  } as GLTF.IGLTF;
  try {
    const named = Object.fromEntries(files.entries()) as Record<string, Uint8Array<ArrayBuffer>>;
    const document = await io.readJSON({ json, resources: named });
    const decoded = document.getRoot().listAccessors();
    for (const [index, accessor] of gltf.accessors.entries()) accessor.count = decoded[index].getCount();
    return new Accessors(decoded, report);
  } catch (cause) {
    if (primitives.length === 0) throw report.error('invalid-data', 'its accessors cannot be decoded', cause);
    throw report.error('invalid-data', 'its Draco data is damaged, or far larger than its accessors state');
  }
}

/** The compressed primitives, as glTF-Transform needs them. */
function dracoPrimitives(gltf: Gltf): Pick<Primitive, 'attributes' | 'indices' | 'extensions'>[] {
  return gltf.meshes
    .flatMap((mesh) => mesh.primitives)
    .flatMap((primitive) => {
      const draco = primitive.extensions?.KHR_draco_mesh_compression;
      if (!draco) return [];
      // The decoder always gives a list of indexed triangles, whatever went in.
      primitive.mode = TRIANGLES;
      primitive.indices ??=
        gltf.accessors.push({
          type: 'SCALAR',
          componentType: 5125,
          count: 0,
          byteOffset: 0,
          normalized: false,
        }) - 1;
      const { attributes, indices } = primitive;
      const named = Object.entries(draco.attributes).filter(([name]) => attributes[name] !== undefined);
      const KHR_draco_mesh_compression = { ...draco, attributes: Object.fromEntries(named) };
      return { attributes, indices, extensions: { KHR_draco_mesh_compression } };
    });
}

function unpackedBytes({ accessors, bufferViews }: Gltf): number {
  let bytes = 0;
  for (const packed of bufferViews.map(meshoptOf)) if (packed) bytes += packed.count * packed.byteStride;
  for (const accessor of accessors)
    bytes += (accessor.count + (accessor.sparse?.count ?? 0)) * elementBytes(accessor);
  return bytes;
}

/** Throws unless every accessor lies within its buffer views. */
export function checkExtents({ accessors, bufferViews }: Gltf, report: Report): void {
  accessors.forEach((accessor, index) => {
    const check = (data: { bufferView?: number; byteOffset: number }, count: number, bytes: number): void => {
      if (data.bufferView === undefined || count === 0) return;
      const { byteLength, byteStride } = bufferViews[data.bufferView];
      const end = data.byteOffset + (count - 1) * Math.max(byteStride, bytes) + bytes;
      if (end <= byteLength) return;
      throw report.error(
        'invalid-accessor',
        `accessors[${index}] needs ${end} bytes for ${count} elements, but bufferViews[${data.bufferView}] has ${byteLength}`,
      );
    };
    const { count, sparse } = accessor;
    check(accessor, count, elementBytes(accessor));
    if (sparse) {
      check(sparse.indices, sparse.count, Accessor.getComponentSize(sparse.indices.componentType));
      check(sparse.values, sparse.count, elementBytes(accessor));
    }
  });
}

/** Plain buffer views, each meshopt-compressed one being moved to a new buffer. */
async function expandViews(
  gltf: Gltf,
  resources: Resources,
  report: Report,
): Promise<{ files: Uint8Array[]; bufferViews: GLTF.IBufferView[] }> {
  const decoder = gltf.bufferViews.some(meshoptOf)
    ? (await import('meshoptimizer/decoder')).MeshoptDecoder
    : undefined;
  await decoder?.ready;
  const files = resources.buffers.map((bytes) => bytes ?? new Uint8Array());
  const bufferViews = gltf.bufferViews.map((view, index) => {
    const { buffer, byteOffset, byteLength } = view;
    const byteStride = view.byteStride || undefined;
    const packed = meshoptOf(view);
    const source = resources.slice(packed ?? view, `bufferViews[${index}]`);
    if (!packed) return { buffer, byteOffset, byteLength, byteStride };
    const bytes = new Uint8Array(packed.count * packed.byteStride);
    try {
      if (byteLength > bytes.length)
        throw new Error(`it unpacks to ${bytes.length} bytes, not ${byteLength}`);
      decoder?.decodeGltfBuffer(bytes, packed.count, packed.byteStride, source, packed.mode, packed.filter);
    } catch (cause) {
      throw report.error('invalid-data', `bufferViews[${index}] is not valid meshopt data`, cause);
    }
    return { buffer: files.push(bytes) - 1, byteLength, byteStride };
  });
  return { files, bufferViews };
}
