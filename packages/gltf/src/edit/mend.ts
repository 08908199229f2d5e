import type { Draft, Use } from '../draft/draft';
import { collect, visitKeyAccessors } from '../draft/references';
import { elementBytes } from '../file/accessors';
import { primitivesOf } from '../file/json';
import type { Source } from '../file/open';
import { setTransform } from '../write/nodes';
import { pointerOf } from './channels';

// What every copy of a file needs to be valid. None of it changes what is drawn.

/** How far Khronos's validator lets a vertex's weights be from a total of 1. */
const SLACK_PER_WEIGHT = 2e-7;

/** An animated node may not have a matrix, so it gets a translation, a rotation and a scale. */
export function splitMatrices({ tree }: Source, { json }: Draft): void {
  const animated = new Set(
    json.animations?.flatMap(({ channels }) => channels?.map(({ target }) => pointerOf(target))),
  );
  for (const [index, node] of json.nodes?.entries() ?? []) {
    const isAnimated =
      node.matrix &&
      ['translation', 'rotation', 'scale'].some((path) => animated.has(`/nodes/${index}/${path}`));
    // Nor may a node have both forms.
    if (isAnimated || (node.matrix && (node.translation || node.rotation || node.scale)))
      setTransform(node, tree.nodePose, index);
  }
}

/** Keys, inverse binds and indices may not have a stride. */
export function mendStrides({ gltf, accessors }: Source, draft: Draft): void {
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
    draft.report.warn(
      'strides-mended',
      `${count} accessors had a stride that glTF forbids, and now have none`,
    );
}

/** Each vertex's weights must total 1. three.js scales them on loading, as `readGltf` does. */
export function mendWeights({ gltf, accessors }: Source, draft: Draft): void {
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
    draft.report.warn('weights-normalized', `the weights of ${mended} vertices did not total 1, and now do`);
}
