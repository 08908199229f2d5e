/** Tangents as `Mesh.tangents` defines them. Where the UVs give no direction, any perpendicular is used. */
export function computeTangents(
  positions: Float32Array,
  normals: Float32Array,
  uvs: Float32Array,
  indices: Uint32Array,
): Float32Array {
  const alongU = new Float64Array(positions.length);
  const upImage = new Float64Array(positions.length);
  for (let i = 0; i < indices.length; i += 3) {
    const a = indices[i];
    const b = indices[i + 1];
    const c = indices[i + 2];
    const u1 = uvs[b * 2] - uvs[a * 2];
    const v1 = uvs[b * 2 + 1] - uvs[a * 2 + 1];
    const u2 = uvs[c * 2] - uvs[a * 2];
    const v2 = uvs[c * 2 + 1] - uvs[a * 2 + 1];
    // Only the sign of the UV area is used, so that slivers do not outweigh their neighbours.
    const sign = Math.sign(u1 * v2 - u2 * v1);
    for (let axis = 0; axis < 3; axis++) {
      const edge1 = positions[b * 3 + axis] - positions[a * 3 + axis];
      const edge2 = positions[c * 3 + axis] - positions[a * 3 + axis];
      for (let corner = 0; corner < 3; corner++) {
        alongU[indices[i + corner] * 3 + axis] += (edge1 * v2 - edge2 * v1) * sign;
        upImage[indices[i + corner] * 3 + axis] += (edge1 * u2 - edge2 * u1) * sign;
      }
    }
  }

  const tangents = new Float32Array((positions.length / 3) * 4);
  for (let v = 0, o = 0; v < positions.length; v += 3, o += 4) {
    const nx = normals[v];
    const ny = normals[v + 1];
    const nz = normals[v + 2];
    const along = nx * alongU[v] + ny * alongU[v + 1] + nz * alongU[v + 2];
    let x = alongU[v] - nx * along;
    let y = alongU[v + 1] - ny * along;
    let z = alongU[v + 2] - nz * along;
    if (!(x * x + y * y + z * z > along * along * 1e-6)) {
      const nearZ = Math.abs(nz) > 0.9;
      x = nearZ ? nz : -ny;
      y = nearZ ? 0 : nx;
      z = nearZ ? -nx : 0;
    }
    const length = Math.sqrt(x * x + y * y + z * z) || 1;
    const handedness =
      (ny * z - nz * y) * upImage[v] +
      (nz * x - nx * z) * upImage[v + 1] +
      (nx * y - ny * x) * upImage[v + 2];
    tangents[o] = x / length;
    tangents[o + 1] = y / length;
    tangents[o + 2] = z / length;
    tangents[o + 3] = handedness < 0 ? -1 : 1;
  }
  return tangents;
}
