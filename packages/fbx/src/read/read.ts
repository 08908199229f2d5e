import {
  checkMagnitudes,
  guessSpace,
  isAbsurdSize,
  type Model,
  modelHeight,
  OsseinError,
  type ReadOptions,
  type ReadResult,
  type Report,
  rounded,
  type Space,
  type Warning,
} from '@ossein/core';
import { clipName } from '@ossein/text';
import { readTakes, type Take } from './animation/takes';
import { ClipBudget, curvesOf, Timeline } from './animation/timeline';
import { describeDropped } from './dropped';
import type { ExternalTexture } from './external-textures';
import { slidersOf } from './mesh/blend-shapes';
import { MaterialReader } from './mesh/materials';
import { demandsOf, readInstances, readMeshes } from './mesh/meshes';
import { remembering } from './remembering';
import { assembleClip, assembleSkeleton } from './rig/assemble';
import { Rig } from './rig/joints';
import { PLACING_PROPERTIES } from './rig/transform-chain';
import { readNodes } from './scene/nodes';
import type { FbxObject } from './scene/objects';
import { openScene, type Scene } from './scene/open';
import { readSettings } from './scene/settings';

/** Overrides for what an FBX file leaves open, or may state wrongly. */
export interface ReadFbxOptions extends ReadOptions {
  /** Frames per second at which to sample the takes, in place of the file's own rate. */
  readonly frameRate?: number;
  /** A `TextDecoder` label, such as `shift_jis`, for names that are not UTF-8. Guessed if absent. */
  readonly encoding?: string;
}

/** What `readFbx` returns. */
export interface ReadFbxResult extends ReadResult {
  /** The images that materials need from other files. `resolveFbxTextures` attaches them. */
  readonly externalTextures: readonly ExternalTexture[];
  /**
   * What the file holds and a model cannot, such as cameras. It does not affect playing, so it is not among
   * `warnings`; show it when the model is written to another file.
   */
  readonly dropped: readonly Warning[];
}

/** What exporters call a take that nobody has named. */
const UNNAMED_TAKES = new Set(['mixamo.com', 'Take 001', '']);

/**
 * Reads a binary or text FBX file: its scene as one model, and each take as a clip. The numbers stay in the
 * file's own axes and units. `skeleton.rest` is the nodes' stored pose, which need not be the bind pose.
 * @throws OsseinError on bad input
 */
export function readFbx(input: Uint8Array | string, options: ReadFbxOptions = {}): ReadFbxResult {
  const { frameRate, file } = options;
  if (frameRate !== undefined && !(frameRate > 0 && frameRate < Infinity))
    throw new OsseinError('invalid-frame-rate', `a frame rate must be positive, not ${frameRate}`, { file });
  const scene = openScene(input, options);
  const { report } = scene;
  const settings = readSettings(scene);

  const budget = new ClipBudget(scene);
  // The rest pose is what a take with no layers gives.
  const takes: Take[] = [{ name: 'rest', layers: [] }, ...chooseTakes(scene)];
  const timelines = takes.map(
    (take) =>
      new Timeline(take, frameRate ?? take.frameRate ?? settings.frameRate, settings.ticksPerSecond, budget),
  );

  const nodes = readNodes(scene);
  const instances = readInstances(nodes, scene);
  const rig = new Rig(nodes, demandsOf(instances), timelines, report);
  const materials = new MaterialReader(scene);
  const { meshes, morphs, inverseBinds } = readMeshes(instances, rig, timelines, materials, scene);
  const skeleton = assembleSkeleton(rig.joints, morphs);
  const clips = timelines.slice(1).map((timeline, index) => {
    const miss = timeline.describeMiss();
    if (miss) report.warn('resampled', miss);
    return assembleClip(rig.joints, morphs, timeline, index + 1);
  });

  const model = { skeleton, inverseBinds, meshes, clips, space: settings.space };
  checkMagnitudes(model, report);
  return {
    model: { ...model, space: judgeSpace(model, report) },
    warnings: [...scene.textWarnings, ...report.warnings],
    externalTextures: materials.externalTextures,
    dropped: describeDropped(scene, materials.unusedImages),
  };
}

/** The takes that have keys on a transform or a blend shape. */
function chooseTakes(scene: Scene): Take[] {
  const placing: readonly string[] = PLACING_PROPERTIES;
  const sliders = remembering(slidersOf);
  const moves = (object: FbxObject, property: string): boolean =>
    placing.includes(property) || sliders(object).has(property);
  const takes = readTakes(scene).filter((take) => !curvesOf(take, moves).next().done);
  const { file } = scene.report.options;
  const isUnnamed = file && takes.length === 1 && UNNAMED_TAKES.has(takes[0].name);
  return isUnnamed ? [{ ...takes[0], name: clipName(file) }] : takes;
}

/** The stated axes tell which way the scene faces, but not the character. */
function judgeSpace(model: Model, report: Report): Space {
  const { guessed = [], metersPerUnit } = model.space;
  const isAbsurd = !guessed.includes('metersPerUnit') && isAbsurdSize(model);
  const space = guessSpace(model, model.space, [
    ...guessed,
    'forward',
    ...(isAbsurd ? (['metersPerUnit'] as const) : []),
  ]);
  if (isAbsurd) {
    const [stated, taken] = [metersPerUnit, space.metersPerUnit].map((unit) =>
      rounded(modelHeight(model) * unit),
    );
    report.warn(
      'absurd-unit',
      `the stated unit makes this figure ${stated} m tall, so it is taken to be ${taken} m`,
    );
  }
  return space;
}
