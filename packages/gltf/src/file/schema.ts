import type { Report } from '@ossein/core';
import * as v from 'valibot';
import { BYTE, FLOAT, type GltfJson, SHORT, UNSIGNED_BYTE, UNSIGNED_INT, UNSIGNED_SHORT } from './json';
import { checkNodeCount } from './node-count';

// The parts of glTF's JSON that Ossein uses. Once it has passed, every index in it is in range.

/** Primitive modes. Lower numbers are points and lines. */
export const TRIANGLES = 4;
export const STRIP = 5;
export const FAN = 6;

const size = () => v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const offset = () => v.nullish(size(), 0);
const name = () => v.fallback(v.string(), '');
const real = () => v.pipe(v.number(), v.minValue(-1e30), v.maxValue(1e30));
const reals = (length: number) => v.pipe(v.array(real()), v.length(length));
const list = <Item extends v.GenericSchema>(item: Item) => v.nullish(v.array(item), []);
/** For a field that a model can do without: if it is malformed, it counts as absent. */
const lenient = <Item extends v.GenericSchema>(item: Item) => v.fallback(v.optional(item), undefined);
/** Ossein's own notes, which the writer leaves in `extras`. */
const notes = <Entries extends v.ObjectEntries>(entries: Entries) =>
  lenient(v.object({ ossein: v.object(entries) }));

function schemaFor(json: Record<string, unknown>) {
  const indexOf = (key: string) => {
    const count = Array.isArray(json[key]) ? json[key].length : 0;
    return v.pipe(
      size(),
      v.maxValue(count - 1, ({ input }) => `there is no ${key}[${input}]`),
    );
  };
  /** Some exporters write -1 for none. */
  const maybe = (key: string) =>
    v.optional(
      v.pipe(
        v.unknown(),
        v.transform((index) => (index === -1 || index === null ? undefined : index)),
        v.optional(indexOf(key)),
      ),
    );
  const [accessor, view, node] = ['accessors', 'bufferViews', 'nodes'].map(indexOf);
  const attributes = v.record(v.string(), maybe('accessors'));
  const range = { buffer: indexOf('buffers'), byteOffset: offset(), byteLength: size() };
  const meshopt = v.optional(
    v.object({
      ...range,
      byteStride: size(),
      count: size(),
      mode: v.string(),
      filter: v.optional(v.string()),
    }),
  );
  const source = v.object({ source: maybe('images') });
  const transform = v.object({
    offset: v.optional(reals(2), [0, 0]),
    rotation: v.optional(real(), 0),
    scale: v.optional(reals(2), [1, 1]),
    texCoord: v.optional(size()),
  });
  const textureInfo = v.optional(
    v.object({
      index: maybe('textures'),
      texCoord: offset(),
      scale: lenient(real()),
      strength: lenient(real()),
      extensions: v.nullish(v.object({ KHR_texture_transform: v.optional(transform) })),
    }),
  );

  const targetNames = lenient(v.object({ targetNames: v.array(name()) }));
  const nodesByName = v.record(v.string(), lenient(v.object({ node })));
  const humanoid = lenient(v.object({ humanBones: nodesByName }));
  const binds = <Entries extends v.ObjectEntries>(owner: Entries) =>
    v.fallback(v.array(lenient(v.object({ ...owner, index: size(), weight: real() }))), []);
  const presetAndCustom = <Table extends v.GenericSchema>(table: Table) =>
    lenient(v.object({ preset: lenient(table), custom: lenient(table) }));

  /** A pointer to a node's transform or weights is read as the plain target that it stands for. */
  const target = v.pipe(
    v.object({
      node: maybe('nodes'),
      path: v.string(),
      extensions: lenient(v.object({ KHR_animation_pointer: v.object({ pointer: v.string() }) })),
    }),
    v.transform(({ node, path, extensions }) => {
      const match = /^\/nodes\/(\d+)\/(\w+)$/.exec(extensions?.KHR_animation_pointer.pointer ?? '');
      const exists = match && Array.isArray(json.nodes) && Number(match[1]) < json.nodes.length;
      return exists ? { node: Number(match[1]), path: match[2] } : { node, path };
    }),
  );

  return v.object({
    extensionsUsed: list(v.string()),
    extensionsRequired: list(v.string()),
    buffers: list(v.object({ uri: v.optional(v.string()), byteLength: lenient(size()) })),
    bufferViews: list(
      v.object({
        ...range,
        byteStride: offset(),
        extensions: v.nullish(
          v.object({ EXT_meshopt_compression: meshopt, KHR_meshopt_compression: meshopt }),
        ),
      }),
    ),
    accessors: list(
      v.object({
        bufferView: maybe('bufferViews'),
        byteOffset: offset(),
        componentType: v.picklist([BYTE, UNSIGNED_BYTE, SHORT, UNSIGNED_SHORT, UNSIGNED_INT, FLOAT]),
        normalized: v.nullish(v.boolean(), false),
        count: size(),
        type: v.picklist(['SCALAR', 'VEC2', 'VEC3', 'VEC4', 'MAT2', 'MAT3', 'MAT4']),
        sparse: v.optional(
          v.object({
            count: size(),
            indices: v.object({
              bufferView: view,
              byteOffset: offset(),
              componentType: v.picklist([UNSIGNED_BYTE, UNSIGNED_SHORT, UNSIGNED_INT]),
            }),
            values: v.object({ bufferView: view, byteOffset: offset() }),
          }),
        ),
      }),
    ),
    scene: lenient(indexOf('scenes')),
    scenes: list(
      v.object({ nodes: list(node), extras: notes({ forward: v.picklist(['+x', '-x', '+z', '-z']) }) }),
    ),
    nodes: list(
      v.object({
        name: name(),
        children: list(node),
        matrix: v.nullish(reals(16)),
        translation: v.nullish(reals(3), [0, 0, 0]),
        rotation: v.nullish(reals(4), [0, 0, 0, 1]),
        scale: v.nullish(reals(3), [1, 1, 1]),
        mesh: maybe('meshes'),
        skin: maybe('skins'),
        weights: lenient(v.array(real())),
        extras: notes({
          tips: v.optional(v.array(reals(3))),
          rotationOrder: v.optional(v.picklist(['XYZ', 'XZY', 'YXZ', 'YZX', 'ZXY', 'ZYX'])),
          addedRoot: v.optional(v.boolean()),
          origin: v.optional(v.boolean()),
        }),
      }),
    ),
    skins: list(v.object({ joints: list(node), inverseBindMatrices: maybe('accessors') })),
    meshes: list(
      v.object({
        name: name(),
        weights: lenient(v.array(real())),
        extras: targetNames,
        primitives: list(
          v.object({
            attributes,
            indices: maybe('accessors'),
            material: maybe('materials'),
            mode: v.nullish(v.picklist([0, 1, 2, 3, 4, 5, 6]), 4),
            targets: list(v.object({ POSITION: maybe('accessors'), NORMAL: maybe('accessors') })),
            extras: targetNames,
            extensions: v.nullish(
              v.object({
                KHR_draco_mesh_compression: v.optional(
                  v.object({ bufferView: view, attributes: v.record(v.string(), size()) }),
                ),
              }),
            ),
          }),
        ),
      }),
    ),
    materials: list(
      v.object({
        name: name(),
        pbrMetallicRoughness: v.nullish(
          v.object({
            baseColorFactor: lenient(reals(4)),
            baseColorTexture: textureInfo,
            metallicFactor: lenient(real()),
            roughnessFactor: lenient(real()),
            metallicRoughnessTexture: lenient(textureInfo),
          }),
        ),
        normalTexture: textureInfo,
        occlusionTexture: lenient(textureInfo),
        emissiveFactor: lenient(reals(3)),
        emissiveTexture: lenient(textureInfo),
        alphaMode: lenient(v.picklist(['MASK', 'BLEND'])),
        alphaCutoff: lenient(real()),
        doubleSided: v.fallback(v.boolean(), false),
        extensions: v.nullish(
          v.object({
            KHR_materials_pbrSpecularGlossiness: v.optional(
              v.object({
                diffuseFactor: lenient(reals(4)),
                diffuseTexture: textureInfo,
                glossinessFactor: lenient(real()),
              }),
            ),
            KHR_materials_emissive_strength: lenient(v.object({ emissiveStrength: real() })),
            KHR_materials_unlit: lenient(v.object({})),
          }),
        ),
      }),
    ),
    cameras: v.fallback(v.array(v.unknown()), []),
    samplers: v.fallback(
      v.array(
        v.object({
          wrapS: lenient(size()),
          wrapT: lenient(size()),
          magFilter: lenient(size()),
          minFilter: lenient(size()),
        }),
      ),
      [],
    ),
    textures: list(
      v.object({
        ...source.entries,
        sampler: lenient(size()),
        extensions: lenient(v.record(v.string(), source)),
      }),
    ),
    images: list(v.object({ name: name(), uri: lenient(v.string()), bufferView: maybe('bufferViews') })),
    animations: list(
      v.object({
        name: name(),
        channels: list(v.object({ sampler: size(), target })),
        samplers: list(
          v.object({
            input: accessor,
            output: accessor,
            interpolation: v.nullish(v.picklist(['LINEAR', 'STEP', 'CUBICSPLINE']), 'LINEAR'),
          }),
        ),
        extras: notes({ frameRate: v.pipe(real(), v.gtValue(0)) }),
      }),
    ),
    extensions: lenient(
      v.object({
        VRM: lenient(
          v.object({
            humanoid: lenient(
              v.object({ humanBones: list(v.object({ bone: name(), node: lenient(node) })) }),
            ),
            blendShapeMaster: lenient(
              v.object({
                blendShapeGroups: list(
                  v.object({ name: name(), presetName: name(), binds: binds({ mesh: size() }) }),
                ),
              }),
            ),
          }),
        ),
        VRMC_vrm: lenient(
          v.object({
            humanoid,
            expressions: presetAndCustom(
              v.record(v.string(), v.object({ morphTargetBinds: binds({ node }) })),
            ),
          }),
        ),
        VRMC_vrm_animation: lenient(
          v.object({
            humanoid,
            expressions: presetAndCustom(nodesByName),
            lookAt: lenient(v.object({ node })),
          }),
        ),
      }),
    ),
  });
}

/** A checked glTF document, with its defaults filled in. */
export type Gltf = v.InferOutput<ReturnType<typeof schemaFor>>;
export type Primitive = Gltf['meshes'][number]['primitives'][number];
export type TextureInfo = NonNullable<Gltf['materials'][number]['normalTexture']>;

export function checkJson(json: GltfJson, report: Report): Gltf {
  // The counts come first, since checking millions of nodes would take long.
  for (const skin of Array.isArray(json.skins) ? json.skins : []) {
    if (Array.isArray(skin?.joints)) report.checkLimit('joints', skin.joints.length);
  }
  if (Array.isArray(json.nodes)) checkNodeCount(json.nodes.length, report);
  const result = v.safeParse(schemaFor({ ...json }), json, { abortEarly: true });
  if (result.success) return result.output;
  const [{ path = [], message, expected, received }] = result.issues;
  const place = path.map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
  const wrong = message.startsWith('Invalid')
    ? `expected ${expected ?? 'a whole number'}, found ${received.slice(0, 60)}`
    : message;
  throw report.error(
    'invalid-field',
    `${place.slice(1)}${received === 'undefined' ? ' is missing' : `: ${wrong}`}`,
  );
}
