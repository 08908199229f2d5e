import type { Clip, Tracks, WeightTracks } from '../model/clip';
import { copyPose, type Pose } from '../model/pose';

/** Writes the pose at `time` seconds to `out`, clamping to the clip's ends. */
export function sampleClip(clip: Clip, time: number, out: Pose): Pose {
  return sampleFrame(clip, time * clip.frameRate, out);
}

/** Like `sampleClip`, by frame number; whole frames give the stored values exactly. */
export function sampleFrame(clip: Clip, frame: number, out: Pose): Pose {
  cursor[0] = frame;
  return sampleAtCursor(clip, out);
}

/** The frame being sampled. As an argument, a fraction would be boxed on the heap wherever a call is not inlined. */
export const cursor = /* @__PURE__ */ new Float64Array(1);

export function sampleAtCursor(clip: Clip, out: Pose): Pose {
  const last = clip.frameCount - 1;
  cursor[0] = cursor[0] > 0 ? Math.min(cursor[0], last) : 0;
  const from = cursor[0] | 0;
  const to = Math.min(from + 1, last);
  copyPose(clip.base, out);
  lerpTracks(clip.translations, from, to, out.translations);
  slerpTracks(clip.rotations, from, to, out.rotations);
  lerpTracks(clip.scales, from, to, out.scales);
  if (clip.weights && out.weights && out.weights.length === clip.base.weights?.length)
    lerpWeights(clip.weights, from, to, out.weights);
  return out;
}

function lerpWeights({ morphs, values }: WeightTracks, from: number, to: number, out: Float32Array): void {
  const t = cursor[0] - from;
  for (let i = 0, a = from * morphs.length, b = to * morphs.length; i < morphs.length; i++, a++, b++)
    out[morphs[i]] = values[a] + (values[b] - values[a]) * t;
}

function lerpTracks({ joints, values }: Tracks, from: number, to: number, out: Float32Array): void {
  const t = cursor[0] - from;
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
function slerpTracks({ joints, values }: Tracks, from: number, to: number, out: Float32Array): void {
  const t = cursor[0] - from;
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
