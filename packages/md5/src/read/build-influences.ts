import { type Influences, packInfluences } from '@ossein/core';
import type { MeshBlock } from './mesh-block';

/** From weights that have been placed in model space. */
export function buildInfluences(block: MeshBlock, ownPositions: boolean): Influences {
  const { values, count } = block.vertices;
  const points = block.weights.values;
  return (
    packPlainWeights(block, ownPositions) ??
    packInfluences(count, (vertex, add) => {
      const start = values[vertex * 5 + 3] * 6;
      for (let i = start; i < start + values[vertex * 5 + 4] * 6; i += 6) {
        if (ownPositions) add(points[i + 1], points[i + 2], points[i + 3], points[i + 4], points[i + 5]);
        else add(points[i + 1], points[i + 2]);
      }
    })
  );
}

/** What `packInfluences` would give, in a third of the time; nothing if a weight would have to be merged or dropped. */
function packPlainWeights(
  { vertices, weights: records }: MeshBlock,
  ownPositions: boolean,
): Influences | undefined {
  const { values, count } = vertices;
  const points = records.values;
  const offsets = new Uint32Array(count + 1);
  for (let vertex = 0; vertex < count; vertex++)
    offsets[vertex + 1] = offsets[vertex] + values[vertex * 5 + 4];

  // Where in `points` each influence stands, sorted by insertion.
  const sources = new Int32Array(offsets[count]);
  for (let vertex = 0, length = 0; vertex < count; vertex++) {
    const start = length;
    const end = offsets[vertex + 1] | 0;
    if (end === start) return undefined;
    for (let i = (values[vertex * 5 + 3] * 6) | 0; length < end; i += 6) {
      if (points[i + 2] === 0) return undefined;
      let place = length++;
      for (let k = place - 1; k >= start; k--) {
        const other = sources[k];
        if (points[other + 1] === points[i + 1]) return undefined;
        if (points[other + 2] < points[i + 2]) sources[place--] = other;
      }
      sources[place] = i;
    }
  }

  const joints = new Uint16Array(sources.length);
  const weights = new Float32Array(sources.length);
  for (let k = 0; k < sources.length; k++) {
    joints[k] = points[sources[k] + 1];
    weights[k] = points[sources[k] + 2];
  }
  if (!ownPositions) return { offsets, joints, weights };
  const positions = new Float32Array(sources.length * 3);
  for (let k = 0; k < sources.length; k++) {
    positions[k * 3] = points[sources[k] + 3];
    positions[k * 3 + 1] = points[sources[k] + 4];
    positions[k * 3 + 2] = points[sources[k] + 5];
  }
  return { offsets, joints, weights, positions };
}
