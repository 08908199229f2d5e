import type { Draft } from '../draft/draft';
import type { Values } from '../file/accessors';
import { type AccessorJson, type Attributes, BYTE, FLOAT, UNSIGNED_BYTE } from '../file/json';
import { clampToUnit } from '../values';
import { filterFloats } from './filters';
import type { Elements, Encoder } from './streams';

/** One attribute of every vertex, quantised. */
export interface Column extends Pick<Elements, 'kind' | 'filter'> {
  /** The same number of words for each vertex. */
  readonly words: Int32Array;
  readonly format: Pick<AccessorJson, 'type' | 'componentType' | 'normalized'>;
  /** For positions, whose accessor states their bounds. */
  readonly decoded?: Float32Array;
}

/** The spacing of quantised values. */
export interface Steps {
  /** In the mesh's own units. */
  readonly position: number;
  readonly uv: number;
}

const DIRECTION_BITS = 8;
const DIRECTION_OFFSET_STEP = 2 ** -7;

/** A primitive's attributes by name. */
export function quantizeAttributes(
  draft: Draft,
  encoder: Encoder,
  attributes: Attributes,
  steps: Steps,
): Map<string, Column> {
  const { accessors, json } = draft;
  const weights = roundWeights(
    Object.keys(attributes).filter((name) => name.startsWith('WEIGHTS_')),
    attributes,
    draft,
  );
  const quantize = (name: string, index: number): Column => {
    const { type, componentType, normalized, count } = json.accessors[index];
    const kind = name.replace(/_\d+$/, '');
    const inBytes = (values: ArrayLike<number>, isShare?: true): Column => ({
      kind,
      words: padded(Uint8Array.from(values), count),
      format: { type, componentType: UNSIGNED_BYTE, normalized: isShare },
    });
    if (kind === 'POSITION') return floatColumn(draft, kind, index, steps.position);
    if (kind === 'TEXCOORD') return floatColumn(draft, kind, index, steps.uv);
    if (kind === 'WEIGHTS') return inBytes(weights.get(name) ?? [], true);
    if (kind === 'COLOR')
      return inBytes(
        accessors.floats(index).map((value) => Math.round(clampToUnit(value) * 255)),
        true,
      );
    if (kind === 'JOINTS' && accessors.raw(index).every((joint) => joint <= 0xff)) {
      // A joint with no weight must be 0.
      const shares = weights.get(name.replace(kind, 'WEIGHTS'));
      return inBytes(accessors.raw(index).map((joint, i) => (shares?.[i] === 0 ? 0 : joint)));
    }
    if (kind === 'NORMAL' || kind === 'TANGENT') {
      const vectors = new Float32Array(padded(accessors.floats(index), count, 16).buffer);
      const words = new Int32Array(encoder.encodeFilterOct(vectors, count, 4, DIRECTION_BITS).buffer);
      return { kind, words, filter: 'OCTAHEDRAL', format: { type, componentType: BYTE, normalized: true } };
    }
    return { kind, words: padded(accessors.raw(index), count), format: { type, componentType, normalized } };
  };
  return new Map(Object.entries(attributes).map(([name, index]) => [name, quantize(name, index)]));
}

/** A morph target's offsets by name. */
export function quantizeTarget(draft: Draft, target: Attributes, steps: Steps): Map<string, Column> {
  const stepOf = (name: string): number =>
    name === 'POSITION' ? steps.position : name.startsWith('TEXCOORD') ? steps.uv : DIRECTION_OFFSET_STEP;
  return new Map(
    Object.entries(target).map(([name, index]) => [
      name,
      floatColumn(draft, `${name} offsets`, index, stepOf(name)),
    ]),
  );
}

/** Filtered floats need no transform to undo them, so nodes, skins and materials stay as they are. */
function floatColumn({ accessors, json }: Draft, kind: string, index: number, step: number): Column {
  const { filter, words, decoded } = filterFloats(accessors.floats(index), step);
  const format = { type: json.accessors[index].type, componentType: FLOAT };
  return { kind, filter, words, format, decoded: kind.startsWith('POSITION') ? decoded : undefined };
}

/** Each vertex's weights in 255ths that total 255, over all of its sets. */
function roundWeights(
  names: readonly string[],
  attributes: Attributes,
  { accessors }: Draft,
): Map<string, Uint8Array> {
  const sets = names.map((name) => accessors.floats(attributes[name], 4));
  const rounded = sets.map(({ length }) => new Uint8Array(length));
  for (let at = 0; at < sets[0]?.length; at += 4) {
    let total = 0;
    for (const set of sets) total += set[at] + set[at + 1] + set[at + 2] + set[at + 3];
    // Rounding the running sum leaves no remainder.
    let [sum, given] = [0, 0];
    for (let i = 0; i < sets.length * 4; i++) {
      sum += sets[i >> 2][at + (i & 3)];
      rounded[i >> 2][at + (i & 3)] = Math.round((255 * sum) / total) - given;
      given = Math.round((255 * sum) / total);
    }
  }
  return new Map(names.map((name, set) => [name, rounded[set]]));
}

/** A copy in which each element takes `stride` bytes: by default, whole words. */
function padded(
  values: Values,
  count: number,
  stride = Math.ceil(values.byteLength / count / 4) * 4,
): Int32Array {
  const from = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  const to = new Uint8Array(count * stride);
  const size = from.length / count;
  for (let element = 0; element < count; element++) {
    for (let i = 0; i < size; i++) to[element * stride + i] = from[element * size + i];
  }
  return new Int32Array(to.buffer);
}
