import type { Clip } from '@ossein/core';
import type { HumanoidComparison } from '@ossein/retarget';
import { computed, signal } from '@preact/signals';
import type { Actor } from '../stage/actor';
import { duration } from '../timeline';

/**
 * What is marked, in shares of the character's height: the speed per second of a foot that should be planted, and of any
 * other that is on the floor, which may be just landing; and depth under the floor.
 */
const NOTICEABLE = { slide: 0.08, skate: 0.2, depth: 0.01 };

/** The motion whose feet the timeline shows. */
export const footwork = signal<{ actor: Actor; clip: Clip; judged: HumanoidComparison } | undefined>(
  undefined,
);

export interface Mark {
  readonly lane: 'left' | 'right' | 'floor';
  readonly kind: 'planted' | 'sliding' | 'sunk';
  /** Shares of the timeline. */
  readonly from: number;
  to: number;
}

const MOST_STEPS = 20_000;

/** The stretches of the timeline in which a foot is planted or slides, or the body is under the floor. */
export const footMarks = computed((): Mark[] => {
  if (!footwork.value) return [];
  const { actor, clip, judged } = footwork.value;
  const { planted, slide, skate, floor } = judged.byFrame;
  const kindAt = (lane: Mark['lane'], frame: number): Mark['kind'] | undefined => {
    if (lane === 'floor') return floor[frame] > NOTICEABLE.depth ? 'sunk' : undefined;
    if (slide[lane][frame] > NOTICEABLE.slide || skate[lane][frame] > NOTICEABLE.skate) return 'sliding';
    return planted[lane][frame] || skate[lane][frame] > 0 ? 'planted' : undefined;
  };
  const steps = Math.min(
    MOST_STEPS,
    Math.round(duration.value * Math.abs(actor.speed.value) * judged.frameRate),
  );
  return (['left', 'right', 'floor'] as const).flatMap((lane) => {
    const marks: Mark[] = [];
    for (let step = 0; step < steps; step++) {
      // A frame's values are about the time since the frame before.
      const frame = Math.ceil(
        actor.clipTime(clip, ((step + 0.5) / steps) * duration.value) * judged.frameRate,
      );
      const kind = kindAt(lane, Math.min(frame, judged.frameCount - 1));
      const [from, to, last] = [step / steps, (step + 1) / steps, marks.at(-1)];
      if (last?.kind === kind && last?.to === from) last.to = to;
      else if (kind) marks.push({ lane, kind, from, to });
    }
    return marks;
  });
});
