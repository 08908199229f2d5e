// The steps of one character's animator, on poses of `bytes` each. src/character-kernel.ts calls them.
// A step's fraction or weight is the float at AMOUNT_ADDRESS: as an argument, JavaScript would box it.
import { AMOUNT_ADDRESS, GROUP_BYTES, ROTATION, SCALE, TRANSLATION } from '../src/pose-layout';
import { prepareSlerp, slerp } from './interpolate';
import { blendGroup, sampleGroups, toMatrices, toPalette } from './joints';
import { cross, dot3, madd, minus, plus, storeRows, storeTransposed, storeTriples, times } from './lanes';

export function sample(clip: usize, frame: u32, out: usize, bytes: usize): void {
  sampleGroups(clip, frame, v128.load32_splat(AMOUNT_ADDRESS), out, bytes);
}

/** `mask` has a float for each joint, or is 0. */
export function blend(pose: usize, other: usize, mask: usize, bytes: usize): void {
  for (let at: usize = 0, group: usize = 0; at < bytes; at += GROUP_BYTES, group++) {
    const t = sharesOf(mask, group);
    if (v128.any_true(t)) blendGroup(pose + at, other + at, t);
  }
}

/** Scales `delta` in place by its weight, from the `identity` pose, and adds it to `pose`. */
export function add(pose: usize, delta: usize, identity: usize, mask: usize, bytes: usize): void {
  for (
    let group: usize = 0, end = pose + bytes;
    pose < end;
    pose += GROUP_BYTES, delta += GROUP_BYTES, group++
  ) {
    const t = sharesOf(mask, group);
    if (!v128.any_true(t)) continue;
    const one = f32x4.splat(1);
    for (let axis: usize = 0; axis < 48; axis += 16) {
      const at = pose + axis;
      v128.store(at, madd(v128.load(delta + axis, TRANSLATION), t, v128.load(at, TRANSLATION)), TRANSLATION);
      const factor = madd(minus(v128.load(delta + axis, SCALE), one), t, one);
      v128.store(at, times(v128.load(at, SCALE), factor), SCALE);
    }
    slerp(identity + ROTATION, delta + ROTATION, delta + ROTATION);
    multiplyRotations(pose + ROTATION, delta + ROTATION);
  }
}

/** The weights of one group's joints. It prepares slerp for them, unless they are those of the last group. */
function sharesOf(mask: usize, group: usize): v128 {
  const weight = v128.load32_splat(AMOUNT_ADDRESS);
  const t = mask ? times(weight, v128.load(mask + group * 16)) : weight;
  if (mask || group === 0) prepareSlerp(t);
  return t;
}

/** a = a · b */
function multiplyRotations(a: usize, b: usize): void {
  const ax = v128.load(a);
  const ay = v128.load(a, 16);
  const az = v128.load(a, 32);
  const aw = v128.load(a, 48);
  const bx = v128.load(b);
  const by = v128.load(b, 16);
  const bz = v128.load(b, 32);
  const bw = v128.load(b, 48);
  storeRows(
    a,
    plus(madd(aw, bx, times(ax, bw)), cross(ay, bz, az, by)),
    plus(madd(aw, by, times(ay, bw)), cross(az, bx, ax, bz)),
    plus(madd(aw, bz, times(az, bw)), cross(ax, by, ay, bx)),
  );
  v128.store(a, minus(times(aw, bw), dot3(ax, ay, az, bx, by, bz)), 48);
}

/** Writes what the caller sees of a pose. `out` takes its translations, rotations and scales, joint by joint. */
export function finish(
  pose: usize,
  jointCount: u32,
  parents: usize,
  inverseBinds: usize,
  out: usize,
  transforms: usize,
  palette: usize,
): void {
  const groups = (jointCount + 3) >> 2;
  toMatrices(pose, groups * GROUP_BYTES, transforms);
  toPalette(transforms, jointCount, parents, inverseBinds, palette);
  let rotations = out + groups * ROTATION;
  for (const end = pose + groups * GROUP_BYTES; pose < end; pose += GROUP_BYTES, out += 48, rotations += 64) {
    const turn = pose + ROTATION;
    unpackTriples(pose + TRANSLATION, out);
    storeTransposed(
      rotations,
      16,
      v128.load(turn),
      v128.load(turn, 16),
      v128.load(turn, 32),
      v128.load(turn, 48),
    );
    unpackTriples(pose + SCALE, out + groups * SCALE);
  }
}

function unpackTriples(from: usize, out: usize): void {
  storeTriples(out, v128.load(from), v128.load(from, 16), v128.load(from, 32));
}
