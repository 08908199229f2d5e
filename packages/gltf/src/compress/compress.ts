import {
  computePalette,
  localToModel,
  type ReadOptions,
  sizeOf,
  skinPositions,
  type WriteResult,
} from '@ossein/core';
import { Draft } from '../draft/draft';
import { pack } from '../draft/pack';
import { startCodec } from '../file/decompress';
import { openGltf, type Source } from '../file/open';
import { readModel } from '../read/read';
import type { WriteClipOptions } from '../write/clips';
import { AnimationCompressor } from './animations';
import { compressMeshes } from './meshes';
import { shortenTransform } from './numbers';
import { Streams } from './streams';

/** A millimetre, since glTF's unit is the metre. */
const DEFAULT_TOLERANCE = 0.001;
/** However wide the tolerance, a model keeps this many steps across, so that layers such as eyelids stay apart. */
const LEAST_STEPS = 4096;

/** The file that a draft describes, made small with meshopt and quantisation. */
export async function packCompressed(
  plain: Draft,
  { binary, tolerance = DEFAULT_TOLERANCE, file, limits }: WriteClipOptions & ReadOptions,
): Promise<WriteResult> {
  const encoder = await startCodec('meshopt', plain.report, async () => {
    const { MeshoptEncoder } = await import('meshoptimizer/encoder');
    await MeshoptEncoder.ready;
    return MeshoptEncoder;
  });
  plain.json.nodes?.forEach(shortenTransform);
  // Reading the file back gives the same skeleton and frames whichever way it was made.
  const { bytes, warnings } = pack(plain, {});
  const source = await openGltf(bytes, { file, limits });
  const model = await readModel(source);
  const draft = new Draft(plain.report, source);
  const streams = new Streams(draft, encoder);

  const animations = new AnimationCompressor(source, model, draft, streams);
  for (const [index, animation] of draft.json.animations?.entries() ?? [])
    animations.compress(index, animation, tolerance);
  const palette = computePalette(localToModel(model.skeleton, model.skeleton.rest), model.inverseBinds);
  const size = sizeOf(
    model.skeleton,
    model.meshes.map((mesh) => skinPositions(mesh, palette)),
  );
  const step = Math.min(tolerance, size / LEAST_STEPS);
  const scales = measureMeshScales(source);
  compressMeshes(draft, streams, (mesh) => step / (scales.get(mesh) || Infinity));
  for (const skin of draft.json.skins ?? []) {
    if (skin.inverseBindMatrices !== undefined)
      skin.inverseBindMatrices = streams.copy(skin.inverseBindMatrices, 'binds');
  }
  streams.finish();
  return { ...pack(draft, { binary }), warnings };
}

/** Per mesh, the most that any node or skin enlarges it. */
function measureMeshScales({ gltf, tree, accessors }: Source): Map<number, number> {
  const scaleOf = (node: number): number => {
    let scale = 1;
    for (let at = node; at >= 0; at = tree.nodeParents[at])
      scale *= Math.max(...tree.nodePose.scales.subarray(at * 3, at * 3 + 3).map(Math.abs));
    return scale;
  };
  const scales = new Map<number, number>();
  gltf.nodes.forEach(({ mesh, skin }, node) => {
    if (mesh === undefined) return;
    const { joints, inverseBindMatrices } = gltf.skins[skin ?? -1] ?? { joints: [node] };
    const bind =
      inverseBindMatrices === undefined ? [1] : accessors.floats(inverseBindMatrices).subarray(0, 3);
    scales.set(mesh, Math.max(scales.get(mesh) ?? 0, scaleOf(joints[0]) * Math.hypot(...bind)));
  });
  return scales;
}
