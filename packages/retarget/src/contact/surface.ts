import { best, distance } from '@ossein/core';
import type { Address } from '../kernel/calls';
import { type Heap, padded } from '../kernel/heap';
import type { StandingVertex } from '../shape/flesh';
import type { Physique } from '../shape/physique';
import { HANDS, SEGMENTS } from '../shape/segments';
import { type LoadedSkin, Skin, type VertexOf } from '../shape/skin';
import { PATCHES } from './patches';

/** The segments that a point follows, with weights that total 1. */
type Blend = readonly (readonly [segment: number, weight: number])[];

/** A weight that is no more than this is left out. */
const FAINT = 0.03;

/** The points that a body touches things with: some vertices of each patch, then the palms and the pivots. */
export class Surface {
  readonly address: Address;
  readonly skin: LoadedSkin;
  /** By side, which of the points. */
  readonly palms: readonly number[];

  constructor(
    readonly heap: Heap,
    physique: Physique,
    patches: readonly (readonly StandingVertex[])[],
  ) {
    const runs = patches.map(padded);
    const starts = [0];
    for (const [patch, { length }] of runs.entries()) starts.push(starts[patch] + length);
    const vertices = runs.flat();
    this.palms = HANDS.map((_, side) => vertices.length + side);
    const extras = padded([...physique.palms.map((palm) => [palm]), ...physique.pivotPoints]);
    this.skin = new Skin(physique.model, vertices, extras).load(heap, physique.view);
    const { count } = this.skin;
    const blends = [
      ...runs.flatMap((run, patch) => run.map((vertex) => blendOf(physique, vertex, PATCHES[patch].segment))),
      ...HANDS.map((hand): Blend => [[hand, 1]]),
    ];
    const followed = new Int32Array(count / 4);
    const weights = new Float32Array(SEGMENTS.length * count);
    for (const [point, blend] of blends.entries()) {
      for (const [segment, weight] of blend) {
        followed[point >> 2] |= 1 << segment;
        weights[segment * count + point] = weight;
      }
    }
    this.address = heap.putRecord({
      skin: this.skin.address,
      segmentCount: SEGMENTS.length,
      patchCount: PATCHES.length,
      segments: heap.putIntegers(PATCHES.map(({ segment }) => segment)),
      starts: heap.putIntegers(starts),
      poles: heap.putIntegers(
        runs.flatMap((run, patch) => findPoles(run).map((pole) => starts[patch] + pole)),
      ),
      firstPivot: vertices.length + HANDS.length,
      followed: heap.putIntegers(followed),
      weights: heap.putSingles(weights),
      scratch: heap.allocateCloud(count),
    });
  }
}

function blendOf({ carriers }: Physique, { mesh, vertex }: VertexOf, own: number): Blend {
  const { offsets, joints, weights } = mesh.influences;
  const sums = new Map<number, number>();
  for (let i = offsets[vertex]; i < offsets[vertex + 1]; i++)
    sums.set(carriers[joints[i]], (sums.get(carriers[joints[i]]) ?? 0) + weights[i]);
  const parts = [...sums].filter(([, weight]) => weight > FAINT);
  const total = parts.reduce((sum, [, weight]) => sum + weight, 0);
  return total > 0 ? parts.map(([segment, weight]) => [segment, weight / total]) : [[own, 1]];
}

/** Two vertices that are far apart. */
function findPoles(vertices: readonly StandingVertex[]): number[] {
  const farthestFrom = (from: number): number =>
    best([...vertices.keys()], (i) => distance(vertices[i].at, vertices[from].at)) ?? 0;
  const first = farthestFrom(0);
  return [first, farthestFrom(first)];
}
