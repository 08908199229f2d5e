import { affineOf, multiplyAffines } from '../math/affine';
import { modelToLocal } from '../math/decompose';
import { createTransforms, localToModel } from '../math/transforms';
import { bakeClip, type Clip } from '../model/clip';
import type { DiagnosticCode } from '../model/diagnostic-codes';
import { OsseinError, type Warning } from '../model/diagnostics';
import { copyJoint, copyPose } from '../model/pose';
import type { Skeleton } from '../model/skeleton';
import { sampleFrame } from '../playback/sample';
import { isSameRig, keepsParent, matchJoints } from './match-joints';

/**
 * Moves a clip to another version of its skeleton, whose joints may be reordered, renamed, re-parented or
 * different in number. Matched joints keep the model-space motion that the clip's own hierarchy gives
 * them, and the others stay at rest. For a different rig, retarget instead.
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
    const listed = which.slice(0, 3).map((joint) => `"${names[joint]}"`);
    const more = which.length > 3 ? ` and ${which.length - 3} more` : '';
    warnings.push({ code, message: `"${clip.name}": ${what}: ${listed.join(', ')}${more}` });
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

  const sameLayout = from.names.length === matched.length && matched.length === joints.length;
  if (sameLayout && moved.length + reparented.length === 0) return { clip, warnings };
  return { clip: { ...clip, ...transfer(clip, from, to, sources, reparented) }, warnings };
}

function transfer(clip: Clip, from: Skeleton, to: Skeleton, sources: Int32Array, reparented: number[]): Clip {
  const sourcePose = copyPose(clip.base);
  const sourceTransforms = createTransforms(from.names.length);
  const transforms = createTransforms(sources.length);
  const restLocals = localToModel({ parents: to.parents.map(() => -1) }, to.rest);
  const solved = copyPose(to.rest);
  return bakeClip(clip, to.rest, (frame, pose) => {
    sampleFrame(clip, frame, sourcePose);
    sources.forEach((source, joint) => {
      if (source >= 0) copyJoint(sourcePose, source, pose, joint);
    });
    if (reparented.length === 0) return;

    localToModel(from, sourcePose, sourceTransforms);
    sources.forEach((source, joint) => {
      const own = affineOf(transforms, joint);
      const parent = to.parents[joint];
      own.set(source >= 0 ? affineOf(sourceTransforms, source) : affineOf(restLocals, joint));
      if (source < 0 && parent >= 0) multiplyAffines(own, affineOf(transforms, parent), own);
    });
    modelToLocal(to, transforms, solved);
    for (const joint of reparented) copyJoint(solved, joint, pose, joint);
  });
}
