import { axisVector, computePalette, copyPose, localToModel, sampleFrame, skinPositions } from '@ossein/core';
import { jointPositions } from '@ossein/testing';
import { vec3 } from 'gl-matrix';

/** `[frame][side][joint]` positions as left, up, forward. */
export function track({ skeleton }, clip, limbs, space) {
  const [up, forward] = [space.up, space.forward].map(axisVector);
  const axes = [vec3.cross([], up, forward), up, forward];
  return Array.from({ length: clip.frameCount }, (_, frame) => {
    const all = jointPositions(skeleton, clip, frame);
    return limbs.map((side) =>
      side.map((j) => axes.map((axis) => vec3.dot(axis, all.subarray(j * 3, j * 3 + 3)))),
    );
  });
}

export const legLength = ([[limb]]) => vec3.distance(limb[3], limb[4]) + vec3.distance(limb[4], limb[5]);

/** Degrees between the two tracks' upper arms, forearms, thighs and shins. */
export function directionErrors(a, b) {
  const bone = (limb, i) => vec3.subtract([], limb[i + 1], limb[i]);
  const errors = a
    .flatMap((sides, f) =>
      sides.flatMap((limb, s) => [0, 1, 3, 4].map((i) => vec3.angle(bone(limb, i), bone(b[f][s], i)))),
    )
    .map((angle) => (angle * 180) / Math.PI)
    .sort((x, y) => x - y);
  return {
    mean: errors.reduce((x, y) => x + y) / errors.length,
    p95: errors[Math.floor(errors.length * 0.95)],
  };
}

/** Spans of at least 0.1 s in which a source's ankle (5) or ball (6) is near its lowest and all but still. */
export function plantedSpans(source, frameRate) {
  const leg = legLength(source);
  const spans = [];
  for (const side of [0, 1]) {
    for (let joint = 5; joint < source[0][side].length; joint++) {
      const path = source.map((sides) => sides[side][joint]);
      const low = path.map((point) => point[1]).sort((a, b) => a - b)[path.length >> 3];
      let first = 1;
      for (let f = 1; f <= path.length; f++) {
        const still = f < path.length && vec3.distance(path[f], path[f - 1]) * frameRate < 0.25 * leg;
        if (still && path[f][1] < low + 0.04 * leg) continue;
        if (f - first >= 0.1 * frameRate) spans.push({ side, joint, first, last: f - 1 });
        first = f + 1;
      }
    }
  }
  return spans;
}

/** The farthest that a planted joint strays over the floor, in leg lengths. */
export function drift(target, spans) {
  const strays = spans.flatMap(({ side, joint, first, last }) => {
    const [x, , z] = target[first][side][joint];
    return target
      .slice(first, last + 1)
      .map((sides) => Math.hypot(sides[side][joint][0] - x, sides[side][joint][2] - z));
  });
  return Math.max(...strays) / legLength(target);
}

/** At about 16 frames, the height of the lowest vertex that follows a foot or what hangs from it. */
export function soleHeights({ skeleton, meshes, inverseBinds, space }, clip, limbs) {
  const inFoot = (joint) =>
    joint >= 0 && (limbs.some((limb) => limb[5] === joint) || inFoot(skeleton.parents[joint]));
  const feet = skeleton.names.map((_, joint) => inFoot(joint));
  const axis = axisVector(space.up).indexOf(1);
  return Array.from({ length: 16 }, (_, i) => {
    const pose = sampleFrame(clip, Math.floor(((i + 0.5) / 16) * clip.frameCount), copyPose(clip.base));
    const palette = computePalette(localToModel(skeleton, pose), inverseBinds);
    let low = Infinity;
    for (const mesh of meshes) {
      const { joints, offsets } = mesh.influences;
      const positions = skinPositions(mesh, palette);
      for (let v = 0; v < offsets.length - 1; v++)
        if (feet[joints[offsets[v]]]) low = Math.min(low, positions[v * 3 + axis]);
    }
    return low;
  });
}

/** The largest change of velocity of any leg joint from frame to frame, in leg lengths. */
export function jolt(frames) {
  let worst = 0;
  for (let f = 2; f < frames.length - 1; f++) {
    for (const side of [0, 1]) {
      for (const joint of [3, 4, 5]) {
        const [a, b, c] = [f - 1, f, f + 1].map((at) => frames[at][side][joint]);
        worst = Math.max(worst, Math.hypot(...a.map((value, i) => value - 2 * b[i] + c[i])));
      }
    }
  }
  return worst / legLength(frames);
}
