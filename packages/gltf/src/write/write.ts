import { fitWeights, type Limits, type Model, Report, type WriteResult } from '@ossein/core';
import { Draft } from '../draft/draft';
import { allFinite } from '../values';
import { AnimationWriter, type WriteClipOptions } from './clips';
import { finish } from './finish';
import { writeMeshes } from './meshes';
import { writeNodes, writeSkin } from './nodes';

/** How `writeGltf` writes. */
export interface WriteGltfOptions extends WriteClipOptions {
  /** Keeps only this many of each vertex's heaviest influences; three.js reads 4. By default all are kept. */
  readonly maxInfluences?: number;
  /** `unzippedBytes` bounds each texture that must be decoded. */
  readonly limits?: Partial<Limits>;
}

/**
 * Writes a model with its skin, clips and textures as one file. The numbers are written as they are:
 * `changeSpace(model, GLTF_SPACE)` first, for glTF's conventions.
 */
export async function writeGltf(model: Model, options: WriteGltfOptions = {}): Promise<WriteResult> {
  const { maxInfluences = Infinity, limits } = options;
  const { names, rest } = model.skeleton;
  const report = new Report({ limits });
  checkMaxInfluences(maxInfluences, report);
  if (names.length === 0) throw report.error('no-joints', 'the skeleton has no joints');
  if (
    ![model.inverseBinds, rest.translations, rest.rotations, rest.scales, rest.weights ?? []].every(allFinite)
  ) {
    throw report.error('non-finite', 'the rest pose or the bind pose has numbers that are not finite');
  }

  const meshes = fitWeights(model, Math.floor(maxInfluences), report, 'glTF').filter(({ name, indices }) => {
    if (indices.length === 0)
      report.warn('empty-mesh', `the mesh "${name}" has no triangles, and is left out`);
    return indices.length > 0;
  });
  const draft = new Draft(report);
  // Rotation orders serve only a later conversion to BVH, and are a tenth of a small file's JSON.
  writeNodes(
    draft,
    options.compress ? { ...model, skeleton: { ...model.skeleton, rotationOrders: undefined } } : model,
  );
  writeSkin(draft, model);
  const morphsByNode = writeMeshes(draft, meshes, model.skeleton);
  const writer = new AnimationWriter(draft, model, { nodes: [...names.keys()], morphsByNode }, options);
  writer.addClips(model.clips);
  return finish(draft, options);
}

export function checkMaxInfluences(most: number, report: Report): void {
  if (!(most >= 1)) throw report.error('invalid-option', `maxInfluences must be 1 or more, not ${most}`);
}
