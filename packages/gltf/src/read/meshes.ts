import { computeTangents, type Influences, type Material, type Mesh, type Model } from '@ossein/core';
import { mat4, vec3 } from 'gl-matrix';
import { checkMeshSize } from '../file/mesh-size';
import type { Source } from '../file/open';
import { TRIANGLES } from '../file/schema';
import { multiply, normalMatrix, transformAll } from '../matrix';
import { sequence } from '../values';
import { bindSkins, matrixBelow, type Placement, type SkinUse } from './binding';
import { type Geometry, readGeometry } from './geometry';
import { readInfluences } from './influences';
import { MaterialReader, mappingOf } from './materials';
import { placeTargets } from './morph-targets';

/** One primitive on one node. */
interface Part {
  readonly node: number;
  readonly name: string;
  readonly geometry: Geometry;
  readonly material: Material;
  /** Absent from a rigid part. */
  readonly influences?: Influences;
}

/** A mesh for each primitive of each node, in model space. */
export async function readMeshes(source: Source): Promise<Pick<Model, 'meshes' | 'inverseBinds'>> {
  const { gltf, tree, report } = source;
  // Again, now that compressed meshes have shown their true counts.
  report.checkDecoded('unzippedBytes', checkMeshSize(gltf, tree.drawn, report), 'its meshes');
  const parts = await readParts(source);
  const { inverseBinds, placements, binds } = bindSkins(source, findSkinUses(source, parts));
  const meshes = parts.map((part) => {
    const skinned = placements.get(gltf.nodes[part.node].skin ?? -1);
    if (part.influences && skinned) return placePart(source, part, part.influences, skinned);
    let carrier = part.node;
    while (tree.joints[carrier] < 0) carrier = tree.nodeParents[carrier];
    const joint = tree.joints[carrier];
    const matrix = multiply(binds[joint], matrixBelow(tree, part.node, carrier));
    return placePart(source, part, rigidInfluences(part.geometry.origins.length, joint), { matrix });
  });
  return { meshes, inverseBinds };
}

async function readParts(source: Source): Promise<Part[]> {
  const { gltf, tree, report } = source;
  const materials = new MaterialReader(source);
  const parts: Part[] = [];
  let targetBytes = 0;
  const jointsOfSkins = gltf.skins.map(({ joints }) => joints.map((node) => tree.joints[node]));
  for (const node of tree.drawn) {
    const { name, mesh: index = 0, skin } = gltf.nodes[node];
    const mesh = gltf.meshes[index];
    const joints = jointsOfSkins[skin ?? -1] ?? [];
    for (const [number, primitive] of mesh.primitives.entries()) {
      const place = `meshes[${index}].primitives[${number}]`;
      const position = primitive.attributes.POSITION;
      if (position === undefined || primitive.mode < TRIANGLES) {
        report.warn('not-triangles', `${place} has no triangles, and is left out`);
        continue;
      }
      const mapping = mappingOf(gltf, primitive.material);
      const request = { primitive, place, position, mapping };
      const geometry = readGeometry(source, request);
      if (geometry.indices.length === 0) continue;
      for (const { vertices, positions, normals } of geometry.targets)
        targetBytes += vertices.byteLength + positions.byteLength + (normals?.byteLength ?? 0);
      report.checkDecoded('unzippedBytes', targetBytes, 'its morph targets');
      const influences = readInfluences(source, request, geometry.origins, joints);
      parts.push({
        node,
        name: name || mesh.name,
        geometry,
        influences,
        material: await materials.read(primitive.material),
      });
    }
  }
  return parts;
}

function findSkinUses({ gltf, tree }: Source, parts: readonly Part[]): SkinUse[] {
  const uses: { skin: number; node?: number; weighted: Set<number> }[] = gltf.skins.map((_, skin) => ({
    skin,
    weighted: new Set(),
  }));
  for (const { node, influences } of parts) {
    const use = uses[gltf.nodes[node].skin ?? -1];
    if (!use || !influences) continue;
    use.node ??= node;
    const { joints } = influences;
    for (let i = 0; i < joints.length; i++) use.weighted.add(joints[i]);
  }
  return uses.filter(({ skin }) => gltf.skins[skin].joints.every((node) => tree.joints[node] >= 0));
}

function rigidInfluences(count: number, joint: number): Influences {
  return {
    offsets: sequence(count + 1),
    joints: new Uint16Array(count).fill(joint),
    weights: new Float32Array(count).fill(1),
  };
}

/** Moves a part into model space. Its arrays are changed in place, and become the mesh's. */
function placePart(
  source: Source,
  { node, name, geometry, material }: Part,
  influences: Influences,
  placement: Placement,
): Mesh {
  const { matrix, exceptions } = placement;
  const { uvs, colors } = geometry;
  const mirrored = mat4.determinant(matrix) < 0;
  const indices = mirrored
    ? geometry.indices.map((_, i, all) => all[i + [0, 1, -1][i % 3]])
    : geometry.indices;
  const positions = transformAll(exceptions ? geometry.positions.slice() : geometry.positions, 3, matrix, 1);
  const morphTargets = placeTargets(source, node, geometry, influences, placement);
  const normals = transformAll(geometry.normals, 3, normalMatrix(matrix), 0);
  const tangents = geometry.tangents
    ? transformAll(geometry.tangents, 4, matrix, 0)
    : computeTangents(positions, normals, uvs, indices);
  if (geometry.tangents)
    for (let w = 3; w < tangents.length; w += 4) tangents[w] = tangents[w] < 0 === mirrored ? 1 : -1;
  const mesh = {
    name,
    positions,
    normals,
    tangents,
    uvs,
    ...(colors && { colors }),
    indices,
    influences,
    material,
    ...(morphTargets.length > 0 && { morphTargets }),
  };
  if (!exceptions || !influences.joints.some((joint) => exceptions.has(joint))) return mesh;

  // Each influence gets the position that its own joint's inverse bind calls for, and the vertex their blend.
  const own = new Float32Array(influences.joints.length * 3);
  positions.fill(0);
  for (let v = 0, i = 0; v < positions.length; v += 3) {
    for (; i < influences.offsets[v / 3 + 1]; i++) {
      const point = vec3.transformMat4(
        [],
        geometry.positions.subarray(v, v + 3),
        exceptions.get(influences.joints[i]) ?? matrix,
      );
      own.set(point, i * 3);
      for (let axis = 0; axis < 3; axis++) positions[v + axis] += point[axis] * influences.weights[i];
    }
  }
  return { ...mesh, influences: { ...influences, positions: own } };
}
