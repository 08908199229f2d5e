// The terms that keep corrections small, smooth, within the joints' range, and closed around a loop.
import { addAcceleration, addSpeed, addValue } from './least-squares';
import { isAnyOpen } from './open-keys';
import { Pass, Seam } from './pass';
import { SHIFTS } from './posture';

/** In radians: a knee or an elbow is not straightened or folded past these, unless the source's is. */
const STRAIGHTEST = 0.03;
const MOST_FOLDED = 2.6;
const STOP_WEIGHT = 1 / (0.004 * 0.004);
const PIN_WEIGHT = 1e12;
/** Against that of an acceleration. */
const SEAM_WEIGHT = 4.0;

/**
 * Adds the terms that depend on open keys.
 * @param damping from 1 up. A term that is stiffer by this, with an error that is smaller, pulls as hard but allows a shorter step
 */
export function addRestraints(pass: Pass, damping: f64): void {
  for (let key = 0; key <= pass.last; key++) {
    if (!isAnyOpen(pass.system.open, key - 1, key + 1)) continue;
    addSizes(pass, key, damping);
    if (key > 0) addSpeeds(pass, key);
    if (key > 0 && key < pass.last) addAccelerations(pass, key, damping);
  }
}

function addSizes(pass: Pass, key: i32, damping: f64): void {
  const system = pass.system;
  const now = pass.keys[key];
  const pin = pass.pinOf(key);
  const isSeam = pass.seam !== Seam.Open && (key === 0 || key === pass.last);
  for (let i = 0; i < system.width; i++) {
    const part = pass.parts[i];
    const unknown = key * system.width + i;
    const value = now.correction[part.index];
    const firmer = part.isKnee ? now.kneeFirmness : part.isBend ? now.popFirmness : 1;
    if (pin) addValue(system, unknown, value - pin[part.index], PIN_WEIGHT);
    else if (isSeam)
      addValue(system, unknown, value - pass.seamValues[part.index], SEAM_WEIGHT * part.acceleration);
    else addValue(system, unknown, value / damping, part.size * damping * firmer * firmer);
    const excess = part.isBend ? beyondRange(now.draft.bends[part.index - SHIFTS], value) : 0;
    if (excess !== 0) addValue(system, unknown, excess, STOP_WEIGHT);
  }
}

/** Since the key before. */
function addSpeeds(pass: Pass, key: i32): void {
  const system = pass.system;
  const now = pass.keys[key];
  const isSeam = pass.seam !== Seam.Open && (key === 1 || key === pass.last);
  for (let i = 0; i < system.width; i++) {
    const part = pass.parts[i];
    const unknown = key * system.width + i;
    const change = pass.speedOf(key, part.index);
    if (isSeam)
      addSpeed(system, unknown, change - pass.seamSpeeds[part.index], SEAM_WEIGHT * part.acceleration);
    else addSpeed(system, unknown, change, part.speed * now.continuity);
  }
}

function addAccelerations(pass: Pass, key: i32, damping: f64): void {
  const system = pass.system;
  const now = pass.keys[key];
  for (let i = 0; i < system.width; i++) {
    const part = pass.parts[i];
    const unknown = key * system.width + i;
    const smoothing =
      (part.isBend ? now.popFirmness * now.popFirmness : now.continuity) * pass.stiffness[unknown];
    if (smoothing === 0) continue;
    // What has been stiffened is not damped again, or a late round could no longer take a pop out.
    const damped = smoothing + (damping - 1) * min(1, smoothing);
    const error = (pass.accelerationOf(key, part.index) * smoothing) / damped;
    addAcceleration(system, unknown, error, part.acceleration * damped);
  }
}

/** How much of a correction takes a knee or an elbow out of its range, given its own bend. */
function beyondRange(bend: f64, value: f64): f64 {
  return value - max(min(0, STRAIGHTEST - bend), min(max(0, MOST_FOLDED - bend), value));
}
