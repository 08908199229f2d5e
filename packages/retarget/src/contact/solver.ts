import { type Clip, resampleClip, type Warning } from '@ossein/core';
import { JUDGED_RATE } from '../measure/observer';
import { stanceSampler } from '../stance';
import { closeLoop } from '../transfer/close-loop';
import type { Placement } from '../transfer/placement';
import { type Copy, likeness, type Transfer } from '../transfer/transfer';
import { excerpt, readScript, type Script } from './cues';
import { describeFaults, type Finding, verdictOn } from './findings';
import { SAME_TIME } from './instants';
import { applyMend, blendMends } from './mend';
import type { SolvedKey } from './player';
import { SpanSolver } from './span-solver';

/** A clip with more keys in a second than this is solved at the judged rate. What is finer is the capture's own detail. */
const FINEST_RATE = 55;
/** A long clip is solved this many seconds at a time, which bounds memory, but no fewer keys than `FEWEST_KEYS`. */
const [LONGEST_SPAN, FEWEST_KEYS] = [16, 8];
/** The end of a span is solved again with the next, since it could not see what was coming. In seconds. */
const OVERLAP = 0.7;

/** Corrects plain copies of a source's clips, so that the target touches what the source does. */
export class ContactSolver {
  private readonly spans: SpanSolver;

  constructor(
    private readonly transfer: Transfer,
    private readonly placement: Placement,
    feetOnly: boolean,
  ) {
    this.spans = new SpanSolver(transfer, placement.target, feetOnly);
  }

  /** @returns also a warning, if the target cannot quite follow */
  solve(source: Clip): { clip: Clip; warnings: Warning[] } {
    const { transfer, placement } = this;
    const coarse = source.frameRate > FINEST_RATE ? resampleClip(source, JUDGED_RATE) : source;
    const script = placement.source.heap.within(() => readScript(placement, coarse));
    const findings: Finding[] = [];
    const solved = this.solveSpans(coarse, script, findings);
    const frameOf = (key: number): number =>
      key < coarse.frameCount - 1 ? (key * source.frameRate) / coarse.frameRate : source.frameCount - 1;
    const copyFrame = this.copier(source, script);
    let key = 0;
    let before: SolvedKey = solved.next().value;
    let after = before;
    const clip = transfer.poser.bake(source, (frame) => {
      for (; frameOf(key) < frame - SAME_TIME; key++) [before, after] = [after, solved.next().value];
      if (frameOf(key) < frame + SAME_TIME) return transfer.poser.adopt(after.stance.pose);
      const copy = copyFrame(frame);
      // Across a cut, a frame belongs to one side or the other.
      const share =
        script.continuities[key - 1] * script.continuities[key] === 0
          ? Number(likeness(copy, after.copy) > likeness(copy, before.copy))
          : (frame - frameOf(key - 1)) / (frameOf(key) - frameOf(key - 1));
      transfer.pose(
        applyMend(copy, blendMends(before.mend, after.mend, share), placement.target.physique.carriers),
      );
    });

    const faults = describeFaults(verdictOn(findings), this.spans.visible);
    const message = `"${clip.name}" does not quite fit the target's build: ${faults.join('; ')}`;
    return { clip, warnings: faults.length > 0 ? [{ code: 'contact-unmet', message }] : [] };
  }

  /** @param findings gains those of each span before its keys are given out */
  private *solveSpans(clip: Clip, script: Script, findings: Finding[]): Generator<SolvedKey> {
    const copyFrame = this.copier(clip, script);
    const { frameCount, frameRate } = clip;
    const longest = Math.max(FEWEST_KEYS, Math.round(LONGEST_SPAN * frameRate));
    const overlap = Math.ceil(OVERLAP * frameRate);
    // The last two keys that are done start the next span, and so fix its first values and speeds.
    let done: Float64Array[] = [];
    let opening: Float64Array | undefined;
    for (let start = 0; ; ) {
      const end = frameCount - start < longest + overlap ? frameCount : start + longest;
      const copies = Array.from({ length: end - start }, (_, i) => copyFrame(start + i));
      const pins = new Map(done.entries());
      if (script.isLoop && opening && end === frameCount) pins.set(end - start - 1, opening);
      const take = this.spans.solve(copies, excerpt(script, start, end), pins);
      const { keys, sightings } = take;
      const kept = keys.length - (end < frameCount ? overlap : 0);
      for (const [i, { beat }] of sightings.entries())
        if (beat.frame >= done.length && beat.frame < kept) findings.push(take.findings[i]);
      yield* keys.slice(done.length, kept);
      if (end === frameCount) return;
      opening ??= keys[0].correction;
      done = keys.slice(kept - 2, kept).map(({ correction }) => correction);
      start += kept - done.length;
    }
  }

  private copier(clip: Clip, { isClosed }: Script): (frame: number) => Copy {
    const { transfer, placement } = this;
    const stanceAt = stanceSampler(transfer.source.figure.model.skeleton, clip);
    const copy = (frame: number): Copy => {
      const stance = stanceAt(frame);
      return transfer.copy(stance, placement.jumpingCentre(stance));
    };
    return isClosed ? closeLoop(clip, copy, transfer, placement) : copy;
  }
}
