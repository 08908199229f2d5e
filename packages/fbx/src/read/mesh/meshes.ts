import type { Mesh, Model } from '@ossein/core';
import { mat4, type ReadonlyMat4 } from 'gl-matrix';
import { ROTATION_ORDERS } from '../../format';
import { toQuaternions } from '../animation/series';
import type { Timeline } from '../animation/timeline';
import { remembering } from '../remembering';
import type { Morph } from '../rig/assemble';
import type { Demands, Rig } from '../rig/joints';
import type { SceneNode } from '../scene/nodes';
import type { FbxObject } from '../scene/objects';
import type { Scene } from '../scene/open';
import { textOf } from '../tree/record';
import { Binder, extentOf, multiply, type Placement } from './binding';
import { readShapes, type Shape } from './blend-shapes';
import { type Attribute, elementsOf, readAttribute } from './layer-elements';
import type { MaterialReader } from './materials';
import { type Part, splitByMaterial } from './parts';
import { type Polygons, readPolygons } from './polygons';
import { gatherInfluences, readSkin, type Skin } from './skin';
import { buildMorphTargets, buildVertices } from './vertices';
import { type Surface, Welder } from './weld';

/** What a vertex takes in a mesh, without its influences and morph targets. */
const VERTEX_BYTES = 64;
/** What welding takes for each corner and point. */
const WELDING_BYTES = 16;

/** A node with the geometry that it shows. Several may share one. */
export interface Instance {
  readonly node: SceneNode;
  readonly geometry: FbxObject;
  readonly polygons: Polygons;
  readonly skin?: Skin;
}

/** The nodes that have triangles to show. */
export function readInstances(nodes: readonly SceneNode[], scene: Scene): Instance[] {
  const nodeOf = new Map(nodes.map((node) => [node.object, node]));
  const read = remembering((geometry: FbxObject) => {
    const polygons = readPolygons(geometry, scene);
    return { geometry, polygons, skin: readSkin(geometry, polygons.points.length / 3, nodeOf, scene) };
  });
  let points = 0;
  return nodes.flatMap((node) => {
    if (!node.geometry) return [];
    const instance = { node, ...read(node.geometry) };
    const { polygons, skin } = instance;
    const subject = `the mesh "${node.object.name}"`;
    points += polygons.points.length / 3;
    scene.report.checkLimit('vertices', points, subject);
    scene.budget.spend((polygons.triangles.length + polygons.points.length / 3) * WELDING_BYTES, subject);
    scene.budget.spendOnRecords(skin?.clusters.length ?? 0, 0);
    if (polygons.triangles.length > 0) return instance;
    scene.report.warn('empty-mesh', `${subject} has no triangles, and is left out`);
    return [];
  });
}

export function demandsOf(instances: readonly Instance[]): Demands {
  return {
    bones: new Set(instances.flatMap(({ skin }) => skin?.clusters.map(({ bone }) => bone) ?? [])),
    carriers: new Set(
      instances.filter(({ skin }) => !skin || skin.hasUnweightedPoints).map(({ node }) => node),
    ),
  };
}

/** A mesh for each material of each instance, in model space. This may add helper joints to the rig. */
export function readMeshes(
  instances: readonly Instance[],
  rig: Rig,
  timelines: readonly Timeline[],
  materials: MaterialReader,
  scene: Scene,
): Pick<Model, 'meshes' | 'inverseBinds'> & { morphs: Morph[] } {
  const binder = new Binder(rig);
  const boneCount = ({ skin }: Instance): number =>
    skin?.clusters.filter(({ isWeighted }) => isWeighted).length ?? 0;
  const placements = new Map<Instance, Placement>();
  for (const instance of [...instances].sort((a, b) => boneCount(b) - boneCount(a))) {
    const { node, skin, polygons } = instance;
    const geometric = geometricMatrix(node.object);
    const placement =
      skin && boneCount(instance) > 0
        ? binder.placeSkinned(
            node,
            skin.clusters,
            skin.hasUnweightedPoints,
            extentOf(polygons.points, geometric),
          )
        : binder.placeRigid(node);
    placements.set(instance, { ...placement, matrix: multiply(placement.matrix, geometric) });
  }

  const morphs: Morph[] = [];
  const shapesOf = remembering((geometry: FbxObject) => readShapes(geometry, morphs, timelines, scene));
  let vertexCount = 0;
  const meshes = instances.flatMap((instance) => {
    const placement = placements.get(instance) as Placement;
    const parts = splitByMaterial(instance, materials);
    const built = buildMeshes(instance, parts, placement, shapesOf(instance.geometry), morphs, scene);
    for (const { positions } of built) vertexCount += positions.length / 3;
    scene.report.checkLimit('vertices', vertexCount, `the mesh "${instance.node.object.name}"`);
    return built;
  });
  return { meshes, morphs, inverseBinds: binder.inverseBinds() };
}

/** What moves a node's mesh, but not its children. */
function geometricMatrix(object: FbxObject): ReadonlyMat4 {
  return mat4.fromRotationTranslationScale(
    [],
    toQuaternions(Float64Array.from(object.vector('GeometricRotation', 0)), ROTATION_ORDERS[0]),
    object.vector('GeometricTranslation', 0),
    object.vector('GeometricScaling', 1),
  );
}

function buildMeshes(
  instance: Instance,
  parts: readonly Part[],
  { matrix, clusterJoints, carrier }: Placement,
  shapes: readonly Shape[],
  morphs: readonly Morph[],
  { budget }: Scene,
): Mesh[] {
  const { node, polygons, skin } = instance;
  const { name } = node.object;
  const spend = (bytes: number): void => budget.spend(bytes, `the mesh "${name}"`);
  const surface = readSurface(instance, parts);
  const welder = new Welder(polygons, surface);
  const entries = new Int32Array(shapes.length > 0 ? polygons.points.length / 3 : 0).fill(-1);
  const restWeight = (morph: number): number => Math.fround(morphs[morph].weights[0][0]);

  return parts.map(({ triangles, material, layout, isTextured }, index) => {
    const welded = welder.weld(triangles, index === parts.length - 1);
    spend(welded.points.length * VERTEX_BYTES);
    budget.spendOnRecords(16, shapes.length);
    const morphTargets = buildMorphTargets(shapes, welded, matrix, entries, restWeight, spend);
    const shares = skin?.dualQuaternionShares;
    return {
      name,
      ...buildVertices(isTextured ? { ...surface, colors: undefined } : surface, welded, matrix, layout),
      influences: gatherInfluences(skin, welded.points, clusterJoints, carrier, spend),
      material,
      ...(morphTargets.length > 0 && { morphTargets }),
      ...(skin?.method && { skinning: skin.method }),
      ...(shares && { dualQuaternionShares: Float32Array.from(welded.points, (point) => shares[point]) }),
    };
  });
}

function readSurface({ geometry: { record }, polygons }: Instance, parts: readonly Part[]): Surface {
  const uvSets = elementsOf(record, 'UV');
  const wanted = parts.find(({ isTextured }) => isTextured)?.layout.set;
  const uvSet = uvSets.find((set) => wanted && textOf(set, 'Name') === wanted) ?? uvSets[0];
  // Under a texture, vertex colours are masks for some shader, and would only darken it.
  const colors = parts.every(({ isTextured }) => isTextured)
    ? undefined
    : readAttribute(elementsOf(record, 'Color')[0], ['Colors', 'ColorIndex'], 4, polygons);
  return {
    points: polygons.points,
    normals: readAttribute(elementsOf(record, 'Normal')[0], ['Normals', 'NormalsIndex'], 3, polygons),
    uvs: readAttribute(uvSet, ['UV', 'UVIndex'], 2, polygons),
    colors: colors && !isFiller(colors) ? colors : undefined,
  };
}

/** Exporters fill a colour set that was never painted with white or black. */
function isFiller({ values }: Attribute): boolean {
  return (
    (values[0] === 0 || values[0] === 1) && values.every((value, i) => i % 4 === 3 || value === values[0])
  );
}
