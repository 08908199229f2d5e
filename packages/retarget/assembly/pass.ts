import { Doubles, Singles } from './arrays';
import { Draft } from './draft';
import { System } from './least-squares';
import { openAround, setAllOpen } from './open-keys';
import { SHIFTS } from './posture';

/** In radians. The linear model holds for no larger step. */
const LONGEST_STEP = 0.4;
const STIFFEST = 1e4;

/** One number of a correction, and what holds it back. */
@unmanaged
export class Part {
  index: i32;
  /** Whether it is a knee or an elbow, and which. */
  isBend: i32;
  isKnee: i32;
  /** Weights, by the frame and not the second. */
  size: f64;
  speed: f64;
  acceleration: f64;
  /** The acceleration that would be a pop, and a step that would not show. */
  sharpest: f64;
  settled: f64;
}

@unmanaged
export class Key {
  draft: Draft;
  correction: Doubles;
  /** Its correction, if that is already decided. */
  pin: Doubles | null;
  /** 1, falling to 0 where the source jumps from one pose to another. */
  continuity: f64;
  /** From 1 up: how firmly a knee keeps its angle, and a knee or an elbow keeps from popping. */
  kneeFirmness: f64;
  popFirmness: f64;
}

/** How the ends of a loop are held. */
export enum Seam {
  Open,
  Drawn,
  Pinned,
}

/** Some parts of the corrections of consecutive keys, as they are being solved. */
@unmanaged
export class Pass {
  system: System;
  parts: StaticArray<Part>;
  keys: StaticArray<Key>;
  last: i32;
  /** Per unknown, a factor on the cost of its acceleration, which grows wherever a joint would pop. */
  stiffness: Singles;
  /** For a loop: the correction of both ends, and how it changes in a frame there. */
  seamValues: Doubles;
  seamSpeeds: Doubles;
  seam: Seam;

  @inline
  pinOf(key: i32): Doubles | null {
    return this.seam === Seam.Pinned && (key === 0 || key === this.last)
      ? this.seamValues
      : this.keys[key].pin;
  }

  /** Since the key before. */
  @inline
  speedOf(key: i32, index: i32): f64 {
    return this.keys[key].correction[index] - this.keys[key - 1].correction[index];
  }

  @inline
  accelerationOf(key: i32, index: i32): f64 {
    return this.speedOf(key + 1, index) - this.speedOf(key, index);
  }
}

export function setFirmness(pass: Pass, key: i32, knees: f64, pops: f64): void {
  pass.keys[key].kneeFirmness = knees;
  pass.keys[key].popFirmness = pops;
}

export function openSeam(pass: Pass): void {
  pass.seam = Seam.Open;
}

/**
 * Draws both ends of a loop to the mean of what they now are. Tying them to each other would break the band.
 * @param forGood whether to pin them there
 */
export function closeSeam(pass: Pass, forGood: bool): void {
  for (let i = 0; i < pass.system.width; i++) {
    const index = pass.parts[i].index;
    pass.seamValues[index] = (pass.keys[0].correction[index] + pass.keys[pass.last].correction[index]) / 2;
    pass.seamSpeeds[index] = (pass.speedOf(1, index) + pass.speedOf(pass.last, index)) / 2;
  }
  pass.seam = forGood ? Seam.Pinned : Seam.Drawn;
}

/** Takes a share of the step. Only the keys around those that have moved much, or would pop, stay open. */
export function advance(pass: Pass, share: f64): void {
  const open = pass.system.open;
  setAllOpen(open, false);
  for (let key = 0; key <= pass.last; key++) if (advanceKey(pass, key, share)) openAround(open, key);
  for (let key = 1; key < pass.last; key++) if (stiffenPops(pass, key)) openAround(open, key);
}

/** @returns whether it has moved much */
function advanceKey(pass: Pass, key: i32, share: f64): bool {
  const width = pass.system.width;
  const correction = pass.keys[key].correction;
  const isPinned = pass.pinOf(key) !== null;
  let hasMoved = false;
  for (let i = 0; i < width; i++) {
    const step = share * pass.system.steps[key * width + i];
    if (step === 0) continue;
    const part = pass.parts[i];
    correction[part.index] +=
      part.index < SHIFTS || isPinned ? step : LONGEST_STEP * saturate(step / LONGEST_STEP);
    if (abs(step) > part.settled) hasMoved = true;
  }
  return hasMoved;
}

/** Near `tanh`: a small value as it is, and none beyond 1. */
function saturate(value: f64): f64 {
  const x = max<f64>(-3, min<f64>(3, value));
  return (x * (27 + x * x)) / (27 + 9 * x * x);
}

/** Makes it cost more to accelerate a hinge where the correction does so visibly, and says whether it does. */
function stiffenPops(pass: Pass, key: i32): bool {
  const width = pass.system.width;
  let pops = false;
  for (let i = 0; i < width; i++) {
    const part = pass.parts[i];
    const acceleration = abs(pass.accelerationOf(key, part.index));
    if (acceleration <= part.sharpest || (!part.isBend && pass.keys[key].continuity === 0)) continue;
    const excess = acceleration / part.sharpest;
    pass.stiffness[key * width + i] = <f32>(
      min(STIFFEST, 3 * excess * excess * pass.stiffness[key * width + i])
    );
    pops = true;
  }
  return pops;
}
