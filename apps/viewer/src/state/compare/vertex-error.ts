// Runs in the worker.
import { computePalette, copyPose, localToModel, type Motion, sampleClip } from '@ossein/core';
import { placementMatrix } from '@ossein/scene';
import { createSkinner } from '@ossein/skin-cpu';
import { vec3 } from 'gl-matrix';

/** Where each vertex that a triangle uses is at each time: xyz per time, vertex by vertex. Y up, in metres. */
function trace({ model, clip }: Motion, times: readonly number[]): Float32Array {
  const matrix = placementMatrix(
    { position: [0, 0, 0], attitude: [0, 0, 0], scale: 1 },
    model.space,
    new Float32Array(16),
  );
  const poses = times.map((time) => sampleClip(clip, time, copyPose(model.skeleton.rest)));
  const palettes = poses.map((pose) =>
    computePalette(localToModel(model.skeleton, pose), model.inverseBinds),
  );
  const used = model.meshes.map(({ indices }) => Uint32Array.from(new Set(indices)));
  const paths = new Float32Array(used.reduce((sum, { length }) => sum + length, 0) * times.length * 3);
  const point = vec3.create();
  let first = 0;
  for (const [m, mesh] of model.meshes.entries()) {
    const skinner = createSkinner(mesh, { normals: false, tangents: false });
    for (let t = 0; t < times.length; t++) {
      skinner.skin(palettes[t], poses[t].weights);
      const { positions } = skinner;
      used[m].forEach((vertex, i) => {
        vec3.set(point, positions[vertex * 3], positions[vertex * 3 + 1], positions[vertex * 3 + 2]);
        paths.set(vec3.transformMat4(point, point, matrix), ((first + i) * times.length + t) * 3);
      });
    }
    skinner.dispose();
    first += used[m].length;
  }
  return paths;
}

/** Where a path starts, along a direction that no flat face is likely to lie across. */
const keyOf = (paths: Float32Array, at: number): number =>
  0.48 * paths[at] + 0.64 * paths[at + 1] + 0.6 * paths[at + 2];

/**
 * The farthest that a vertex of `copy` strays from the original at any of the times, in metres. Formats split, weld
 * and reorder vertices, so each is measured against the original's vertex that stays nearest to it throughout.
 */
export function worstVertexError(original: Motion, copy: Motion, times: readonly number[]): number {
  const [from, to] = [trace(copy, times), trace(original, times)];
  const stride = times.length * 3;
  const starts = Uint32Array.from({ length: to.length / stride }, (_, i) => i * stride).sort(
    (a, b) => keyOf(to, a) - keyOf(to, b),
  );
  const keys = Float64Array.from(starts, (start) => keyOf(to, start));
  /** The greatest distance between two paths, or something over `limit`. */
  const apart = (a: number, b: number, limit: number): number => {
    let most = 0;
    for (let i = 0; i < stride && most < limit * limit; i += 3) {
      const [x, y, z] = [
        from[a + i] - to[b + i],
        from[a + i + 1] - to[b + i + 1],
        from[a + i + 2] - to[b + i + 2],
      ];
      most = Math.max(most, x * x + y * y + z * z);
    }
    return Math.sqrt(most);
  };

  let worst = 0;
  for (let path = 0; path < from.length; path += stride) {
    const key = keyOf(from, path);
    let above = firstAtLeast(keys, key);
    let below = above - 1;
    let nearest = Infinity;
    // Outward from its own key, until no other can be nearer, or until it cannot be the worst.
    while (nearest > worst) {
      const [up, down] = [(keys[above] ?? Infinity) - key, key - (keys[below] ?? -Infinity)];
      if (!(Math.min(up, down) < nearest)) break;
      nearest = Math.min(nearest, apart(path, starts[up < down ? above++ : below--], nearest));
    }
    worst = Math.max(worst, nearest);
  }
  return worst;
}

function firstAtLeast(sorted: Float64Array, value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
