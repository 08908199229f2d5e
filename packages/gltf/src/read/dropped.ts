import type { DiagnosticCode, Warning } from '@ossein/core';
import type { Source } from '../file/open';
import { mappingOf, uvSetOf } from './materials';

/** Extensions whose whole content the model holds. */
const UNDERSTOOD =
  /^(KHR_(draco_mesh_compression|mesh_quantization|texture_(transform|basisu)|animation_pointer|materials_(unlit|emissive_strength))|(EXT|KHR)_meshopt_compression|EXT_texture_(webp|avif))$/;
const OF_MATERIALS = /^\w+_materials_/;
/** Extensions that a file may need, and that move no joint or vertex. */
const OF_LOOKS = /^\w+_(materials|lights)_/;
const OF_VRM = /^VRM/;
/** Extensions that change what is drawn even where the file calls them optional. */
const OF_SHAPES = ['EXT_mesh_gpu_instancing', 'KHR_node_visibility'];
const KEPT_ATTRIBUTE = /^(POSITION|NORMAL|TANGENT|COLOR_0|(JOINTS|WEIGHTS)_\d+)$/;

/** Warns of extensions without which the model may be wrong. */
export function reportRequired({ gltf, report }: Source): void {
  const needed = [
    ...gltf.extensionsRequired,
    ...gltf.extensionsUsed.filter((name) => OF_SHAPES.includes(name)),
  ];
  const ignored = new Set(
    needed.filter((name) => !UNDERSTOOD.test(name) && !OF_LOOKS.test(name) && !OF_VRM.test(name)),
  );
  if (ignored.size > 0) {
    report.warn(
      'extension-ignored',
      `the file needs ${[...ignored].join(', ')}, which is not read; the model may be wrong`,
    );
  }
}

/** What writing the model again would lose, besides what reading has warned of. */
export function describeDropped({ json, gltf, tree, report }: Source): Warning[] {
  const meshes = new Set(tree.drawn.map((node) => gltf.meshes[gltf.nodes[node].mesh ?? 0]));
  const primitives = [...meshes].flatMap((mesh) => mesh.primitives);
  const attributes = primitives.flatMap(({ attributes, material }) =>
    Object.keys(attributes).filter((name) => name !== uvSetOf(mappingOf(gltf, material))),
  );
  const extensions = gltf.extensionsUsed.filter((name) => !UNDERSTOOD.test(name));

  const describe = (code: DiagnosticCode, lead: string, losses: string[]): Warning[] =>
    losses.length > 0
      ? [{ code, message: `${lead} ${[...new Set(losses)].join(', ')}`, file: report.options.file }]
      : [];
  return [
    ...describe(
      'material-simplified',
      'materials lose',
      extensions.filter((name) => OF_MATERIALS.test(name)),
    ),
    ...describe('data-dropped', 'left out', [
      ...(gltf.cameras.length > 0 ? ['cameras'] : []),
      ...(json.nodes?.some(({ extras }) => Object.keys(extras ?? {}).some((key) => key !== 'ossein'))
        ? ["nodes' extras"]
        : []),
      ...attributes.filter((name) => !KEPT_ATTRIBUTE.test(name)),
      ...extensions.filter((name) => !OF_MATERIALS.test(name)).map((name) => `the ${name} extension`),
    ]),
  ];
}
