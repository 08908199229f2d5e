import type { Figure } from './figure';
import { best, direction, distance, dot, mean } from './math';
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

/** Thumb first: it points most apart from the others, which follow by their distance from it. */
function orderDigits(figure: Figure, hand: number, digits: number[][]): number[][] {
  const knuckle = (digit: number[]) => figure.at(digit[1]);
  const ahead = direction(figure.at(hand), mean(digits.map(knuckle)));
  const thumb = best(digits, (digit) => -dot(ahead, direction(figure.at(hand), knuckle(digit)))) ?? digits[0];
  return digits.toSorted(
    (a, b) => distance(knuckle(a), knuckle(thumb)) - distance(knuckle(b), knuckle(thumb)),
  );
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
