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

/** After this many candidates, a vertex settles for any that leaves the worst error as it is. */
const ENOUGH_CANDIDATES = 256;

/** Each path's mean place, along a unit direction that no flat face is likely to lie across. */
function keysOf(paths: Float32Array, stride: number): Float64Array {
  const keys = new Float64Array(paths.length / stride);
  for (let i = 0; i < paths.length; i += 3)
    keys[Math.floor(i / stride)] +=
      (0.48 * paths[i] + 0.64 * paths[i + 1] + 0.6 * paths[i + 2]) / (stride / 3);
  return keys;
}

/**
 * The farthest that a vertex of `copy` strays from the original at any of the times, in metres. Formats split, weld
 * and reorder vertices, so each is measured against the original's vertex that is nearest to it on average.
 */
export function worstVertexError(original: Motion, copy: Motion, times: readonly number[]): number {
  const [from, to] = [trace(copy, times), trace(original, times)];
  const stride = times.length * 3;
  const unsorted = keysOf(to, stride);
  const order = Uint32Array.from(unsorted.keys()).sort((a, b) => unsorted[a] - unsorted[b]);
  const keys = Float64Array.from(order, (vertex) => unsorted[vertex]);

  let worst = 0;
  for (const [vertex, key] of keysOf(from, stride).entries()) {
    let above = firstAtLeast(keys, key);
    let below = above - 1;
    const nearest = { mean: Infinity, most: Infinity };
    // Outward from its own key. Two paths are on average at least as far apart as their keys.
    while (above - below < ENOUGH_CANDIDATES || nearest.most > worst) {
      const [up, down] = [(keys[above] ?? Infinity) - key, key - (keys[below] ?? -Infinity)];
      if (!(Math.min(up, down) < nearest.mean)) break;
      const other = order[up < down ? above++ : below--];
      let mean = 0;
      let most = 0;
      for (
        let a = vertex * stride, b = other * stride, end = a + stride;
        a < end && mean < nearest.mean;
        a += 3, b += 3
      ) {
        const distance = Math.sqrt(
          (from[a] - to[b]) ** 2 + (from[a + 1] - to[b + 1]) ** 2 + (from[a + 2] - to[b + 2]) ** 2,
        );
        mean += distance / times.length;
        most = Math.max(most, distance);
      }
      if (mean < nearest.mean) Object.assign(nearest, { mean, most });
    }
    worst = Math.max(worst, nearest.most);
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
