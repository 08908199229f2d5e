import { boundsOf, type Draft } from '../draft/draft';
import { type PrimitiveJson, primitivesOf, retractExtension } from '../file/json';
import type { Source } from '../file/open';
import { writeIndices } from '../write/meshes';

const DRACO = 'KHR_draco_mesh_compression';

/** Gives the chosen Draco primitives plain accessors, so that their vertices can be changed. Returns how many. */
export function expandDraco(
  { gltf }: Source,
  draft: Draft,
  isChosen: (primitive: PrimitiveJson) => boolean = () => true,
): number {
  const { json, accessors } = draft;
  // The checked JSON has the indices even where the file leaves them to the stream.
  const checked = primitivesOf(gltf);
  let count = 0;
  for (const [number, primitive] of primitivesOf(json).entries()) {
    const { attributes, extensions } = primitive;
    if (!extensions?.[DRACO] || !isChosen(primitive)) continue;
    for (const [semantic, index] of Object.entries(attributes)) {
      const { type, normalized } = json.accessors[index];
      const values = accessors.raw(index);
      const bounds = semantic === 'POSITION' && boundsOf(values, 3);
      attributes[semantic] = draft.addAccessor(values, type, 'vertices', { normalized, ...bounds });
    }
    const corners = accessors.fromDraco.get(checked[number].indices ?? -1) ?? [];
    const vertexCount = accessors.count(Object.values(attributes)[0] ?? 0);
    Object.assign(primitive, { indices: writeIndices(draft, corners, vertexCount), mode: undefined });
    delete extensions[DRACO];
    count++;
  }
  if (!primitivesOf(json).some(({ extensions }) => extensions?.[DRACO])) retractExtension(json, DRACO);
  return count;
}
