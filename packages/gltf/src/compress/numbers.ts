import type { NodeJson } from '../file/json';

// JSON spells a float32 with up to 17 digits, of which it takes 9 at most to read the same one back.

/** The shortest decimal that is the same float32. */
export function shorten(value: number): number {
  for (let digits = 1; digits < 9; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === Math.fround(value)) return short;
  }
  return Number(value.toPrecision(9));
}

/** What is smaller than this part of a vector's largest component is rounding. */
const NOISE = 3e-7;
const DEFAULTS = { translation: [0, 0, 0], rotation: [0, 0, 0, 1], scale: [1, 1, 1] };

/** Spells a node's transform and bone tips in few digits, and leaves out the parts that are their default but for rounding. */
export function shortenTransform(node: NodeJson): void {
  node.matrix &&= node.matrix.map(shorten);
  const own = node.extras?.ossein as { tips?: number[][] } | undefined;
  if (own?.tips) own.tips = own.tips.map((offset) => offset.map(shorten));
  for (const path of ['translation', 'rotation', 'scale'] as const) {
    const values = node[path] ?? DEFAULTS[path];
    const noise = Math.max(...values.map(Math.abs)) * NOISE;
    const short = values.map((value, c) =>
      Math.abs(value - DEFAULTS[path][c]) < noise ? DEFAULTS[path][c] : shorten(value),
    );
    node[path] = short.some((value, c) => value !== DEFAULTS[path][c]) ? short : undefined;
  }
}
