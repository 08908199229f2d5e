import type { Mesh } from '@ossein/core';
import { mainJoint, type VertexOf } from './skin';

/** Whether every vertex follows the same joint most. */
export const isRigid = ({ influences: { joints, offsets } }: Mesh): boolean =>
  offsets.subarray(0, -1).every((first) => joints[first] === joints[0]);

/**
 * Per mesh and vertex, whether it is of a prop: a mesh, or an island in one, that reaches far and follows one joint.
 * @param far the vertices that are out of a hand's reach
 */
export function findHeld(far: readonly VertexOf[]): Map<Mesh, boolean[]> {
  const held = new Map<Mesh, boolean[]>();
  for (const mesh of new Set(far.map(({ mesh }) => mesh))) {
    const own = far.filter((vertex) => vertex.mesh === mesh);
    held.set(
      mesh,
      isRigid(mesh) ? new Array(mesh.positions.length / 3).fill(true) : findHeldIslands(mesh, own),
    );
  }
  return held;
}

function findHeldIslands(mesh: Mesh, far: readonly VertexOf[]): boolean[] {
  const islands = findIslands(mesh);
  const joints = islands.map((_, vertex) => mainJoint({ mesh, vertex }));
  const holders = new Map(far.map(({ vertex }) => [islands[vertex], joints[vertex]]));
  for (const [vertex, island] of islands.entries())
    if (holders.get(island) !== joints[vertex]) holders.delete(island);
  // An island that is all of its joint's skin is a long hand.
  const skinned = new Set(joints.filter((_, vertex) => !holders.has(islands[vertex])));
  return Array.from(islands, (island, vertex) => holders.has(island) && skinned.has(joints[vertex]));
}

/** Per vertex, a number that it shares with all that are joined to it by triangles, across seams too. */
function findIslands({ positions, indices }: Mesh): Int32Array {
  const firstAt = new Map<string, number>();
  const leaders = Int32Array.from({ length: positions.length / 3 }, (_, vertex) => {
    const place = positions.subarray(vertex * 3, vertex * 3 + 3).join();
    if (!firstAt.has(place)) firstAt.set(place, vertex);
    return firstAt.get(place) ?? vertex;
  });
  const islandOf = (vertex: number): number => {
    let at = vertex;
    for (; leaders[at] !== at; at = leaders[at]) leaders[at] = leaders[leaders[at]];
    return at;
  };
  for (let i = 0; i < indices.length; i++) leaders[islandOf(indices[i])] = islandOf(indices[i - (i % 3)]);
  return leaders.map((_, vertex) => islandOf(vertex));
}
