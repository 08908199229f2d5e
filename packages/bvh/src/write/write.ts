import {
  addCommonRoot,
  type Clip,
  claimName,
  createRestClip,
  type Model,
  OsseinError,
  type RotationOrder,
  sizeOf,
  unscaleClip,
  type Warning,
  type WriteResult,
} from '@ossein/core';
import { decimalsFor, describeRenaming, Printer, printable } from '@ossein/text';
import { DEFAULT_ORDER, ROTATION_ORDERS } from '../rotation-order';
import { foldRestPose } from './fold-rest';
import { planPositions } from './plan-channels';
import { printHierarchy, printMotion } from './print';

/** Scale that changes by less than this share is rounding, and its loss goes unmentioned. */
const LEAST_SCALE_CHANGE = 1e-4;

/** What `writeBvh` writes, and how. */
export interface WriteBvhOptions {
  /** A clip on the model's skeleton. If absent, the model's first, or else one frame of the rest pose. */
  readonly clip?: Clip;
  /** For every joint. If absent, each keeps its source's order, or gets `ZXY`. */
  readonly rotationOrder?: RotationOrder;
}

/**
 * Writes a skeleton and one clip as BVH, in the model's own axes and units. Joint positions survive in
 * every frame: rest rotations are folded into the OFFSETs, and scale into translations.
 */
export function writeBvh(model: Model, options: WriteBvhOptions = {}): WriteResult {
  const { rotationOrder } = options;
  if (rotationOrder && !ROTATION_ORDERS.includes(rotationOrder)) {
    const expected = ROTATION_ORDERS.join(', ');
    throw new OsseinError('invalid-option', `a rotation order is one of ${expected}`, { expected });
  }
  const source = options.clip ?? model.clips[0] ?? createRestClip(model.skeleton.rest);
  const root = addCommonRoot(model.skeleton, 'Root');
  const rigid = unscaleClip(root.skeleton, root.shiftClip(source));
  const { skeleton, clip } = foldRestPose(root.skeleton, rigid.clip);
  const size = sizeOf(skeleton);
  const names = safeNames(skeleton.names);
  const layout = {
    ...planPositions(skeleton, clip, size),
    orders: names.map((_, joint) => rotationOrder ?? skeleton.rotationOrders?.[joint] ?? DEFAULT_ORDER),
    decimals: decimalsFor(size),
  };

  const printer = new Printer();
  const order = printHierarchy(printer, { ...skeleton, names }, layout);
  printMotion(printer, clip, order, layout);
  const warnings = [
    ...root.warnings,
    ...describeRenaming(skeleton.names, names, 'BVH readers need joint names to be single, distinct words'),
    ...layout.warnings,
    ...describeLosses(model, options, rigid.scaleChange),
  ];
  return { bytes: printer.finish(), warnings };
}

/** Names that are fit as they stand are kept, whatever comes before them. */
function safeNames(names: readonly string[]): string[] {
  const words = names.map((name) => printable(name.trim()).replace(/[\s{}]/g, '_'));
  const taken = new Map(words.filter((word, joint) => word === names[joint]).map((word) => [word, 1]));
  const unclaimed = new Set(taken.keys());
  return words.map((word, joint) =>
    word && word === names[joint] && unclaimed.delete(word)
      ? word
      : claimName(word || `joint${joint}`, taken),
  );
}

function describeLosses({ meshes, clips }: Model, options: WriteBvhOptions, scaleChange: number): Warning[] {
  const warnings: Warning[] = [];
  if (meshes.length > 0) {
    const vertices = meshes.reduce((sum, { positions }) => sum + positions.length / 3, 0);
    warnings.push({ code: 'meshes-dropped', message: `BVH holds no meshes: left out ${vertices} vertices` });
  }
  if (!options.clip && clips.length > 1) {
    const message = `BVH holds one clip: wrote "${printable(clips[0].name)}", the first of ${clips.length}`;
    warnings.push({ code: 'clips-dropped', message });
  }
  if (scaleChange > LEAST_SCALE_CHANGE) {
    const percent = Number((scaleChange * 100).toPrecision(2));
    const message = `joints change scale by up to ${percent}%; their positions are kept, but not the scale itself`;
    warnings.push({ code: 'scale-dropped', message });
  }
  return warnings;
}
