import type { Model } from '@ossein/core';
import { writeVrma } from '@ossein/gltf';
import { toTPose } from '@ossein/retarget';
import type { WriteJob, Written } from '../format';

/** A clip of any humanoid as a .vrma file. */
export function writeVrmAnimation(source: Model, { clip, tolerance }: WriteJob): Written {
  const { model, warnings } = toTPose(source, { clips: clip && [clip] });
  const written = writeVrma(model, { tolerance });
  return { bytes: written.bytes, warnings: [...warnings, ...written.warnings] };
}
