import { Report, type Space, scaleModel, type WriteResult } from '@ossein/core';
import { Draft } from '../draft/draft';
import { openGltf, type ReadGltfOptions } from '../file/open';
import { readModel } from '../read/read';
import { AnimationWriter } from '../write/clips';
import { finish } from '../write/finish';
import { checkMaxInfluences, type WriteGltfOptions } from '../write/write';
import { editAnimations, type GltfClipEdit } from './animations';
import { embedImages, unlinkImages } from './images';
import { capInfluences } from './influences';
import { mendStrides, mendWeights, splitMatrices } from './mend';
import { mendValues } from './mend-values';
import { scaleLengths } from './scale';
import { turnScene } from './turn';

/** What `editGltf` changes. `tolerance` is in the units of the copy. */
export interface EditGltfOptions extends ReadGltfOptions, Omit<WriteGltfOptions, 'limits'> {
  /** The copy's animations, in order. By default they are the file's own. */
  readonly clips?: readonly GltfClipEdit[];
  /** Makes everything this many times as large. */
  readonly scale?: number;
  /**
   * Turns and scales the scene from the space that it is in to another. A VRM that stays +Y up is made to face the
   * way that its version prescribes, whatever `to.forward` is.
   */
  readonly space?: { readonly from: Space; readonly to: Space };
}

/**
 * A copy of a .glb, .gltf, .vrm or .vrma file, with only the changes that `options` ask for. All else survives,
 * whether or not a model can hold it, and nodes, meshes and materials keep their indices. External files are embedded.
 */
export async function editGltf(original: Uint8Array, options: EditGltfOptions = {}): Promise<WriteResult> {
  const { clips, scale = 1, space, tolerance = 0, maxInfluences = Infinity } = options;
  const source = await openGltf(original, options);
  // What reading warns of is missing from the model, and not from the copy. So the copy has a report of its own.
  const report = new Report(options);
  checkMaxInfluences(maxInfluences, report);
  const factor = scale * (space ? space.from.metersPerUnit / space.to.metersPerUnit : 1);
  if (!(factor > 0 && factor < Infinity))
    throw report.error('invalid-scale', `a model can only be scaled by a positive number, not ${factor}`);
  const model = await readModel(source);

  const draft = new Draft(report, source);
  unlinkImages(draft, await embedImages(source, draft));
  mendStrides(source, draft);
  mendWeights(source, draft);
  mendValues(source, draft);
  const writer = new AnimationWriter(draft, model, source.tree, {
    ...options,
    tolerance: tolerance / factor,
  });
  editAnimations(
    { source, draft, model, writer },
    clips ?? model.clips.map((_, animation) => ({ animation })),
  );
  splitMatrices(source, draft);
  if (maxInfluences < Infinity)
    capInfluences(source, draft, scaleModel(model, factor), Math.floor(maxInfluences));
  if (factor !== 1) scaleLengths(source, draft, factor);
  if (space) turnScene(source, draft, space.from, space.to);
  return finish(draft, options);
}
