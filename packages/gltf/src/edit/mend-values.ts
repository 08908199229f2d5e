import { detectImageType } from '@ossein/image';
import { normalize } from '../curve';
import { boundsOf, type Draft, type Use } from '../draft/draft';
import { primitivesOf } from '../file/json';
import type { Source } from '../file/open';
import { IDENTITY, transformAll } from '../matrix';
import { allFinite } from '../values';
import { setTransform } from '../write/nodes';

/** How far Khronos's validator lets a direction or a rotation be from unit length. */
const UNIT_SLACK = 0.005;

/** Mends values that glTF forbids, but that exporters write and players put up with. Nothing is drawn differently. */
export function mendValues(source: Source, draft: Draft): void {
  const faults = {
    'directions or rotations that were not of unit length': mendUnitLengths(source, draft),
    'inverse binds whose last row was not 0 0 0 1': mendInverseBinds(draft),
    'accessors with a wrong or missing min and max': mendBounds(source, draft),
    'skins whose skeleton was not above their joints': mendSkeletons(source, draft),
    'images of another type than was stated': mendImageTypes(draft),
  };
  const mended = Object.entries(faults).flatMap(([fault, count]) => (count > 0 ? `${fault} (${count})` : []));
  if (mended.length > 0) draft.report.warn('file-mended', `mended what glTF forbids: ${mended.join(', ')}`);
}

/** Whether an accessor's numbers lie in the file as they are. Others are left alone, so that they stay compressed. */
function isUncompressed({ json, accessors, streams }: Draft, index: number): boolean {
  return (
    !accessors.fromDraco.has(index) && !streams.has(json.bufferViews[json.accessors[index].bufferView ?? -1])
  );
}

/** Normals, tangents and rotations. Returns how many accessors and nodes were mended. */
function mendUnitLengths({ gltf, tree }: Source, draft: Draft): number {
  const { json, accessors } = draft;
  const isOff = (values: ArrayLike<number>, at: number, size: number): boolean => {
    let squared = 0;
    for (let c = at; c < at + size; c++) squared += values[c] * values[c];
    return !(Math.abs(Math.sqrt(squared) - 1) <= UNIT_SLACK);
  };
  let count = 0;
  const seen = new Set<number>();
  /** @param size how many of each element's components make up the unit vector */
  const mendAccessor = (index: number | undefined, size: 3 | 4, use: Use): void => {
    if (index === undefined || seen.has(index) || !isUncompressed(draft, index)) return;
    seen.add(index);
    const [stored, stride] = [accessors.raw(index), accessors.size(index)];
    if (!(stored instanceof Float32Array) || stride < size || stride > 4) return;
    let at = 0;
    while (
      at < stored.length &&
      !isOff(stored, at, size) &&
      !(stride > size && Math.abs(stored[at + 3]) !== 1)
    )
      at += stride;
    if (at === stored.length) return;
    const values = size === 3 ? transformAll(stored.slice(), stride, IDENTITY, 0) : stored.slice();
    for (let i = 0; stride === 4 && i < values.length; i += 4) {
      if (size === 4) normalize(values, i);
      else values[i + 3] = values[i + 3] < 0 ? -1 : 1;
    }
    draft.replaceAccessor(index, values, use);
    count++;
  };
  for (const { attributes } of primitivesOf(gltf)) {
    for (const index of [attributes.NORMAL, attributes.TANGENT]) mendAccessor(index, 3, 'vertices');
  }
  for (const { channels, samplers } of gltf.animations) {
    for (const { target, sampler } of channels) {
      if (target.path === 'rotation' && samplers[sampler]?.interpolation !== 'CUBICSPLINE')
        mendAccessor(samplers[sampler]?.output, 4, 'keys');
    }
  }
  for (const [index, node] of json.nodes?.entries() ?? []) {
    if (!node.rotation || !(isOff(node.rotation, 0, 4) || node.rotation.some((part) => Math.abs(part) > 1)))
      continue;
    setTransform(node, tree.nodePose, index);
    count++;
  }
  return count;
}

function mendInverseBinds(draft: Draft): number {
  let count = 0;
  for (const { inverseBindMatrices: index } of draft.json.skins ?? []) {
    if (index === undefined || draft.accessors.size(index) !== 16) continue;
    const stored = draft.accessors.floats(index);
    const matrices = stored.map((value, i) => (i % 4 === 3 ? IDENTITY[i % 16] : value));
    if (matrices.every((value, i) => i % 4 < 3 || value === stored[i])) continue;
    draft.replaceAccessor(index, matrices, 'binds');
    count++;
  }
  return count;
}

/** Positions and times must state their bounds, and any accessor that does must state them exactly. */
function mendBounds({ gltf }: Source, draft: Draft): number {
  const needed = new Set([
    ...primitivesOf(gltf).flatMap(({ attributes, targets }) =>
      [attributes, ...targets].map(({ POSITION }) => POSITION),
    ),
    ...gltf.animations.flatMap(({ samplers }) => samplers.map(({ input }) => input)),
  ]);
  let count = 0;
  for (const [index, accessor] of draft.json.accessors.entries()) {
    if (!(accessor.min || accessor.max || needed.has(index)) || !isUncompressed(draft, index)) continue;
    const bounds = boundsOf(draft.accessors.raw(index), draft.accessors.size(index));
    const isRight = (side: 'min' | 'max'): boolean =>
      bounds[side].every((value, c) =>
        [value, Math.fround(value)].includes(Math.fround(accessor[side]?.[c] ?? NaN)),
      );
    if ((isRight('min') && isRight('max')) || !allFinite([...bounds.min, ...bounds.max])) continue;
    Object.assign(accessor, bounds);
    count++;
  }
  return count;
}

/** A skin's `skeleton` is optional, and has no effect on skinning. */
function mendSkeletons({ gltf, tree }: Source, { json }: Draft): number {
  let count = 0;
  for (const [index, skin] of json.skins?.entries() ?? []) {
    const isBelow = (node: number): boolean =>
      node >= 0 && (node === skin.skeleton || isBelow(tree.nodeParents[node]));
    if (skin.skeleton === undefined || gltf.skins[index].joints.every(isBelow)) continue;
    skin.skeleton = undefined;
    count++;
  }
  return count;
}

function mendImageTypes({ json, contents }: Draft): number {
  let count = 0;
  for (const image of json.images ?? []) {
    const mimeType = image.bufferView !== undefined && detectImageType(contents[image.bufferView]);
    if (!mimeType || mimeType === image.mimeType) continue;
    image.mimeType = mimeType;
    count++;
  }
  return count;
}
