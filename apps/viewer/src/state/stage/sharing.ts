// One motion on many characters at once, in a way that one click takes back.
import type { Clip } from '@ossein/core';
import { batch, signal } from '@preact/signals';
import { frameAll } from '../camera/framing';
import { listNames } from '../names';
import { rewind } from '../timeline';
import { type Actor, moves } from './actor';
import { earlierLoan, lend, type Recipe, request, suggestMap } from './borrowing';
import { chooseClip, type LoadedMotion, lenderOf, loadedMotions } from './motions';
import { actors, rearrange } from './stage';

/** What the last sharing did, for as long as it is announced. */
export const lastSharing = signal<{ readonly text: string; readonly undo?: () => void } | undefined>(
  undefined,
);

function restage(change: () => void): void {
  batch(() => {
    change();
    rewind();
    rearrange();
    frameAll();
  });
}

/** Humanoids need no recipe. Other creatures follow the joints that are named alike, if there are any. */
function recipeFor(motion: LoadedMotion, actor: Actor): Recipe | undefined {
  if (motion.actor.isHumanoid.value && actor.isHumanoid.value) return {};
  const map = suggestMap(motion, actor);
  return map.pairs?.length ? { map } : undefined;
}

async function share(motion: LoadedMotion, takers: readonly Actor[]): Promise<void> {
  const before = new Map(takers.map((actor) => [actor, actor.clip.value?.name]));
  const versionOf = (actor: Actor): Clip | undefined =>
    actor === motion.actor ? motion.clip : earlierLoan(motion, actor)?.clip;
  const requests = takers.flatMap((actor) => {
    const recipe = versionOf(actor) ? undefined : recipeFor(motion, actor);
    return recipe ? request(motion, actor, recipe) : [];
  });
  const namesOf = (some: readonly Actor[]): string => listNames(some.map(({ name }) => name.value));
  const title = `Putting ${motion.label} on ${namesOf(requests.map(({ actor }) => actor))}`;
  const results = requests.length > 0 ? await lend(title, requests) : [];
  if (!results) return;

  const made = new Map(
    results.flatMap((result, i) => ('clip' in result ? [[requests[i].actor, result.clip]] : [])),
  );
  const playing = new Map<Actor, Clip>();
  for (const actor of takers) {
    const clip = made.get(actor) ?? versionOf(actor);
    if (clip && actors.value.includes(actor)) playing.set(actor, clip);
  }
  const undo = (): void =>
    restage(() => {
      for (const actor of playing.keys()) {
        actor.loans.value = actor.loans.value.filter(({ clip }) => clip !== made.get(actor));
        actor.playClipNamed(before.get(actor));
      }
      lastSharing.value = undefined;
    });
  const borrowers = [...playing.keys()].filter((actor) => actor !== motion.actor);
  const left = takers.filter((actor) => !playing.has(actor));
  const sentences = [
    borrowers.length > 0 && `Playing ${motion.label} on ${namesOf(borrowers)}.`,
    left.length > 0 && `For ${namesOf(left)}, pair the joints under Borrow a motion.`,
  ];
  restage(() => {
    for (const [actor, clip] of playing) chooseClip(actor, clip);
    lastSharing.value = {
      text: sentences.filter(Boolean).join(' '),
      undo: borrowers.length > 0 ? undo : undefined,
    };
  });
}

export function playOnAll(motion: LoadedMotion): Promise<void> {
  return share(lenderOf(motion) ?? motion, actors.value);
}

const isBare = (actor: Actor): boolean => actor.source.value.model.meshes.length === 0;

/** Whether it is a humanoid that waits for a motion. A bare skeleton in a pose was opened to show that pose. */
function isIdle(actor: Actor): boolean {
  return !actor.ownClips.value.some((clip) => isBare(actor) || moves(clip)) && actor.isHumanoid.value;
}

/**
 * Gives a motion to the humanoids that have none of their own: a motion that has just arrived to all of them, or else
 * one that was open to those that have just arrived.
 */
export async function takeUpMotion(isNew: (actor: Actor) => boolean): Promise<void> {
  const idle = actors.value.filter(isIdle);
  if (idle.length === 0) return;
  const offered = loadedMotions()
    .filter(({ actor, clip }) => moves(clip) && !actor.loanOf(clip))
    .map((motion) => {
      const { actor, clip } = motion;
      // A file of motion alone was opened to be put on someone; a character's own clip, only perhaps.
      const isShared = idle.some((other) => earlierLoan(motion, other)?.clip === (other.clip.value ?? clip));
      const merits = [isBare(actor) && isNew(actor), isShared, isBare(actor), clip === actor.clip.value];
      return {
        motion,
        isArrival: merits[0],
        rank: merits.reduce((rank, merit) => rank * 2 + Number(merit), 0),
      };
    })
    .sort((a, b) => b.rank - a.rank);
  const best = offered.find(({ motion }) => motion.actor.isHumanoid.value);
  if (!best) return;
  const wants = (actor: Actor): boolean =>
    best.isArrival || (actor.loans.value.length === 0 && (isNew(actor) || isNew(best.motion.actor)));
  if (idle.some(wants)) await share(best.motion, idle.filter(wants));
}
