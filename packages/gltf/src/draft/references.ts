import { runsOf } from '../file/accessors';
import { type GltfJson, primitivesOf } from '../file/json';

/** Is shown an index that the JSON holds, and returns the index to hold in its place. */
type Visitor = (index: number) => number;

/** Visits `owner[key]` for each key. What is no index into `list`, such as an exporter's -1 for none, is removed. */
function visit(owner: unknown, keys: string[] | undefined, list: unknown[] = [], visitor: Visitor): void {
  if (!(owner instanceof Object)) return;
  const fields = owner as Record<string, unknown>;
  for (const key of keys ?? Object.keys(fields)) {
    const index = fields[key];
    if (typeof index === 'number' && list[index]) fields[key] = visitor(index);
    else if (index !== undefined) delete fields[key];
  }
}

/** Visits every reference to an accessor of animation keys. */
export function visitKeyAccessors(json: GltfJson, visitor: Visitor): void {
  for (const { samplers } of json.animations ?? []) {
    for (const sampler of samplers ?? []) visit(sampler, ['input', 'output'], json.accessors, visitor);
  }
}

/** Visits every reference to an accessor, as far as glTF and the extensions that we know define them. */
export function visitAccessors(json: GltfJson, visitor: Visitor): void {
  const { accessors } = json;
  for (const primitive of primitivesOf(json)) {
    visit(primitive, ['indices'], accessors, visitor);
    for (const attributes of [primitive.attributes, ...(primitive.targets ?? [])])
      visit(attributes, undefined, accessors, visitor);
  }
  for (const skin of json.skins ?? []) visit(skin, ['inverseBindMatrices'], accessors, visitor);
  for (const { extensions } of json.nodes ?? [])
    visit(extensions?.EXT_mesh_gpu_instancing?.attributes, undefined, accessors, visitor);
  visitKeyAccessors(json, visitor);
}

/** Visits every reference to a buffer view that is used whole: by an image or a Draco primitive. */
export function visitWholeViews(json: GltfJson, visitor: Visitor): void {
  const streams = primitivesOf(json).map(({ extensions }) => extensions?.KHR_draco_mesh_compression);
  for (const owner of [...(json.images ?? []), ...streams])
    visit(owner, ['bufferView'], json.bufferViews, visitor);
}

/** Visits every reference to a buffer view. */
export function visitViews(json: GltfJson, visitor: Visitor): void {
  for (const accessor of json.accessors ?? []) {
    for (const { start } of runsOf(accessor)) visit(start, ['bufferView'], json.bufferViews, visitor);
  }
  visitWholeViews(json, visitor);
}

/** The indices that one of the functions above visits. */
export function collect(json: GltfJson, visitAll: (json: GltfJson, visitor: Visitor) => void): Set<number> {
  const found = new Set<number>();
  visitAll(json, (index) => {
    found.add(index);
    return index;
  });
  return found;
}

/** Extensions that refer to no accessor or buffer view, or whose references are visited above. */
const KNOWN_EXTENSION =
  /^(VRM|(KHR|EXT)_(materials_|texture_|node_|lights_punctual|meshopt_|mesh_quantization|mesh_gpu_instancing|draco_|animation_pointer|xmp))/;

/** Whether the file may hold references that cannot be visited. */
export function hasUnknownExtension({ extensionsUsed }: GltfJson): boolean {
  return !!extensionsUsed?.some((name) => !KNOWN_EXTENSION.test(name));
}
