import { across, best, direction, distance, dot, mean, subtract, type Vector3 } from '@ossein/core';
import type { Figure } from './figure';
import { FINGERS, fingerRoles, type Roles, type Side } from './roles';

/** The unbranched chains that end below `hand`, without props. */
function findDigits(figure: Figure, hand: number): number[][] {
  const { tree } = figure;
  const below = tree.subtree(hand).slice(1);
  const digits = below
    .filter((joint) => tree.children(joint).length === 0)
    .map((leaf) => {
      const path = tree.path(hand, leaf);
      return path
        .slice(path.findLastIndex((joint) => tree.children(joint).length > 1) + 1)
        .filter((joint, i) => i > 0 || figure.hints[joint].part !== 'helper');
    });
  return digits.filter((digit) => digit.length > 1 && !digit.some((joint) => figure.isForeign(joint)));
}

/** Thumb first: it reaches least far along the hand. The others follow across the palm. */
function orderDigits(figure: Figure, hand: number, digits: number[][]): number[][] {
  const wrist = figure.at(hand);
  const end = (digit: number[]): Vector3 => figure.at(digit[digit.length - 1]);
  const middle = mean(digits.map(end));
  const ahead = direction(wrist, middle);
  const aside = (digit: number[]): Vector3 => across(subtract(end(digit), middle), ahead);
  const thumb = best(digits, (digit) => -dot(subtract(end(digit), wrist), ahead)) ?? digits[0];
  const fingers = digits.filter((digit) => digit !== thumb);
  const last = best(fingers, (digit) => distance(aside(digit), aside(thumb))) ?? thumb;
  const fromLast = (digit: number[]): number => distance(aside(digit), aside(last));
  return [thumb, ...fingers.sort((a, b) => fromLast(b) - fromLast(a))];
}

/** The finger roles below a joint. Fewer than three digits are a mitten, and get none. */
export function findFingers(figure: Figure, hand: number, side: Side): Roles {
  const digits = findDigits(figure, hand);
  if (digits.length < 3) return {};
  const named = FINGERS.map((finger) =>
    digits.find((digit) => digit.some((joint) => figure.hints[joint].part === finger)),
  );
  const ordered =
    named.filter(Boolean).length >= Math.min(digits.length, 5) ? named : orderDigits(figure, hand, digits);
  const roles: Roles = {};
  FINGERS.forEach((finger, i) => {
    const digit = ordered[i];
    if (!digit) return;
    // A bone inside the palm starts far nearer to the wrist than to the knuckle.
    const [wrist, first, second] = [hand, ...digit].map((joint) => figure.at(joint));
    const hasPalmBone =
      digit.length > 3 && distance(wrist, first) < (i === 0 ? 0.1 : 1.2) * distance(first, second);
    fingerRoles(side, finger).forEach((role, n) => {
      const joint = digit[n + Number(hasPalmBone)];
      if (joint !== undefined && figure.hints[joint].part !== 'helper') roles[role] = joint;
    });
  });
  return roles;
}
