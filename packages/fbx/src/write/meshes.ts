import { claimName, type Mesh, type Skeleton, toSrgb } from '@ossein/core';
import { printable } from '@ossein/text';
import { addNode, SCENE_ROOT, type WrittenJoint } from './joints';
import { type Document, field, group, type Id, int, type OutRecord, properties, property } from './records';

/** A blend shape's slider, which follows a morph's weight. */
export interface WrittenChannel {
  readonly id: Id;
  readonly morph: number;
}

/** Adds a node at the origin with the mesh's geometry, in which each vertex is a control point. */
export function writeMesh(document: Document, mesh: Mesh, name: string): { node: Id; geometry: Id } {
  const { positions, normals, uvs, colors } = mesh;
  const corners = new Int32Array(mesh.indices);
  const elements = [
    element('Normal', '', 'ByVertice', [field('Normals', new Float64Array(normals))]),
    element('Material', '', 'AllSame', [field('Materials', Int32Array.of(0))]),
    element('UV', 'UVMap', 'ByPolygonVertex', [
      field(
        'UV',
        new Float64Array(uvs).map((value, i) => (i % 2 ? 1 - value : value)),
      ),
      field('UVIndex', corners),
    ]),
  ];
  if (colors) {
    const stored = new Float64Array(colors).map((value, i) => (i % 4 === 3 ? value : toSrgb(value)));
    elements.push(
      element('Color', 'Color', 'ByPolygonVertex', [field('Colors', stored), field('ColorIndex', corners)]),
    );
  }
  const layer = elements.map((used) =>
    group('LayerElement', [], [field('Type', used.name), field('TypedIndex', int(0))]),
  );
  const geometry = document.add(['Geometry', 'Geometry', 'Mesh'], name, [
    field('GeometryVersion', int(124)),
    field('Vertices', new Float64Array(positions)),
    field(
      'PolygonVertexIndex',
      corners.map((vertex, i) => (i % 3 === 2 ? ~vertex : vertex)),
    ),
    ...elements,
    group('Layer', [int(0)], [field('Version', int(100)), ...layer]),
  ]);
  const node = addNode(document, name, 'Mesh', []);
  document.connect(node, SCENE_ROOT);
  document.connect(geometry, node);
  return { node, geometry };
}

function element(kind: string, name: string, mapping: string, data: readonly OutRecord[]): OutRecord {
  return group(
    `LayerElement${kind}`,
    [int(0)],
    [
      field('Version', int(101)),
      field('Name', name),
      field('MappingInformationType', mapping),
      field('ReferenceInformationType', mapping === 'ByVertice' ? 'Direct' : 'IndexToDirect'),
      ...data,
    ],
  );
}

/** @param bindsAll whether joints that move none of the vertices get a cluster too, which holds their bind pose */
export function writeSkin(
  document: Document,
  { influences, skinning, dualQuaternionShares }: Mesh,
  geometry: Id,
  joints: readonly WrittenJoint[],
  bindsAll: boolean,
): void {
  const { offsets, weights } = influences;
  const lists = joints.map(() => ({ vertices: [] as number[], weights: [] as number[] }));
  for (let vertex = 0, i = 0; vertex < offsets.length - 1; vertex++) {
    for (; i < offsets[vertex + 1]; i++) {
      lists[influences.joints[i]].vertices.push(vertex);
      lists[influences.joints[i]].weights.push(weights[i]);
    }
  }

  const isDual = skinning === 'dual-quaternion';
  const method =
    isDual && dualQuaternionShares
      ? [
          field('SkinningType', 'Blend'),
          field('Indexes', Int32Array.from(dualQuaternionShares.keys())),
          field('BlendWeights', new Float64Array(dualQuaternionShares)),
        ]
      : [field('SkinningType', isDual ? 'DualQuaternion' : 'Linear')];
  const skin = document.add(['Deformer', 'Deformer', 'Skin'], '', [
    field('Version', int(101)),
    field('Link_DeformAcuracy', 50),
    ...method,
  ]);
  document.connect(skin, geometry);
  joints.forEach(({ id, name, bind, inverseBind }, joint) => {
    const own = lists[joint];
    const isWeighted = own.vertices.length > 0;
    if (!isWeighted && !bindsAll) return;
    const cluster = document.add(['Deformer', 'SubDeformer', 'Cluster'], name, [
      field('Version', int(100)),
      field('UserData', '', ''),
      ...(isWeighted
        ? [field('Indexes', new Int32Array(own.vertices)), field('Weights', new Float64Array(own.weights))]
        : []),
      field('Transform', inverseBind),
      field('TransformLink', bind),
    ]);
    document.connect(cluster, skin);
    document.connect(id, cluster);
  });
}

export function writeBlendShapes(
  document: Document,
  mesh: Mesh,
  geometry: Id,
  { morphs, rest }: Skeleton,
): WrittenChannel[] {
  const targets = mesh.morphTargets?.filter(({ vertices }) => vertices.length > 0) ?? [];
  if (targets.length === 0) return [];
  const deformer = document.add(['Deformer', 'Deformer', 'BlendShape'], '', [field('Version', int(100))]);
  document.connect(deformer, geometry);
  const taken = new Map<string, number>();
  return targets.map(({ morph, vertices, positions, normals }) => {
    const name = claimName(printable(morphs?.[morph] || `morph${morph}`), taken);
    const percent = (rest.weights?.[morph] ?? 0) * 100;
    const id = document.add(['Deformer', 'SubDeformer', 'BlendShapeChannel'], name, [
      field('Version', int(100)),
      properties([property.number('DeformPercent', percent)]),
      field('DeformPercent', percent),
      field('FullWeights', Float64Array.of(100)),
    ]);
    const shape = document.add(['Geometry', 'Geometry', 'Shape'], name, [
      field('Version', int(100)),
      field('Indexes', new Int32Array(vertices)),
      field('Vertices', new Float64Array(positions)),
      field('Normals', normals ? new Float64Array(normals) : new Float64Array(positions.length)),
    ]);
    document.connect(id, deformer);
    document.connect(shape, id);
    return { id, morph };
  });
}
