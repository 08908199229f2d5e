import { add, cross, scale, unit, type Vector3 } from '@ossein/core';
import { FORWARD, frameOf, LEFT, rotate, UP } from '../rotation';
import { findTrunkTriangles, type StandingVertex } from '../shape/flesh';
import type { Physique } from '../shape/physique';
import { segmentsOf } from '../shape/segments';
import { Skin } from '../shape/skin';
import type { Stance } from '../stance';
import { Silhouette } from './silhouette';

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
  /** The trunk's vertices, then the arms'. */
  private readonly skin: Skin;
  private readonly points: Float32Array;
  private readonly arms: readonly number[];
  private readonly silhouette: Silhouette;
  /** Per point: its shortest way out so far, and how many rays from it have met nothing. */
  private readonly depths: Float64Array;
  private readonly misses: Uint8Array;

  constructor(
    private readonly physique: Physique,
    corners: readonly StandingVertex[] = findTrunkTriangles(physique),
  ) {
    const { model, flesh } = physique;
    const places = new Map([...new Set(corners)].map((vertex, place) => [vertex, place]));
    const arms = segmentsOf('LowerArm', 'Hand').flatMap((segment) => flesh[segment]);
    this.skin = new Skin(model, [...places.keys(), ...arms]);
    this.points = new Float32Array(this.skin.count * 3);
    this.arms = arms.map((_, i) => places.size + i);
    const triangles = Uint32Array.from(corners, (vertex) => places.get(vertex) ?? 0);
    this.silhouette = new Silhouette(this.points, places.size, triangles);
    this.depths = new Float64Array(this.skin.count);
    this.misses = new Uint8Array(this.skin.count);
  }

  /**
   * Of the deepest vertex.
   * @param negligible a depth that counts as none, which saves time
   */
  depth(stance: Stance, negligible = 0): number {
    const { physique, depths } = this;
    this.skin.place(stance.transforms, physique.view, this.points);
    const up = physique.trunkAxis(stance);
    const turn = frameOf(up, cross(physique.toStage(physique.body.leftward(stance, 'UpperArm')), up));
    depths.fill(Infinity);
    this.misses.fill(0);
    let inside = this.arms;
    for (let line = 0; line < LINES.length && inside.length > 0; line++) {
      this.silhouette.look(rotate(turn, LINES[line]), inside);
      inside = inside.filter((point) => this.staysInside(point, line) && depths[point] > negligible);
    }
    return inside.reduce((deepest, point) => Math.max(deepest, depths[point]), 0);
  }

  /** Takes in the two rays of a line from a point. */
  private staysInside(point: number, line: number): boolean {
    const { silhouette, depths, misses } = this;
    for (let ray = point * 2; ray < point * 2 + 2; ray++) {
      const exit = silhouette.exits[ray];
      if (exit === 0 && line < VOTING_LINES && (line === 0 || ++misses[point] > MOST_MISSES)) return false;
      depths[point] = Math.min(depths[point], exit || silhouette.margin(point));
    }
    return true;
  }
}
