import { OsseinError } from '../model/diagnostics';
import { morphsNamed } from '../model/morphs';
import type { Expression, Skeleton } from '../model/skeleton';
import { Share } from './blend';

interface Hold {
  readonly name: string;
  readonly mix: Expression['weights'];
  readonly share: Share;
}

/** Morphs and expressions that the caller has set by name, over whatever the clips do. */
export class HeldWeights {
  readonly #skeleton: Skeleton;
  #holds: Hold[] = [];

  constructor(skeleton: Skeleton) {
    this.#skeleton = skeleton;
  }

  set(name: string, weight: number): void {
    if (!Number.isFinite(weight)) throw new RangeError(`${weight} is not a weight`);
    let i = 0;
    while (i < this.#holds.length && this.#holds[i].name !== name) i++;
    this.#holds[i] ??= { name, mix: this.#find(name), share: new Share() };
    this.#holds[i].share.weight = weight;
  }

  release(name: string): void {
    this.#find(name);
    this.#holds = this.#holds.filter((hold) => hold.name !== name);
  }

  #find(name: string): Expression['weights'] {
    const { morphs = [], expressions = [] } = this.#skeleton;
    const known = [...expressions.map((expression) => expression.name), ...morphs];
    if (known.includes(name)) return morphsNamed(this.#skeleton, name);
    throw new OsseinError(
      'no-morph',
      `there is no morph or expression "${name}" in ${JSON.stringify(known)}`,
    );
  }

  /** Replaces each held morph's weight by the sum of what holds it. */
  apply(weights: Float32Array): void {
    const holds = this.#holds;
    for (let i = 0; i < holds.length; i++) {
      const { mix } = holds[i];
      for (let part = 0; part < mix.length; part++) weights[mix[part].morph] = 0;
    }
    for (let i = 0; i < holds.length; i++) {
      const { mix, share } = holds[i];
      for (let part = 0; part < mix.length; part++)
        weights[mix[part].morph] += mix[part].weight * share.weight;
    }
  }
}
