import { distance, percentile, subtract, type Vector3 } from '@ossein/core';
import type { Role, Side } from '../map/roles';
import { isSubmerged } from '../shape/floor';
import { JUDGED_RATE, type Sight } from './observer';

/**
 * What an animator would see of a result beside its source. Lengths are shares of each body's own height, so
 * 0.02 is 2% of it. A measure is absent if the source never does what it judges.
 */
export interface HumanoidMeasures {
  /** Degrees between the two motions' knee angles while the source is upright: the mean, and the 95th percentile. */
  readonly kneeMean?: number;
  readonly knee95?: number;
  /** Frames in which a knee or an elbow accelerates by 5°/frame² more than the source's does within two frames. */
  readonly pops: number;
  /** The mean speed over the floor of a foot's lowest vertex while the source's foot is planted, per second. */
  readonly slide?: number;
  /** The deepest that the body goes under the floor. Absent if the source is far under it too, as a swimmer is. */
  readonly floor?: number;
  /** The mean height of the body's lowest vertex while the source touches the floor. */
  readonly air?: number;
  /** While the source's palms are within 5% of its height, the difference in the mean distance between them. */
  readonly palms?: number;
  /** The deepest that a vertex of a hand or forearm is inside the trunk, beyond the source's own depth. */
  readonly torso: number;
  /** If the source ends as it began, how much wider the gap is between the first and the last pose. */
  readonly loop?: number;
  /** The farthest that a joint is from its counterpart. For two motions of one character it should be 0. */
  readonly position: number;
  /** The same, with both bodies' hips at one place. */
  readonly pose: number;
}

/** Values for a timeline: one for each frame, in the units of `HumanoidMeasures`. */
export interface HumanoidTimeline {
  /** The farthest and the mean distance between counterparts, with both bodies' hips at one place. */
  readonly pose: Float32Array;
  readonly meanPose: Float32Array;
  /** The result's depth under the floor, or 0. */
  readonly floor: Float32Array;
  readonly torso: Float32Array;
  /** 1 if the source's foot has stayed planted since the frame before. */
  readonly planted: Readonly<Record<Side, Uint8Array>>;
  /** The speed of the result's foot in those frames, and 0 in the others. */
  readonly slide: Readonly<Record<Side, Float32Array>>;
  /** The speed of the result's foot while its sole stays on the floor, planted or not, and 0 in other frames. */
  readonly skate: Readonly<Record<Side, Float32Array>>;
}

/** One motion as an observer saw it. */
export interface Observation {
  readonly sights: readonly Sight[];
  readonly roles: readonly Role[];
  readonly floor: number;
  readonly loopGap: number;
}

// In heights, seconds and degrees.
const NEAR_FLOOR = 0.02;
const ON_FLOOR = 0.003;
const PLANTED_SPEED = 0.08;
/** This share of a capture's frames may be out of place, as a T-pose before it is, and does not count as lowest. */
const STRAY_FRAMES = 0.01;
export const NEAR_PALMS = 0.05;
const POP = 5;
const POP_REACH = 2;
const WIDEST_LOOP = 0.01;
/** The cosine of 45°. */
export const UPRIGHT = Math.SQRT1_2;

export const average = (values: readonly number[]): number | undefined =>
  values.length > 0 ? values.reduce((sum, value) => sum + value) / values.length : undefined;
const greatest = (values: ArrayLike<number>): number => percentile(values, 1);

/** Judges `b` against `a`, over the frames that both have. */
export function judge(
  a: Observation,
  b: Observation,
): { measures: HumanoidMeasures; byFrame: HumanoidTimeline } {
  const frames = [...a.sights.keys()].slice(0, b.sights.length);
  const [source, result] = [a.sights, b.sights];
  const series = (value: (frame: number) => number): Float32Array => Float32Array.from(frames, value);

  const pairs = a.roles.flatMap((role, i) => (b.roles.includes(role) ? [[i, b.roles.indexOf(role)]] : []));
  const apart = (f: number, fromA: Vector3, fromB: Vector3): number[] =>
    pairs.map(([i, j]) =>
      distance(subtract(source[f].joints[i], fromA), subtract(result[f].joints[j], fromB)),
    );
  const poses = frames.map((f) => apart(f, source[f].centre, result[f].centre));
  const planted = [0, 1].map((side) => findStanding(source, side, JUDGED_RATE).subarray(0, frames.length));
  const slides = [0, 1].map((side) => series((f) => planted[side][f] * result[f].slips[side] * JUDGED_RATE));
  const isDown = (f: number, side: number): boolean => result[f]?.soles[side] - b.floor < ON_FLOOR;
  const skates = [0, 1].map((side) =>
    series((f) => (isDown(f - 1, side) && isDown(f, side) ? result[f].slips[side] * JUDGED_RATE : 0)),
  );
  const byFrame = {
    pose: series((f) => Math.max(...poses[f])),
    meanPose: series((f) => average(poses[f]) ?? 0),
    floor: series((f) => Math.max(0, b.floor - result[f].lowest)),
    torso: series((f) => Math.max(0, result[f].trunkDepth - source[f].trunkDepth)),
    planted: { left: planted[0], right: planted[1] },
    slide: { left: slides[0], right: slides[1] },
    skate: { left: skates[0], right: skates[1] },
  };

  const knees = frames
    .filter((f) => source[f].uprightness > UPRIGHT)
    .flatMap((f) => [0, 1].map((side) => Math.abs(result[f].bends[side] - source[f].bends[side])));
  const touching = frames.filter((f) => source[f].lowest - a.floor < NEAR_FLOOR);
  const clasped = frames.filter((f) => source[f].palmDistance < NEAR_PALMS);
  const palms = average(clasped.map((f) => result[f].palmDistance - source[f].palmDistance));
  const submerged = isSubmerged(
    source.map(({ centre, feet }) => Math.min(centre[1], feet[0][0][1], feet[1][0][1]) - a.floor),
  );
  const bendsOf = (sights: readonly Sight[]): Sight['bends'][] => frames.map((f) => sights[f].bends);
  const measures: HumanoidMeasures = {
    kneeMean: average(knees),
    knee95: knees.length > 0 ? percentile(knees, 0.95) : undefined,
    pops: findPops(bendsOf(source), bendsOf(result)).filter(Boolean).length,
    slide: average(
      [0, 1].flatMap((side) => frames.filter((f) => planted[side][f]).map((f) => slides[side][f])),
    ),
    floor: submerged ? undefined : greatest(byFrame.floor),
    air: submerged ? undefined : average(touching.map((f) => Math.max(0, result[f].lowest - b.floor))),
    palms: palms === undefined ? undefined : Math.abs(palms),
    torso: greatest(byFrame.torso),
    loop: isLoop(a) ? Math.max(0, b.loopGap - a.loopGap) : undefined,
    position: greatest(series((f) => Math.max(...apart(f, [0, a.floor, 0], [0, b.floor, 0])))),
    pose: greatest(byFrame.pose),
  };
  return { measures, byFrame };
}

/** Whether a motion goes away from its first pose and comes back to it. */
function isLoop({ sights, loopGap }: Observation): boolean {
  const [first] = sights;
  const isAway = ({ joints, centre }: Sight): boolean =>
    joints.some(
      (joint, i) => distance(subtract(joint, centre), subtract(first.joints[i], first.centre)) >= 2 * loopGap,
    );
  return loopGap < WIDEST_LOOP && sights.some(isAway);
}

/** Per frame, whether the ankle or the toe is near its lowest, and has come there slowly. */
export function findStanding(
  sights: readonly Pick<Sight, 'feet'>[],
  side: number,
  frameRate: number,
): Uint8Array {
  const planted = new Uint8Array(sights.length);
  for (const point of sights[0].feet[side].keys()) {
    const path = sights.map(({ feet }) => feet[side][point]);
    const lowest = percentile(
      path.map(([, height]) => height),
      STRAY_FRAMES,
    );
    for (let f = 1; f < path.length; f++) {
      const speed = distance(path[f - 1], path[f]) * frameRate;
      if (path[f][1] < lowest + NEAR_FLOOR && speed < PLANTED_SPEED) planted[f] = 1;
    }
  }
  return planted;
}

/** Per frame, whether a knee or an elbow of the result jerks as the source's does not. */
export function findPops(source: readonly Sight['bends'][], result: readonly Sight['bends'][]): boolean[] {
  const acceleration = (bends: typeof source, f: number, joint: number): number =>
    f > 0 && f < bends.length - 1
      ? Math.abs(bends[f - 1][joint] - 2 * bends[f][joint] + bends[f + 1][joint])
      : 0;
  const pops = (f: number, joint: number): boolean => {
    const excess = acceleration(result, f, joint) - POP;
    for (let near = f - POP_REACH; near <= f + POP_REACH; near++)
      if (acceleration(source, near, joint) >= excess) return false;
    return true;
  };
  return result.map((joints, f) => joints.some((_, joint) => pops(f, joint)));
}
