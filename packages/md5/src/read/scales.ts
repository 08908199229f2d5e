import {
  bakeClip,
  type Clip,
  type Model,
  OsseinError,
  type ReadResult,
  sampleFrame,
  type Warning,
} from '@ossein/core';
import { printable, readJson } from '@ossein/text';
import { boolean, maxValue, minValue, number, objectWithRest, optional, pipe, record, string } from 'valibot';
import type { ReadMd5Options } from './syntax';

const LARGEST = 1e4;
/** Stands in for 0, since a child's scale is its own divided by its parent's. */
const SMALLEST = 1e-4;

/**
 * Applies the .md5scale file of a Quake II remaster animation, which scales single joints in single frames.
 * @param animation as `readMd5Anim` gave it
 * @throws OsseinError on bad input
 */
export function readMd5Scale(
  input: Uint8Array | string,
  animation: Model,
  options: ReadMd5Options = {},
): ReadResult {
  const { file, limits } = options;
  const { names, parents } = animation.skeleton;
  const [clip] = animation.clips;
  if (!clip) throw new OsseinError('no-clip', 'there is no animation to scale', { file });
  const frames = objectWithRest(
    { scale_positions: optional(boolean()) },
    pipe(number(), minValue(0), maxValue(LARGEST)),
  );
  const { value, warnings } = readJson(input, record(string(), frames), {
    ...options,
    kind: 'an .md5scale file',
    keywords: [],
  });
  const entries = new Map(Object.entries(value));
  const byJoint = names.map((name) => entries.get(name));

  // The file's scale is not inherited, whereas a pose's is, so each joint undoes its parent's.
  const scaleOf = (joint: number, frame: number): number => Math.max(byJoint[joint]?.[frame] ?? 1, SMALLEST);
  const scaled = bakeClip(
    clip,
    clip.base,
    (frame, pose) => {
      sampleFrame(clip, frame, pose);
      parents.forEach((parent, joint) => {
        const [own, inherited] = [scaleOf(joint, frame), scaleOf(parent, frame)];
        const reach = (byJoint[joint]?.scale_positions ? own : 1) / inherited;
        for (let i = joint * 3; i < joint * 3 + 3; i++) {
          pose.translations[i] *= reach;
          pose.scales[i] *= own / inherited;
        }
      });
    },
    limits,
  );
  return {
    model: { ...animation, clips: [scaled] },
    warnings: [...warnings, ...describeStrays(entries, names, clip, file)],
  };
}

function describeStrays(
  entries: Map<string, object>,
  names: readonly string[],
  { frameCount }: Clip,
  file?: string,
): Warning[] {
  const isKnown = (key: string): boolean =>
    key === 'scale_positions' || (String(Number(key) >>> 0) === key && Number(key) < frameCount);
  const strays = [...entries].flatMap(([name, frames]) =>
    names.includes(name)
      ? Object.keys(frames)
          .filter((key) => !isKnown(key))
          .map((key) => `frame ${key} of "${name}"`)
      : [`the joint "${name}"`],
  );
  if (strays.length === 0) return [];
  const others = strays.length > 1 ? `, and ${strays.length - 1} more` : '';
  return [
    {
      file,
      code: 'scale-dropped',
      message: `ignored scales for what the animation lacks: ${printable(strays[0])}${others}`,
    },
  ];
}
