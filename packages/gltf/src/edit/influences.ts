import { fitWeights, keepHeaviest, type Model, Report } from '@ossein/core';
import type { Draft } from '../draft/draft';
import { type PrimitiveJson, primitivesOf } from '../file/json';
import type { Source } from '../file/open';
import { sequence } from '../read/geometry';
import { mergeSets, readWeightSets } from '../read/influences';
import { writeInfluences } from '../write/meshes';
import { expandDraco } from './draco';

const INFLUENCE_ATTRIBUTE = /^(JOINTS|WEIGHTS)_\d+$/;

/**
 * Keeps each vertex's `most` heaviest influences, in the primitives that have more.
 * @param model what the draft holds, on which the loss is measured
 */
export function capInfluences(source: Source, draft: Draft, model: Model, most: number): void {
  const { json, accessors, report } = draft;
  // A primitive's joints are slots in whichever skin its node has, and stay so.
  const slots = sequence(
    json.skins?.reduce((longest, { joints }) => Math.max(longest, joints?.length ?? 0), 1) ?? 1,
  );
  const capped = new Map<PrimitiveJson, Record<string, number>>();
  const known = new Map<string, Record<string, number> | undefined>();
  for (const primitive of primitivesOf(json)) {
    const key = Object.entries(primitive.attributes)
      .filter(([name]) => INFLUENCE_ATTRIBUTE.test(name))
      .join();
    if (key && !known.has(key)) {
      const count = accessors.count(primitive.attributes.WEIGHTS_0 ?? 0);
      const sets = readWeightSets(accessors, primitive.attributes, count);
      const influences = sets.length > 0 ? mergeSets(sets, sequence(count), slots).influences : undefined;
      const hasMore = influences?.offsets.some(
        (start, vertex, offsets) => offsets[vertex + 1] - start > most,
      );
      const hasSpareSets = sets.length > Math.ceil(most / 4);
      known.set(
        key,
        influences && (hasMore || hasSpareSets)
          ? writeInfluences(draft, keepHeaviest(influences, most))
          : undefined,
      );
    }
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
