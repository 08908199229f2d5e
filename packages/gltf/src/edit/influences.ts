import { fitWeights, keepHeaviest, type Model, Report } from '@ossein/core';
import type { Draft } from '../draft/draft';
import { type Attributes, type PrimitiveJson, primitivesOf } from '../file/json';
import type { Source } from '../file/open';
import { mergeSets, readWeightSets } from '../read/influences';
import { sequence } from '../values';
import { writeInfluences } from '../write/meshes';
import { expandDraco } from './draco';

const INFLUENCE_ATTRIBUTE = /^(JOINTS|WEIGHTS)_\d+$/;

/**
 * Keeps each vertex's `most` heaviest influences, in the primitives that have more.
 * @param model what the draft holds, on which the loss is measured
 */
export function capInfluences(source: Source, draft: Draft, model: Model, most: number): void {
  const { json, report } = draft;
  const capped = new Map<PrimitiveJson, Attributes>();
  // Primitives often share their accessors, and then share the new ones.
  const known = new Map<string, Attributes | undefined>();
  for (const primitive of primitivesOf(json)) {
    const key = `${Object.entries(primitive.attributes).filter(([name]) => INFLUENCE_ATTRIBUTE.test(name))}`;
    if (!known.has(key)) known.set(key, writeCapped(draft, primitive.attributes, most));
    const attributes = known.get(key);
    if (attributes) capped.set(primitive, attributes);
  }
  if (capped.size === 0) return;

  if (expandDraco(source, draft, (primitive) => capped.has(primitive)) > 0)
    report.warn('compression-dropped', 'meshes that lose influences are no longer compressed with Draco');
  for (const [{ attributes }, replacements] of capped) {
    for (const name of Object.keys(attributes)) if (INFLUENCE_ATTRIBUTE.test(name)) delete attributes[name];
    Object.assign(attributes, replacements);
  }
  const measured = new Report();
  fitWeights(model, most, measured, 'glTF');
  for (const { code, message } of measured.warnings)
    if (code === 'influences-capped') report.warn(code, message);
}

/** New `JOINTS_n` and `WEIGHTS_n` for a primitive, or undefined if its own will do. */
function writeCapped(draft: Draft, attributes: Attributes, most: number): Attributes | undefined {
  const { json, accessors } = draft;
  if (attributes.JOINTS_0 === undefined || attributes.WEIGHTS_0 === undefined) return undefined;
  const count = accessors.count(attributes.WEIGHTS_0);
  const sets = readWeightSets(accessors, attributes, count);
  // The joints stay what they are in the file: places in the list of whichever skin the mesh is worn with.
  const longestSkin =
    json.skins?.reduce((longest, { joints }) => Math.max(longest, joints?.length ?? 0), 1) ?? 1;
  const { influences } = mergeSets(sets, sequence(count), sequence(longestSkin));
  const hasMore = influences.offsets.some((start, vertex, offsets) => offsets[vertex + 1] - start > most);
  const hasSpareSets = sets.length > Math.ceil(most / 4);
  return hasMore || hasSpareSets ? writeInfluences(draft, keepHeaviest(influences, most)) : undefined;
}
