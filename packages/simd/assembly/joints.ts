// The stages of posing, which a crowd and a single character share. `bytes` is the size of one pose.
import { GROUP_BYTES, ROTATION, SCALE, TRANSLATION } from '../src/pose-layout';
import { MATRIX_BYTES } from '../src/skin-layout';
import { lerp, slerp } from './interpolate';
import { cross, madd, minus, plus, storeRows, storeTransposed, times } from './lanes';

/** A clip has an (address, bytes per frame) pair per channel of each group; a constant's stride is 0. */
export function sampleGroups(clip: usize, frame: u32, t: v128, out: usize, bytes: usize): void {
  for (const end = out + bytes; out < end; out += GROUP_BYTES, clip += 24) {
    sampleVectors(load<usize>(clip), load<usize>(clip, 4), frame, t, out + TRANSLATION);
    const stride = load<usize>(clip, 12);
    const from = load<usize>(clip, 8) + frame * stride;
    slerp(from, from + stride, t, out + ROTATION);
    sampleVectors(load<usize>(clip, 16), load<usize>(clip, 20), frame, t, out + SCALE);
  }
}

function sampleVectors(start: usize, stride: usize, frame: u32, t: v128, out: usize): void {
  if (stride) lerp(start + frame * stride, start + (frame + 1) * stride, t, out);
  else storeRows(out, v128.load(start), v128.load(start, 16), v128.load(start, 32));
}

/** Moves one group toward another, each joint by its lane of `t`. */
export function blendGroup(group: usize, other: usize, t: v128): void {
  lerp(group + TRANSLATION, other + TRANSLATION, t, group + TRANSLATION);
  slerp(group + ROTATION, other + ROTATION, t, group + ROTATION);
  lerp(group + SCALE, other + SCALE, t, group + SCALE);
}

/** Writes each joint's local matrix, in whole groups. */
export function toMatrices(group: usize, bytes: usize, out: usize): void {
  for (const end = group + bytes; group < end; group += GROUP_BYTES, out += MATRIX_BYTES * 4) {
    const x = v128.load(group, ROTATION);
    const y = v128.load(group, ROTATION + 16);
    const z = v128.load(group, ROTATION + 32);
    const w = v128.load(group, ROTATION + 48);
    const x2 = plus(x, x);
    const y2 = plus(y, y);
    const z2 = plus(z, z);
    storeRow(group, 0, out, diagonal(y, y2, z, z2), cross(x, y2, w, z2), madd(x, z2, times(w, y2)));
    storeRow(group, 16, out, madd(x, y2, times(w, z2)), diagonal(x, x2, z, z2), cross(y, z2, w, x2));
    storeRow(group, 32, out, cross(x, z2, w, y2), madd(y, z2, times(w, x2)), diagonal(x, x2, y, y2));
  }
}

function diagonal(a: v128, a2: v128, b: v128, b2: v128): v128 {
  return minus(f32x4.splat(1), madd(a, a2, times(b, b2)));
}

/** Scales a row of four joints' rotations, and stores it with their translation. */
function storeRow(group: usize, row: usize, out: usize, x: v128, y: v128, z: v128): void {
  storeTransposed(
    out + row,
    MATRIX_BYTES,
    times(x, v128.load(group, SCALE)),
    times(y, v128.load(group, SCALE + 16)),
    times(z, v128.load(group, SCALE + 32)),
    v128.load(group + row, TRANSLATION),
  );
}

/** Turns local matrices into model transforms in place, and writes their palette. */
export function toPalette(
  transforms: usize,
  jointCount: u32,
  parents: usize,
  inverseBinds: usize,
  palette: usize,
): void {
  for (let joint: u32 = 0; joint < jointCount; joint++, palette += MATRIX_BYTES) {
    const own = transforms + joint * MATRIX_BYTES;
    const parent = load<i32>(parents + joint * 4);
    if (parent >= 0) multiply(transforms + parent * MATRIX_BYTES, own, own);
    multiply(own, inverseBinds + joint * MATRIX_BYTES, palette);
  }
}

/** out = a · b, where `out` may be `b`. */
function multiply(a: usize, b: usize, out: usize): void {
  const b0 = v128.load(b);
  const b1 = v128.load(b, 16);
  const b2 = v128.load(b, 32);
  v128.store(out, multiplyRow(v128.load(a), b0, b1, b2));
  v128.store(out, multiplyRow(v128.load(a, 16), b0, b1, b2), 16);
  v128.store(out, multiplyRow(v128.load(a, 32), b0, b1, b2), 32);
}

function multiplyRow(row: v128, b0: v128, b1: v128, b2: v128): v128 {
  const x = v128.shuffle<f32>(row, row, 0, 0, 0, 0);
  const y = v128.shuffle<f32>(row, row, 1, 1, 1, 1);
  const z = v128.shuffle<f32>(row, row, 2, 2, 2, 2);
  const translation = v128.shuffle<f32>(f32x4.splat(0), row, 0, 1, 2, 7);
  return plus(madd(x, b0, times(y, b1)), madd(z, b2, translation));
}
