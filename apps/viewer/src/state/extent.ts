import { type Bounds, createBounds, skinPositions } from '@ossein/core';
import { vec3 } from 'gl-matrix';
import type { Actor } from './actor';
import { Figure, includeBox } from './figure';

const SAMPLES = 12;

/** Tight boxes on the stage around an actor, at moments spread over its clip. */
export function sampleExtents(actor: Actor): Bounds[] {
  const figure = new Figure(actor, actor.model.value);
  const count = actor.duration.value > 0 ? SAMPLES : 1;
  return Array.from({ length: count }, (_, i) =>
    extentOf(figure.seek((i / (SAMPLES - 1)) * actor.duration.value)),
  );
}

function extentOf({ actor, model, palette, bounds }: Figure): Bounds {
  const extent = createBounds();
  const matrix = actor.matrix.value;
  if (model.meshes.length === 0) return includeBox(extent, bounds, matrix);
  const point = vec3.create();
  for (const mesh of model.meshes) {
    const positions = skinPositions(mesh, palette);
    for (let i = 0; i < positions.length; i += 3) {
      vec3.transformMat4(point, vec3.set(point, positions[i], positions[i + 1], positions[i + 2]), matrix);
      vec3.min(extent.min, extent.min, point);
      vec3.max(extent.max, extent.max, point);
    }
  }
  return extent;
}

export function unite(boxes: readonly Bounds[]): Bounds {
  const all = createBounds();
  for (const { min, max } of boxes) {
    vec3.min(all.min, all.min, min);
    vec3.max(all.max, all.max, max);
  }
  return all;
}

export function longestSide({ min, max }: Bounds): number {
  return Math.max(max[0] - min[0], max[1] - min[1], max[2] - min[2]);
}
