import type { Clip } from '../../model/clip';
import type { Warning } from '../../model/diagnostics';
import type { Model } from '../../model/model';
import { CHANNELS } from '../../model/pose';
import { listFew } from '../../model/report';
import { carryWeights } from '../carry-weights';
import { transferClip } from '../transfer-clip';
import { withAncestors } from './bones';
import type { RigFit } from './fit-rig';

/** A motion's clips on a character of the same rig. Only differences that can be seen are warned of. */
export function adoptClips(
  motion: Model,
  character: Model,
  fit: RigFit,
): { clips: Clip[]; warnings: Warning[] } {
  const [from, to] = [motion.skeleton, character.skeleton];
  const { sources, isBody, isSameBuild } = fit;
  const carried = motion.clips.map((clip) => carryWeights(clip, from, transferClip(clip, from, to, fit), to));

  // A joint that the character lacks still moves those below it.
  const used = new Set(sources);
  const isFollowed = withAncestors(
    from.parents,
    from.names.map((_, joint) => used.has(joint)),
  );
  const moving = new Set(
    motion.clips.flatMap((clip) => CHANNELS.flatMap(([channel]) => [...clip[channel].joints])),
  );
  const dropped = from.names.filter((_, joint) => moving.has(joint) && !isFollowed[joint]);
  const skinned = new Set(character.meshes.flatMap(({ influences }) => [...new Set(influences.joints)]));
  const still = to.names.filter((_, joint) => sources[joint] < 0 && isBody[joint] && skinned.has(joint));
  const morphs = [...new Set(carried.flatMap((result) => result.dropped))];

  const warnings: Warning[] = [];
  if (dropped.length > 0)
    warnings.push({
      code: 'joints-dropped',
      message: `dropped joints that the character lacks: ${listFew(dropped)}`,
    });
  if (still.length > 0)
    warnings.push({
      code: 'joints-unanimated',
      message: `left at rest joints that this file lacks: ${listFew(still)}`,
    });
  if (morphs.length > 0)
    warnings.push({
      code: 'morph-targets',
      message: `dropped morphs that the character lacks: ${listFew(morphs)}`,
    });
  if (!isSameBuild) {
    const message =
      'it was made on another build; the character keeps its own, so feet may slide, which retargeting prevents';
    warnings.push({ code: 'build-differs', message });
  }
  return { clips: carried.map(({ clip }) => clip), warnings: motion.clips.length > 0 ? warnings : [] };
}
