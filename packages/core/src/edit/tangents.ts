/** Tangents as `Mesh.tangents` defines them. Where the UVs give no direction, any perpendicular is used. */
export function computeTangents(
  positions: Float32Array,
  normals: Float32Array,
  uvs: Float32Array,
  indices: Uint32Array,
): Float32Array {
  const sums = sumUvDirections(positions, uvs, indices);
  const tangents = new Float32Array((positions.length / 3) * 4);
  for (let v = 0, s = 0, o = 0; v < positions.length; v += 3, s += 6, o += 4) {
    const nx = normals[v];
    const ny = normals[v + 1];
    const nz = normals[v + 2];
    const along = nx * sums[s] + ny * sums[s + 1] + nz * sums[s + 2];
    let x = sums[s] - nx * along;
    let y = sums[s + 1] - ny * along;
    let z = sums[s + 2] - nz * along;
    if (!(x * x + y * y + z * z > along * along * 1e-6)) {
      const nearZ = Math.abs(nz) > 0.9;
      x = nearZ ? nz : -ny;
      y = nearZ ? 0 : nx;
      z = nearZ ? -nx : 0;
    }
    const scale = 1 / (Math.sqrt(x * x + y * y + z * z) || 1);
    const handedness =
      (ny * z - nz * y) * sums[s + 3] + (nz * x - nx * z) * sums[s + 4] + (nx * y - ny * x) * sums[s + 5];
    tangents[o] = x * scale;
    tangents[o + 1] = y * scale;
    tangents[o + 2] = z * scale;
    tangents[o + 3] = handedness < 0 ? -1 : 1;
  }
  return tangents;
}

/** Six numbers per vertex: the way along +u, then the way up the image. */
function sumUvDirections(p: Float32Array, uvs: Float32Array, indices: Uint32Array): Float64Array {
  const sums = new Float64Array(p.length * 2);
  for (let i = 0; i < indices.length; i += 3) {
    const a = indices[i];
    const b = indices[i + 1];
    const c = indices[i + 2];
    const u1 = uvs[b * 2] - uvs[a * 2];
    const v1 = uvs[b * 2 + 1] - uvs[a * 2 + 1];
    const u2 = uvs[c * 2] - uvs[a * 2];
    const v2 = uvs[c * 2 + 1] - uvs[a * 2 + 1];
    // Only the sign of the UV area is used, so that slivers do not outweigh their neighbours.
    const area = u1 * v2 - u2 * v1;
    const sign = +(area > 0) - +(area < 0);
    const x1 = (p[b * 3] - p[a * 3]) * sign;
    const y1 = (p[b * 3 + 1] - p[a * 3 + 1]) * sign;
    const z1 = (p[b * 3 + 2] - p[a * 3 + 2]) * sign;
    const x2 = (p[c * 3] - p[a * 3]) * sign;
    const y2 = (p[c * 3 + 1] - p[a * 3 + 1]) * sign;
    const z2 = (p[c * 3 + 2] - p[a * 3 + 2]) * sign;
    for (let corner = i; corner < i + 3; corner++) {
      const s = (indices[corner] * 6) | 0;
      sums[s] += x1 * v2 - x2 * v1;
      sums[s + 1] += y1 * v2 - y2 * v1;
      sums[s + 2] += z1 * v2 - z2 * v1;
      sums[s + 3] += x1 * u2 - x2 * u1;
      sums[s + 4] += y1 * u2 - y2 * u1;
      sums[s + 5] += z1 * u2 - z2 * u1;
    }
  }
  return sums;
}
