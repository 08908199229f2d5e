import type { Bounds, Clip } from '@ossein/core';
import { quat } from 'gl-matrix';
import { type JointProperty, PATHS } from '../curve';

/** Per property, a joint's value in every frame. */
type Locals = Record<JointProperty['path'], Float32Array>;

const IDENTITY = Float64Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0);

/** One joint through a clip, both as it should move and as the keys chosen so far make it move. */
export class JointMotion {
  /** As the clip has them. */
  readonly wanted: Locals;
  /** As a loader will sample them. The same as `wanted` until keys are chosen. */
  readonly played: Locals;
  /** Model-space matrices, twelve numbers a frame. */
  readonly exact: Float64Array;
  #fitted?: Float64Array;
  #drift?: Float64Array;
  readonly #trial = new Float64Array(12);

  constructor(
    clip: Clip,
    joint: number,
    private readonly parent: JointMotion | undefined,
  ) {
    const [translation, rotation, scale] = PATHS.map((property) => valuesOf(clip, joint, property));
    this.wanted = { translation, rotation, scale };
    this.played = { ...this.wanted };
    this.exact = compose(parent?.exact, this.wanted);
  }

  /** The square of the farthest that a corner of `box` strays in a frame, if one property has `value` there. */
  miss(frame: number, path: JointProperty['path'], value: Float32Array, { min, max }: Bounds): number {
    const { translation, rotation, scale } = this.played;
    const d = this.#trial;
    const at = frame * 12;
    composeFrame(
      d,
      0,
      this.parent ? this.parent.fitted() : IDENTITY,
      this.parent ? at : 0,
      path === 'translation' ? value : translation,
      path === 'translation' ? 0 : frame * 3,
      path === 'rotation' ? value : rotation,
      path === 'rotation' ? 0 : frame * 4,
      path === 'scale' ? value : scale,
      path === 'scale' ? 0 : frame * 3,
    );
    for (let i = 0; i < 12; i++) d[i] -= this.exact[at + i];
    let worst = 0;
    for (let corner = 0; corner < 8; corner++) {
      const x = corner & 1 ? max[0] : min[0];
      const y = corner & 2 ? max[1] : min[1];
      const z = corner & 4 ? max[2] : min[2];
      const dx = d[0] * x + d[1] * y + d[2] * z + d[3];
      const dy = d[4] * x + d[5] * y + d[6] * z + d[7];
      const dz = d[8] * x + d[9] * y + d[10] * z + d[11];
      worst = Math.max(worst, dx * dx + dy * dy + dz * dz);
    }
    return worst;
  }

  /** The rotations that undo the parent's error, so that errors do not add up along a limb. */
  correctedRotations(): Float32Array {
    const drift = this.parent?.drift();
    const out = this.wanted.rotation.slice();
    for (let at = 0; drift && at < out.length; at += 4) {
      const rotation = out.subarray(at, at + 4);
      quat.normalize(rotation, quat.multiply(rotation, drift.subarray(at, at + 4), rotation));
    }
    return out;
  }

  /** Like `exact`, from `played`, which must be final. */
  private fitted(): Float64Array {
    this.#fitted ??= compose(this.parent?.fitted(), this.played);
    return this.#fitted;
  }

  /** Per frame, the turn in the joint's own space from how it is played to how it should be. */
  private drift(): Float64Array {
    if (this.#drift) return this.#drift;
    const drift = Float64Array.from(this.correctedRotations());
    const undo = quat.create();
    for (let at = 0; at < drift.length; at += 4) {
      const turn = drift.subarray(at, at + 4);
      quat.multiply(turn, quat.conjugate(undo, this.played.rotation.subarray(at, at + 4)), turn);
    }
    this.#drift = drift;
    return drift;
  }
}

function valuesOf(clip: Clip, joint: number, { channel, size }: JointProperty): Float32Array {
  const { joints, values } = clip[channel];
  const track = joints.indexOf(joint);
  const [source, start, stride] =
    track < 0 ? [clip.base[channel], joint * size, 0] : [values, track * size, joints.length * size];
  const out = new Float32Array(clip.frameCount * size);
  for (let frame = 0; frame < clip.frameCount; frame++) {
    for (let c = 0; c < size; c++) out[frame * size + c] = source[start + frame * stride + c];
  }
  return out;
}

function compose(parents: Float64Array | undefined, { translation, rotation, scale }: Locals): Float64Array {
  const out = new Float64Array(rotation.length * 3);
  for (let frame = 0; frame < rotation.length / 4; frame++) {
    composeFrame(
      out,
      frame * 12,
      parents ?? IDENTITY,
      parents ? frame * 12 : 0,
      translation,
      frame * 3,
      rotation,
      frame * 4,
      scale,
      frame * 3,
    );
  }
  return out;
}

/** out = parent · translation · rotation · scale, each at its offset. The rotation need not be quite unit. */
function composeFrame(
  out: Float64Array,
  o: number,
  parent: Float64Array,
  p: number,
  translation: Float32Array,
  t: number,
  rotation: Float32Array,
  r: number,
  scale: Float32Array,
  s: number,
): void {
  const x = rotation[r];
  const y = rotation[r + 1];
  const z = rotation[r + 2];
  const w = rotation[r + 3];
  const two = 2 / (x * x + y * y + z * z + w * w);
  for (let row = 0; row < 12; row += 4) {
    const a = parent[p + row];
    const b = parent[p + row + 1];
    const c = parent[p + row + 2];
    out[o + row] = (a + two * (b * (x * y + z * w) + c * (x * z - y * w) - a * (y * y + z * z))) * scale[s];
    out[o + row + 1] =
      (b + two * (a * (x * y - z * w) + c * (y * z + x * w) - b * (x * x + z * z))) * scale[s + 1];
    out[o + row + 2] =
      (c + two * (a * (x * z + y * w) + b * (y * z - x * w) - c * (x * x + y * y))) * scale[s + 2];
    out[o + row + 3] =
      a * translation[t] + b * translation[t + 1] + c * translation[t + 2] + parent[p + row + 3];
  }
}
