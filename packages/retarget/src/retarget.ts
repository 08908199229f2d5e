import {
  type Clip,
  carryWeights,
  listFew,
  type Model,
  OsseinError,
  spaceWarnings,
  type Warning,
} from '@ossein/core';
import type { Body } from './calibrate/body';
import { ContactSolver } from './contact/solver';
import { type Heap, withHeap } from './kernel/heap';
import { Figure } from './map/figure';
import type { JointMap } from './map/joint-map';
import { type ResolvedMap, resolveMap } from './map/map-joints';
import { ROLES } from './map/roles';
import { bodiesOf, refuseNonBipeds } from './parties';
import { handOver, isOneCharacter, sinkingWarnings } from './same-rig';
import { stanceAt } from './stance';
import { PairTransfer } from './transfer/pair-transfer';
import { Placement } from './transfer/placement';
import { Transfer } from './transfer/transfer';

/** What to retarget, and how. */
export interface RetargetOptions {
  /** On the source's skeleton; all of its own if left out. */
  readonly clips?: readonly Clip[];
  /** Found from the two skeletons if left out. */
  readonly map?: JointMap;
  /**
   * Whether the whole body keeps the source's contacts with the floor and with itself; true if left out. With
   * false, only the feet do.
   */
  readonly contacts?: boolean;
  /** False keeps no contacts at all, and gives the plain copy of rotations; true if left out. */
  readonly footLock?: boolean;
}

/** What `retarget` made. */
export interface RetargetResult {
  /** On the target's skeleton and in its space, with the names and timing of the source's. */
  readonly clips: Clip[];
  /** The map that was used, to save or edit. */
  readonly map: JointMap;
  readonly warnings: readonly Warning[];
}

/**
 * Puts a source's motion on a target, whatever their axes, units, names and rest poses. If either is no
 * biped and the map has no `pairs`, throws an `OsseinError` with the code `not-biped` that lists what is missing.
 */
export function retarget(source: Model, target: Model, options: RetargetOptions = {}): RetargetResult {
  const { clips = source.clips } = options;
  const [from, to] = [new Figure(source, source.clips.length > 0 ? source.clips : clips), new Figure(target)];
  const resolved = resolveMap(from, to, options.map);
  if (resolved.pairs.length === 0) refuseNonBipeds(resolved);
  if (clips.length === 0) throw new OsseinError('no-clip', 'the source has no motion to retarget');
  const warnings = resolved.warnings.filter(({ code }) => code !== 'not-biped');
  const areBipeds = warnings.length === resolved.warnings.length;
  warnings.push(...spaceWarnings(source).filter(({ code }) => code !== 'off-floor'));
  const moved = areBipeds
    ? withHeap((heap) => byRoles(heap, from, to, resolved, { ...options, clips }, warnings))
    : byPairs(from, to, resolved, clips, warnings);

  const carried = moved.map((clip, i) => carryWeights(clips[i], source.skeleton, clip, target.skeleton));
  const dropped = [...new Set(carried.flatMap(({ dropped }) => dropped))];
  if (dropped.length > 0) {
    const message = `left out the weights of morphs that the target lacks: ${listFew(dropped)}`;
    warnings.push({ code: 'morph-targets', message });
  }
  return { clips: carried.map(({ clip }) => clip), map: resolved.map, warnings };
}

function byRoles(
  heap: Heap,
  from: Figure,
  to: Figure,
  resolved: ResolvedMap,
  { clips, footLock = true, contacts = true }: RetargetOptions & { readonly clips: readonly Clip[] },
  warnings: Warning[],
): Clip[] {
  const bodies = bodiesOf(from, to, resolved);
  if (resolved.pairs.length === 0 && isOneCharacter(bodies.source, bodies.target)) {
    const own = clips.map((clip) => handOver(clip, from.model, to.model));
    if (footLock && from.model.meshes.length === 0 && to.model.meshes.length > 0)
      warnings.push(...sinkingWarnings(heap, bodies.target, own));
    return own;
  }
  for (const [party, body] of Object.entries(bodies)) warnings.push(...doubtsAbout(body, party));

  const transfer = new Transfer(
    heap,
    bodies.source,
    bodies.target,
    new PairTransfer(from, to, resolved.pairs),
  );
  const placement = new Placement(transfer, [...new Set([...from.model.clips, ...clips])]);
  if (!footLock) {
    return clips.map((clip) =>
      transfer.poser.bake(clip, (frame) => {
        const stance = stanceAt(from.model.skeleton, clip, frame);
        transfer.pose(transfer.copy(stance, placement.centre(stance)));
      }),
    );
  }
  const solver = new ContactSolver(transfer, placement, !contacts);
  return clips.map((clip) => {
    const solved = solver.solve(clip);
    warnings.push(...solved.warnings);
    return solved.clip;
  });
}

function doubtsAbout(body: Body, party: string): Warning[] {
  const warnings: Warning[] = [];
  if (hasOddScale(body)) {
    const message = `the ${party} has joints with a mirroring or uneven scale, so limbs may point wrongly; apply the scale first`;
    warnings.push({ code: 'odd-scale', message });
  }
  if (!body.hasHumanPose && body.figure.moving.length === 0) {
    const message = `the ${party} has neither a human rest pose nor a clip to show how its joints bend; limbs may twist`;
    warnings.push({ code: 'no-human-pose', message });
  }
  return warnings;
}

/** Whether a scale above any limb bends directions, which rotations alone cannot then set. */
function hasOddScale({ figure, roles }: Body): boolean {
  const { scales } = figure.model.skeleton.rest;
  const ends = [roles.leftLowerArm, roles.rightLowerArm, roles.leftLowerLeg, roles.rightLowerLeg];
  return ends
    .flatMap((end = -1) => figure.tree.path(-1, end))
    .map((joint) => scales.subarray(joint * 3, joint * 3 + 3))
    .some((scale) => Math.min(...scale) < 0.95 * Math.max(...scale));
}

/** For animals: the roles that both sides have count as pairs too. */
function byPairs(
  from: Figure,
  to: Figure,
  resolved: ResolvedMap,
  clips: readonly Clip[],
  warnings: Warning[],
): Clip[] {
  const message =
    'not both sides are bipeds, so mapped joints turn from their rest poses, and feet are not locked';
  warnings.push({ code: 'pairs-only', message });
  const shared = ROLES.flatMap((role) => {
    const [source, target] = [resolved.source[role], resolved.target[role]];
    return source === undefined || target === undefined ? [] : [{ source, target }];
  });
  const transfer = new PairTransfer(from, to, [...shared, ...resolved.pairs]);
  return clips.map((clip) =>
    transfer.poser.bake(clip, (frame) => transfer.pose(stanceAt(from.model.skeleton, clip, frame))),
  );
}
