import { type Clip, createRestClip, type Model, Report, type WriteResult } from '@ossein/core';
import { Draft } from '../draft/draft';
import { pack } from '../draft/pack';
import { declareExtension } from '../file/json';
import type { NodeMorphs } from '../read/morphs';
import { AnimationWriter } from './clips';
import { toHumanoid } from './humanoid';
import { writeNodes } from './nodes';

/** What `writeVrma` writes. */
export interface WriteVrmaOptions {
  /** A clip on the model's skeleton. If absent, the model's first, or else one frame of the rest pose. */
  readonly clip?: Clip;
  /** Drops keys as long as no joint moves farther than this, in the model's units. By default all are kept. */
  readonly tolerance?: number;
}

const EXTENSION = 'VRMC_vrm_animation';
const PRESETS = /^(happy|angry|sad|relaxed|surprised|neutral|aa|ih|ou|ee|oh|blink(Left|Right)?)$/;

/**
 * Writes one clip as a VRM animation, which plays on any VRM avatar. The model must declare `skeleton.roles`, rest in
 * a T-pose and be in `GLTF_SPACE`; `toTPose` of `@ossein/retarget` makes any humanoid so.
 * @throws `not-biped` if the model declares no hips
 */
export function writeVrma(source: Model, options: WriteVrmaOptions = {}): WriteResult {
  const report = new Report();
  if (source.skeleton.roles?.hips === undefined)
    throw report.error('not-biped', 'a VRM animation needs a skeleton that declares its humanoid roles');
  const { model, clip } = toHumanoid(
    source,
    options.clip ?? source.clips[0] ?? createRestClip(source.skeleton.rest),
    report,
  );
  if (!options.clip && source.clips.length > 1)
    report.warn(
      'clips-dropped',
      `a .vrma holds one clip: wrote "${clip.name}", the first of ${source.clips.length}`,
    );

  const { names, morphs = [] } = model.skeleton;
  const draft = new Draft(report);
  writeNodes(draft, model);
  const { nodes = [], scenes = [] } = draft.json;
  const expressions: Record<string, Record<string, { node: number }>> = {};
  const morphsByNode = new Map<number, NodeMorphs>();
  morphs.forEach((name, morph) => {
    const node = nodes.push({ name: `expression_${name}` }) - 1;
    scenes[0].nodes?.push(node);
    morphsByNode.set(node, { path: 'translation', morphs: [morph] });
    const group = PRESETS.test(name) ? 'preset' : 'custom';
    expressions[group] = { ...expressions[group], [name]: { node } };
  });

  // Every bone is keyed, since a player leaves the others as the last animation had them.
  const writer = new AnimationWriter(draft, model, { nodes: [...names.keys()], morphsByNode }, options);
  const slots = [...writer.slots.values()].filter(
    ({ node, path }) =>
      path === 'rotation' || (path === 'translation' && (names[node] === 'hips' || morphsByNode.has(node))),
  );
  draft.json.animations = [writer.describe(writer.open(clip), clip.name, slots)];
  const humanBones = Object.fromEntries(names.map((role, node) => [role, { node }]));
  draft.json.extensions = { [EXTENSION]: { specVersion: '1.0', humanoid: { humanBones }, expressions } };
  declareExtension(draft.json, EXTENSION);
  return pack(draft, {});
}
