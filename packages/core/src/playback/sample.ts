import type { Clip, Tracks } from '../model/clip';
import { copyPose, type Pose } from '../model/pose';

/** Writes the pose at `time` seconds to `out`, clamping to the clip's ends. */
export function sampleClip(clip: Clip, time: number, out: Pose): Pose {
  return sampleFrame(clip, time * clip.frameRate, out);
}

/**
 * A place in a clip, in frames. Per-frame code owns one and passes it, because a fraction passed as an argument
 * is boxed on the heap wherever the call is not inlined.
 */
export class Playhead {
  frame = 0;
}

/** Carries the frame that `sampleFrame` is given as a plain number. */
const scratch = /* @__PURE__ */ new Playhead();

/** Like `sampleClip`, by frame number; whole frames give the stored values exactly. */
export function sampleFrame(clip: Clip, frame: number, out: Pose): Pose {
  scratch.frame = frame;
  return sampleAt(clip, scratch, out);
}

/** `sampleFrame` at a playhead, which it clamps to the clip. */
export function sampleAt(clip: Clip, at: Playhead, out: Pose): Pose {
  const to = clampToClip(clip, at);
  copyPose(clip.base, out);
  lerpTracks(clip.translations, at, to, out.translations);
  slerpTracks(clip.rotations, at, to, out.rotations);
  lerpTracks(clip.scales, at, to, out.scales);
  if (out.weights && out.weights.length === clip.base.weights?.length)
    sampleWeightTracks(clip, at, out.weights);
  return out;
}

/** Returns the whole frame that follows the playhead, or at the clip's end its last. */
function clampToClip({ frameCount }: Clip, at: Playhead): number {
  at.frame = at.frame > 0 ? Math.min(at.frame, frameCount - 1) : 0;
  return Math.min((at.frame | 0) + 1, frameCount - 1);
}

/** Writes the weights of the morphs that have a track, and leaves the others. */
export function sampleWeightTracks(clip: Clip, at: Playhead, out: Float32Array): void {
  if (!clip.weights) return;
  const { morphs, values } = clip.weights;
  const to = clampToClip(clip, at);
  const from = at.frame | 0;
  const t = at.frame - from;
  for (let i = 0, a = from * morphs.length, b = to * morphs.length; i < morphs.length; i++, a++, b++)
    out[morphs[i]] = values[a] + (values[b] - values[a]) * t;
}

function lerpTracks({ joints, values }: Tracks, at: Playhead, to: number, out: Float32Array): void {
  const from = at.frame | 0;
  const t = at.frame - from;
  const count = joints.length;
  for (let i = 0, a = from * count * 3, b = to * count * 3; i < count; i++, a += 3, b += 3) {
    const o = joints[i] * 3;
    out[o] = values[a] + (values[b] - values[a]) * t;
    out[o + 1] = values[a + 1] + (values[b + 1] - values[a + 1]) * t;
    out[o + 2] = values[a + 2] + (values[b + 2] - values[a + 2]) * t;
  }
}

/** Up to this 1 - cos θ (a turn of 36° in one frame), three terms of the series are as good as float32. */
const SERIES_REACH = 0.05;

/**
 * Slerp weighs its ends by sin(tθ) / sin θ. That ratio is a power series in 1 - cos θ whose coefficients
 * depend on t alone, so they are shared by all joints, and no trigonometry or square root is left.
 */
function slerpTracks({ joints, values }: Tracks, at: Playhead, to: number, out: Float32Array): void {
  const from = at.frame | 0;
  const t = at.frame - from;
  const s = 1 - t;
  const s1 = (s * (1 - s * s)) / 3;
  const s2 = (s1 * (4 - s * s)) / 10;
  const s3 = (s2 * (9 - s * s)) / 21;
  const t1 = (t * (1 - t * t)) / 3;
  const t2 = (t1 * (4 - t * t)) / 10;
  const t3 = (t2 * (9 - t * t)) / 21;
  const count = joints.length;
  for (let i = 0, a = from * count * 4, b = to * count * 4; i < count; i++, a += 4, b += 4) {
    const ax = values[a];
    const ay = values[a + 1];
    const az = values[a + 2];
    const aw = values[a + 3];
    const bx = values[b];
    const by = values[b + 1];
    const bz = values[b + 2];
    const bw = values[b + 3];
    const cosine = ax * bx + ay * by + az * bz + aw * bw;
    const x = 1 - Math.abs(cosine);
    let wa = s + x * (s1 + x * (s2 + x * s3));
    let wb = t + x * (t1 + x * (t2 + x * t3));
    if (x > SERIES_REACH) {
      const angle = Math.acos(1 - x);
      wa = Math.sin(s * angle) / Math.sin(angle);
      wb = Math.sin(t * angle) / Math.sin(angle);
    }
    if (cosine < 0) wb = -wb;
    const o = joints[i] * 4;
    out[o] = ax * wa + bx * wb;
    out[o + 1] = ay * wa + by * wb;
    out[o + 2] = az * wa + bz * wb;
    out[o + 3] = aw * wa + bw * wb;
  }
}
