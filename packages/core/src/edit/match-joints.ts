import { childrenOf } from '../model/hierarchy';
import type { Skeleton } from '../model/skeleton';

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
 * without case, punctuation or a rig-wide prefix; then by place under a matched parent; then by index.
 */
export function matchJoints(from: Hierarchy, to: Hierarchy): JointMatch {
  const sources = new Int32Array(to.names.length).fill(-1);
  const taken = new Uint8Array(from.names.length);
  const pair = (joint: number, source: number): void => {
    sources[joint] = source;
    taken[source] = 1;
  };
  const matchNames = (fromNames: readonly string[], toNames: readonly string[]): void => {
    const waiting = new Map<string, number[]>();
    for (let source = fromNames.length - 1; source >= 0; source--) {
      if (taken[source] || !fromNames[source]) continue;
      const others = waiting.get(fromNames[source]);
      if (others) others.push(source);
      else waiting.set(fromNames[source], [source]);
    }
    toNames.forEach((name, joint) => {
      const source = sources[joint] < 0 ? waiting.get(name)?.pop() : undefined;
      if (source !== undefined) pair(joint, source);
    });
  };
  matchNames(from.names, to.names);
  matchNames(from.names.map(simplify), to.names.map(simplify));
  matchNames(withoutPrefix(from.names), withoutPrefix(to.names));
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

/** Whether a match is of one rig with itself: half the names agree, or the hierarchies do. */
export function isSameRig(from: Hierarchy, to: Hierarchy, { sources, byName }: JointMatch): boolean {
  const shared = Math.min(from.names.length, to.names.length);
  const alike = sources.filter(
    (source, joint) => source >= 0 && keepsParent(from, to, sources, joint),
  ).length;
  return byName * 2 >= shared || alike >= Math.max(from.names.length, to.names.length) * 0.9;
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

/** Drops a first word that most names share, such as `mixamorig:` or `Bip01 `. */
function withoutPrefix(names: readonly string[]): string[] {
  const prefix = /^.*[:|]|^[^ _.-]*[ _.-]/.exec(names[names.length >> 1] ?? '')?.[0] ?? '';
  const shared = names.filter((name) => name.startsWith(prefix)).length > names.length * 0.7;
  return names.map((name) => simplify(shared && name.startsWith(prefix) ? name.slice(prefix.length) : name));
}
