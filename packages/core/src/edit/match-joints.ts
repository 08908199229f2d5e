import { childrenOf } from '../model/hierarchy';
import type { Skeleton } from '../model/skeleton';

/** Two hierarchies agree if this share of their joints hang from the same parent in both. */
const SAME_HIERARCHY = 0.9;

/** The result of `matchJoints`. */
export interface JointMatch {
  /** For each joint of `to`, its joint in `from`, or -1. */
  readonly sources: Int32Array;
  /** How many were matched by name; the others were matched by their place in the hierarchy. */
  readonly byName: number;
}

type Hierarchy = Pick<Skeleton, 'names' | 'parents'>;

/**
 * Pairs the joints of two versions of one skeleton: by name, repeated names in order; then by name
 * without case, punctuation, namespace or a rig-wide prefix; then by place under a matched parent; then by index.
 */
export function matchJoints(from: Hierarchy, to: Hierarchy): JointMatch {
  const sources = matchNames(from, to);
  const taken = new Uint8Array(from.names.length);
  const pair = (joint: number, source: number): void => {
    sources[joint] = source;
    taken[source] = 1;
  };
  for (const source of sources) if (source >= 0) taken[source] = 1;
  const byName = sources.filter((source) => source >= 0).length;

  const fromChildren = childrenOf(from.parents);
  childrenOf(to.parents).forEach((children, entry) => {
    const parent = entry === 0 ? -1 : sources[entry - 1];
    if (entry > 0 && parent < 0) return;
    const open = children.filter((joint) => sources[joint] < 0);
    const free = fromChildren[parent + 1].filter((source) => !taken[source]);
    open.forEach((joint, i) => {
      if (open.length === free.length) pair(joint, free[i]);
      else if (from.parents[joint] === parent && !taken[joint]) pair(joint, joint);
    });
  });
  if (from.names.length === to.names.length) {
    for (let joint = 0; joint < sources.length; joint++)
      if (sources[joint] < 0 && !taken[joint]) pair(joint, joint);
  }
  return { sources, byName };
}

/** For each joint of `to`, the joint of `from` that has its name, or -1. */
export function matchNames(from: Pick<Skeleton, 'names'>, to: Pick<Skeleton, 'names'>): Int32Array {
  const sources = new Int32Array(to.names.length).fill(-1);
  const taken = new Uint8Array(from.names.length);
  const matchAs = (readFrom: (name: string) => string, readTo = readFrom): void => {
    const waiting = new Map<string, number[]>();
    for (let source = from.names.length - 1; source >= 0; source--) {
      const name = taken[source] ? '' : readFrom(from.names[source]);
      if (name && !waiting.get(name)?.push(source)) waiting.set(name, [source]);
    }
    to.names.forEach((name, joint) => {
      const source = sources[joint] < 0 ? waiting.get(readTo(name))?.pop() : undefined;
      if (source === undefined) return;
      sources[joint] = source;
      taken[source] = 1;
    });
  };
  matchAs((name) => name);
  matchAs(simplify);
  matchAs((name) => simplify(name.replace(/^.*[:|]/, '')));
  const [spare, open] = [from.names.filter((_, i) => !taken[i]), to.names.filter((_, i) => sources[i] < 0)];
  const { prefixes, count } = findPrefixes(spare, open);
  // A few names that differ alike, such as Left and Right, make no prefix of the rig.
  if (count > Math.max(1, to.names.length - open.length)) {
    const [readFrom, readTo] = prefixes.map((prefix) => (name: string) => {
      const simple = simplify(name);
      return simple.startsWith(prefix) ? simple.slice(prefix.length) : '';
    });
    matchAs(readFrom, readTo);
  }
  return sources;
}

/** Whether a match is of one rig with itself: half the names agree, or the hierarchies do. */
export function isSameRig(from: Hierarchy, to: Hierarchy, { sources, byName }: JointMatch): boolean {
  const shared = Math.min(from.names.length, to.names.length);
  const alike = sources.filter(
    (source, joint) => source >= 0 && keepsParent(from, to, sources, joint),
  ).length;
  return byName * 2 >= shared || alike >= Math.max(from.names.length, to.names.length) * SAME_HIERARCHY;
}

/** Whether a matched joint hangs from the same joint in both skeletons. */
export function keepsParent(from: Hierarchy, to: Hierarchy, sources: Int32Array, joint: number): boolean {
  const parent = to.parents[joint];
  const sourceParent = from.parents[sources[joint]];
  return parent < 0 ? sourceParent < 0 : sourceParent >= 0 && sources[parent] === sourceParent;
}

function simplify(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** An ending that more names share, such as `End`, tells nothing. */
const MOST_NAMESAKES = 8;
/** No prefix has more words. */
const LONGEST_PREFIX = 6;

/** The two simplified prefixes, such as `mixamorig1` and none, without which the most names agree. */
function findPrefixes(from: readonly string[], to: readonly string[]): { prefixes: string[]; count: number } {
  const splitsOf = (name: string): [prefix: string, rest: string][] => {
    const words = name.split(/[^\p{L}\p{N}]+|(?<=[\p{Ll}\p{N}])(?=\p{Lu})/u).map(simplify);
    return words
      .slice(0, LONGEST_PREFIX + 1)
      .map((_, i) => [words.slice(0, i).join(''), words.slice(i).join('')]);
  };
  const prefixesByRest = new Map<string, Set<string>>();
  for (const [prefix, rest] of from.flatMap(splitsOf)) {
    // Two rigs that number their joints are not alike for that.
    if (/\p{L}/u.test(rest))
      prefixesByRest.set(rest, (prefixesByRest.get(rest) ?? new Set<string>()).add(prefix));
  }
  const counts = new Map<string, number>();
  let best = { prefixes: ['', ''], count: 0 };
  for (const [prefix, rest] of to.flatMap(splitsOf)) {
    const others = prefixesByRest.get(rest) ?? new Set();
    if (others.size > MOST_NAMESAKES) continue;
    for (const other of others) {
      const count = (counts.get(`${other} ${prefix}`) ?? 0) + 1;
      counts.set(`${other} ${prefix}`, count);
      if (count > best.count) best = { prefixes: [other, prefix], count };
    }
  }
  return best;
}
