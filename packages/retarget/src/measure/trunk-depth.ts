import { add, cross, scale, unit, type Vector3 } from '@ossein/core';
import type { Address } from '../kernel/calls';
import { type Heap, padded, withHeap } from '../kernel/heap';
import { FORWARD, frameOf, LEFT, rotate, UP } from '../rotation';
import { findTrunk, type Trunk } from '../shape/flesh';
import type { Physique } from '../shape/physique';
import { segmentsOf } from '../shape/segments';
import { Skin } from '../shape/skin';
import type { Stance } from '../stance';

const diagonals = (a: Vector3, b: Vector3): Vector3[] => [-1, 1].map((sign) => unit(add(a, scale(b, sign))));
/** Lines through a point, for a trunk that stands along +Y and faces +Z. The first runs from back to front. */
const LINES: Vector3[] = [
  FORWARD,
  LEFT,
  UP,
  ...diagonals(FORWARD, LEFT),
  ...diagonals(FORWARD, UP),
  ...diagonals(LEFT, UP),
];
/** The last two only find a shorter way out. They run through the openings of the limbs, so their misses say nothing. */
const VOTING_LINES = LINES.length - 2;
/** A trunk is open where the limbs and the neck leave it, so this many rays from inside may meet nothing. */
const MOST_MISSES = 4;

/**
 * Measures how deep hands and forearms are inside the trunk's triangles: the shortest way out past the last of
 * them, so that a body under its clothes counts as one solid.
 */
export class TrunkGauge {
  /** The trunk's corners, then the arms' vertices. */
  private readonly skin: Skin;
  private readonly cornerCount: number;
  private readonly triangles: Int32Array;

  constructor(
    private readonly physique: Physique,
    trunk: Trunk = findTrunk(physique),
  ) {
    const corners = padded(trunk.corners);
    const arms = segmentsOf('LowerArm', 'Hand').flatMap((segment) => physique.flesh[segment]);
    this.skin = new Skin(physique.model, corners.concat(padded(arms)));
    this.cornerCount = corners.length;
    this.triangles = new Int32Array(trunk.triangles);
  }

  /**
   * Of the deepest vertex.
   * @param negligible a depth that counts as none, which saves time
   */
  depth(stance: Stance, negligible = 0): number {
    const { physique } = this;
    const up = physique.trunkAxis(stance);
    const turn = frameOf(up, cross(physique.toStage(physique.body.leftward(stance, 'UpperArm')), up));
    return withHeap((heap) => {
      const silhouette = this.putSilhouette(heap, stance);
      const putPlane = (normal: Vector3): Address => heap.putDoubles([...normal, 0]);
      let deepest = Infinity;
      for (let line = 0; line < LINES.length && deepest > 0; line++) {
        const along = rotate(turn, LINES[line]);
        const across = unit(cross(along, Math.abs(along[1]) < 0.9 ? UP : LEFT));
        deepest = heap.kernel.lookAlong(
          silhouette,
          putPlane(across),
          putPlane(cross(along, across)),
          putPlane(along),
          line === 0 ? 0 : line < VOTING_LINES ? MOST_MISSES : 2 * LINES.length,
          negligible,
        );
      }
      return deepest;
    });
  }

  private putSilhouette(heap: Heap, stance: Stance): Address {
    const { cornerCount, triangles } = this;
    const { address: skin, count, pose } = this.skin.load(heap, this.physique.view);
    const points = heap.allocateCloud(count);
    pose(stance.transforms);
    heap.kernel.placeVertices(skin, 0, count, points, 1);
    const silhouette = heap.putRecord({
      points,
      count,
      cornerCount,
      triangles: heap.putIntegers(triangles),
      triangleCount: triangles.length / 3,
      inside: heap.allocate(count * 4),
      insideCount: 0,
      depths: heap.allocate(count * 8),
      misses: heap.allocate(count * 4),
      seen: heap.allocateCloud(count),
      exits: heap.allocate(count * 16),
      places: heap.allocate(cornerCount * 8),
      nexts: heap.allocate(count * 4),
    });
    heap.kernel.suspectAll(silhouette);
    return silhouette;
  }
}
