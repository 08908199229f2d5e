import type { Clip } from '@ossein/core';
import { stanceAt } from '../stance';
import type { Copy, Transfer } from '../transfer/transfer';
import { excusedDepth } from './body-goals';
import type { Cue, Script } from './cues';
import {
  FAULTS,
  type Fault,
  type Finding,
  perFault,
  type Verdict,
  verdictOn,
  visibleSizes,
} from './findings';
import { type Draft, Linkage, SHIFTS } from './linkage';
import { applyMend, type Mend, mendOf } from './mend';
import { Pass } from './pass';
import { type Plan, planPasses } from './plans';
import { Reviewer } from './reviewer';
import type { Shell } from './shell';
import type { Beat, Span } from './span';

/** A span is solved again, up to `RETRIES` times, while a fault is over this share of what would show. */
const [MARGIN, RETRIES] = [0.75, 4];
/** Each time, the terms against it get this much firmer, in the beats where it is over `BLAME` of that size and those beside. */
const [FIRMER, BLAME, BESIDE] = [2.5, 0.5, 1];
/** A revision that turns a hinge by more times its `give` than this has made a contortion of the pose. */
const MOST_STRAIN = Number(process.env.MS ?? 10);
/** The most clearance that one review adds, in heights. */
const CLEARANCE_STEP = 0.01;

/** One key as it was solved. */
export interface SolvedKey {
  readonly copy: Copy;
  readonly correction: Float64Array;
  readonly mend: Mend;
  /** From this key up to the next. */
  readonly findings: readonly Finding[];
}

/** Solves consecutive keys, looks at the result, and insists on the contacts that it has missed. */
export class SpanSolver {
  readonly visible: Verdict;
  private readonly linkage: Linkage;
  private readonly plans: readonly Plan[];
  private readonly reviewer: Reviewer;

  constructor(
    private readonly transfer: Transfer,
    shell: Shell,
    feetOnly: boolean,
  ) {
    this.visible = visibleSizes(excusedDepth(shell.physique));
    this.linkage = new Linkage(shell, transfer);
    this.plans = planPasses(this.linkage, feetOnly);
    this.reviewer = new Reviewer(shell, feetOnly);
  }

  /**
   * @param script of these keys alone
   * @param pins the corrections that are already decided
   */
  solve(copies: readonly Copy[], script: Script, pins: Span['pins']): SolvedKey[] {
    const beats = this.beatsOf(copies, script.cues);
    const keys = beats.filter(({ frame }) => Number.isInteger(frame));
    const span = {
      ...script,
      beats,
      keys,
      pins,
      corrections: copies.map(() => new Float64Array(this.linkage.size)),
    };
    const passes = this.plans.map((plan) => new Pass(this.linkage, plan, span));
    for (const pass of passes) pass.run();

    let best: { keys: SolvedKey[]; excess: number } | undefined;
    let allowedStrain: number | undefined;
    for (let retry = 0; ; retry++) {
      const solved = this.review(copies, span);
      const findings = solved.flatMap(({ findings }) => findings);
      const verdict = verdictOn(findings);
      const faults = FAULTS.filter((fault) => verdict[fault] > MARGIN * this.visible[fault]);
      const excess = faults.reduce(
        (sum, fault) => sum + (verdict[fault] / this.visible[fault]) ** 2 - MARGIN ** 2,
        0,
      );
      const strain = this.strainOf(span);
      allowedStrain ??= Math.max(MOST_STRAIN, strain);
      if (!best || (excess < best.excess && strain <= allowedStrain)) best = { keys: solved, excess };
      if (faults.length === 0 || retry === RETRIES) return best.keys;

      if (process.env.V) console.log(retry, faults.map((f) => `${f} ${verdict[f].toFixed(3)}`).join(' ')); // DBG
      const blamed = faults.flatMap((fault) => this.insist(fault, beats, findings));
      const first = this.plans.findIndex((plan) => faults.some((fault) => plan.mends.includes(fault)));
      for (const pass of passes.slice(first)) pass.revise(blamed.map(({ frame }) => Math.round(frame)));
    }
  }

  /** Between two keys, the draft is what a player makes of their copies. */
  private beatsOf(copies: readonly Copy[], cues: readonly Cue[]): Beat[] {
    const { linkage, transfer } = this;
    const { skeleton } = transfer.target.figure.model;
    const drafts: Draft[] = [];
    const plain = this.bake(copies.length, (key) => drafts.push(linkage.draft(transfer.pose(copies[key]))));
    return cues.map((cue) => {
      const frame = cue.frame - cues[0].frame;
      const draft = drafts[frame] ?? linkage.draft(stanceAt(skeleton, plain, frame));
      return { cue, frame, draft, firmness: perFault(() => 1), clearance: 0 };
    });
  }

  private review(copies: readonly Copy[], span: Span): SolvedKey[] {
    const { linkage, transfer } = this;
    const solved = span.keys.map(({ draft }, key) => {
      const correction = span.corrections[key].slice();
      return {
        copy: copies[key],
        correction,
        mend: mendOf(linkage, draft, correction),
        findings: [] as Finding[],
      };
    });
    const { carriers } = linkage.shell.physique;
    const played = this.bake(copies.length, (key) =>
      transfer.pose(applyMend(copies[key], solved[key].mend, carriers)),
    );
    for (const [i, finding] of this.reviewer.review(played, span).entries())
      solved[Math.floor(span.beats[i].frame)].findings.push(finding);
    return solved;
  }

  /** The greatest turn of any hinge, as a multiple of its `give`. */
  private strainOf({ corrections }: Span): number {
    let strain = 0;
    for (const correction of corrections)
      this.linkage.hinges.forEach(({ give }, i) => {
        strain = Math.max(strain, Math.abs(correction[SHIFTS + i]) / give);
      });
    return strain;
  }

  private bake(frameCount: number, poseKey: (key: number) => void): Clip {
    return this.transfer.poser.bake({ name: '', frameRate: 1, frameCount }, poseKey);
  }

  /** Raises the demands of the beats that are to blame for a fault, and returns them. */
  private insist(fault: Fault, beats: readonly Beat[], findings: readonly Finding[]): Beat[] {
    const sizes = findings.map((finding) => Math.max(0, ...finding[fault].map(Math.abs)));
    return beats.filter((beat, i) => {
      const excess =
        Math.max(...sizes.slice(Math.max(0, i - BESIDE), i + BESIDE + 1)) - BLAME * this.visible[fault];
      if (excess <= 0) return false;
      beat.firmness[fault] *= FIRMER;
      if (fault === 'torso') beat.clearance += Math.min(excess, CLEARANCE_STEP);
      return true;
    });
  }
}
