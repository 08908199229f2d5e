// What the skinning kernel and its planner agree on. It is compiled both as TypeScript and as AssemblyScript.

export const MATRIX_BYTES = 48;
/** Real part, dual part and two vectors of stretch, as core's `toDualQuaternions` writes them. */
export const DUAL_BYTES = 64;

/** Vertices of one chunk can share blends. Its slots should stay in the second-level cache. */
export const CHUNK_VERTICES = 4096;
/** A quad is four vertices. A batch of them is staged at once, in the first-level cache. */
export const BATCH_QUADS = 32;
/** A position and two directions, with one vector per component. */
export const STAGED_QUAD_BYTES = 144;

// An arena's scratch space: one chunk's slots from address 0, then a staged batch, then the joints.
export const STAGE_ADDRESS = CHUNK_VERTICES * DUAL_BYTES;
export const JOINTS_ADDRESS = STAGE_ADDRESS + BATCH_QUADS * STAGED_QUAD_BYTES;
export const SCRATCH_BYTES = JOINTS_ADDRESS + 65536 * DUAL_BYTES;

// The kinds of run, by what they hold for each blend.
/** Its joints' addresses, then their weights. */
export const PLAIN_RUN = 0;
/** Only weights: the joints are the same for all, and stand once at the start. */
export const SHARED_JOINTS_RUN = 1;
/** Its joints' addresses, then (weight · xyz, weight) for each influence's own position. */
export const OWN_POSITIONS_RUN = 2;
/** As many joints as the registers can hold, for a run that shares them. */
export const MOST_SHARED_JOINTS = 4;

/** Where a quad's positions start, after its four matrix addresses. Its normals follow them. */
export const QUAD_POINT = 16;

/** In place of a quad's second matrix address, where all four vertices take the first. */
export const SAME_MATRIX = 1;
