import type { Vector3 } from '@ossein/core';
import type { Address } from '../kernel/calls';
import { type Heap, padded } from '../kernel/heap';
import { FORWARD, LEFT, UP } from '../rotation';
import { spreadDirections } from './directions';
import type { PatchSet } from './patches';
import type { Shape } from './shape';

/** Where skin comes nearest to a hull, or goes deepest into it. */
export interface Approach {
  /** Negative inside. */
  readonly gap: number;
  /** Of the surface. */
  readonly point: number;
}

/** How one point stands to a hull. */
export interface Bearing {
  readonly gap: number;
  /** The way out, in the axes of the hull's carrier. */
  readonly outward: Vector3;
}

/** What a hull is fitted around. */
export interface Obstacle {
  /** The segment that the hull follows. It is seen from that one's pivot, along its standing axes. */
  readonly carrier: number;
  readonly patches: PatchSet;
  /** From `putAxes`, and from `putHollows` or 0. */
  readonly axes: Address;
  readonly hollows: Address;
}

const AXES = [LEFT, UP, FORWARD, ...spreadDirections(24)];
const LANE_AXES = padded(AXES);

/** The directions that a hull has two faces across. */
export function putAxes(heap: Heap): Address {
  return heap.putIntegers([0, 1, 2].map((c) => heap.putSingles(LANE_AXES.map((axis) => axis[c]))));
}

export function putPolytope(heap: Heap, axes: Address): Address {
  const bytes = LANE_AXES.length * 4;
  return heap.putRecord({
    count: AXES.length,
    axes,
    middles: heap.allocate(bytes),
    halfWidths: heap.allocate(bytes),
  });
}

/** A convex solid around an obstacle in one shape, less its hollows. */
export class Hull {
  private readonly heap: Heap;
  private readonly address: Address;
  private readonly solid: Address;

  /** @param hollowness the share of the hollows that is left, now that the obstacle is bent */
  constructor(
    readonly obstacle: Obstacle,
    shape: Shape,
    hollowness = 1,
  ) {
    const { heap } = shape.surface;
    const { carrier, patches, axes, hollows } = obstacle;
    this.heap = heap;
    this.solid = putPolytope(heap, axes);
    this.address = heap.putRecord({ carrier, solid: this.solid, hollows }, { hollowness });
    heap.kernel.enclose(this.address, shape.address, patches);
  }

  /** How a patch comes to the hull; nothing if the gap is wider than `within`. */
  approach(shape: Shape, patch: number, within: number): Approach | undefined {
    const { kernel } = this.heap;
    const point = kernel.findNearest(this.address, shape.address, patch, within);
    return point < 0 ? undefined : { gap: kernel.foundGap(), point };
  }

  /** Of a point of a patch. */
  bearing(shape: Shape, patch: number, point: number): Bearing {
    return this.bearingAt(this.heap.kernel.bearingOf(this.address, shape.address, patch, point));
  }

  /** Of a place in the carrier's space, to the solid without its hollows. */
  bearingOfPlace(place: Vector3): Bearing {
    const { heap } = this;
    return heap.within(() => this.bearingAt(heap.kernel.bearingTo(this.solid, heap.putDoubles(place))));
  }

  private bearingAt(address: Address): Bearing {
    return { gap: this.heap.doubles[(address >> 3) + 3], outward: this.heap.vectorAt(address) };
  }
}
