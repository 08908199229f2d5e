import { best, direction, distance, dot, percentile, scale, type Vector3, ZERO } from '@ossein/core';
import { Gauges } from '../calibrate/gauges';
import { SIDES } from '../map/roles';
import { pack, vectorAt } from '../packed';
import { FORWARD, IDENTITY, inverse, multiply, rotate, UP } from '../rotation';
import { bottomOf, findTrunkTriangles, type StandingVertex } from '../shape/flesh';
import type { Physique } from '../shape/physique';
import { CHEST, PELVIS, SEGMENTS, segmentsOf, TRUNK } from '../shape/segments';
import { farthestAlong, mainJoint, Skin, type VertexOf } from '../shape/skin';
import type { Stance } from '../stance';
import { spreadDirections } from './directions';
import type { Hull } from './hull';
import { lowestSpotOf } from './lowest';
import { fitRestHulls } from './obstacles';
import { ALL_PATCHES, PATCHES, patchesOf } from './patches';
import { type Blend, ballsAround, RIGID, type Shape } from './shape';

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
const FAINT = 0.03;
/** As a share of the upper arm. */
const SHOULDER_BALL = 0.33;
const [NO_CHANGES, NO_SHIFTS] = [pack(SEGMENTS.map(() => IDENTITY)), pack(SEGMENTS.map(() => ZERO))];

/** The few hundred outermost vertices of a body, which stand for its skin in every contact. */
export class Shell {
  /** In the reference pose. */
  readonly rest: Shape;
  readonly restHulls: readonly Hull[];
  /** Per patch of a foot, how far it is over the sole when the foot stands, as a raised heel is; 0 for the others. */
  readonly arches: readonly number[];
  /** Per patch, its first point; then their count. */
  private readonly starts = [0];
  /** Per patch, two of its points that are far apart. */
  private readonly poles: readonly number[];
  private readonly blends: readonly Blend[];
  private readonly skin: Skin;
  /** Per segment, its turn from standing. */
  private readonly gauges: Gauges;

  constructor(readonly physique: Physique) {
    const { body, tops, model } = physique;
    const upright = body.upright(body.reference);
    const trunk = findTrunkTriangles(physique);
    const patches = dividePatches(physique, trunk);
    this.arches = findArches(physique, patches);
    const roughness = physique.isSource && physique.isBare ? GUESSED_ROUGHNESS : 1;
    const chosen = patches.map((vertices, patch) => {
      const { kind } = PATCHES[patch];
      const probes =
        kind === 'Foot' ? [...soleProbes(physique), ...probesWith(FOOT_SLACK)] : probesWith(SLACK);
      return outermost(vertices, probes, roughness, kind !== 'Hand');
    });
    for (const [patch, { length }] of chosen.entries()) this.starts.push(this.starts[patch] + length);
    this.poles = chosen.flatMap((vertices, patch) =>
      findPoles(vertices).map((pole) => this.starts[patch] + pole),
    );
    this.skin = new Skin(model, chosen.flat());
    this.blends = chosen.flatMap((vertices, patch) =>
      vertices.map((vertex) => blendOf(physique, vertex, PATCHES[patch].segment)),
    );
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

  /** @param out to be filled with the points, if the shape need not be kept */
  shape(stance: Stance, out?: Float32Array): Shape {
    const { physique, starts, blends } = this;
    const points = this.skin.place(stance.transforms, physique.view, out);
    const palms = pack(physique.palms.map((palm) => physique.toStage(stance.place(palm))));
    return {
      surface: { points, starts, blends, balls: ballsAround(points, starts, this.poles), palms },
      changes: NO_CHANGES,
      shifts: NO_SHIFTS,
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

/**
 * As few of the vertices as leave the others within the probes' slack of their hull, however their joints turn.
 * @param bends whether the skin between two joints counts apart from that of each
 */
function outermost(
  vertices: readonly StandingVertex[],
  probes: readonly Probe[],
  roughness: number,
  bends: boolean,
): StandingVertex[] {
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
