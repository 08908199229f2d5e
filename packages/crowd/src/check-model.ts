import { CHANNELS, type Clip, type DiagnosticCode, type Model, OsseinError } from '@ossein/core';

/** Throws unless the kernels can trust the skeleton and the clips. */
export function checkModel({ skeleton: { parents }, inverseBinds, clips }: Model): void {
  const misplaced = parents.findIndex((parent, joint) => !(parent >= -1 && parent < joint));
  if (misplaced >= 0) {
    throw new OsseinError('invalid-skeleton', `the parent of joint ${misplaced} does not come before it`);
  }
  if (!holdsNumbers(inverseBinds, parents.length * 12)) {
    throw new OsseinError('invalid-skeleton', 'inverseBinds should hold 12 finite numbers per joint');
  }
  for (const clip of clips) checkClip(clip, parents.length);
}

export function checkClip(clip: Clip, jointCount: number): void {
  const { base, frameCount, frameRate } = clip;
  const fail = (code: DiagnosticCode, reason: string): never => {
    throw new OsseinError(code, `clip ${JSON.stringify(clip.name)} ${reason}`);
  };
  if (base.rotations.length !== jointCount * 4) {
    const counts = `has ${base.rotations.length / 4} joints and the skeleton ${jointCount}`;
    fail('skeleton-mismatch', `${counts}; bind or retarget it first`);
  }
  if (!(Number.isInteger(frameCount) && frameCount > 0 && Number.isFinite(frameRate) && frameRate > 0)) {
    fail('invalid-clip', `cannot have ${frameCount} frames at ${frameRate} per second`);
  }
  for (const [channel, size] of CHANNELS) {
    const { joints, values } = clip[channel];
    if (joints.some((joint) => joint >= jointCount))
      fail('invalid-clip', `has ${channel} for a missing joint`);
    if (
      !holdsNumbers(base[channel], jointCount * size) ||
      !holdsNumbers(values, joints.length * frameCount * size)
    ) {
      fail('invalid-clip', `has ${channel} that are not finite, or not ${size} per joint and frame`);
    }
  }
}

function holdsNumbers(values: Float32Array, length: number): boolean {
  return values.length === length && values.every(Number.isFinite);
}
