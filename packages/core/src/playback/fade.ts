import type { Player } from './player';
import type { PoseSource } from './pose-kernel';

/** A clip that fades in over everything older on its layer. Without one, the layers below fade back in. */
export class Fade {
  /** From 0 to 1. */
  weight = 0;
  /** The mean of `weight` over the last step. Root motion uses it, so as not to depend on the frame rate. */
  meanWeight = 0;

  constructor(
    private readonly duration: number,
    readonly player?: Player,
    readonly source?: PoseSource,
  ) {
    if (!(duration > 0)) this.weight = 1;
  }

  advance(seconds: number): void {
    this.meanWeight = this.weight;
    if (!(this.weight < 1 && seconds > 0)) return;
    const gain = Math.min(1 - this.weight, seconds / this.duration);
    this.weight = gain < 1 - this.weight ? this.weight + gain : 1;
    this.meanWeight = this.weight - (gain * gain * this.duration) / seconds / 2;
  }
}
