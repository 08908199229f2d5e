import { best, direction, distance, dot, percentile, type Vector3, ZERO } from '@ossein/core';
import { Gauges } from '../calibrate/gauges';
import { SIDES } from '../map/roles';
import { TrunkGauge } from '../measure/trunk-depth';
import { pack, vectorAt } from '../packed';
import { FORWARD, IDENTITY, inverse, multiply, type Quat, rotate } from '../rotation';
import { bottomOf, findTrunkTriangles, type StandingVertex } from '../shape/flesh';
import type { Physique } from '../shape/physique';
import { CHEST, PELVIS, SEGMENTS, segmentsOf, TRUNK } from '../shape/segments';
import { mainJoint, Skin, type VertexOf } from '../shape/skin';
import type { Stance } from '../stance';
import { findExcusedDepth } from './build';
import type { Hull } from './hull';
import { lowestSpotOf } from './lowest';
import { fitRestHulls } from './obstacles';
import { findOutermost } from './outermost';
import { ALL_PATCHES, PATCHES, patchesOf } from './patches';
import { type Blend, ballsAround, packSeams, RIGID, type Seams, type Shape } from './shape';

const FAINT = 0.03;
/** As a share of the upper arm. */
const SHOULDER_BALL = 0.33;
const [NO_CHANGES, NO_SHIFTS] = [pack(SEGMENTS.map(() => IDENTITY)), pack(SEGMENTS.map(() => ZERO))];
const UNCHANGED_LEVELS = pack(SEGMENTS.map((): Quat => [0, 1, 0, 0]));

/** The few hundred outermost vertices of a body, which stand for its skin in every contact. */
export class Shell {
  /** In the reference pose. */
  readonly rest: Shape;
  readonly restHulls: readonly Hull[];
  /** Per patch of a foot, how far it is over the sole when the foot stands, as a raised heel is; 0 for the others. */
  readonly arches: readonly number[];
  /** In the trunk, for the body's build. */
  readonly excusedDepth: number;
  /** Per patch, its first point; then their count. */
  private readonly starts = [0];
  /** Per patch, two of its points that are far apart. */
  private readonly poles: readonly number[];
  private readonly blends: readonly Blend[];
  private readonly seams: Seams;
  private readonly skin: Skin;
  /** Per segment, its turn from standing. */
  private readonly gauges: Gauges;
  /** The corners of its triangles. */
  private readonly trunk: readonly StandingVertex[];
  private trunkGauge?: TrunkGauge;

  constructor(readonly physique: Physique) {
    const { body, tops, model } = physique;
    const upright = body.upright(body.reference);
    const trunk = findTrunkTriangles(physique);
    this.trunk = trunk;
    const patches = dividePatches(physique, trunk);
    this.arches = findArches(physique, patches);
    this.excusedDepth = findExcusedDepth(physique);
    const chosen = patches.map((vertices, patch) => {
      const { segment } = PATCHES[patch];
      return findOutermost(physique, PATCHES[patch], vertices)
        .map(({ mesh, vertex, at }) => ({
          mesh,
          vertex,
          at,
          blend: blendOf(physique, { mesh, vertex }, segment),
        }))
        .sort((a, b) => Number(a.blend !== RIGID[segment]) - Number(b.blend !== RIGID[segment]));
    });
    for (const [patch, { length }] of chosen.entries()) this.starts.push(this.starts[patch] + length);
    this.poles = chosen.flatMap((vertices, patch) =>
      findPoles(vertices).map((pole) => this.starts[patch] + pole),
    );
    this.skin = new Skin(model, chosen.flat());
    this.blends = chosen.flat().map(({ blend }) => blend);
    this.seams = packSeams(this.blends, this.starts);
    const jointOf = (segment: number): number => tops[segment] ?? jointOf(SEGMENTS[segment].parent);
    const gauges = [...SEGMENTS.keys()].map(jointOf).map((joint) => ({
      joint,
      turn: multiply(inverse(body.reference.rotation(joint)), upright),
    }));
    this.gauges = new Gauges(gauges, inverse(physique.world));
    this.rest = this.shape(body.reference);
    this.restHulls = fitRestHulls(
      this.rest,
      trunk.map(({ at }) => at),
    );
  }

  /** Of the skin itself, where the shell is too rough. */
  get depthGauge(): TrunkGauge {
    this.trunkGauge ??= new TrunkGauge(this.physique, this.trunk);
    return this.trunkGauge;
  }

  /** @param out to be filled with the points, if the shape need not be kept */
  shape(stance: Stance, out?: Float32Array): Shape {
    const { physique, starts, blends, seams } = this;
    const points = this.skin.place(stance.transforms, physique.view, out);
    const palms = pack(physique.palms.map((palm) => physique.toStage(stance.place(palm))));
    return {
      surface: { points, starts, blends, seams, balls: ballsAround(points, starts, this.poles), palms },
      changes: NO_CHANGES,
      shifts: NO_SHIFTS,
      levels: UNCHANGED_LEVELS,
      pivots: pack(physique.pivots(stance)),
      turns: this.gauges.read(stance),
      lowest: new Array(PATCHES.length),
    };
  }

  /** The height of the body's lowest point. */
  lowest(stance: Stance): number {
    const shape = this.shape(stance);
    return (lowestSpotOf(shape, ALL_PATCHES)?.point ?? vectorAt(shape.pivots, PELVIS))[1];
  }
}

function blendOf({ carriers }: Physique, { mesh, vertex }: VertexOf, own: number): Blend {
  const { offsets, joints, weights } = mesh.influences;
  const sums = new Map<number, number>();
  for (let i = offsets[vertex]; i < offsets[vertex + 1]; i++)
    sums.set(carriers[joints[i]], (sums.get(carriers[joints[i]]) ?? 0) + weights[i]);
  const parts = [...sums].filter(([, weight]) => weight > FAINT);
  const total = parts.reduce((sum, [, weight]) => sum + weight, 0);
  return parts.some(([segment]) => segment !== own)
    ? parts.map(([segment, weight]) => ({ segment, weight: weight / total }))
    : RIGID[own];
}

function findPoles(vertices: readonly StandingVertex[]): number[] {
  const farthestFrom = (from: number): number =>
    best([...vertices.keys()], (i) => distance(vertices[i].at, vertices[from].at)) ?? 0;
  const first = farthestFrom(0);
  return [first, farthestFrom(first)];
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

/**
 * The vertices of each patch.
 * @param trunk the corners of its triangles
 */
function dividePatches(physique: Physique, trunk: readonly StandingVertex[]): StandingVertex[][] {
  const { body, flesh, feet, carriers } = physique;
  const pivots = physique.pivots(body.reference);
  const parts = flesh.map((vertices) => [...vertices]);
  // On a coarse mesh, the trunk's surface reaches to vertices that follow the limbs, as a coat's hem does.
  for (const corner of new Set(trunk)) {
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
