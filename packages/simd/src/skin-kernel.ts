import { type Mesh, type Transforms, toDualQuaternions } from '@ossein/core';
import { ArenaPool, carve, roundUp } from './arena';
import { builds } from './generated/skin';
import { planTarget } from './morph-plan';
import { JOINTS_ADDRESS, SCRATCH_BYTES } from './skin-layout';
import { planSkin, type SkinSettings } from './skin-plan';

/** Changes the vertices that a `SkinKernel` skins. */
export interface MorphKernel {
  /** One for each of the mesh's targets, for `add` to read. */
  readonly weights: Float32Array;
  /** Puts the vertices from `start` up to `end` back as the mesh stores them. */
  restore(start: number, end: number): void;
  /** Adds one of the mesh's targets at its weight. */
  add(target: number): void;
}

/** The arithmetic of a skinner. It trusts its mesh and its palettes. */
export interface SkinKernel {
  readonly positions: Float32Array;
  readonly normals: Float32Array;
  readonly tangents: Float32Array;
  /** Absent if the mesh has no morph targets. */
  readonly morphs?: MorphKernel;
  /** Fills the outputs. */
  skin(palette: Transforms): void;
  /** Gives the memory back. Call it once. */
  release(): void;
}

interface Exports {
  skin(
    blends: number,
    quads: number,
    quadCount: number,
    dualQuaternion: boolean,
    positions: number,
    normals: number,
    tangents: number,
  ): void;
  addTarget(places: number, offsets: number, quadCount: number, vectors: number, weight: number): void;
}

const pool = /* @__PURE__ */ new ArenaPool<Exports>(builds, SCRATCH_BYTES);

/** The kernel behind `@ossein/skin-cpu`, or nothing where it cannot run. */
export function createSkinKernel(mesh: Mesh, settings: SkinSettings): SkinKernel | undefined {
  const vertexCount = mesh.positions.length / 3;
  const paddedCount = roundUp(vertexCount, 4);
  const sizes = [3, settings.normals ? 3 : 0, settings.tangents ? 4 : 0];
  const { blends, quads } = planSkin(mesh, settings);
  const targets = (mesh.morphTargets ?? []).map((target) => planTarget(target, settings.normals));
  const carved = carve(pool, [
    ...sizes.map((size) => paddedCount * size * 4),
    quads.byteLength,
    blends.byteLength,
    targets.length > 0 ? quads.byteLength : 0,
    targets.length * 4,
    ...targets.map(({ bytes }) => bytes),
  ]);
  if (!carved) return undefined;

  const { buffer, exports, release } = carved.block;
  const [positions, normals, tangents] = sizes.map(
    (size, i) => new Float32Array(buffer, carved.addresses[i], vertexCount * size),
  );
  const [quadsAt, blendsAt, storedQuadsAt, weightsAt, ...targetsAt] = carved.addresses.slice(sizes.length);
  new Uint32Array(buffer, quadsAt).set(quads);
  new Uint32Array(buffer, blendsAt).set(blends);
  const [positionsAt, normalsAt, tangentsAt] = [positions, normals, tangents].map((output) =>
    output.length > 0 ? output.byteOffset : 0,
  );
  const joints = new Float32Array(buffer, JOINTS_ADDRESS, (SCRATCH_BYTES - JOINTS_ADDRESS) / 4);
  const dual = settings.method === 'dual-quaternion';

  function createMorphs(): MorphKernel {
    const quadBytes = (1 + sizes[0] + sizes[1] + sizes[2]) * 16;
    const placesAt = targets.map((target, i) => target.write(buffer, targetsAt[i], quadsAt, quadBytes));
    const bytes = new Uint8Array(buffer);
    bytes.copyWithin(storedQuadsAt, quadsAt, blendsAt);
    return {
      weights: new Float32Array(buffer, weightsAt, targets.length),
      restore(start, end) {
        const from = (start >> 2) * quadBytes;
        bytes.copyWithin(quadsAt + from, storedQuadsAt + from, storedQuadsAt + ((end + 3) >> 2) * quadBytes);
      },
      add(i) {
        exports.addTarget(
          placesAt[i],
          targetsAt[i],
          targets[i].quadCount,
          targets[i].vectors,
          weightsAt + i * 4,
        );
      },
    };
  }

  return {
    positions,
    normals,
    tangents,
    morphs: targets.length > 0 ? createMorphs() : undefined,
    skin(palette) {
      if (dual) toDualQuaternions(palette, joints);
      else joints.set(palette);
      exports.skin(blendsAt, quadsAt, paddedCount / 4, dual, positionsAt, normalsAt, tangentsAt);
    },
    release,
  };
}
