import { listFew, type Material, type Model, type Warning } from '@ossein/core';
import type { Codec, MaterialProperty } from '../format';

const HAS: Record<MaterialProperty, (material: Material) => unknown> = {
  metalness: ({ metalness }) => metalness,
  roughness: ({ roughness = 1, metalRoughnessTexture }) => roughness < 1 || metalRoughnessTexture,
  emission: ({ emissive }) => emissive?.some(Boolean),
  occlusion: ({ occlusionTexture }) => occlusionTexture,
  unlit: ({ unlit }) => unlit,
  samplers: ({ colorTexture, normalTexture }) =>
    [colorTexture, normalTexture].some((texture) => {
      const { wrapU = 'repeat', wrapV = 'repeat', magFilter } = texture?.sampler ?? {};
      return wrapU !== 'repeat' || wrapV !== 'repeat' || magFilter === 'nearest';
    }),
};

/** What a model has and a format has no place for. What must be measured, such as lost scale, its writer reports. */
export function describeLosses({ skeleton, meshes, clips }: Model, { holds, title }: Codec): Warning[] {
  const warnings: Warning[] = [];
  const { morphs = [] } = skeleton;
  if (!holds.morphs && morphs.length > 0) {
    const keyed = clips.some(({ weights }) => weights?.morphs.length) ? ', with their animation' : '';
    const message = `${title} holds no morph targets; left out ${listFew(morphs, 1)}${keyed}`;
    warnings.push({ code: 'morph-targets', message });
  }
  // A format with no meshes says that it left them out, which covers their materials.
  const lost = (Object.keys(HAS) as MaterialProperty[]).filter(
    (property) =>
      holds.meshes &&
      !holds.materials.includes(property) &&
      meshes.some(({ material }) => HAS[property](material)),
  );
  if (lost.length > 0)
    warnings.push({ code: 'material-simplified', message: `materials in ${title} lose ${lost.join(', ')}` });
  return warnings;
}
