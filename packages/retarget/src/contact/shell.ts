import { direction, dot, percentile, type Vector3 } from '@ossein/core';
import { Gauges } from '../calibrate/gauges';
import type { Heap } from '../kernel/heap';
import { SIDES } from '../map/roles';
import { TrunkGauge } from '../measure/trunk-depth';
import { FORWARD, inverse, multiply, rotate } from '../rotation';
import { bottomOf, findTrunk, type StandingVertex, type Trunk } from '../shape/flesh';
import type { Physique } from '../shape/physique';
import { CHEST, PELVIS, SEGMENTS, segmentsOf, TRUNK } from '../shape/segments';
import { mainJoint } from '../shape/skin';
import type { Stance } from '../stance';
import { findExcusedDepth } from './build';
import type { Hull } from './hull';
import { fitRestHulls } from './obstacles';
import { findOutermost } from './outermost';
import { PATCHES, patchesOf, WHOLE_BODY } from './patches';
import { Shape } from './shape';
import { Surface } from './surface';

/** As a share of the upper arm. */
const SHOULDER_BALL = 0.33;

/** The few hundred outermost vertices of a body, which stand for its skin in every contact. */
export class Shell {
  readonly surface: Surface;
  /** In the reference pose. */
  readonly rest: Shape;
  readonly restHulls: readonly Hull[];
  /** Per patch of a foot, how far it is over the sole when the foot stands, as a raised heel is; 0 for the others. */
  readonly arches: readonly number[];
  /** In the trunk, for the body's build. */
  readonly excusedDepth: number;
  /** Per segment, its turn from standing. */
  private readonly gauges: Gauges;
  private readonly trunk: Trunk;
  private trunkGauge?: TrunkGauge;

  constructor(
    readonly heap: Heap,
    readonly physique: Physique,
  ) {
    const { body, tops } = physique;
    const upright = body.upright(body.reference);
    this.trunk = findTrunk(physique);
    const patches = dividePatches(physique, this.trunk);
    this.arches = findArches(physique, patches);
    this.excusedDepth = findExcusedDepth(physique);
    const outermost = patches.map((vertices, patch) => findOutermost(physique, PATCHES[patch], vertices));
    this.surface = new Surface(heap, physique, outermost);
    const jointOf = (segment: number): number => tops[segment] ?? jointOf(SEGMENTS[segment].parent);
    const gauges = [...SEGMENTS.keys()].map(jointOf).map((joint) => ({
      joint,
      turn: multiply(inverse(body.reference.rotation(joint)), upright),
    }));
    this.gauges = new Gauges(heap, physique.model.skeleton, gauges, inverse(physique.world));
    this.rest = this.shape(body.reference);
    this.restHulls = fitRestHulls(this.rest, this.trunk);
  }

  /** Of the skin itself, where the shell is too rough. */
  get depthGauge(): TrunkGauge {
    this.trunkGauge ??= new TrunkGauge(this.physique, this.trunk);
    return this.trunkGauge;
  }

  shape(stance: Stance, out = new Shape(this.surface)): Shape {
    this.surface.skin.pose(stance.transforms);
    this.heap.kernel.skinShape(out.address);
    this.gauges.read(stance.pose, out.turns);
    return out;
  }

  /** The height of the body's lowest point. */
  lowest(stance: Stance): number {
    return this.heap.within(() => {
      const shape = this.shape(stance);
      const patch = shape.lowestPatch(WHOLE_BODY);
      return patch === undefined ? shape.pivot(PELVIS)[1] : shape.bottom(patch);
    });
  }
}

function findArches(physique: Physique, patches: readonly (readonly StandingVertex[])[]): number[] {
  const bottoms = patches.map((vertices) => bottomOf(physique, vertices));
  return PATCHES.map(({ kind, segment }, patch) =>
    kind === 'Foot' && physique.body.hasHumanPose && patches[patch].length > 0
      ? bottoms[patch] - Math.min(...patchesOf(segment).map((end) => bottoms[end]))
      : 0,
  );
}

/** The near and the far part of some vertices along a direction. */
function divide(vertices: readonly StandingVertex[], along: Vector3, near = 0.5): StandingVertex[][] {
  const reaches = vertices.map(({ at }) => dot(at, along));
  const middle = (1 - near) * percentile(reaches, 0) + near * percentile(reaches, 1);
  return [vertices.filter((_, i) => reaches[i] <= middle), vertices.filter((_, i) => reaches[i] > middle)];
}

/** The vertices of each patch. */
function dividePatches(physique: Physique, trunk: Trunk): StandingVertex[][] {
  const { body, flesh, feet, carriers, pivots } = physique;
  const parts = flesh.map((vertices) => [...vertices]);
  // On a coarse mesh, the trunk's surface reaches to vertices that follow the limbs, as a coat's hem does.
  for (const corner of trunk.corners) {
    const segment = carriers[mainJoint(corner)];
    if (!TRUNK.includes(segment)) parts[/Leg/.test(SEGMENTS[segment].kind) ? PELVIS : CHEST].push(corner);
  }
  // The shin stands in for a foot that has no skin.
  for (const foot of segmentsOf('Foot'))
    if (flesh[foot].length === 0) [parts[foot - 1], parts[foot]] = [[], parts[foot - 1]];

  return SEGMENTS.flatMap(({ kind, side = 'left' }, segment) => {
    if (patchesOf(segment).length === 1) return [[...parts[segment]]];
    if (kind !== 'Foot')
      return divide(
        parts[segment],
        direction(pivots[segment], pivots[segment + 1]),
        kind === 'UpperArm' ? SHOULDER_BALL : undefined,
      );
    const [ankle, toe] = feet[SIDES.indexOf(side)].map((point) =>
      physique.toStage(body.reference.place(point)),
    );
    return divide(
      parts[segment],
      body.hasHumanPose || !toe ? rotate(physique.standing, FORWARD) : direction(ankle, toe),
    );
  });
}
