import { type Clip, claimName, type Model } from '@ossein/core';
import { dot, normalize, PATHS } from '../curve';
import { boundsOf, type Draft } from '../draft/draft';
import type { PackOptions } from '../draft/pack';
import type { AccessorType, AnimationJson, SamplerJson } from '../file/json';
import { createKeyReducer, type KeyReducer, simplifyWeights, type Track } from '../keys/reduce';
import { allFinite, sequence } from '../values';
import { ClipColumns, keyOf, listSlots, type NodeMap, type Slot, valueIn } from './slots';

export interface WriteClipOptions extends PackOptions {
  /** Drops keys as long as no joint or bone tip moves farther than this, in the model's units. By default all are kept. */
  readonly tolerance?: number;
  /**
   * Makes the file small for the web, with `EXT_meshopt_compression` and `KHR_mesh_quantization`. Rounding and dropped
   * keys together stay within `tolerance`, which is then 0.001 by default.
   */
  readonly compress?: boolean;
}

/** Turns clips into a draft's animations. Times, and values that are held, are stored once for all of them. */
export class AnimationWriter {
  /** Everything that a channel could animate, by `keyOf`. */
  readonly slots: ReadonlyMap<string, Slot>;
  /** The morphs that have a slot. */
  private readonly morphs: ReadonlySet<number>;
  private readonly reduce?: KeyReducer;
  private readonly written = new Map<string, number>();

  constructor(
    private readonly draft: Draft,
    private readonly model: Omit<Model, 'clips' | 'space'>,
    nodeMap: NodeMap,
    { tolerance = 0, compress }: WriteClipOptions = {},
  ) {
    if (!(tolerance >= 0))
      throw draft.report.error('invalid-option', `tolerance must be zero or more, not ${tolerance}`);
    this.slots = listSlots(nodeMap);
    this.morphs = new Set([...nodeMap.morphsByNode.values()].flatMap(({ morphs }) => morphs));
    if (tolerance > 0 && !compress) this.reduce = createKeyReducer(model, tolerance);
  }

  get reducesKeys(): boolean {
    return this.reduce !== undefined;
  }

  /** Appends the clips to the draft's animations. */
  addClips(clips: readonly Clip[]): void {
    const { json } = this.draft;
    json.animations = [...(json.animations ?? []), ...this.describeClips(clips)];
  }

  /**
   * New animations, named unlike those of the draft. Each has a channel for whatever any animation changes, since
   * some players leave a node as the last clip left it.
   */
  describeClips(clips: readonly Clip[]): AnimationJson[] {
    const { json, report } = this.draft;
    const { rest } = this.model.skeleton;
    const others = json.animations ?? [];
    const animated = new Set(others.flatMap(({ channels }) => channels?.map(({ target }) => keyOf(target))));
    const columns = clips.map((clip) => this.open(clip));
    const changes = (clip: ClipColumns, slot: Slot): boolean => {
      const atRest = valueIn(rest, rest, slot);
      return clip.moves(slot) || clip.first(slot).some((value, i) => value !== atRest[i]);
    };
    const all = [...this.slots.values()];
    const needed = all.filter(
      (slot) => animated.has(keyOf(slot)) || columns.some((clip) => changes(clip, slot)),
    );
    // An animation must have a channel.
    const slots = needed.length > 0 ? needed : all.slice(0, 1);

    // Players find clips by name, so no two may share one.
    const names = new Map(others.map(({ name = '' }) => [name, 1]));
    return columns.map((values) => {
      const wanted = values.clip.name;
      const name = claimName(wanted || 'animation', names);
      if (name !== (wanted || 'animation'))
        report.warn(
          'clip-renamed',
          `there is already a clip called "${wanted || 'animation'}", so this one is "${name}"`,
        );
      return this.describe(values, name, slots);
    });
  }

  /** An animation with a channel for each of `slots`. */
  describe(columns: ClipColumns, name: string, slots: readonly Slot[]): AnimationJson {
    return {
      name,
      channels: slots.map(({ node, path }, sampler) => ({ sampler, target: { node, path } })),
      samplers: this.writeSamplers(columns, slots),
      extras: { ossein: { frameRate: columns.clip.frameRate } },
    };
  }

  /** Checks that a clip can be written, and warns of what will be lost. */
  open(clip: Clip): ClipColumns {
    const { report } = this.draft;
    const { rest, morphs = [] } = this.model.skeleton;
    const { name, frameRate, base, weights } = clip;
    for (const { channel, size } of PATHS) {
      if (base[channel].length === rest[channel].length) continue;
      const [own, wanted] = [base, rest].map((pose) => pose[channel].length / size);
      throw report.error('skeleton-mismatch', `"${name}" has ${own} joints, but the skeleton has ${wanted}`);
    }
    const numbers = PATHS.flatMap(({ channel }) => [base[channel], clip[channel].values]);
    if (
      !(
        frameRate > 0 && [[frameRate], ...numbers, base.weights ?? [], weights?.values ?? []].every(allFinite)
      )
    )
      throw report.error('non-finite', `"${name}" has numbers that are not finite`);

    if (clip.rootMotion)
      report.warn(
        'root-motion-dropped',
        `"${name}" is written without the travel that was extracted from it`,
      );
    if (base.weights && base.weights.length !== morphs.length) {
      if (weights)
        report.warn('morph-targets', `"${name}" is written without its weights, which are for other morphs`);
      return new ClipColumns({ ...clip, base: { ...base, weights: undefined }, weights: undefined }, rest);
    }
    const homeless = weights?.morphs.filter((morph) => !this.morphs.has(morph)) ?? [];
    if (homeless.length > 0) {
      const list = Array.from(homeless, (morph) => `"${morphs[morph]}"`).join(', ');
      report.warn('morph-targets', `"${name}" is written without the weights of ${list}, which no mesh has`);
    }
    return new ClipColumns(clip, rest);
  }

  /** A sampler for each slot. One that does not move gets a key at each end of the clip. */
  writeSamplers(columns: ClipColumns, slots: readonly Slot[]): SamplerJson[] {
    const { clip } = columns;
    const { frameRate, frameCount } = clip;
    const moving = new Map(
      slots.filter((slot) => columns.moves(slot)).map((slot) => [slot, columns.all(slot)]),
    );
    const kept = this.reduceKeys(clip, moving);
    const everyFrame = sequence(frameCount);
    const ends = Uint32Array.from(new Set([0, frameCount - 1]));
    const inputs = new Map<Uint32Array, number>();

    return slots.map((slot) => {
      const values = moving.get(slot);
      const frames = values ? (kept.get(slot) ?? everyFrame) : ends;
      const input =
        inputs.get(frames) ??
        this.addOnce(`${frameRate} ${frames}`, () => {
          const times = new Float32Array(frames).map((frame) => frame / frameRate);
          return this.draft.addAccessor(times, 'SCALAR', 'keys', boundsOf(times, 1));
        });
      inputs.set(frames, input);
      if (values) return { input, output: this.writeValues(slot, values, frames) };
      const held = columns.first(slot);
      const key = `${slot.path} ${ends.length}×${held}`;
      return {
        input,
        output: this.addOnce(key, () => this.writeValues(slot, held, new Uint32Array(ends.length))),
      };
    });
  }

  /** The frames that key reduction keeps of each slot. A slot that is left out keeps all. */
  private reduceKeys(
    clip: Clip,
    moving: ReadonlyMap<Slot, Float32Array>,
  ): Map<Slot, Uint32Array | undefined> {
    const kept = new Map<Slot, Uint32Array | undefined>();
    if (!this.reduce || clip.frameCount < 2) return kept;
    const tracks: (Track & { slot: Slot })[] = [];
    for (const [slot, values] of moving) {
      const { property, targets } = slot;
      if (property.path === 'weights') kept.set(slot, simplifyWeights(values, targets.length));
      else tracks.push({ slot, joint: targets[0], property, values });
    }
    this.reduce(clip, tracks)?.forEach((frames, i) => void kept.set(tracks[i].slot, frames));
    return kept;
  }

  /** Rotations come out unit, each in the hemisphere of the one before, for players that blend them naively. */
  private writeValues({ path, property, targets }: Slot, values: Float32Array, frames: Uint32Array): number {
    const width = property.size * targets.length;
    // A VRM animation's expression is the x of a translation.
    const [type, outWidth]: [AccessorType, number] =
      path === 'weights' ? ['SCALAR', width] : path === 'rotation' ? ['VEC4', 4] : ['VEC3', 3];
    const out = new Float32Array(frames.length * outWidth);
    for (let key = 0, at = 0; key < frames.length; key++, at += outWidth) {
      const from = frames[key] * width;
      const sign = type === 'VEC4' && key > 0 && dot(values, from, out, at - 4) < 0 ? -1 : 1;
      for (let c = 0; c < width; c++) out[at + c] = values[from + c] * sign;
      if (type === 'VEC4' && !normalize(out, at)) out[at + 3] = 1;
    }
    return this.draft.addAccessor(out, type, 'keys');
  }

  private addOnce(key: string, add: () => number): number {
    const accessor = this.written.get(key) ?? add();
    this.written.set(key, accessor);
    return accessor;
  }
}
