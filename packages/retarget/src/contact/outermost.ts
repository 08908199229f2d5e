import { dot, scale, type Vector3 } from '@ossein/core';
import { rotate, UP } from '../rotation';
import type { StandingVertex } from '../shape/flesh';
import type { Physique } from '../shape/physique';
import { farthestAlong, mainJoint } from '../shape/skin';
import { spreadDirections } from './directions';
import type { Patch } from './patches';

/** How far the skin may stick out of the shell, in heights. */
const [SLACK, FOOT_SLACK, SOLE_SLACK] = [0.005, 0.0015, 0.0002];
/** A factor on those, for the mannequin of a source: it is only a guess at what touches. */
const GUESSED_ROUGHNESS = 2.5;
/** In degrees. As a foot tips by these, the point that it stands on runs along its sole. */
const SOLE_TILTS = [3, 10, 25, 50];
const SOLE_BEARINGS = 12;
const DIRECTIONS = [UP, ...spreadDirections(48)].flatMap((way) => [scale(way, -1), way]);
/** A vertex that follows a second joint this much bends with it, and so is outermost in other poses. */
const BLENDED = 0.3;

/** A direction, and how far the skin may stick out of the shell in it. */
interface Probe {
  readonly way: Vector3;
  readonly slack: number;
}

const probesWith = (slack: number): Probe[] => DIRECTIONS.map((way) => ({ way, slack }));

function soleProbes({ standing }: Physique): Probe[] {
  return SOLE_TILTS.flatMap((degrees) =>
    Array.from({ length: SOLE_BEARINGS }, (_, i) => {
      const [tilt, bearing] = [(degrees * Math.PI) / 180, (2 * Math.PI * i) / SOLE_BEARINGS];
      const way: Vector3 = [
        Math.sin(tilt) * Math.sin(bearing),
        -Math.cos(tilt),
        Math.sin(tilt) * Math.cos(bearing),
      ];
      return { way: rotate(standing, way), slack: SOLE_SLACK };
    }),
  );
}

/** As few of a patch's vertices as leave the others within the slack of their hull, however their joints turn. */
export function findOutermost(
  physique: Physique,
  { kind }: Patch,
  vertices: readonly StandingVertex[],
): StandingVertex[] {
  const probes = kind === 'Foot' ? [...soleProbes(physique), ...probesWith(FOOT_SLACK)] : probesWith(SLACK);
  const roughness = physique.isSource && physique.isBare ? GUESSED_ROUGHNESS : 1;
  // The skin between two joints counts apart from that of each, except on a hand, which has too many.
  const bends = kind !== 'Hand';
  const groups = new Map<number, StandingVertex[]>();
  for (const vertex of vertices) {
    const { offsets, joints, weights } = vertex.mesh.influences;
    const second = offsets[vertex.vertex] + 1;
    const isBlended = bends && second < offsets[vertex.vertex + 1] && weights[second] > BLENDED;
    const key = mainJoint(vertex) * 2 ** 17 + (isBlended ? joints[second] + 1 : 0);
    (groups.get(key) ?? groups.set(key, []).get(key))?.push(vertex);
  }
  return [...groups.values()].flatMap((group) => {
    const points = new Float32Array(group.length * 3);
    for (let i = 0; i < group.length; i++) points.set(group[i].at, i * 3);
    const chosen: StandingVertex[] = [];
    const kept = new Float32Array(probes.length * 3);
    for (let i = 0; i < probes.length; i++) {
      const { way, slack } = probes[i];
      const farthest = group[farthestAlong(points, way)];
      const rival = chosen[farthestAlong(kept, way, 0, chosen.length)];
      if (rival && dot(rival.at, way) > dot(farthest.at, way) - slack * roughness) continue;
      kept.set(farthest.at, chosen.length * 3);
      chosen.push(farthest);
    }
    return chosen;
  });
}
