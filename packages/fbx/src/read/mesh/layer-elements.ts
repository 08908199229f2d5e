import { childrenNamed, doublesOf, type FbxRecord, integersOf, textOf } from '../tree/record';
import { allUnder, type Polygons } from './polygons';

/** A value for each corner of a geometry: its normal, say. */
export interface Attribute {
  readonly values: Float64Array;
  /** How many numbers a value has. */
  readonly size: number;
  /** Per corner, which of the values it has; -1 for none. */
  readonly indices: Int32Array;
}

/** The records of one kind of layer element, with that of the first layer first. */
export function elementsOf(geometry: FbxRecord, kind: string): FbxRecord[] {
  const layerOf = ({ values }: FbxRecord): number => Number(values[0]) || 0;
  return childrenNamed(geometry, `LayerElement${kind}`).toSorted((a, b) => layerOf(a) - layerOf(b));
}

/**
 * Resolves a layer element's mapping and reference. Undefined if it has no values.
 * @param size how many numbers a value has
 */
export function readAttribute(
  element: FbxRecord | undefined,
  [valuesName, indicesName]: readonly [string, string],
  size: number,
  polygons: Polygons,
): Attribute | undefined {
  const values = doublesOf(element, valuesName);
  const valueCount = Math.floor(values.length / size);
  if (valueCount === 0) return undefined;
  const { cornerNumbers } = polygons;

  const isDirect = textOf(element, 'ReferenceInformationType') === 'Direct';
  const lookup = isDirect ? new Int32Array() : integersOf(element, indicesName);
  const mapping = textOf(element, 'MappingInformationType');
  const slots = mapping === 'ByPolygonVertex' ? cornerNumbers : slotsOf(mapping, polygons);
  if (!slots) return undefined;
  // The two forms that nearly all files have need no array of their own.
  const asStored = lookup.length > 0 ? lookup : slots;
  if (slots === cornerNumbers && asStored.length >= slots.length && allUnder(asStored, valueCount))
    return { values, size, indices: asStored };

  const indices = slots.map((slot) => {
    const index = lookup.length > 0 ? lookup[slot] : slot;
    return index >= 0 && index < valueCount ? index : -1;
  });
  return { values, size, indices };
}

/** Per corner, its place in a list that has an entry for each point, for each polygon, or one for all. */
function slotsOf(mapping: string, { cornerPoints, starts }: Polygons): Int32Array | undefined {
  if (/^By(Vertice|Vertex|ControlPoint)$/.test(mapping)) return cornerPoints;
  if (mapping !== 'ByPolygon' && mapping !== 'AllSame') return undefined;
  const slots = new Int32Array(cornerPoints.length);
  for (let polygon = 0; mapping === 'ByPolygon' && polygon < starts.length - 1; polygon++)
    slots.fill(polygon, starts[polygon], starts[polygon + 1]);
  return slots;
}

/** The entry of a list such as `Materials` that applies to each polygon. A short list repeats its last. */
export function readPerPolygon(element: FbxRecord | undefined, name: string): (polygon: number) => number {
  const list = integersOf(element, name);
  if (list.length === 0 || textOf(element, 'MappingInformationType') === 'AllSame') {
    const only = list[0] ?? 0;
    return () => only;
  }
  return (polygon) => list[Math.min(polygon, list.length - 1)];
}
