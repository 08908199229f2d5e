import { add, type Clip, type Warning } from '@ossein/core';
import { inverse, multiply, type Quat, rotate, UP } from '../rotation';
import { stanceAt } from '../stance';
import { closeLoop } from '../transfer/close-loop';
import type { Placement } from '../transfer/placement';
import type { Copy, Transfer } from '../transfer/transfer';
import { type Cues, LOOP_GAP, readCues } from './cues';
import type { Hull } from './hull';
import { type Draft, Linkage } from './linkage';
import { Pass, type Plan } from './pass';
import { planPasses } from './plans';
import { Reviewer } from './reviewer';

/** A long clip is solved this many frames at a time, which bounds memory. */
const LONGEST_SPAN = 480;
/** The end of a span is solved again with the next, since it could not see what was coming. In seconds. */
const OVERLAP = 0.7;

/** The share of the gap between a loop's ends that the result may keep. Closing it all would change the motion more. */
const KEPT_GAP = 0.4;

interface Solved {
  readonly copy: Copy;
  readonly draft: Draft;
  readonly correction: Float64Array;
  readonly hulls: readonly Hull[];
}

/** Corrects plain copies of a source's clips, so that the target touches what the source does. */
export class ContactSolver {
  private readonly linkage: Linkage;
  private readonly plans: readonly Plan[];
  private readonly reviewer: Reviewer;

  constructor(
    private readonly transfer: Transfer,
    private readonly placement: Placement,
    feetOnly: boolean,
  ) {
    this.linkage = new Linkage(placement.target, transfer);
    this.plans = planPasses(this.linkage, feetOnly);
    this.reviewer = new Reviewer(placement.target, feetOnly);
  }

  /** @returns also a warning, if the target cannot quite follow */
  solve(source: Clip): { clip: Clip; warnings: Warning[] } {
    const { transfer, placement } = this;
    const cues = readCues(placement, source);
    const frames = this.solveSpans(source, cues);
    const hulls: (readonly Hull[])[] = [];
    const clip = transfer.poser.bake(source, () => {
      const solved: Solved = frames.next().value;
      hulls.push(solved.hulls);
      transfer.pose(this.corrected(solved.copy, solved.draft, solved.correction));
    });
    return { clip, warnings: this.reviewer.review(clip, cues, hulls) };
  }

  private *solveSpans(clip: Clip, cues: Cues): Generator<Solved> {
    const { linkage, transfer } = this;
    const copyFrame = this.copier(clip, cues);
    const { frameCount, frameRate } = clip;
    const overlap = Math.min(Math.ceil(OVERLAP * frameRate), LONGEST_SPAN / 4);
    // The last two frames that are done start the next span, and so fix its first values and speeds.
    let done: Float64Array[] = [];
    let opening: Float64Array | undefined;
    for (let start = 0; ; ) {
      const end = frameCount - start < LONGEST_SPAN + overlap ? frameCount : start + LONGEST_SPAN;
      const copies = Array.from({ length: end - start }, (_, i) => copyFrame(start + i));
      const drafts = copies.map((copy) => linkage.draft(transfer.pose(copy)));
      const corrections = drafts.map(() => new Float64Array(linkage.size));
      const pins = new Map(done.entries());
      if (cues.isLoop && opening && end === frameCount) pins.set(end - start - 1, opening);
      const isLoop = cues.isLoop && end - start === frameCount;
      const span = {
        ...cues,
        hulls: [],
        drafts,
        corrections,
        pins,
        isLoop,
        cues: cues.frames.slice(start, end),
      };
      for (const plan of this.plans) new Pass(linkage, plan, span).run();

      const kept = end - start - (end < frameCount ? overlap : 0);
      for (let i = done.length; i < kept; i++)
        yield { copy: copies[i], draft: drafts[i], correction: corrections[i], hulls: span.hulls[i] };
      if (end === frameCount) return;
      opening ??= corrections[0];
      done = corrections.slice(kept - 2, kept);
      start += kept - done.length;
    }
  }

  private copier(clip: Clip, { isClosed }: Cues): (frame: number) => Copy {
    const { transfer, placement } = this;
    const copy = (frame: number): Copy => {
      const stance = stanceAt(transfer.source.figure.model.skeleton, clip, frame);
      return transfer.copy(stance, placement.jumpingCentre(stance));
    };
    if (!isClosed) return copy;
    const { world, height } = placement.target.physique;
    const last = clip.frameCount - 1;
    const close = closeLoop(copy(0), copy(last), rotate(world, UP), LOOP_GAP * placement.legRatio * height);
    const closed = 1 - KEPT_GAP / Math.max(1, placement.legRatio);
    return (frame) => close(copy(frame), (closed * frame) / last);
  }

  private corrected(copy: Copy, draft: Draft, correction: Float64Array): Copy {
    const { changes } = this.linkage.pose(draft, correction).shape;
    const [x, y, z] = correction;
    const { physique } = this.linkage.shell;
    const turns = changes.map((change) =>
      multiply(multiply(physique.world, change), inverse(physique.world)),
    );
    const rotations = new Map<number, Quat>();
    for (const [joint, rotation] of copy.rotations)
      rotations.set(joint, multiply(turns[physique.carriers[joint]], rotation));
    return { ...copy, rotations, centre: add(copy.centre, physique.fromStage([x, y, z])) };
  }
}
