/**
 * Area-weighted unit normals. Vertices at one position share theirs, so that UV seams do not show,
 * except where they face opposite ways, as the two sides of a sheet do.
 */
export function computeNormals(positions: Float32Array, indices: Uint32Array): Float32Array {
  const sums = sumFaceNormals(positions, indices);
  const leaders = findCoincident(positions);
  splitSides(leaders, sums);
  for (let vertex = 0; vertex < leaders.length; vertex++) {
    if (leaders[vertex] === vertex) continue;
    for (let axis = 0; axis < 3; axis++) sums[leaders[vertex] * 3 + axis] += sums[vertex * 3 + axis];
  }

  const normals = new Float32Array(positions.length);
  for (let vertex = 0; vertex < leaders.length; vertex++) {
    const s = leaders[vertex] * 3;
    const scale = 1 / Math.sqrt(dot(sums, s, s));
    if (scale < Infinity) {
      normals[vertex * 3] = sums[s] * scale;
      normals[vertex * 3 + 1] = sums[s + 1] * scale;
      normals[vertex * 3 + 2] = sums[s + 2] * scale;
    } else normals[vertex * 3 + 2] = 1;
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
    const ux = p[b] - p[a];
    const uy = p[b + 1] - p[a + 1];
    const uz = p[b + 2] - p[a + 2];
    const vx = p[c] - p[a];
    const vy = p[c + 1] - p[a + 1];
    const vz = p[c + 2] - p[a + 2];
    const x = uy * vz - uz * vy;
    const y = uz * vx - ux * vz;
    const z = ux * vy - uy * vx;
    for (let corner = i; corner < i + 3; corner++) {
      const v = indices[corner] * 3;
      sums[v] += x;
      sums[v + 1] += y;
      sums[v + 2] += z;
    }
  }
  return sums;
}

/** For each vertex, the first one at the same position; by open addressing on the coordinates' bits. */
function findCoincident(p: Float32Array): Int32Array {
  const bits = new Int32Array(p.buffer, p.byteOffset, p.length);
  const twins = new Int32Array(p.length / 3);
  const shift = Math.clz32(twins.length * 2 + 1);
  const slots = new Int32Array(2 ** (32 - shift)).fill(-1);
  for (let vertex = 0, v = 0; vertex < twins.length; vertex++, v += 3) {
    twins[vertex] = vertex;
    // NaN equals nothing, so many of them would fill one run of slots.
    if (Number.isNaN(p[v] + p[v + 1] + p[v + 2])) continue;
    let slot = mix(mix(mix(0, bits[v]), bits[v + 1]), bits[v + 2]) >>> shift;
    for (; slots[slot] >= 0; slot = (slot + 1) & (slots.length - 1)) {
      const t = slots[slot] * 3;
      if (p[t] === p[v] && p[t + 1] === p[v + 1] && p[t + 2] === p[v + 2]) break;
    }
    if (slots[slot] < 0) slots[slot] = vertex;
    else twins[vertex] = slots[slot];
  }
  return twins;
}

/** Adds a float's bits to a hash. -0, which is the sign bit alone, hashes as 0 does, since the two are equal. */
function mix(hash: number, bits: number): number {
  return Math.imul(hash ^ (hash >>> 15) ^ (bits << 1 && bits), 0x9e3779b1);
}

/** Normals whose cosine is under this belong to the two sides of a sheet. */
const OPPOSITE = -0.9;

/** Among the vertices at one position, makes those on the back of a sheet a group of their own in `twins`. */
function splitSides(twins: Int32Array, normals: Float64Array): void {
  const backs = new Map<number, number>();
  for (let vertex = 0; vertex < twins.length; vertex++) {
    const twin = twins[vertex];
    if (twin === vertex) continue;
    const v = vertex * 3;
    const t = twin * 3;
    if (!(dot(normals, v, t) < OPPOSITE * Math.sqrt(dot(normals, v, v) * dot(normals, t, t)))) continue;
    twins[vertex] = backs.get(twin) ?? vertex;
    backs.set(twin, twins[vertex]);
  }
}
