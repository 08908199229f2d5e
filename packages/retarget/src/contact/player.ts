import { blendPoses } from '@ossein/core';
import { copyDoubles } from '../slabs';
import type { Stance } from '../stance';
import type { Copy, Transfer } from '../transfer/transfer';
import { Beat } from './beat';
import type { Cue } from './cues';
import type { Finding } from './findings';
import type { Linkage } from './linkage';
import { applyMend, type Mend, mendOf } from './mend';
import { Posture } from './posture';
import type { Reviewer, Sighting } from './reviewer';
import type { Span } from './span';

/** One key with its correction. */
export interface SolvedKey {
  readonly copy: Copy;
  readonly correction: Float64Array;
  readonly mend: Mend;
  readonly stance: Stance;
}

/** A span as it stands after a round of solving. */
export interface Take {
  readonly keys: readonly SolvedKey[];
  readonly sightings: readonly Sighting[];
  /** Per sighting. */
  readonly findings: readonly Finding[];
}

/** Plays a span's keys as a player would: the plain copies to begin with, and then each attempt to correct them. */
export class Player {
  private readonly posture: Posture;

  constructor(
    private readonly transfer: Transfer,
    private readonly linkage: Linkage,
    private readonly reviewer: Reviewer,
  ) {
    this.posture = new Posture(linkage);
  }

  beatsOf(copies: readonly Copy[], cues: readonly Cue[]): Beat[] {
    const { linkage, transfer } = this;
    const frames = cues.map(({ frame }) => frame - cues[0].frame);
    const between = new Set(frames.filter((frame) => !Number.isInteger(frame)).map(Math.floor));
    const stances: Stance[] = [];
    const drafts = copies.map((copy, key) => {
      const stance = transfer.pose(copy);
      if (between.has(key) || between.has(key - 1)) stances[key] = stance.copy();
      return linkage.draft(stance);
    });
    return frames.map((frame, i) => {
      const draft = drafts[frame] ?? linkage.draft(stanceAmong((key) => stances[key], frame));
      return new Beat(cues[i], draft, frame);
    });
  }

  /** @param last what has not changed since this take is not looked at again */
  take(copies: readonly Copy[], span: Span, last?: Take): Take {
    const { posture, transfer, reviewer } = this;
    const { physique, heap } = this.linkage.shell;
    const { corrections } = span;
    const keys = corrections.map((address, key): SolvedKey => {
      const correction = heap.view(address, this.linkage.size);
      if (last?.keys[key].correction.every((value, part) => value === correction[part]))
        return last.keys[key];
      const mend = mendOf(physique, posture.set(span.keys[key], corrections), correction);
      const stance = transfer.pose(applyMend(copies[key], mend, physique.carriers)).copy();
      return { copy: copies[key], correction: copyDoubles(correction), mend, stance };
    });
    const isKept = (key: number): boolean => keys[key] === last?.keys[key];
    const sightings = span.beats
      .filter(({ cue }) => cue.isShown)
      .map((beat, i) => {
        const { frame } = beat;
        if (last && isKept(Math.floor(frame)) && isKept(Math.ceil(frame))) return last.sightings[i];
        const stance = stanceAmong((key) => keys[key].stance, frame);
        return reviewer.sight(beat, stance, posture.set(beat, corrections));
      });
    return { keys, sightings, findings: reviewer.review(sightings, span) };
  }
}

/** @param frame need not be whole */
function stanceAmong(stanceOf: (key: number) => Stance, frame: number): Stance {
  const key = Math.floor(frame);
  if (key === frame) return stanceOf(key);
  const between = stanceOf(key).copy();
  blendPoses(between.pose, stanceOf(key + 1).pose, frame - key, between.pose);
  return between.refresh();
}
