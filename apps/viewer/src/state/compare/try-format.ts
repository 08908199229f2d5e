// Runs in the worker.
import { compareMotion, createClip, type Model, type Motion } from '@ossein/core';
import { type Character, openFiles } from '@ossein/io';
import type { Output } from '../files/outputs';
import { type Download, writeOutput } from '../files/write-output';
import { worstVertexError } from './vertex-error';

/** A character as one format keeps it. */
export interface Trial {
  /** What was written, read back. */
  readonly character: Character;
  readonly download: Download;
  /** Of its files together, unzipped. */
  readonly bytes: number;
  /** The farthest that a joint and a vertex stray, in metres. There is no vertex error without a mesh on both sides. */
  readonly jointError: number;
  readonly vertexError?: number;
}

/** Vertices are compared at this many moments at most, besides the one at which a joint is farthest out. */
const MOST_MOMENTS = 24;

/** A model's clip, or else its rest pose. */
function motionIn(model: Model): Motion {
  const rest = { name: 'rest pose', frameRate: 30, frameCount: 1 };
  return { model, clip: model.clips[0] ?? createClip(rest, model.skeleton.rest, {}) };
}

/** Writes a character that has one clip at most, reads it back, and measures what changed. */
export async function tryFormat(original: Character, output: Output): Promise<Trial> {
  const { files, download } = await writeOutput(original, output);
  const { characters, errors } = await openFiles(files);
  if (errors.length > 0) throw errors[0];
  const [read] = characters;

  // Readers may have to guess the unit and the axes, but we know what was written. Only a guessed facing is left open,
  // since a writer does not turn a model on the strength of one.
  const { up, metersPerUnit } = output.format.space;
  const forward = read.model.space.guessed?.includes('forward')
    ? output.format.space.forward
    : read.model.space.forward;
  const guessed = original.model.space.guessed?.filter((property) => property === 'forward');
  const a = motionIn({ ...original.model, space: { ...original.model.space, guessed } });
  const { position, space } = compareMotion(
    a,
    motionIn({ ...read.model, space: { up, forward, metersPerUnit } }),
  );
  const b = motionIn({ ...read.model, space });

  const steps = Math.min(MOST_MOMENTS, a.clip.frameCount) - 1;
  const frames = Array.from({ length: steps + 1 }, (_, i) =>
    Math.round((i / steps || 0) * (a.clip.frameCount - 1)),
  );
  const times = [...frames, position.worstFrame].map((frame) => frame / a.clip.frameRate);
  const hasMeshes = a.model.meshes.length > 0 && b.model.meshes.length > 0;
  return {
    character: { ...read, model: b.model },
    download,
    bytes: files.reduce((sum, { bytes }) => sum + bytes.length, 0),
    jointError: position.worst * a.model.space.metersPerUnit,
    vertexError: hasMeshes ? worstVertexError(a, b, times) : undefined,
  };
}
