import { bindClip, type Clip, distance, type Mesh, type Model, type Warning } from '@ossein/core';
import type { Body } from './calibrate/body';
import { describeFaults, perFault, visibleSizes } from './contact/findings';
import { Shell } from './contact/shell';
import type { Heap } from './kernel/heap';
import { ROLES } from './map/roles';
import { isSubmerged, standsOnZero } from './shape/floor';
import { Physique } from './shape/physique';
import { pointAt } from './shape/skin';
import { sampleStances } from './stance';

/** In leg lengths. */
const SAME_PLACE = 0.001;
const SAMPLES = 300;

/** Whether the source is the target itself, or its skeleton with no skin, so that its clips already fit. */
export function isOneCharacter(source: Body, target: Body): boolean {
  const [from, to] = [source.figure.model, target.figure.model];
  const tolerance = SAME_PLACE * target.legLength(target.figure.rest);
  const isAlike = (a: number, b: number): boolean =>
    from.skeleton.names[a] === to.skeleton.names[b] &&
    Math.abs(source.figure.boneLength(a) - target.figure.boneLength(b)) < tolerance;
  const hasSameJoints = ROLES.every((role) => {
    const [a, b] = [source.roles[role], target.roles[role]];
    if (a === undefined || b === undefined)
      return a === b || /Proximal|Intermediate|Distal|Metacarpal/.test(role);
    if (distance(pointAt(from.skeleton.rest.scales, a), pointAt(to.skeleton.rest.scales, b)) > SAME_PLACE)
      return false;
    if (role === 'hips') return from.skeleton.names[a] === to.skeleton.names[b];
    const offsets = [
      pointAt(from.skeleton.rest.translations, a),
      pointAt(to.skeleton.rest.translations, b),
    ] as const;
    return isAlike(a, b) && distance(...offsets) <= 0.01 * Math.hypot(...offsets[1]) + Number.EPSILON;
  });
  const isUpAlike = from.space.up === to.space.up;
  return (
    hasSameJoints &&
    isUpAlike &&
    (from.meshes.length === 0 || to.meshes.length === 0 || hasSameSkin(from, to))
  );
}

function hasSameSkin(a: Model, b: Model): boolean {
  const isSame = ({ positions }: Mesh, other?: Mesh): boolean =>
    positions.length === other?.positions.length &&
    positions.every((value, i) => Math.abs(value - other.positions[i]) <= 1e-4 * (1 + Math.abs(value)));
  return a.meshes.length === b.meshes.length && a.meshes.every((mesh, i) => isSame(mesh, b.meshes[i]));
}

/** A clip of `isOneCharacter`'s source on its target, which may list its joints otherwise. */
export function handOver(clip: Clip, { skeleton: from }: Model, { skeleton: to }: Model): Clip {
  const hasSameJoints =
    from.names.length === to.names.length &&
    from.parents.every(
      (parent, joint) => parent === to.parents[joint] && from.names[joint] === to.names[joint],
    );
  return hasSameJoints ? clip : bindClip(clip, from, to).clip;
}

/** Warns of handed-over clips in which the target's skin goes under the floor, which a file with no skin could not show. */
export function sinkingWarnings(heap: Heap, target: Body, clips: readonly Clip[]): Warning[] {
  const shell = new Shell(heap, new Physique(target, false));
  if (!standsOnZero(shell.physique, shell.lowest(target.figure.rest))) return [];
  return clips.flatMap((clip) => {
    const heights = sampleStances(target.figure.model.skeleton, [clip], SAMPLES).map((stance) =>
      shell.lowest(stance),
    );
    const verdict = { ...perFault(() => 0), floor: -Math.min(...heights) };
    const [fault] = describeFaults(verdict, visibleSizes(0));
    if (!fault || isSubmerged(heights)) return [];
    const message = `"${clip.name}" was made for the target's own skeleton and is left as it is, though ${fault}`;
    return { code: 'contact-unmet', message };
  });
}
