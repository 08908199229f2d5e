import { boundsOf, type Draft } from '../draft/draft';
import {
  type Attributes,
  declareExtension,
  type PrimitiveJson,
  UNSIGNED_INT,
  UNSIGNED_SHORT,
} from '../file/json';
import { TRIANGLES } from '../file/schema';
import { allFinite, sequence } from '../values';
import { type Column, quantizeAttributes, quantizeTarget, type Steps } from './attributes';
import { shorten } from './numbers';
import type { Streams } from './streams';

/** A quarter of a texel in a texture 1,024 wide. */
const UV_STEP = 2 ** -12;
/** A texture transform may magnify UVs many times. */
const TRANSFORMED_UV_STEP = 2 ** -16;

/**
 * Quantises and compresses every list of triangles. Equal vertices become one, and the rest are put in the order
 * that compresses best.
 * @param positionStep the spacing of a mesh's positions, in its own units
 */
export function compressMeshes(draft: Draft, streams: Streams, positionStep: (mesh: number) => number): void {
  const { json } = draft;
  const uv = json.extensionsUsed?.includes('KHR_texture_transform') ? TRANSFORMED_UV_STEP : UV_STEP;
  const done = new Map<string, Partial<PrimitiveJson>>();
  for (const [mesh, { primitives }] of json.meshes?.entries() ?? []) {
    for (const primitive of primitives.filter((candidate) => canReorder(draft, candidate))) {
      const { attributes, indices, targets, material } = primitive;
      const steps = { position: positionStep(mesh), uv };
      const key = JSON.stringify([attributes, indices, targets, material, steps]);
      const compressed = done.get(key) ?? compressPrimitive(draft, streams, primitive, steps);
      done.set(key, compressed);
      Object.assign(primitive, compressed);
    }
  }
}

/** Whether a primitive is a sound list of triangles, with no extension that could depend on its vertices' order. */
function canReorder(
  { accessors }: Draft,
  { attributes, indices, targets = [], mode = TRIANGLES, extensions = {} }: PrimitiveJson,
): boolean {
  if (mode !== TRIANGLES || attributes.POSITION === undefined) return false;
  if (Object.keys(extensions).some((name) => name !== 'KHR_materials_variants')) return false;
  const count = accessors.count(attributes.POSITION);
  const corners = accessors.count(indices ?? attributes.POSITION);
  return (
    corners > 0 &&
    corners % 3 === 0 &&
    [attributes, ...targets]
      .flatMap(Object.values)
      .every((index) => accessors.count(index) === count && allFinite(accessors.floats(index))) &&
    (indices === undefined || accessors.raw(indices).every((vertex) => vertex < count))
  );
}

function compressPrimitive(
  draft: Draft,
  streams: Streams,
  primitive: PrimitiveJson,
  steps: Steps,
): Partial<PrimitiveJson> {
  const { accessors, json } = draft;
  const material = json.materials?.[primitive.material ?? -1];
  const { TANGENT, ...withoutTangents } = primitive.attributes;
  const needsTangents =
    primitive.extensions || /normalTexture|anisotropy/i.test(JSON.stringify(material ?? {}));
  const attributes = quantizeAttributes(
    draft,
    streams.encoder,
    needsTangents ? primitive.attributes : withoutTangents,
    steps,
  );
  const targets = primitive.targets?.map(({ TANGENT, ...others }) =>
    quantizeTarget(draft, needsTangents && TANGENT !== undefined ? { ...others, TANGENT } : others, steps),
  );
  if (attributes.has('NORMAL') || attributes.has('TANGENT'))
    declareExtension(json, 'KHR_mesh_quantization', true);

  const count = accessors.count(primitive.attributes.POSITION);
  const indices =
    primitive.indices === undefined ? sequence(count) : Uint32Array.from(accessors.raw(primitive.indices));
  weld(
    indices,
    [attributes, ...(targets ?? [])].flatMap((columns) => [...columns.values()]),
    count,
  );
  // Triangles that blend are drawn over each other in their order, which must stay.
  const [places, used] = streams.encoder.reorderMesh(indices, material?.alphaMode !== 'BLEND', true);

  const store = (columns: Map<string, Column>): Attributes =>
    Object.fromEntries(
      [...columns].map(([name, { kind, filter, words, format, decoded }]) => {
        const kept = gather(
          words,
          words.length / count,
          places,
          new Int32Array((words.length / count) * used),
        );
        const bounds = decoded && boundsOf(gather(decoded, 3, places, new Float32Array(used * 3)), 3);
        const accessor = {
          ...format,
          count: used,
          min: bounds?.min.map(shorten),
          max: bounds?.max.map(shorten),
        };
        return [name, streams.add({ kind, use: 'vertices', words: kept, filter }, accessor)];
      }),
    );
  const words = used <= 0xffff ? Uint16Array.from(indices) : indices;
  const componentType = used <= 0xffff ? UNSIGNED_SHORT : UNSIGNED_INT;
  return {
    attributes: store(attributes),
    targets: targets?.map(store),
    indices: streams.add(
      { kind: 'indices', use: 'indices', words },
      { type: 'SCALAR', componentType, count: words.length },
    ),
    mode: undefined,
  };
}

/** Points each index at the first vertex that is equal to its own in every column. */
function weld(indices: Uint32Array, columns: readonly Column[], count: number): void {
  const rows = columns.map(({ words }) => ({ words, size: words.length / count }));
  const isSame = (a: number, b: number): boolean =>
    rows.every(({ words, size }) =>
      words.subarray(a * size, (a + 1) * size).every((word, i) => word === words[b * size + i]),
    );
  const byHash = new Map<number, number>();
  const firsts = new Int32Array(count).fill(-1);
  indices.forEach((vertex, i) => {
    if (firsts[vertex] < 0) {
      let hash = 0;
      for (const { words, size } of rows) {
        for (let at = vertex * size; at < (vertex + 1) * size; at++)
          hash = Math.imul(hash ^ (hash >>> 15) ^ words[at], 0x9e3779b1);
      }
      const first = byHash.get(hash);
      firsts[vertex] = first !== undefined && isSame(first, vertex) ? first : vertex;
      byHash.set(hash, firsts[vertex]);
    }
    indices[i] = firsts[vertex];
  });
}

/** Copies each vertex to its new place. One that has no place is beyond the end of `out`, and is left out. */
function gather<Out extends Int32Array | Float32Array>(
  values: Out,
  size: number,
  places: Uint32Array,
  out: Out,
): Out {
  places.forEach((place, vertex) => {
    for (let c = 0; c < size && place * size < out.length; c++)
      out[place * size + c] = values[vertex * size + c];
  });
  return out;
}
