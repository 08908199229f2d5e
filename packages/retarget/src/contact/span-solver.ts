import type { Copy, Transfer } from '../transfer/transfer';
import type { Beat } from './beat';
import type { Script } from './cues';
import { FAULTS, type Fault, type Verdict, verdictOn, visibleSizes } from './findings';
import { Linkage, SHIFTS } from './linkage';
import { Pass } from './pass';
import { type Plan, planPasses } from './plans';
import { Player, type Take } from './player';
import { Reviewer } from './reviewer';
import type { Shell } from './shell';
import type { Span } from './span';

/** A span is revised, up to `REVISIONS` times, while a fault is over this share of what would show. */
const [MARGIN, REVISIONS] = [0.85, 4];
/** It is given up sooner once this many beats have been revised in vain, so that what cannot be mended costs little time. */
const PATIENCE = 30;
/** A beat is to blame for a fault if it has this share of what would show, or is within a frame of one that has. */
const BLAME = 0.7;
/** Each revision adds up to this much clearance where an arm is in the trunk, in heights. */
const CLEARANCE_STEP = 0.01;
/** A revision that turns a hinge by more times its `give` than `EASY_STRAIN` begins to contort the pose. */
const [EASY_STRAIN, MOST_OVERSTRAIN] = [13, 3];

/** As bad as faults of this excess. A little is worth it to mend a gross fault, and `MOST_OVERSTRAIN` never is. */
function contortion(overstrain: number): number {
  const share = Math.max(0, overstrain) / MOST_OVERSTRAIN;
  return share < 1 ? share ** 2 / (1 - share) : Infinity;
}

/** Solves consecutive keys, looks at the result, and insists on the contacts that it has missed. */
export class SpanSolver {
  readonly visible: Verdict;
  private readonly linkage: Linkage;
  private readonly plans: readonly Plan[];
  private readonly player: Player;

  constructor(transfer: Transfer, shell: Shell, feetOnly: boolean) {
    this.visible = visibleSizes(shell.excusedDepth);
    this.linkage = new Linkage(shell, transfer);
    this.plans = planPasses(this.linkage, feetOnly);
    const depths = { negligible: BLAME * this.visible.torso, faulty: MARGIN * this.visible.torso };
    this.player = new Player(transfer, this.linkage, new Reviewer(shell, feetOnly, depths));
  }

  /**
   * The best of its takes.
   * @param script of these keys alone
   * @param pins the corrections that are already decided
   */
  solve(copies: readonly Copy[], script: Script, pins: Span['pins']): Take {
    return this.linkage.shell.heap.within(() => this.findBestTake(copies, script, pins));
  }

  private findBestTake(copies: readonly Copy[], script: Script, pins: Span['pins']): Take {
    const beats = this.player.beatsOf(copies, script.cues);
    const keys = beats.filter(({ frame }) => Number.isInteger(frame));
    const corrections = copies.map(() => this.linkage.shell.heap.allocate(this.linkage.size * 8));
    const span = { ...script, beats, keys, pins, corrections, isSketch: false };
    const passes = this.plans.map((plan) => new Pass(this.linkage, plan, span));
    for (const pass of passes) pass.run();

    let take = this.player.take(copies, span);
    let { faults, excess } = this.judge(take);
    let best = { take, excess };
    const allowedStrain = Math.max(EASY_STRAIN, this.strainOf(span));
    let patience = PATIENCE;
    for (let revision = 0; revision < REVISIONS && faults.length > 0 && patience > 0; revision++) {
      const blamed = faults.flatMap((fault) => this.insist(fault, beats, take));
      const first = this.plans.findIndex(({ mends }) => mends.some((fault) => faults.includes(fault)));
      for (const pass of passes.slice(first)) pass.revise(blamed.map(({ frame }) => Math.round(frame)));
      take = this.player.take(copies, span, take);
      ({ faults, excess } = this.judge(take));
      excess += contortion(this.strainOf(span) - allowedStrain);
      const isBetter = excess < best.excess;
      if (isBetter) best = { take, excess };
      patience = isBetter ? PATIENCE : patience - blamed.length;
    }
    return best.take;
  }

  /** The faults that are over the margin, and how bad they are together. */
  private judge({ findings }: Take): { faults: Fault[]; excess: number } {
    const verdict = verdictOn(findings);
    const share = (fault: Fault): number => verdict[fault] / this.visible[fault];
    const faults = FAULTS.filter((fault) => share(fault) > MARGIN);
    return { faults, excess: faults.reduce((sum, fault) => sum + share(fault) ** 2 - MARGIN ** 2, 0) };
  }

  /** The greatest turn of any hinge, as a multiple of its `give`. */
  private strainOf({ corrections }: Span): number {
    const { doubles } = this.linkage.shell.heap;
    let strain = 0;
    for (const correction of corrections)
      this.linkage.hinges.forEach(({ give }, i) => {
        strain = Math.max(strain, Math.abs(doubles[(correction >> 3) + SHIFTS + i]) / give);
      });
    return strain;
  }

  /** Raises the demands of the beats that are to blame for a fault, and returns them. */
  private insist(fault: Fault, beats: readonly Beat[], { sightings, findings }: Take): Beat[] {
    const excesses = new Map<number, number>();
    for (const [i, { beat }] of sightings.entries()) {
      const excess = Math.max(...findings[i][fault].map(Math.abs)) - BLAME * this.visible[fault];
      const nearest = Math.round(beat.frame);
      for (let key = nearest - 1; excess > 0 && key <= nearest + 1; key++)
        excesses.set(key, Math.max(excess, excesses.get(key) ?? 0));
    }
    const blamed = beats.filter(({ frame }) => excesses.has(Math.round(frame)));
    for (const beat of blamed) {
      beat.insist(fault);
      if (fault === 'torso')
        beat.clearance += Math.min(excesses.get(Math.round(beat.frame)) ?? 0, CLEARANCE_STEP);
    }
    return blamed;
  }
}
