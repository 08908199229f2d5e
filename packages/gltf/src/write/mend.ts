import type { GLTF } from '@gltf-transform/core';
import { elementBytes } from '../file/accessors';
import { type BufferBuilder, VERTEX_DATA } from '../file/buffer-builder';
import type { Source } from '../file/open';

// Mends the validation errors that exporters commonly make, where doing so changes nothing that is drawn.

/** What Khronos's validator allows. */
const SLACK_PER_WEIGHT = 2e-7;
const FLOAT = 5126;

/** Keys, inverse binds and indices may not have a stride. */
export function mendStrides({ gltf, accessors, report }: Source, buffer: BufferBuilder): void {
  const { accessors: written = [], bufferViews = [] } = buffer.json;
  const others = new Set([
    ...gltf.animations.flatMap(({ samplers }) => samplers.flatMap(({ input, output }) => [input, output])),
    ...gltf.skins.map((skin) => skin.inverseBindMatrices),
    ...gltf.meshes.flatMap(({ primitives }) => primitives.map(({ indices }) => indices)),
  ]);
  const needsStride = new Set(
    gltf.accessors.flatMap((accessor, index) => {
      const view = accessor.bufferView ?? -1;
      return others.has(index) && gltf.bufferViews[view]?.byteStride === elementBytes(accessor) ? [] : view;
    }),
  );
  let count = 0;
  for (const [index, { bufferView: view }] of gltf.accessors.entries()) {
    if (!others.has(index) || view === undefined || gltf.bufferViews[view].byteStride === 0) continue;
    count++;
    if (needsStride.has(view))
      move(written[index], buffer.addView(accessors.raw(index, accessors.size(index))));
    else bufferViews[view].byteStride = undefined;
  }
  if (count > 0)
    report.warn('strides-mended', `${count} accessors had a stride that glTF forbids, and now have none`);
}

/** Each vertex's weights must total 1. three.js scales them on loading, as `readGltf` does. */
export function mendWeights({ gltf, accessors, report }: Source, buffer: BufferBuilder): void {
  const seen = new Set<number | undefined>();
  let mended = 0;
  for (const { attributes, extensions } of gltf.meshes.flatMap(({ primitives }) => primitives)) {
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
    indices.forEach((index, i) => {
      const accessor = buffer.json.accessors?.[index] ?? {};
      move(accessor, buffer.addView(sets[i], VERTEX_DATA));
      Object.assign(accessor, {
        componentType: FLOAT,
        normalized: undefined,
        min: undefined,
        max: undefined,
      });
    });
  }
  if (mended > 0)
    report.warn('weights-normalized', `the weights of ${mended} vertices did not total 1, and now do`);
}

function move(accessor: Partial<GLTF.IAccessor>, bufferView: number): void {
  Object.assign(accessor, { bufferView, byteOffset: undefined, sparse: undefined });
}
