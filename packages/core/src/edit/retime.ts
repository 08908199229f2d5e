import { bakeClip, type Clip, clipDuration } from '../model/clip';
import { OsseinError } from '../model/diagnostics';
import { checkLimit, type Limits } from '../model/limits';
import { sampleRootMotion } from '../playback/root-motion';
import { Playhead, sampleFrame } from '../playback/sample';

/** The part of a clip between two times in seconds, each rounded to the nearest frame. */
export function trimClip(clip: Clip, start: number, end: number = Infinity): Clip {
  const first = Math.max(0, Math.round(start * clip.frameRate));
  const last = Math.min(clip.frameCount - 1, Math.round(end * clip.frameRate));
  if (!(first <= last)) {
    const range = end === Infinity ? `from ${start} s on` : `from ${start} s to ${end} s`;
    const duration = Number(clipDuration(clip).toFixed(3));
    throw new OsseinError('empty-range', `"${clip.name}" lasts ${duration} s, and has no frames ${range}`);
  }
  return retime(clip, clip.frameRate, last - first + 1, (frame) => first + frame);
}

/**
 * The same motion at another frame rate. The duration is rounded to a whole number of frames, and the
 * last frame is always the clip's own last, so that loops still close.
 */
export function resampleClip(clip: Clip, frameRate: number, limits?: Partial<Limits>): Clip {
  if (!(frameRate > 0 && frameRate < Infinity)) {
    throw new OsseinError('invalid-frame-rate', `a frame rate must be a positive number, not ${frameRate}`);
  }
  const step = clip.frameRate / frameRate;
  const last = clip.frameCount > 1 ? Math.max(1, Math.round((clip.frameCount - 1) / step)) : 0;
  const tracks = [clip.translations, clip.rotations, clip.scales, clip.weights];
  const floats = tracks.reduce((sum, track) => sum + (track?.values.length ?? 0), 0);
  checkLimit('clipBytes', Math.max(4, floats / clip.frameCount) * 4 * (last + 1), limits);
  return retime(
    clip,
    frameRate,
    last + 1,
    (frame) => (frame < last ? frame * step : clip.frameCount - 1),
    limits,
  );
}

function retime(
  clip: Clip,
  frameRate: number,
  frameCount: number,
  sourceFrame: (frame: number) => number,
  limits?: Partial<Limits>,
): Clip {
  const poses = bakeClip(
    { name: clip.name, frameRate, frameCount },
    clip.base,
    (frame, pose) => sampleFrame(clip, sourceFrame(frame), pose),
    limits,
  );
  if (!clip.rootMotion) return poses;
  const values = new Float32Array(frameCount * 4);
  const playhead = new Playhead();
  const sample = new Float64Array(4);
  for (let frame = 0; frame < frameCount; frame++) {
    playhead.frame = sourceFrame(frame);
    sampleRootMotion(clip.rootMotion, playhead, sample);
    values.set(sample, frame * 4);
  }
  return { ...poses, rootMotion: { up: clip.rootMotion.up, values } };
}
