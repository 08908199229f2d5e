// The stages of posing, which a crowd and a single character share. `bytes` is the size of one pose.
import { GROUP_BYTES, ROTATION, SCALE, TRANSLATION } from '../src/pose-layout';
import { MATRIX_BYTES } from '../src/skin-layout';
import { lerp, prepareSlerp, slerp } from './interpolate';
import { cross, madd, minus, plus, storeRows, storeTransposed, times } from './lanes';

/** A clip has an (address, bytes per frame) pair per channel of each group; a constant's stride is 0. */
export function sampleGroups(clip: usize, frame: u32, t: v128, out: usize, bytes: usize): void {
  prepareSlerp(t);
  for (const end = out + bytes; out < end; out += GROUP_BYTES, clip += 24) {
    sampleVectors(load<usize>(clip), load<usize>(clip, 4), frame, t, out + TRANSLATION);
    const stride = load<usize>(clip, 12);
    const from = load<usize>(clip, 8) + frame * stride;
    if (stride) slerp(from, from + stride, out + ROTATION);
    else copyRotations(from, out + ROTATION);
    sampleVectors(load<usize>(clip, 16), load<usize>(clip, 20), frame, t, out + SCALE);
  }
}

function sampleVectors(start: usize, stride: usize, frame: u32, t: v128, out: usize): void {
  if (stride) lerp(start + frame * stride, start + (frame + 1) * stride, t, out);
  else storeRows(out, v128.load(start), v128.load(start, 16), v128.load(start, 32));
}

function copyRotations(from: usize, out: usize): void {
  storeRows(out, v128.load(from), v128.load(from, 16), v128.load(from, 32));
  v128.store(out, v128.load(from, 48), 48);
}

/** Moves one group toward another, each joint by its lane of `t`, for which slerp has been prepared. */
export function blendGroup(group: usize, other: usize, t: v128): void {
  lerp(group + TRANSLATION, other + TRANSLATION, t, group + TRANSLATION);
  slerp(group + ROTATION, other + ROTATION, group + ROTATION);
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

/**
 * Turns local matrices into model transforms in place, and writes their palette. Most joints are followed by a
 * child of theirs. Down such a chain the transform stays in registers, and its two products share their shuffles.
 */
export function toPalette(
  transforms: usize,
  jointCount: u32,
  parents: usize,
  inverseBinds: usize,
  palette: usize,
): void {
  let own = transforms;
  for (let joint = 0; joint < i32(jointCount); joint++) {
    let row0 = v128.load(own);
    let row1 = v128.load(own, 16);
    let row2 = v128.load(own, 32);
    const parent = load<i32>(parents + joint * 4);
    if (parent >= 0) {
      const above = transforms + parent * MATRIX_BYTES;
      const first = multiplyRow(v128.load(above), row0, row1, row2);
      const second = multiplyRow(v128.load(above, 16), row0, row1, row2);
      row2 = multiplyRow(v128.load(above, 32), row0, row1, row2);
      row0 = first;
      row1 = second;
    }
    storeRows(own, row0, row1, row2);
    own += MATRIX_BYTES;
    // Tested at its end: otherwise V8 shares the shuffles with the code after it too, and runs out of registers.
    if (hasChildNext(joint, jointCount, parents)) {
      do {
        const b0 = v128.load(inverseBinds);
        const b1 = v128.load(inverseBinds, 16);
        const b2 = v128.load(inverseBinds, 32);
        const c0 = v128.load(own);
        const c1 = v128.load(own, 16);
        const c2 = v128.load(own, 32);
        v128.store(palette, multiplyRow(row0, b0, b1, b2));
        row0 = multiplyRow(row0, c0, c1, c2);
        v128.store(own, row0);
        v128.store(palette, multiplyRow(row1, b0, b1, b2), 16);
        row1 = multiplyRow(row1, c0, c1, c2);
        v128.store(own, row1, 16);
        v128.store(palette, multiplyRow(row2, b0, b1, b2), 32);
        row2 = multiplyRow(row2, c0, c1, c2);
        v128.store(own, row2, 32);
        own += MATRIX_BYTES;
        inverseBinds += MATRIX_BYTES;
        palette += MATRIX_BYTES;
      } while (hasChildNext(++joint, jointCount, parents));
    }
    const b0 = v128.load(inverseBinds);
    const b1 = v128.load(inverseBinds, 16);
    const b2 = v128.load(inverseBinds, 32);
    storeRows(
      palette,
      multiplyRow(row0, b0, b1, b2),
      multiplyRow(row1, b0, b1, b2),
      multiplyRow(row2, b0, b1, b2),
    );
    inverseBinds += MATRIX_BYTES;
    palette += MATRIX_BYTES;
  }
}

/** Both tests are made, to save a branch. The word after the last parent is in the arena, and is ignored. */
function hasChildNext(joint: i32, jointCount: i32, parents: usize): i32 {
  return i32(joint + 1 < jointCount) & i32(load<i32>(parents + joint * 4, 4) === joint);
}

/** A row of a matrix, times the matrix whose rows are `b0` to `b2`. */
function multiplyRow(row: v128, b0: v128, b1: v128, b2: v128): v128 {
  const x = v128.shuffle<f32>(row, row, 0, 0, 0, 0);
  const y = v128.shuffle<f32>(row, row, 1, 1, 1, 1);
  const z = v128.shuffle<f32>(row, row, 2, 2, 2, 2);
  const translation = v128.shuffle<f32>(f32x4.splat(0), row, 0, 1, 2, 7);
  return plus(madd(x, b0, times(y, b1)), madd(z, b2, translation));
}
