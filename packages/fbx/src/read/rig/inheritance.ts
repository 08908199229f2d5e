import { Inherit } from '../../format';
import { combine, isAll, type Series } from '../animation/series';
import type { Timeline } from '../animation/timeline';
import type { SceneNode } from '../scene/nodes';
import type { Motion } from './transform-chain';

// A pose knows one way to inherit scale, and FBX has three. Under a parent whose scale is even and not zero, the
// other two come down to another local scale. Under any other they do not, so such a parent hands its scale to a
// helper joint of its own: its skin and its ordinary children hang from the helper, and the rest from the parent.

/** A scale whose axes differ by less than this share of it is even. */
const UNEVENNESS = 2e-4;
/** A scale under this is not undone by division, since between frames the product would be far from 1. */
const VANISHING = 1e-3;
const ONES: Series = /* @__PURE__ */ Float64Array.of(1, 1, 1);

/** A node in terms of ordinary inheritance. */
export interface ResolvedNode {
  /** One for each timeline. */
  readonly motions: readonly Motion[];
  /** Whether the motions' scales belong on a helper joint below the node. */
  readonly needsHelper: boolean;
  /** For each timeline, the part of the scale that came from above, which a compensated child gets too. */
  readonly received: readonly Series[];
}

/**
 * @param own the node's motion on each timeline, as its properties give it
 * @param children those of its children that are kept
 */
export function resolveInheritance(
  node: SceneNode,
  own: readonly Motion[],
  parent: ResolvedNode | undefined,
  children: readonly SceneNode[],
  timelines: readonly Timeline[],
): ResolvedNode {
  const received = own.map(() => ONES);
  const motions = own.map((motion, take) => {
    if (!parent || node.inherit === Inherit.Ordinary) return motion;
    const parentScales = parent.motions[take].scales;
    const multiply = (a: Series, b: Series): Series => {
      if (isAll(b, 1)) return a;
      timelines[take].spend(b.length * 4);
      return combine(a, b, (x, y) => x * y);
    };
    if (node.inherit === Inherit.AlongOwnAxes) received[take] = parent.needsHelper ? parentScales : ONES;
    else if (parent.needsHelper) received[take] = parent.received[take];
    else received[take] = combine(parent.received[take], parentScales, (above, scale) => above / scale);
    return {
      translations: parent.needsHelper ? multiply(motion.translations, parentScales) : motion.translations,
      rotations: motion.rotations,
      scales: multiply(motion.scales, received[take]),
    };
  });

  const has = (inherit: Inherit): boolean => children.some((child) => child.inherit === inherit);
  const compensates = has(Inherit.Compensated);
  const needsHelper =
    (compensates || has(Inherit.AlongOwnAxes)) &&
    motions.some(({ scales }) => isUneven(scales) || (compensates && vanishes(scales)));
  return { motions, needsHelper, received };
}

function isUneven(scales: Series): boolean {
  for (let i = 0; i < scales.length; i += 3) {
    const slack = Math.abs(scales[i]) * UNEVENNESS;
    if (Math.abs(scales[i + 1] - scales[i]) > slack || Math.abs(scales[i + 2] - scales[i]) > slack)
      return true;
  }
  return false;
}

function vanishes(scales: Series): boolean {
  return scales.some((scale) => scale * Math.sign(scales[0]) < VANISHING);
}
