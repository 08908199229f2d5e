import { OsseinError } from '../model/diagnostics';
import { morphsNamed } from '../model/morphs';
import type { Expression, Skeleton } from '../model/skeleton';

/** A class, so that the engine keeps `weight` in place instead of boxing each new value. */
class Hold {
  weight = 0;
  constructor(readonly mix: Expression['weights']) {}
}

/** Morphs and expressions that the caller has set by name, over whatever the clips do. */
export class HeldWeights {
  readonly #byName = new Map<string, Hold>();
  /** The same, as a list: going through a map allocates. */
  #holds: Hold[] = [];

  constructor(private readonly skeleton: Skeleton) {}

  set(name: string, weight: number): void {
    if (!Number.isFinite(weight)) throw new RangeError(`the weight of "${name}" cannot be ${weight}`);
    (this.#byName.get(name) ?? this.#hold(name)).weight = weight;
  }

  release(name: string): void {
    if (this.#byName.delete(name)) this.#holds = [...this.#byName.values()];
    else this.#find(name);
  }

  /** Replaces each held morph's weight by the sum of what holds it. */
  apply(weights: Float32Array): void {
    const holds = this.#holds;
    for (let i = 0; i < holds.length; i++) {
      const { mix } = holds[i];
      for (let part = 0; part < mix.length; part++) weights[mix[part].morph] = 0;
    }
    for (let i = 0; i < holds.length; i++) {
      const { mix, weight } = holds[i];
      for (let part = 0; part < mix.length; part++) weights[mix[part].morph] += mix[part].weight * weight;
    }
  }

  #hold(name: string): Hold {
    const hold = new Hold(this.#find(name));
    this.#byName.set(name, hold);
    this.#holds.push(hold);
    return hold;
  }

  #find(name: string): Expression['weights'] {
    const { morphs = [], expressions = [] } = this.skeleton;
    const known = new Set([...expressions.map((expression) => expression.name), ...morphs]);
    if (known.has(name)) return morphsNamed(this.skeleton, name);
    const others =
      known.size > 0
        ? `only ${[...known].map((other) => JSON.stringify(other)).join(', ')}`
        : 'nor any other';
    throw new OsseinError('no-morph', `there is no morph or expression ${JSON.stringify(name)}, ${others}`);
  }
}
