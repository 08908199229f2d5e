import { matchJoints } from '@ossein/core';
import { type JointMap, type JointReference, mapJoints } from '@ossein/retarget';
import { type BorrowedMotion, characterSpace } from '@ossein/scene';
import { batch } from '@preact/signals';
import { frameAll } from '../camera/framing';
import { unusedName } from '../names';
import type { Notice } from '../notice';
import { inBackground } from '../work/background';
import type { Actor, Loan } from './actor';
import { chooseClip, type LoadedMotion, lenderOf } from './motions';
import { rearrange } from './stage';

/** How to retarget. Without a map, the human roles are found anew. */
export type Recipe = Pick<BorrowedMotion, 'map' | 'footLock'>;

/** What an actor made from a motion before. */
export function earlierLoan(motion: LoadedMotion, actor: Actor): Loan | undefined {
  return actor.loans.value.find(({ clip }) => lenderOf({ actor, clip })?.clip === motion.clip);
}

/** A joint map names a joint, unless the name is empty or repeats. */
export function referenceTo(names: readonly string[], joint: number): JointReference {
  const name = names[joint];
  return name !== '' && names.indexOf(name) === names.lastIndexOf(name) ? name : joint;
}

/** What was last applied; else the human roles; else, for other creatures, the joints that are named alike. */
export function suggestMap(motion: LoadedMotion, actor: Actor): JointMap {
  const earlier = earlierLoan(motion, actor)?.from.map;
  if (earlier) return earlier;
  const [source, target] = [motion.actor.model.value, actor.model.value];
  const { map, missing } = mapJoints(source, target);
  if (missing.source.length + missing.target.length === 0) return map;
  const { sources, byName } = matchJoints(source.skeleton, target.skeleton);
  const pairs = [...(byName > 1 ? sources.entries() : [])]
    .filter(([, from]) => from >= 0)
    .map(([to, from]) => ({
      source: referenceTo(source.skeleton.names, from),
      target: referenceTo(target.skeleton.names, to),
    }));
  return { ...map, pairs };
}

/** A loan that is yet to be made. `from` has the name that the clip is to get, and the axes to read the motion in. */
export interface Request {
  readonly motion: LoadedMotion;
  readonly actor: Actor;
  readonly from: BorrowedMotion;
}

export function request(motion: LoadedMotion, actor: Actor, recipe: Recipe = {}): Request {
  const { up, forward, metersPerUnit } = motion.actor.placement.value;
  const names = actor.clips.value.map(({ name }) => name);
  const name = earlierLoan(motion, actor)?.clip.name ?? unusedName(motion.clip.name, names);
  const files = motion.actor.source.value.paths;
  return {
    motion,
    actor,
    from: { name, files, clip: motion.clip.name, up, forward, metersPerUnit, ...recipe },
  };
}

/**
 * Gives each actor its motion as a new clip, in place of any borrowed clip of that name.
 * Returns for each request its loan or its error; undefined if the user cancels.
 */
export async function lend(
  title: string,
  requests: readonly Request[],
): Promise<(Loan | Notice)[] | undefined> {
  const results = await inBackground(
    title,
    'retarget',
    requests.map(({ motion, actor, from: { map, footLock, ...from } }) => {
      const { model } = motion.actor.source.value;
      return {
        source: { ...model, space: characterSpace(from, model.space) },
        target: { ...actor.source.value.model, space: actor.space.value },
        options: { map, footLock, clips: [motion.clip] },
      };
    }),
  );
  return batch(() =>
    results?.map((result, i) => {
      if ('severity' in result) return result;
      const { motion, actor, from } = requests[i];
      // A clip that was itself borrowed has no file, so a scene names the files that it came from.
      const original = motion.actor.loanOf(motion.clip)?.from;
      const loan: Loan = {
        clip: { ...result.clip, name: from.name },
        from: original ? { ...original, name: from.name, map: undefined } : from,
        notices: result.notices,
      };
      const loans = actor.loans.value;
      const replaced = loans.findIndex(({ clip }) => clip.name === from.name);
      actor.loans.value = replaced < 0 ? [...loans, loan] : loans.with(replaced, loan);
      return loan;
    }),
  );
}

/** Puts a motion on an actor and plays it. Returns the error, if that fails. */
export async function borrow(motion: LoadedMotion, actor: Actor, recipe: Recipe): Promise<Notice[]> {
  const [result] =
    (await lend(`Putting ${motion.label} on ${actor.name}`, [request(motion, actor, recipe)])) ?? [];
  if (!result || 'severity' in result) return result ? [result] : [];
  batch(() => {
    chooseClip(actor, result.clip);
    rearrange();
    frameAll();
  });
  return [];
}
