import { type Clip, clipDuration, type JointPair, type Model, type Motion, type Warning } from '@ossein/core';
import { Body } from '../calibrate/body';
import { Figure } from '../map/figure';
import { findRoles } from '../map/find-roles';
import type { JointMap } from '../map/joint-map';
import { resolveMap } from '../map/map-joints';
import { bodiesOf, refuseNonBipeds } from '../parties';
import { findFloor, standsOnZero } from '../shape/floor';
import { Physique } from '../shape/physique';
import { type HumanoidMeasures, type HumanoidTimeline, judge, type Observation } from './measures';
import { JUDGED_RATE, Observer } from './observer';

/** Options of `compareHumanoids`. */
export interface CompareHumanoidsOptions {
  /** With `a` as its source and `b` as its target. Found from the two skeletons if left out. */
  readonly map?: JointMap;
}

/** The result of `compareHumanoids`. */
export interface HumanoidComparison {
  /** The joints that have the same role. */
  readonly pairs: readonly JointPair[];
  /** Always 30: the measures are defined at that rate. */
  readonly frameRate: number;
  /** The frames that both clips cover. */
  readonly frameCount: number;
  /** Of `a` and `b`, each in its own units: of its meshes at rest, or for a bare skeleton from its bones. */
  readonly heights: readonly [a: number, b: number];
  readonly measures: HumanoidMeasures;
  readonly byFrame: HumanoidTimeline;
  readonly warnings: readonly Warning[];
}

/**
 * Judges the motion `b` against its source `a`, on the skin, by role and in proportion to height. The two may be
 * on any humanoid rigs. Give one motion twice to see its own foot contacts, sliding and depth under the floor.
 * @throws `not-biped` if either is no humanoid
 */
export function compareHumanoids(
  a: Motion,
  b: Motion,
  options: CompareHumanoidsOptions = {},
): HumanoidComparison {
  const [from, to] = [a, b].map(
    ({ model, clip }) => new Figure({ ...model, clips: withClip(model.clips, clip) }),
  );
  const resolved = resolveMap(from, to, options.map);
  refuseNonBipeds(resolved);
  const bodies = bodiesOf(from, to, resolved);
  const [source, result] = [bodies.source, bodies.target].map((body) => new Observer(new Physique(body)));
  const seen = observe(source, a.clip, floorOf(source));
  const { measures, byFrame } = judge(seen, observe(result, b.clip, resultFloor(result, b.clip)));

  const warnings = [...resolved.warnings];
  const [durationA, durationB] = [clipDuration(a.clip), clipDuration(b.clip)];
  if (Math.abs(durationA - durationB) > 0.51 / Math.min(a.clip.frameRate, b.clip.frameRate)) {
    const message = `the clips last ${durationA.toFixed(3)} s and ${durationB.toFixed(3)} s; compared the time that both cover`;
    warnings.push({ code: 'durations-differ', message });
  }
  return {
    pairs: source.roles
      .filter((role) => result.roles.includes(role))
      .map((role) => [bodies.source.joint(role), bodies.target.joint(role)]),
    frameRate: JUDGED_RATE,
    frameCount: byFrame.pose.length,
    heights: [source.physique.height, result.physique.height],
    measures,
    byFrame,
    warnings,
  };
}

const withClip = (clips: readonly Clip[], clip: Clip): readonly Clip[] =>
  clips.includes(clip) ? clips : [...clips, clip];

/** For judging many clips of one humanoid, whose joints are found by themselves. */
export function observerOf(model: Model): Observer {
  const figure = new Figure(model);
  return new Observer(new Physique(new Body(figure, findRoles(figure).roles)));
}

export function observe(observer: Observer, clip: Clip, floor: number): Observation {
  return { sights: observer.watch(clip), roles: observer.roles, floor, loopGap: observer.loopGap(clip) };
}

export function floorOf(observer: Observer): number {
  const { physique } = observer;
  return findFloor(physique, physique.body.figure.model.clips, (stance) => observer.lowest(stance));
}

/** A character that stands on zero at rest is judged against zero, however far the clip has sunk. */
function resultFloor(observer: Observer, clip: Clip): number {
  const { physique } = observer;
  if (physique.isBare) return floorOf(observer);
  if (standsOnZero(physique, observer.lowest(physique.body.figure.rest))) return 0;
  return findFloor(physique, [clip], (stance) => observer.lowest(stance));
}
