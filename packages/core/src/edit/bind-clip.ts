import type { Clip } from '../model/clip';
import type { DiagnosticCode } from '../model/diagnostic-codes';
import { OsseinError, type Warning } from '../model/diagnostics';
import { listFew } from '../model/report';
import type { Skeleton } from '../model/skeleton';
import { carryWeights } from './carry-weights';
import { isSameRig, keepsParent, matchJoints } from './match-joints';
import { transferClip } from './transfer-clip';

/**
 * Moves a clip to another version of its skeleton, whose joints may be reordered, renamed, re-parented or
 * different in number. Matched joints keep the model-space motion that the clip's own hierarchy gives
 * them, and the others stay at rest. Morph weights go by name. For a different rig, retarget instead.
 * @throws `skeleton-mismatch` if the skeletons have too little in common
 */
export function bindClip(clip: Clip, from: Skeleton, to: Skeleton): { clip: Clip; warnings: Warning[] } {
  const match = matchJoints(from, to);
  const { sources } = match;
  if (!isSameRig(from, to, match)) {
    throw new OsseinError(
      'skeleton-mismatch',
      `the animation "${clip.name}" is for another skeleton: of its ${from.names.length} joints and the ` +
        `model's ${to.names.length}, ${match.byName} share a name`,
    );
  }

  const joints = [...sources.keys()];
  const matched = joints.filter((joint) => sources[joint] >= 0);
  const reparented = matched.filter((joint) => !keepsParent(from, to, sources, joint));
  const moved = matched.filter((joint) => sources[joint] !== joint);
  const used = new Set(sources);
  const warnings: Warning[] = [];
  const warn = (code: DiagnosticCode, what: string, { names }: Skeleton, which: number[]): void => {
    if (which.length === 0) return;
    warnings.push({
      code,
      message: `"${clip.name}": ${what}: ${listFew(which.map((joint) => names[joint]))}`,
    });
  };
  const renamed = matched.filter((joint) => from.names[sources[joint]] !== to.names[joint]);
  warn('joints-renamed', 'matched joints that the animation names otherwise', to, renamed);
  warn('joints-reordered', 'matched joints that the animation lists in another order', to, moved);
  warn('joints-reparented', "followed the animation's own parents for", to, reparented);
  warn(
    'joints-unanimated',
    'left at rest joints that the animation lacks',
    to,
    joints.filter((joint) => sources[joint] < 0),
  );
  warn(
    'joints-dropped',
    'dropped joints that the model lacks',
    from,
    [...from.names.keys()].filter((joint) => !used.has(joint)),
  );

  const bound = transferClip(clip, from, to, { sources });
  if (!from.morphs?.length && !to.morphs?.length) return { clip: bound, warnings };
  const carried = carryWeights(clip, from, bound, to);
  if (carried.dropped.length > 0) {
    const message = `"${clip.name}": dropped morphs that the model lacks: ${listFew(carried.dropped)}`;
    warnings.push({ code: 'morph-targets', message });
  }
  return { clip: carried.clip, warnings };
}
