import { type Clip, createClip } from '../model/clip';
import { morphsNamed } from '../model/morphs';
import type { Skeleton } from '../model/skeleton';

/**
 * Gives `onto`, a clip on the skeleton `to`, the morph weights of `source`, a clip on `from` with the same
 * frames. A morph drives the morphs of its name, or failing those the expression. The rest keep their defaults.
 * @returns also the names of the morphs that `source` moves and `to` lacks
 */
export function carryWeights(
  source: Clip,
  from: Skeleton,
  onto: Clip,
  to: Skeleton,
): { clip: Clip; dropped: string[] } {
  const { frameCount } = onto;
  const names = from.morphs ?? [];
  const sameMorphs = names.length === to.morphs?.length && names.every((name, i) => name === to.morphs?.[i]);
  const columns = new Map<number, Float32Array>();
  const dropped: string[] = [];
  const taken = new Set<string>();
  for (const [morph, column] of movedMorphs(source, from)) {
    const name = names[morph];
    // Meshes may each have a morph of one name; the first speaks for them all.
    if (taken.has(name) && !sameMorphs) continue;
    taken.add(name);
    const mix = sameMorphs
      ? [{ morph, weight: 1 }]
      : morphsNamed(to.morphs?.includes(name) ? { ...to, expressions: [] } : to, name);
    if (mix.length === 0) dropped.push(name);
    for (const part of mix) {
      const sum = columns.get(part.morph) ?? new Float32Array(frameCount);
      for (let frame = 0; frame < frameCount; frame++) sum[frame] += part.weight * column(frame);
      columns.set(part.morph, sum);
    }
  }

  const morphs = Uint32Array.from(columns.keys()).sort();
  const values = new Float32Array(morphs.length * frameCount);
  morphs.forEach((morph, track) => {
    columns.get(morph)?.forEach((weight, frame) => {
      values[frame * morphs.length + track] = weight;
    });
  });
  const { base, weights } = createClip(
    onto,
    { ...onto.base, weights: to.rest.weights },
    {},
    { morphs, values },
  );
  const { weights: _, ...joints } = onto;
  return { clip: { ...joints, base, ...(weights && { weights }) }, dropped };
}

/** The morphs that a clip animates or holds away from their defaults, each with its weight by frame. */
function movedMorphs(
  { base, weights, frameCount }: Clip,
  { rest }: Skeleton,
): [morph: number, weightAt: (frame: number) => number][] {
  return Array.from(base.weights ?? []).flatMap((first, morph) => {
    const track = weights?.morphs.indexOf(morph) ?? -1;
    if (!weights || track < 0) return first === rest.weights?.[morph] ? [] : [[morph, () => first]];
    const { morphs, values } = weights;
    return [[morph, (frame: number) => values[Math.min(frame, frameCount - 1) * morphs.length + track]]];
  });
}
