import { readBvh } from '@ossein/bvh';
import type { OsseinError, ReadResult } from '@ossein/core';
import { readFbx } from '@ossein/fbx';
import { decodeImage } from '@ossein/image';
import { readMd5Anim, readMd5Mesh } from '@ossein/md5';
import { readJointMap, writeJointMap } from '@ossein/retarget';
import { readScene, writeScene } from '@ossein/scene';
import { unzip } from '../../packages/io/src/archives/unzip';
import { SAMPLES } from './samples';
import { checkModel, demand } from './soundness';

export interface Target {
  readonly samples: readonly (string | Uint8Array)[];
  /** Also checks the result. */
  readonly read: (bytes: Uint8Array) => unknown;
  readonly isFitError: (error: OsseinError) => boolean;
}

const file = 'sample';
/** One changed digit can make a take hours long, and every frame of what is read gets checked. */
const FBX_CLIP_BYTES = 2 ** 18;
const isPrintable = ({ message }: { message: string }): boolean => !/\p{Cc}/u.test(message);
/** Binary readers wrap whatever is thrown, so a slip of theirs shows as the cause. */
const isDeliberate = ({ file, cause }: OsseinError): boolean =>
  file !== undefined && !(cause instanceof TypeError);

function modelTarget(read: (bytes: Uint8Array) => ReadResult, samples: Target['samples']): Target {
  return {
    samples,
    read: (bytes) => {
      const { model, warnings } = read(bytes);
      checkModel(model);
      demand(warnings.every(isPrintable), 'warning');
    },
    isFitError: (error) => error.line !== undefined && isPrintable(error),
  };
}

/** @param rewrite reads a file and writes it again; doing so twice must change nothing more */
function jsonTarget(rewrite: (input: Uint8Array | string) => string, samples: readonly string[]): Target {
  return {
    samples,
    read: (bytes) => {
      const text = rewrite(bytes);
      demand(rewrite(text) === text, 'round trip');
    },
    isFitError: (error) => error.file === file && isPrintable(error),
  };
}

export const TARGETS: Record<string, Target> = {
  bvh: modelTarget(readBvh, SAMPLES.bvh),
  md5mesh: modelTarget(readMd5Mesh, SAMPLES.md5mesh),
  md5anim: modelTarget(readMd5Anim, SAMPLES.md5anim),
  fbx: {
    ...modelTarget((bytes) => readFbx(bytes, { file, limits: { clipBytes: FBX_CLIP_BYTES } }), SAMPLES.fbx),
    // Only a fault in the syntax of text has a line.
    isFitError: (error) => error.file === file && isPrintable(error),
  },
  scene: jsonTarget((input) => writeScene(readScene(input, { file }).scene), SAMPLES.scene),
  jointmap: jsonTarget((input) => writeJointMap(readJointMap(input, { file }).map), SAMPLES.jointmap),
  tga: {
    samples: SAMPLES.tga,
    read: (bytes) => {
      const { width, height, data } = decodeImage({ name: `${file}.tga`, mimeType: 'image/x-tga', bytes });
      demand(data.length > 0 && data.length === width * height * 4, 'pixels');
    },
    isFitError: (error) => isDeliberate(error) && !(error.cause instanceof RangeError),
  },
  zip: {
    samples: SAMPLES.zip,
    read: (bytes) => {
      const contents: readonly string[] = ['', SAMPLES.bvh[0], SAMPLES.md5anim[0]];
      for (const entry of unzip({ path: file, bytes }, 0, {}))
        demand(contents.includes(Buffer.from(entry.bytes).toString()), 'contents');
    },
    isFitError: isDeliberate,
  },
};
