import type { Sampler } from '@ossein/core';
import type { GltfJson } from './file/json';

type TextureSamplerJson = NonNullable<GltfJson['samplers']>[number];

// glTF names these by WebGL's constants.
const WRAPS = { repeat: 10497, clamp: 33071, mirror: 33648 } as const;
const FILTERS = { nearest: 9728, linear: 9729 } as const;
/** By the filter between mipmaps, then by the filter within one. */
const MIN_FILTERS = {
  none: FILTERS,
  nearest: { nearest: 9984, linear: 9985 },
  linear: { nearest: 9986, linear: 9987 },
} as const;

function nameIn<Name extends string>(table: Record<Name, number>, code?: number): Name | undefined {
  return (Object.keys(table) as Name[]).find((name) => table[name] === code);
}

/** What differs from smooth, mipmapped and repeating; undefined if nothing does. */
export function readSampler({
  wrapS,
  wrapT,
  magFilter,
  minFilter,
}: TextureSamplerJson = {}): Sampler | undefined {
  const mipFilter = (['none', 'nearest', 'linear'] as const).find((mip) =>
    nameIn(MIN_FILTERS[mip], minFilter),
  );
  const all: Sampler = {
    wrapU: nameIn(WRAPS, wrapS),
    wrapV: nameIn(WRAPS, wrapT),
    magFilter: nameIn(FILTERS, magFilter),
    minFilter: mipFilter && nameIn(MIN_FILTERS[mipFilter], minFilter),
    mipFilter,
  };
  const unusual = Object.entries(all).filter(
    ([, value]) => value && value !== 'repeat' && value !== 'linear',
  );
  return unusual.length > 0 ? Object.fromEntries(unusual) : undefined;
}

export function writeSampler({
  wrapU = 'repeat',
  wrapV = 'repeat',
  magFilter = 'linear',
  minFilter = 'linear',
  mipFilter = 'linear',
}: Sampler): TextureSamplerJson {
  return {
    wrapS: WRAPS[wrapU],
    wrapT: WRAPS[wrapV],
    magFilter: FILTERS[magFilter],
    minFilter: MIN_FILTERS[mipFilter][minFilter],
  };
}
