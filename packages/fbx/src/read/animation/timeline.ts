import { type ClipTiming, rounded } from '@ossein/core';
import type { FbxObject } from '../scene/objects';
import type { Scene } from '../scene/open';
import type { Curve } from './keys';
import { applyLayer, isAdditive, neutralValue, type Quantity } from './layers';
import { measureMissedKeys } from './missed-keys';
import { CurveSampler, type Frames } from './sample-curve';
import type { Series } from './series';
import type { Component, Take } from './takes';

/** A frame in which nothing moves is charged too, since whoever uses the clip will visit it. */
const EMPTY_FRAME_BYTES = 16;
/** Looking a property up in a layer is charged, since a small file can have thousands of both. */
const LOOKUP_BYTES = 4;
/** So is each use of a key, since one long curve can drive thousands of nodes. */
const KEY_BYTES = 16;
/** A rotation key between frames is reported if the frames miss it by more than this many degrees. */
const NOTICEABLE_DEGREES = 2;

/** Counts what a file's clips take, and throws before that passes the `clipBytes` limit. */
export class ClipBudget {
  private spent = 0;

  constructor(private readonly scene: Scene) {}

  spend(bytes: number, { name, frameCount }: ClipTiming): void {
    const { report } = this.scene;
    this.spent += bytes;
    if (this.spent <= report.allowance('clipBytes')) return;
    report.checkDecoded('clipBytes', this.spent, `the take "${name}", of ${frameCount} frames`);
  }
}

/** Evaluates any object's properties over the frames of one take. With no layers, it gives their stored values. */
export class Timeline {
  readonly timing: ClipTiming;
  private readonly frames: Frames;
  /** The worst that the frames miss a rotation key by. */
  private miss = { degrees: 0, joint: '' };

  constructor(
    private readonly take: Take,
    frameRate: number,
    ticksPerSecond: number,
    private readonly budget: ClipBudget,
  ) {
    const [start, stop] = take.range ?? rangeOfKeys(take);
    const ticksPerFrame = ticksPerSecond / frameRate;
    const count = Math.round((stop - start) / ticksPerFrame) + 1;
    this.frames = { start, ticksPerFrame, count, ticksPerSecond };
    this.timing = { name: take.name, frameRate, frameCount: count };
    this.spend(count * EMPTY_FRAME_BYTES);
  }

  /** Call this before making a series or track of that size. */
  spend(bytes: number): void {
    this.budget.spend(bytes, this.timing);
  }

  /** Whether any layer has a say in any of the object's properties. */
  touches(object: FbxObject): boolean {
    this.spend(this.take.layers.length * LOOKUP_BYTES);
    return this.take.layers.some(({ animated }) => animated.has(object));
  }

  /** @param stored the property's value when no take plays, which also gives its size */
  evaluate(object: FbxObject, property: string, stored: Series, quantity: Quantity = 'plain'): Series {
    const size = stored.length;
    let result = stored;
    this.spend(this.take.layers.length * LOOKUP_BYTES);
    this.take.layers.forEach(({ object: layer, animated }, index) => {
      const components = animated.get(object)?.get(property);
      if (!components) return;
      const adds = index > 0 && isAdditive(layer);
      const { series: own, samplers } = this.sample(
        components,
        adds ? stored.map(() => neutralValue(layer, quantity)) : stored,
      );
      if (quantity !== 'plain' && quantity !== 'scale') {
        const degrees = measureMissedKeys(own, quantity, samplers, this.frames);
        if (degrees > this.miss.degrees) this.miss = { degrees, joint: object.name };
      }
      if (index === 0) {
        result = own;
        return;
      }
      const weight = animated.get(layer)?.get('Weight') ?? [];
      const percents = this.sample(weight, Float64Array.of(layer.number('Weight') ?? 100)).series;
      result = applyLayer(layer, percents, result, own, size, quantity);
      this.spend(result.length * 4);
    });
    return result;
  }

  /** What was lost by keeping only whole frames, if that is worth a warning. */
  describeMiss(): string | undefined {
    const { degrees, joint } = this.miss;
    if (degrees <= NOTICEABLE_DEGREES) return undefined;
    const { name, frameRate } = this.timing;
    const loss = `"${joint}" is off by up to ${rounded(degrees)}° there; a higher frameRate option keeps more`;
    return `"${name}" has keys between its frames, and at ${rounded(frameRate)} fps ${loss}`;
  }

  /**
   * @param fallback for components that have neither keys nor a value
   * @returns also the samplers of the components that change
   */
  private sample(
    components: readonly Component[],
    fallback: Series,
  ): { series: Series; samplers: Map<number, CurveSampler> } {
    const size = fallback.length;
    const constants = fallback.slice();
    const samplers = new Map<number, CurveSampler>();
    components.slice(0, size).forEach(({ curve: readCurve, value }, component) => {
      const curve = readCurve?.();
      if (curve) this.spend(curve.times.length * KEY_BYTES);
      const sampler = curve && new CurveSampler(curve, this.frames);
      const constant = sampler ? sampler.constant() : (value ?? fallback[component]);
      if (constant !== undefined) constants[component] = constant;
      else if (sampler) samplers.set(component, sampler);
    });
    if (samplers.size === 0) return { series: constants, samplers };

    this.spend(this.frames.count * size * 4);
    const series = new Float64Array(this.frames.count * size);
    if (samplers.size < size) for (let i = 0; i < series.length; i++) series[i] = constants[i % size];
    for (const [component, sampler] of samplers) sampler.fill(series, component, size);
    return { series, samplers };
  }
}

/** The curves of a take that have keys, on the properties that `counts` accepts. */
export function* curvesOf(
  { layers }: Take,
  counts: (object: FbxObject, property: string) => boolean = () => true,
): Generator<Curve> {
  for (const { animated } of layers) {
    for (const [object, properties] of animated) {
      for (const [property, components] of properties) {
        if (counts(object, property)) yield* components.flatMap(({ curve }) => curve?.() ?? []);
      }
    }
  }
}

function rangeOfKeys(take: Take): [start: number, stop: number] {
  let start = Infinity;
  let stop = -Infinity;
  for (const { times } of curvesOf(take)) {
    start = Math.min(start, times[0]);
    stop = Math.max(stop, times[times.length - 1]);
  }
  return start <= stop ? [start, stop] : [0, 0];
}
