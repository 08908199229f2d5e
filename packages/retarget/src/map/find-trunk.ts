import { best, dot, length, mean, subtract, unit, type Vector3 } from '@ossein/core';
import type { Figure } from './figure';
import type { LimbPair } from './find-limbs';
import type { Roles } from './roles';

/** The way that the trunk points at rest, and the line from one shoulder to the other. */
export interface TrunkAxes {
  readonly up: Vector3;
  readonly sideways: Vector3;
}

/** The spine, neck and head. */
export function findTrunk(
  figure: Figure,
  hips: number,
  arms: LimbPair,
  axes: TrunkAxes,
): { roles: Roles; doubt?: string } {
  const { tree, hints } = figure;
  const { head, doubt } = findHead(figure, hips, arms, axes);
  const top = head === undefined ? arms.fork : tree.commonAncestor(arms.fork, head);
  const shouldersOnNeck = hints[top].part === 'neck';
  const spine = tree.path(hips, shouldersOnNeck ? tree.parents[top] : top);
  const neck = shouldersOnNeck ? top : head === undefined ? undefined : tree.path(top, head)[0];
  const roles: Roles = {};
  if (spine.length > 0) roles.spine = spine[0];
  if (spine.length > 1) roles.chest = spine[spine.length >> 1];
  if (spine.length > 2) roles.upperChest = spine[spine.length - 1];
  if (neck !== undefined && neck !== head) roles.neck = neck;
  if (head !== undefined) roles.head = head;
  return { roles, doubt };
}

function findHead(
  figure: Figure,
  hips: number,
  arms: LimbPair,
  { up, sideways }: TrunkAxes,
): { head?: number; doubt?: string } {
  const { tree, hints } = figure;
  const [trunk = hips] = tree.path(hips, arms.fork);
  const free = (joint: number): boolean =>
    !arms.chains.some(([first]) => tree.holds(first, joint)) && !tree.holds(joint, arms.fork);
  const named = tree.subtree(trunk).find((joint) => hints[joint].part === 'head' && free(joint));
  if (named !== undefined) return { head: named };

  // Unnamed, it is on the branch that goes on up the middle of the trunk.
  const onward = (from: number): number | undefined =>
    best(
      tree.children(from).filter((joint) => free(joint) && !figure.isForeign(joint)),
      (joint) => {
        if (hints[joint].part === 'neck') return 2;
        const first = tree
          .subtree(joint)
          .slice(0, 2)
          .map((at) => figure.at(at));
        const way = subtract(mean(first), figure.at(from));
        const fit = length(way) === 0 ? 0.1 : dot(unit(way), up) - Math.abs(dot(unit(way), sideways));
        return carriesHeavier(figure, from, joint) ? 1.5 * fit : fit;
      },
      0,
    );
  const chain = [arms.fork];
  for (let joint = onward(arms.fork); joint !== undefined; joint = onward(joint)) {
    chain.push(joint);
    if (tree.children(joint).length > 1 && !carriesHeavier(figure, joint, onward(joint))) break;
  }
  // An exporter may add a joint that moves no skin to the end of every chain, even after a marker of the crown.
  const [end, beforeEnd] = chain.toReversed();
  if (chain.length > 4 && !figure.skin.has(end) && figure.skin.has(beforeEnd)) chain.pop();
  const [before, last] = chain.slice(-2);
  if (chain.length < 3) return { head: last };
  // A joint that only groups the face stands where the head does.
  if (figure.boneLength(last) < 0.05 * figure.boneLength(before)) return { head: before };
  if (tree.children(last).length > 1) return { head: last };
  const { crown, sure } = marksCrown(figure, chain);
  const [head, other] = crown ? [before, last] : [last, before];
  return {
    head,
    doubt: sure ? undefined : `may have ${figure.label(other)} for its head, not ${figure.label(head)}`,
  };
}

/** Whether a fork is still the neck, because a joint above it carries more of the skin. */
function carriesHeavier({ skin }: Figure, fork: number, next = -1): boolean {
  return (skin.get(next) ?? 0) > (skin.get(fork) ?? 0);
}

/** Whether the last joint of the chain from the shoulders' fork only marks the top of the head. */
function marksCrown(figure: Figure, chain: readonly number[]): { crown: boolean; sure: boolean } {
  const [before, last] = chain.slice(-2);
  const [own, parents] = [last, before].map((joint) => figure.skin.get(joint) ?? 0);
  const { part } = figure.hints[last];
  if (part === 'helper' || part === 'neck') return { crown: part === 'helper', sure: true };
  if (own + parents > 0)
    return { crown: own < parents / 2, sure: own < parents / 2 || own > 3 * parents || chain.length < 4 };

  // A skull is about twice as long as any one bone of a neck.
  const neck = Math.max(
    ...chain.slice(chain.length > 3 ? 2 : 1, -1).map((joint) => figure.boneLength(joint)),
  );
  const ratio = figure.boneLength(last) / neck;
  if (figure.turns(last) !== figure.turns(before))
    return { crown: figure.turns(before) && ratio > 1.1, sure: true };
  return { crown: ratio > 1.6, sure: ratio < 1.2 || (ratio > 1.9 && chain.length > 3) };
}
