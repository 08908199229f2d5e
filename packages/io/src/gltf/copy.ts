import type { Clip, Model, ReadResult, Space } from '@ossein/core';
import { editGltf, type GltfClipEdit, readGltf } from '@ossein/gltf';
import type { Reading, ReadJob, WriteJob, Written } from '../format';
import type { Original } from '../open/open';
import { extensionOf } from '../paths';

/** Reads a glTF, and keeps what it was read from. */
export async function readKeeping(bytes: Uint8Array, { file, limits, around }: ReadJob): Promise<Reading> {
  const resources = new Map<string, Uint8Array>();
  const resolve = async (uri: string): Promise<Uint8Array | undefined> => {
    const resource = await around.resolve(uri);
    if (resource) resources.set(uri, resource);
    return resource;
  };
  const result: ReadResult = await readGltf(bytes, { file, limits, resolve });
  return { ...result, original: { bytes, resources, model: result.model } };
}

/** A copy of the original with the model's clips, turned and scaled if need be. */
export function writeCopy(
  { bytes, resources, model: read }: Original,
  { clips, space }: Model,
  job: WriteJob & { readonly file: string; readonly to?: Space; readonly trimmedFrom?: number },
): Promise<Written> {
  return editGltf(bytes, {
    ...job,
    binary: extensionOf(job.path) !== 'gltf',
    resolve: async (uri) => resources.get(uri),
    clips: traceClips(clips, read.clips, job.trimmedFrom),
    space: job.to && { from: space, to: job.to },
  });
}

/** A clip is one of the file's own, or an edit of an absent one of its name, or new. */
function traceClips(clips: readonly Clip[], own: readonly Clip[], trimmedFrom = 0): GltfClipEdit[] {
  const absent = new Set([...own.keys()].filter((animation) => !clips.includes(own[animation])));
  return clips.map((clip) => {
    if (own.includes(clip)) return { animation: own.indexOf(clip) };
    const animation = [...absent].find((each) => own[each].name === clip.name);
    if (animation === undefined) return { clip };
    absent.delete(animation);
    const { frameRate } = own[animation];
    return { animation, clip, start: Math.round(trimmedFrom * frameRate) / frameRate };
  });
}
