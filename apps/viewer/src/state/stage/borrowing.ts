import { type Clip, type Model, matchJoints } from '@ossein/core';
import { type JointMap, type JointReference, mapJoints } from '@ossein/retarget';
import { batch } from '@preact/signals';
import { frameAll } from '../camera/framing';
import { unusedName } from '../names';
import { asWarnings, type Notice } from '../notice';
import { inBackground } from '../work/background';
import type { Actor } from './actor';
import { chooseClip, type LoadedMotion } from './motions';
import { rearrange } from './stage';

export interface Recipe {
  readonly map: JointMap;
  readonly footLock: boolean;
}

/** How each applied clip was made. The motion is held weakly, so that removing its character frees it. */
const origins = new WeakMap<Clip, { motion: WeakRef<Clip>; recipe: Recipe }>();

function appliedFrom(motion: LoadedMotion, actor: Actor): Clip | undefined {
  return actor.appliedClips.value.find((clip) => origins.get(clip)?.motion.deref() === motion.clip);
}

function corrected(actor: Actor): Model {
  return { ...actor.source.value.model, space: actor.space.value };
}

/** A joint map names a joint, unless the name is empty or repeats. */
export function referenceTo(names: readonly string[], joint: number): JointReference {
  const name = names[joint];
  return name !== '' && names.indexOf(name) === names.lastIndexOf(name) ? name : joint;
}

/** What was last applied; else the human roles; else, for other creatures, the joints that are named alike. */
export function suggestRecipe(motion: LoadedMotion, actor: Actor): Recipe {
  const earlier = appliedFrom(motion, actor);
  const recipe = earlier && origins.get(earlier)?.recipe;
  if (recipe) return recipe;
  const [source, target] = [motion.actor, actor].map(corrected);
  const { map, missing } = mapJoints(source, target);
  if (missing.source.length + missing.target.length === 0) return { map, footLock: true };
  const { sources, byName } = matchJoints(source.skeleton, target.skeleton);
  const pairs = [...(byName > 1 ? sources.entries() : [])]
    .filter(([, from]) => from >= 0)
    .map(([to, from]) => ({
      source: referenceTo(source.skeleton.names, from),
      target: referenceTo(target.skeleton.names, to),
    }));
  return { map: { ...map, pairs }, footLock: true };
}

/** Puts a motion on an actor as a new clip, in place of any that was made from it before, and plays it. */
export async function applyMotion(motion: LoadedMotion, actor: Actor, recipe: Recipe): Promise<Notice[]> {
  const result = await inBackground(`Putting ${motion.label} on ${actor.name}`, 'retarget', {
    source: corrected(motion.actor),
    target: corrected(actor),
    options: { ...recipe, clips: [motion.clip] },
  });
  if (!result) return [];
  batch(() => {
    const earlier = appliedFrom(motion, actor);
    const clip = {
      ...result.clips[0],
      name: earlier?.name ?? unusedName(motion.clip.name, actor.model.value.clips),
    };
    const applied = actor.appliedClips.value;
    origins.set(clip, { motion: new WeakRef(motion.clip), recipe });
    actor.appliedClips.value = earlier ? applied.with(applied.indexOf(earlier), clip) : [...applied, clip];
    chooseClip(actor, clip);
    rearrange();
    frameAll();
  });
  return asWarnings(result.warnings);
}
