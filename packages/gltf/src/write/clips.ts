import type { GLTF } from '@gltf-transform/core';
import type { Clip, Model } from '@ossein/core';
import { dot, normalize, PATHS, type Property } from '../curve';
import type { BufferBuilder } from '../file/buffer-builder';
import { allFinite } from '../matrix';
import type { Report } from '../report';
import { createKeyReducer, type Track } from './reduce-keys';

export interface WriteClipOptions {
  /** True, the default, for a .glb; false for a self-contained .gltf. */
  readonly binary?: boolean;
  /** Drops keys as long as no joint or bone tip moves farther than this, in the model's units. By default all are kept. */
  readonly tolerance?: number;
}

/**
 * Appends a model's clips to a file's animations.
 * @param nodes per joint, its node
 */
export function writeClips(
  model: Omit<Model, 'space'>,
  nodes: readonly number[],
  buffer: BufferBuilder,
  { tolerance = 0 }: WriteClipOptions,
  report: Report,
): void {
  if (!(tolerance >= 0))
    throw report.error('invalid-option', `tolerance must be zero or more, not ${tolerance}`);
  if (model.clips.length === 0) return;
  const { json } = buffer;
  const targets = findTargets(model, nodes, json, report);
  const reduce = tolerance > 0 ? createKeyReducer(model) : undefined;
  const view = buffer.startView();
  const animations = json.animations ?? [];
  const names = new Set(animations.map(({ name }) => name));
  const written = new Map<string, number>();
  const addOnce = (key: string, values: () => Float32Array, type: 'SCALAR' | 'VEC3' | 'VEC4'): number => {
    const accessor = written.get(key) ?? buffer.addAccessor(values(), type, view, type === 'SCALAR');
    written.set(key, accessor);
    return accessor;
  };

  for (const clip of model.clips) {
    const { frameRate, frameCount } = clip;
    if (clip.rootMotion)
      report.warn(
        'root-motion-dropped',
        `"${clip.name}" is written without the travel that was extracted from it`,
      );
    const tracks = PATHS.flatMap((property) => tracksOf(clip, property));
    const reduced = frameCount > 1 ? reduce?.(clip, tracks, tolerance) : undefined;
    const everyFrame = new Uint32Array(frameCount).map((_, frame) => frame);
    const ends = Uint32Array.from(new Set([0, frameCount - 1]));
    const inputs = new Map<Uint32Array, number>();
    const animation: GLTF.IAnimation = {
      name: freeName(clip.name, names, report),
      channels: [],
      samplers: [],
      extras: { ossein: { frameRate } },
    };
    const addChannel = (joint: number, { path }: Property, frames: Uint32Array, output: number): void => {
      const input =
        inputs.get(frames) ??
        addOnce(
          `${frameRate} ${frames}`,
          () => new Float32Array(frames).map((frame) => frame / frameRate),
          'SCALAR',
        );
      inputs.set(frames, input);
      animation.channels.push({
        sampler: animation.samplers.push({ input, output }) - 1,
        target: { node: nodes[joint], path },
      });
    };

    tracks.forEach(({ joint, property, values }, i) => {
      const frames = reduced?.[i] ?? everyFrame;
      addChannel(
        joint,
        property,
        frames,
        buffer.addAccessor(pickKeys(values, property.size, frames), `VEC${property.size}`, view),
      );
    });
    for (const [kind, property] of PATHS.entries()) {
      const { channel, size } = property;
      const moving = new Set(clip[channel].joints);
      for (const joint of [...targets[kind]].filter((target) => !moving.has(target))) {
        const value = clip.base[channel].subarray(joint * size, (joint + 1) * size);
        const held = (): Float32Array => pickKeys(value, size, new Uint32Array(ends.length));
        addChannel(joint, property, ends, addOnce(`${ends.length}×${value}`, held, `VEC${size}`));
      }
    }
    animations.push(animation);
  }
  json.animations = animations;
}

/**
 * Per property, the joints that every clip gets a channel for: those that any clip in the file changes, since
 * some players leave a node as the last clip left it. Checks the clips on the way.
 */
function findTargets(
  { skeleton, clips }: Omit<Model, 'space'>,
  nodes: readonly number[],
  json: GLTF.IGLTF,
  report: Report,
): Set<number>[] {
  const animated = new Set(
    json.animations?.flatMap(({ channels }) =>
      channels?.map(({ target }) => `${target.node} ${target.path}`),
    ),
  );
  const targets = PATHS.map(({ path, channel, size }) => {
    const joints = new Set([...nodes.keys()].filter((joint) => animated.has(`${nodes[joint]} ${path}`)));
    for (const { name, frameRate, base, [channel]: tracks } of clips) {
      if (base[channel].length !== nodes.length * size) {
        throw report.error(
          'skeleton-mismatch',
          `"${name}" has ${base[channel].length / size} joints, but the skeleton has ${nodes.length}`,
        );
      }
      if (
        !(frameRate > 0 && allFinite([frameRate]) && allFinite(base[channel]) && allFinite(tracks.values))
      ) {
        throw report.error('non-finite', `"${name}" has numbers that are not finite`);
      }
      for (const joint of tracks.joints) joints.add(joint);
      base[channel].forEach((value, i) => {
        if (value !== skeleton.rest[channel][i]) joints.add(Math.floor(i / size));
      });
    }
    return joints;
  });
  // An animation must have a channel.
  if (targets.every((joints) => joints.size === 0)) targets[0].add(0);
  return targets;
}

function tracksOf(clip: Clip, property: Property): Track[] {
  const { joints, values } = clip[property.channel];
  const { size } = property;
  const tracks = Array.from(joints, (joint) => ({
    joint,
    property,
    values: new Float32Array(clip.frameCount * size),
  }));
  for (let start = 0, i = 0; start < clip.frameCount * size; start += size) {
    for (const track of tracks) for (let c = 0; c < size; c++) track.values[start + c] = values[i++];
  }
  return tracks;
}

/** Rotations come out unit, each in the hemisphere of the one before, for players that blend them naively. */
function pickKeys(values: Float32Array, size: number, frames: Uint32Array): Float32Array {
  const out = new Float32Array(frames.length * size);
  for (let key = 0, at = 0; key < frames.length; key++, at += size) {
    const from = frames[key] * size;
    const sign = size === 4 && key > 0 && dot(values, from, out, at - 4) < 0 ? -1 : 1;
    for (let c = 0; c < size; c++) out[at + c] = values[from + c] * sign;
    if (size === 4 && !normalize(out, at)) out[at + 3] = 1;
  }
  return out;
}

/** Players find clips by name, so no two may share one. */
function freeName(wanted: string, taken: Set<string | undefined>, report: Report): string {
  const stem = wanted || 'animation';
  let name = stem;
  for (let copy = 2; taken.has(name); copy++) name = `${stem}_${copy}`;
  if (name !== stem)
    report.warn('clip-renamed', `there is already a clip called "${stem}", so this one is "${name}"`);
  taken.add(name);
  return name;
}
