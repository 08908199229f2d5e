import { type Clip, clipDuration, type Model } from '@ossein/core';
import { difference } from '../curve';
import type { Draft } from '../draft/draft';
import type { AnimationJson, SamplerJson } from '../file/json';
import type { Source } from '../file/open';
import { isSound, startOf } from '../read/curves';
import { SAME_MOMENT } from '../read/frame-rate';
import type { AnimationWriter } from '../write/clips';
import { ClipColumns, keyOf, type Slot } from '../write/slots';
import { KeyCutter } from './cut-keys';
import { setNote } from './notes';

/**
 * One animation of an edited file: `{ animation }` keeps one of the file's own, `{ animation, clip }` changes it, and
 * `{ clip }` adds one.
 */
export interface GltfClipEdit {
  /** An index into the file's animations, and so into the clips that `readGltf` gives. */
  readonly animation?: number;
  /**
   * On the skeleton that `readGltf` gives, and so before any `scale` or `space`. Channels in which it does not differ
   * from the file's animation keep their own keys and interpolation, and so do channels that Ossein does not play.
   */
  readonly clip?: Clip;
  /** If `clip` is trimmed, the time in seconds at which it begins in the file's clip. */
  readonly start?: number;
}

interface Editing {
  readonly source: Source;
  readonly draft: Draft;
  /** As read from `source`. */
  readonly model: Model;
  readonly writer: AnimationWriter;
}

/** Values that differ by less than this part of their size differ only by the rounding of an edit. */
const UNCHANGED = 1e-6;

/** Replaces a draft's animations by those that `edits` describe. */
export function editAnimations(editing: Editing, edits: readonly GltfClipEdit[]): void {
  const { draft, model, writer } = editing;
  const edited = edits.map(({ animation, clip, start = 0 }, i) => {
    if (animation === undefined ? !clip : !model.clips[animation]) {
      const wanted = `a clip, or the index of one of the file's ${model.clips.length} animations`;
      throw draft.report.error('invalid-option', `clips[${i}] must have ${wanted}`);
    }
    if (!(start >= 0 && start < Infinity))
      throw draft.report.error('invalid-option', `clips[${i}].start must be zero or more, not ${start}`);
    return animation === undefined
      ? undefined
      : editAnimation(editing, animation, clip ?? model.clips[animation], start);
  });
  // New animations take their names and channels with regard to those that stay.
  draft.json.animations = edited.filter((animation) => animation !== undefined);
  const added = writer.describeClips(
    edits.flatMap(({ animation, clip }) => (animation === undefined && clip) || []),
  );
  draft.json.animations = edited.flatMap((animation) => animation ?? added.shift() ?? []);
}

/** Where a clip lies in the animation that it was made from. */
interface Stretch {
  /** Its first frame, in the clip that was read. */
  readonly firstFrame: number;
  /** Whether it covers all of the animation, so that no key needs to be cut or moved. */
  readonly isWhole: boolean;
}

/** The file's animation at `index`, made to play as `clip`. It shares no sampler with the original. */
function editAnimation(editing: Editing, index: number, clip: Clip, start: number): AnimationJson {
  const { source, draft, model, writer } = editing;
  const original = draft.json.animations?.[index] ?? { channels: [], samplers: [] };
  const { channels } = source.gltf.animations[index];
  const read = model.clips[index];
  const firstFrame = Math.round(start * read.frameRate);
  const from = startOf(source, index) + firstFrame / read.frameRate;
  const isWhole = from === 0 && Math.abs(clipDuration(clip) - clipDuration(read)) < SAME_MOMENT;

  const columns = writer.open(clip);
  const rewritten = findSlotsToRewrite(editing, index, columns, { firstFrame, isWhole });
  const newKeys = new Map(
    writer.writeSamplers(columns, rewritten).map((sampler, i) => [keyOf(rewritten[i]), sampler]),
  );
  const cutter = isWhole ? undefined : new KeyCutter(draft, from, clip);

  const lastChannels = new Map(channels.map(({ target }, number) => [keyOf(target), number]));
  const edited: AnimationJson = { ...original, channels: [], samplers: [] };
  const addSampler = (sampler: SamplerJson): number => edited.samplers.push(sampler) - 1;
  const copies = new Map<number, number>();
  for (const [number, { target, sampler }] of channels.entries()) {
    const key = keyOf(target);
    const isOverridden = writer.slots.has(key) && lastChannels.get(key) !== number;
    if (isOverridden) continue;
    const [channel, own, keys] = [original.channels[number], original.samplers[sampler], newKeys.get(key)];
    if (!keys && !copies.has(sampler))
      copies.set(sampler, addSampler(cutter?.cut(own, target.path) ?? { ...own }));
    const copy = keys
      ? addSampler({ ...own, ...keys, interpolation: undefined })
      : (copies.get(sampler) ?? 0);
    edited.channels.push({ ...channel, sampler: copy });
  }
  for (const { node, path } of rewritten) {
    const key = keyOf({ node, path });
    const keys = lastChannels.has(key) ? undefined : newKeys.get(key);
    if (keys) edited.channels.push({ sampler: addSampler(keys), target: { node, path } });
  }
  if (clip.name !== read.name) edited.name = clip.name;
  if (!isWhole || rewritten.length > 0) setNote(edited, 'frameRate', clip.frameRate);
  return edited;
}

/** The slots that cannot keep the keys that they have in the file's animation at `index`, or have none and need some. */
function findSlotsToRewrite(
  { source, model, writer }: Editing,
  index: number,
  after: ClipColumns,
  { firstFrame, isWhole }: Stretch,
): Slot[] {
  const { channels, samplers } = source.gltf.animations[index];
  const samplerOf = new Map(channels.map(({ target, sampler }) => [keyOf(target), samplers[sampler]]));
  const before = new ClipColumns(model.clips[index], model.skeleton.rest);
  const isResampled = after.clip.frameRate !== before.clip.frameRate;
  const all = [...writer.slots.values()];
  const rewritten = all.filter((slot) => {
    if (differs(slot, before, after, firstFrame)) return true;
    const sampler = samplerOf.get(keyOf(slot));
    if (!sampler) return false;
    // Dropping keys would turn a jump into a ramp.
    const isReduced = writer.reducesKeys && !(sampler.interpolation === 'STEP' && after.moves(slot));
    // A rotation's keys must be unit, and a cubic's values between its keys are not.
    const cannotBeCut = !isWhole && sampler.interpolation === 'CUBICSPLINE' && slot.path === 'rotation';
    return (
      isResampled || isReduced || cannotBeCut || !isSound(source, sampler, slot.path, slot.targets.length)
    );
  });
  // An animation must have a channel.
  return channels.length + rewritten.length > 0 ? rewritten : all.slice(0, 1);
}

/** Whether a slot of `after` is anything but the frames of `before` from `firstFrame` on. */
function differs(slot: Slot, before: ClipColumns, after: ClipColumns, firstFrame: number): boolean {
  const isStill = !before.moves(slot) && !after.moves(slot);
  const [old, now] = [before, after].map((columns) => (isStill ? columns.first(slot) : columns.all(slot)));
  const { size } = slot.property;
  const offset = isStill ? 0 : firstFrame * size * slot.targets.length;
  if (offset + now.length > old.length) return true;
  for (let at = 0; at < now.length; at += size) {
    const gap = difference(size, old, offset + at, now, at);
    if (gap === 0) continue;
    if (!(gap <= UNCHANGED * Math.hypot(...now.subarray(at, at + size)))) return true;
  }
  return false;
}
