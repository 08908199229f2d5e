import { best, distance } from '@ossein/core';
import type { Address } from '../kernel/calls';
import { type Heap, padded } from '../kernel/heap';
import { startsOf } from '../packed';
import type { StandingVertex } from '../shape/flesh';
import type { Physique } from '../shape/physique';
import { HANDS, SEGMENTS } from '../shape/segments';
import { type LoadedSkin, Skin } from '../shape/skin';
import { PATCHES, patchesOf } from './patches';

/** A vertex, with its weight in each other segment than its patch's. */
interface Blended extends StandingVertex {
  readonly others: ReadonlyMap<number, number>;
}

/** As in the kernel. */
interface Seam {
  readonly segment: number;
  readonly first: number;
  readonly end: number;
}

/** A weight that is no more than this is left to the patch's own segment. */
const FAINT = 0.03;
const NO_JOINTS: ReadonlySet<number> = new Set();

/** The points that a body touches things with. Its skin has some vertices of each patch, their shares, the palms and the pivots. */
export class Surface {
  readonly address: Address;
  readonly skin: LoadedSkin;
  /** Per patch, its first point; then their count. */
  readonly starts: readonly number[];
  /** By side, which of the skin's vertices. */
  readonly palms: readonly number[];

  constructor(
    readonly heap: Heap,
    physique: Physique,
    patches: readonly (readonly StandingVertex[])[],
  ) {
    const runs = patches.map((vertices, patch) =>
      padded(sortByBlend(physique, vertices, PATCHES[patch].segment)),
    );
    const points = runs.flat();
    const starts = startsOf(runs);
    this.starts = starts;
    const seams = runs.map((run, patch) => findSeams(run, starts[patch]));
    const jointsOf = SEGMENTS.map(
      (_, segment) =>
        new Set([...physique.carriers.keys()].filter((joint) => physique.carriers[joint] === segment)),
    );
    const shares = seams.flat().map(({ segment, first, end }) =>
      points.slice(first, end).map(({ mesh, vertex, others }) => ({
        mesh,
        vertex,
        joints: others.has(segment) ? jointsOf[segment] : NO_JOINTS,
        weight: others.get(segment) ?? 0,
      })),
    );
    const shareStarts = startsOf(shares).map((start) => points.length + start);
    const firstPalm = shareStarts[shares.length];
    this.palms = HANDS.map((_, side) => firstPalm + side);
    const extras = padded([...physique.palms.map((palm) => [palm]), ...physique.pivotPoints]);
    this.skin = new Skin(physique.model, [...points, ...shares.flat()], extras).load(heap, physique.view);
    this.address = heap.putRecord({
      skin: this.skin.address,
      segmentCount: SEGMENTS.length,
      patchCount: PATCHES.length,
      segments: heap.putIntegers(PATCHES.map(({ segment }) => segment)),
      starts: heap.putIntegers(starts),
      seamStarts: heap.putIntegers(startsOf(seams)),
      seams: heap.putIntegers(
        seams.flat().flatMap(({ segment, first, end }, i) => [segment, first, end, shareStarts[i] - first]),
      ),
      poles: heap.putIntegers(
        runs.flatMap((run, patch) => findPoles(run).map((pole) => starts[patch] + pole)),
      ),
      patches: heap.putIntegers([
        ...runs.flatMap((run, patch) => run.map(() => patch)),
        ...shares.flat().map(() => 0),
        ...HANDS.flatMap(patchesOf),
      ]),
      weights: heap.putSingles([...points.map(() => 0), ...shares.flat().map(({ weight }) => weight)]),
      firstPivot: firstPalm + HANDS.length,
      scratch: heap.allocateCloud(points.length),
    });
  }
}

/** Those that follow the same segments are side by side, so that seams are short. */
function sortByBlend({ carriers }: Physique, vertices: readonly StandingVertex[], own: number): Blended[] {
  const blended = vertices.map(({ mesh, vertex, at }) => {
    const { offsets, joints, weights } = mesh.influences;
    const sums = new Map<number, number>();
    for (let i = offsets[vertex]; i < offsets[vertex + 1]; i++)
      sums.set(carriers[joints[i]], (sums.get(carriers[joints[i]]) ?? 0) + weights[i]);
    const others = new Map([...sums].filter(([segment, weight]) => segment !== own && weight > FAINT));
    return {
      mesh,
      vertex,
      at,
      others,
      bits: [...others.keys()].reduce((bits, segment) => bits | (1 << segment), 0),
    };
  });
  return blended.sort((a, b) => a.bits - b.bits);
}

/** Of a patch, rounded out to whole lanes. */
function findSeams(points: readonly Blended[], start: number): Seam[] {
  return [...new Set(points.flatMap(({ others }) => [...others.keys()]))].map((segment) => {
    const follows = ({ others }: Blended): boolean => others.has(segment);
    return {
      segment,
      first: start + (points.findIndex(follows) & ~3),
      end: start + (points.findLastIndex(follows) | 3) + 1,
    };
  });
}

/** Two vertices that are far apart. */
function findPoles(vertices: readonly StandingVertex[]): number[] {
  const farthestFrom = (from: number): number =>
    best([...vertices.keys()], (i) => distance(vertices[i].at, vertices[from].at)) ?? 0;
  const first = farthestFrom(0);
  return [first, farthestFrom(first)];
}
