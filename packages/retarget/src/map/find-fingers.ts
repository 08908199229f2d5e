import { across, best, direction, distance, dot, mean, subtract, type Vector3 } from '@ossein/core';
import type { Figure } from './figure';
import { FINGERS, fingerRoles, type Roles, type Side } from './roles';

/** The unbranched chains that end below `hand`, without props and a rigger's controls. */
function findDigits(figure: Figure, hand: number): number[][] {
  const { tree, hints, skin } = figure;
  const movesSkin = (joint: number): boolean => tree.subtree(joint).some((below) => skin.has(below));
  const isLong = (joint: number): boolean => tree.children(joint).length > 0;
  const preferring = (joints: readonly number[], test: (joint: number) => boolean): readonly number[] =>
    joints.some(test) ? joints.filter(test) : joints;
  const chainsBelow = (joint: number): number[][] => {
    const own = tree.children(joint).filter((child) => !figure.isForeign(child));
    // Along a finger, a branch that is a lone joint or moves no skin is no further finger.
    const branches = joint === hand ? own : preferring(preferring(own, isLong), movesSkin);
    const chains = branches.map((child) => {
      const below = chainsBelow(child);
      return below.length > 1 ? below : [[child, ...(below[0] ?? [])]];
    });
    return chains.flat();
  };
  const digits = chainsBelow(hand)
    .map((digit) => (hints[digit[0]].part === 'helper' ? digit.slice(1) : digit))
    .filter((digit) => digit.length > 0);
  // A joint by itself is more often a wrist's helper or a socket, so it counts only in a very simple hand.
  const long = digits.filter((digit) => digit.length > 1);
  return long.length > 1
    ? long
    : digits.filter(
        ([first, next]) => next !== undefined || (skin.has(first) && figure.boneLength(first) > 0),
      );
}

/** A digit that starts nearer to the wrist than this share of where the next one does is the thumb. */
const THUMB_START = 0.7;

/** The thumb, then the others in their order across the palm. Where they start counts most, since they may be curled. */
function orderDigits(figure: Figure, hand: number, digits: number[][]): number[][] {
  if (digits.length === 1) return [[], digits[0]];
  const wrist = figure.at(hand);
  const start = (digit: number[]): Vector3 => figure.at(digit[0]);
  const end = (digit: number[]): Vector3 => figure.at(digit[digit.length - 1]);
  const ahead = direction(wrist, mean(digits.map(end)));
  const fromWrist = (digit: number[]): number => distance(start(digit), wrist);
  const [nearest, next] = digits.toSorted((a, b) => fromWrist(a) - fromWrist(b));
  // Fingers with bones inside the palm start as near as the thumb does, which then reaches least far.
  const thumb =
    digits.find((digit) => figure.hints[digit[0]].part === 'Thumb') ??
    (fromWrist(nearest) < THUMB_START * fromWrist(next) && nearest.length <= next.length
      ? nearest
      : (best(digits, (digit) => -dot(subtract(end(digit), wrist), ahead)) ?? nearest));
  const fingers = digits.filter((digit) => digit !== thumb);
  const along = direction(wrist, mean(fingers.map(start)));
  const aside = (digit: number[]): Vector3 => across(figure.at(digit[Math.min(1, digit.length - 1)]), along);
  const last = best(fingers, (digit) => distance(aside(digit), aside(thumb))) ?? thumb;
  const fromLast = (digit: number[]): number => distance(aside(digit), aside(last));
  return [thumb, ...fingers.sort((a, b) => fromLast(b) - fromLast(a))];
}

/** The finger roles below a joint. A mitten has a thumb and an index finger, or just the finger. */
export function findFingers(figure: Figure, hand: number, side: Side): Roles {
  const digits = findDigits(figure, hand);
  // A short chain by itself is the rest of the hand.
  if (digits.length < 2 && !(digits[0]?.length > 2)) return {};
  const named = FINGERS.map((finger) =>
    digits.find((digit) => digit.some((joint) => figure.hints[joint].part === finger)),
  );
  const ordered =
    named.filter(Boolean).length >= Math.min(digits.length, 5) ? named : orderDigits(figure, hand, digits);
  const roles: Roles = {};
  FINGERS.forEach((finger, i) => {
    const digit = ordered[i];
    if (!digit?.length) return;
    // A bone inside the palm starts far nearer to the wrist than to the knuckle.
    const [wrist, first, second] = [hand, ...digit].map((joint) => figure.at(joint));
    const hasPalmBone =
      digit.filter((joint) => figure.hints[joint].part !== 'helper').length > 3 &&
      distance(wrist, first) < (i === 0 ? 0.1 : 1.2) * distance(first, second);
    fingerRoles(side, finger).forEach((role, n) => {
      const joint = digit[n + Number(hasPalmBone)];
      if (joint !== undefined && figure.hints[joint].part !== 'helper') roles[role] = joint;
    });
  });
  return roles;
}
