import type { Skinner } from './skinner';

/** A skinner that runs both methods, and takes each vertex's share of the second. It owns the two. */
export function mixMethods(linear: Skinner, dual: Skinner, shares: Float32Array): Skinner {
  return {
    ...linear,
    skin(palette, weights) {
      linear.skin(palette, weights);
      dual.skin(palette, weights);
      mixVertices(linear.positions, dual.positions, shares, false);
      mixVertices(linear.normals, dual.normals, shares, true);
      mixVertices(linear.tangents, dual.tangents, shares, true);
    },
    dispose() {
      linear.dispose();
      dual.dispose();
    },
  };
}

/** Moves each vertex's first three values toward `other`'s by its share, and directions back to unit length. */
function mixVertices(out: Float32Array, other: Float32Array, shares: Float32Array, unit: boolean): void {
  const size = out.length / shares.length;
  for (let vertex = 0, i = 0; i < out.length; vertex++, i += size) {
    const share = shares[vertex];
    const x = out[i] + (other[i] - out[i]) * share;
    const y = out[i + 1] + (other[i + 1] - out[i + 1]) * share;
    const z = out[i + 2] + (other[i + 2] - out[i + 2]) * share;
    const scale = unit ? 1 / (Math.sqrt(x * x + y * y + z * z) || 1) : 1;
    out[i] = x * scale;
    out[i + 1] = y * scale;
    out[i + 2] = z * scale;
  }
}
