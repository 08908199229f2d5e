import { detectImageType } from '@ossein/image';
import { normalize } from '../curve';
import { boundsOf, type Draft, type Use } from '../draft/draft';
import { collect, visitKeyAccessors } from '../draft/references';
import { elementBytes } from '../file/accessors';
import { primitivesOf } from '../file/json';
import type { Source } from '../file/open';
import { allFinite, IDENTITY, transformAll } from '../matrix';
import { setTransform } from '../write/nodes';
import { pointerOf } from './channels';

// How far Khronos's validator lets a vertex's weights be from a total of 1, and a direction from unit length.
const SLACK_PER_WEIGHT = 2e-7;
const UNIT_SLACK = 0.005;

/** Mends the validation errors that exporters commonly make, where doing so changes nothing that is drawn. */
export function mend(source: Source, draft: Draft): void {
  mendStrides(source, draft);
  mendWeights(source, draft);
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

/** An animated node may not have a matrix, so it gets a translation, a rotation and a scale. */
export function splitMatrices({ tree }: Source, { json }: Draft): void {
  const animated = new Set(json.animations?.flatMap(({ channels }) => channels?.map(({ target }) => pointerOf(target))));
  for (const [index, node] of json.nodes?.entries() ?? []) {
    const isAnimated = node.matrix && ['translation', 'rotation', 'scale'].some((path) => animated.has(`/nodes/${index}/${path}`));
    // Nor may a node have both forms.
    if (isAnimated || (node.matrix && (node.translation || node.rotation || node.scale))) setTransform(node, tree.nodePose, index);
  }
}

/** Keys, inverse binds and indices may not have a stride. */
function mendStrides({ gltf, accessors }: Source, draft: Draft): void {
  const { report } = draft;
  const uses = new Map<number | undefined, Use>();
  for (const index of collect(draft.json, visitKeyAccessors)) uses.set(index, 'keys');
  for (const skin of gltf.skins) uses.set(skin.inverseBindMatrices, 'binds');
  for (const { indices } of primitivesOf(gltf)) uses.set(indices, 'indices');
  // A view that also holds vertices, or has gaps, cannot just lose its stride.
  const needsStride = new Set(
    gltf.accessors.flatMap((accessor, index) => {
      const view = accessor.bufferView ?? -1;
      return uses.has(index) && gltf.bufferViews[view]?.byteStride === elementBytes(accessor) ? [] : view;
    }),
  );
  let count = 0;
  for (const [index, { bufferView: view }] of gltf.accessors.entries()) {
    const use = uses.get(index);
    if (!use || view === undefined || gltf.bufferViews[view].byteStride === 0) continue;
    count++;
    const { normalized, min, max } = draft.json.accessors[index];
    if (needsStride.has(view))
      draft.replaceAccessor(index, accessors.raw(index), use, { normalized, min, max });
    else draft.json.bufferViews[view].byteStride = undefined;
  }
  if (count > 0)
    report.warn('strides-mended', `${count} accessors had a stride that glTF forbids, and now have none`);
}

/** Each vertex's weights must total 1. three.js scales them on loading, as `readGltf` does. */
function mendWeights({ gltf, accessors }: Source, draft: Draft): void {
  const { report } = draft;
  const seen = new Set<number | undefined>();
  let mended = 0;
  for (const { attributes, extensions } of primitivesOf(gltf)) {
    if (extensions?.KHR_draco_mesh_compression || seen.has(attributes.WEIGHTS_0)) continue;
    seen.add(attributes.WEIGHTS_0);
    const indices = Object.entries(attributes).flatMap(([name, index]) =>
      name.startsWith('WEIGHTS_') ? (index ?? []) : [],
    );
    if (indices.length === 0) continue;
    const count = accessors.count(indices[0]);
    const sets = indices.map((index) => accessors.floats(index, 4, count).slice());
    const before = mended;
    for (let at = 0; at < count * 4; at += 4) {
      let total = 0;
      let slack = 0;
      for (const set of sets) {
        for (let i = at; i < at + 4; i++) {
          total = Math.fround(total + set[i]);
          if (set[i] > 0) slack += SLACK_PER_WEIGHT;
        }
      }
      if (!(total > 0 && Math.abs(total - 1) > slack)) continue;
      for (const set of sets) for (let i = at; i < at + 4; i++) set[i] /= total;
      mended++;
    }
    if (mended === before) continue;
    for (const [i, index] of indices.entries()) draft.replaceAccessor(index, sets[i], 'vertices');
  }
  if (mended > 0)
    report.warn('weights-normalized', `the weights of ${mended} vertices did not total 1, and now do`);
}

/** Whether an accessor's numbers lie in the file as they are. Others are left alone, so that they stay compressed. */
function isPlain({ json, accessors, streams }: Draft, index: number): boolean {
  return !accessors.fromDraco.has(index) && !streams.has(json.bufferViews[json.accessors[index].bufferView ?? -1]);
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
    if (index === undefined || seen.has(index) || !isPlain(draft, index)) return;
    seen.add(index);
    const [stored, stride] = [accessors.raw(index), accessors.size(index)];
    if (!(stored instanceof Float32Array) || stride < size || stride > 4) return;
    let at = 0;
    while (at < stored.length && !isOff(stored, at, size) && !(stride > size && Math.abs(stored[at + 3]) !== 1)) at += stride;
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
    if (!node.rotation || !(isOff(node.rotation, 0, 4) || node.rotation.some((part) => Math.abs(part) > 1))) continue;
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
    ...primitivesOf(gltf).flatMap(({ attributes, targets }) => [attributes, ...targets].map(({ POSITION }) => POSITION)),
    ...gltf.animations.flatMap(({ samplers }) => samplers.map(({ input }) => input)),
  ]);
  let count = 0;
  for (const [index, accessor] of draft.json.accessors.entries()) {
    if (!(accessor.min || accessor.max || needed.has(index)) || !isPlain(draft, index)) continue;
    const bounds = boundsOf(draft.accessors.raw(index), draft.accessors.size(index));
    const isRight = (side: 'min' | 'max'): boolean =>
      bounds[side].every((value, c) => [value, Math.fround(value)].includes(Math.fround(accessor[side]?.[c] ?? NaN)));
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
    const isBelow = (node: number): boolean => node >= 0 && (node === skin.skeleton || isBelow(tree.nodeParents[node]));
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
