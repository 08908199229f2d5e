import type { FbxObject } from '../scene/objects';
import { elementsOf, readPerPolygon } from './layer-elements';
import type { MaterialReader, ReadMaterial } from './materials';
import type { Instance } from './meshes';

/** The triangles of an instance that have one material. */
export interface Part extends ReadMaterial {
  /** Three corners each. */
  readonly triangles: Int32Array;
}

/** In the order of the node's materials. A polygon that names none of them gets the first. */
export function splitByMaterial({ node, geometry, polygons }: Instance, materials: MaterialReader): Part[] {
  const { triangles, trianglePolygons } = polygons;
  // One material may fill several slots.
  const slots = node.object.sources.flatMap(({ object }) => (object.type === 'Material' ? object : []));
  const textures = node.object.sourcesOf('Texture');
  const textureOf = readPerPolygon(elementsOf(geometry.record, 'Texture')[0], 'TextureId');
  const describe = (material: FbxObject | undefined, triangle: number): ReadMaterial =>
    materials.read(material, textures[textureOf(trianglePolygons[triangle])]);
  if (slots.length <= 1) return [{ ...describe(slots[0], 0), triangles }];

  const slotOf = readPerPolygon(elementsOf(geometry.record, 'Material')[0], 'Materials');
  const members = slots.map((): number[] => []);
  trianglePolygons.forEach((polygon, triangle) => {
    (members[slotOf(polygon)] ?? members[0]).push(triangle);
  });
  return members.flatMap((own, slot) => {
    if (own.length === 0) return [];
    const corners = new Int32Array(own.length * 3);
    own.forEach((triangle, i) => {
      for (let c = 0; c < 3; c++) corners[i * 3 + c] = triangles[triangle * 3 + c];
    });
    return { ...describe(slots[slot], own[0]), triangles: corners };
  });
}
