/**
 * Area-weighted unit normals. Vertices at one position share theirs, so that UV seams do not show,
 * except where they face opposite ways, as the two sides of a sheet do.
 */
export function computeNormals(positions: Float32Array, indices: Uint32Array): Float32Array {
  const own = sumFaceNormals(positions, indices);
  const twins = findTwins(positions);
  const count = twins.length;

  // Each position has two sums: one for the side that its first vertex faces, one for the other.
  const sides = new Uint32Array(count);
  const sums = new Float64Array(count * 6);
  for (let vertex = 0; vertex < count; vertex++) {
    const v = vertex * 3;
    const t = twins[vertex] * 3;
    const opposite = dot(own, v, t) < -0.9 * Math.sqrt(dot(own, v, v) * dot(own, t, t));
    sides[vertex] = t * 2 + (opposite ? 3 : 0);
    for (let axis = 0; axis < 3; axis++) sums[sides[vertex] + axis] += own[v + axis];
  }

  const normals = new Float32Array(count * 3);
  for (let vertex = 0; vertex < count; vertex++) {
    const side = sides[vertex];
    const length = Math.sqrt(dot(sums, side, side));
    if (length > 0)
      for (let axis = 0; axis < 3; axis++) normals[vertex * 3 + axis] = sums[side + axis] / length;
    else normals[vertex * 3 + 2] = 1;
  }
  return normals;
}

function dot(vectors: Float64Array, a: number, b: number): number {
  return vectors[a] * vectors[b] + vectors[a + 1] * vectors[b + 1] + vectors[a + 2] * vectors[b + 2];
}

function sumFaceNormals(p: Float32Array, indices: Uint32Array): Float64Array {
  const sums = new Float64Array(p.length);
  for (let i = 0; i < indices.length; i += 3) {
    const a = indices[i] * 3;
    const b = indices[i + 1] * 3;
    const c = indices[i + 2] * 3;
    for (let axis = 0, u = 1, v = 2; axis < 3; u = v, v = axis++) {
      const area =
        (p[b + u] - p[a + u]) * (p[c + v] - p[a + v]) - (p[b + v] - p[a + v]) * (p[c + u] - p[a + u]);
      sums[a + axis] += area;
      sums[b + axis] += area;
      sums[c + axis] += area;
    }
  }
  return sums;
}

/** For each vertex, the first one at the same position; by open addressing on the coordinates' bits. */
function findTwins(positions: Float32Array): Uint32Array {
  const count = positions.length / 3;
  const keys = new Float32Array(positions.length);
  // Adding zero turns -0 into 0.
  for (let i = 0; i < keys.length; i++) keys[i] = positions[i] + 0;
  const bits = new Int32Array(keys.buffer);
  const shift = Math.clz32(count * 2 + 1);
  const slots = new Int32Array(2 ** (32 - shift)).fill(-1);
  const twins = new Uint32Array(count);
  for (let vertex = 0; vertex < count; vertex++) {
    const v = vertex * 3;
    let hash = 0;
    for (let axis = 0; axis < 3; axis++) hash = Math.imul(hash ^ (hash >>> 15) ^ bits[v + axis], 0x9e3779b1);
    let slot = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> shift;
    for (; slots[slot] >= 0; slot = (slot + 1) & (slots.length - 1)) {
      const t = slots[slot] * 3;
      if (bits[t] === bits[v] && bits[t + 1] === bits[v + 1] && bits[t + 2] === bits[v + 2]) break;
    }
    if (slots[slot] < 0) slots[slot] = vertex;
    twins[vertex] = slots[slot];
  }
  return twins;
}
