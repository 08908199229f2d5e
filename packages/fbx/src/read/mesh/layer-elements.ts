import { childrenNamed, doublesOf, type FbxRecord, integersOf, textOf } from '../tree/record';
import type { Polygons } from './polygons';

/** A value for each corner of a geometry: its normal, say. */
export interface Attribute {
  readonly values: Float64Array;
  /** Per corner, which of the values it has; -1 for none. */
  readonly indices: Int32Array;
}

/** The records of one kind of layer element, with that of the first layer first. */
export function elementsOf(geometry: FbxRecord, kind: string): FbxRecord[] {
  const layerOf = ({ values }: FbxRecord): number => Number(values[0]) || 0;
  return childrenNamed(geometry, `LayerElement${kind}`).sort((a, b) => layerOf(a) - layerOf(b));
}

/**
 * Resolves a layer element's mapping and reference. Undefined if it has no values.
 * @param size how many numbers a value has
 */
export function readAttribute(
  element: FbxRecord | undefined,
  [valuesName, indicesName]: readonly [string, string],
  size: number,
  { cornerPoints, starts }: Polygons,
): Attribute | undefined {
  const values = doublesOf(element, valuesName);
  const valueCount = Math.floor(values.length / size);
  if (valueCount === 0) return undefined;

  const indices = new Int32Array(cornerPoints.length);
  const mapping = textOf(element, 'MappingInformationType');
  if (mapping === 'ByPolygonVertex')
    for (let corner = 0; corner < indices.length; corner++) indices[corner] = corner;
  else if (/^By(Vertice|Vertex|ControlPoint)$/.test(mapping)) indices.set(cornerPoints);
  else if (mapping === 'ByPolygon')
    for (let polygon = 0; polygon < starts.length - 1; polygon++)
      indices.fill(polygon, starts[polygon], starts[polygon + 1]);
  else if (mapping !== 'AllSame') return undefined;

  const isDirect = textOf(element, 'ReferenceInformationType') === 'Direct';
  const lookup = isDirect ? new Int32Array() : integersOf(element, indicesName);
  for (let corner = 0; corner < indices.length; corner++) {
    let index = indices[corner];
    if (lookup.length > 0) index = index < lookup.length ? lookup[index] : -1;
    indices[corner] = index >= 0 && index < valueCount ? index : -1;
  }
  return { values, indices };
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
