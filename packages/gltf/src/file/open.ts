import type { GLTF } from '@gltf-transform/core';
import type { ReadOptions } from '@ossein/core';
import { type Rig, readRig } from '../read/rig';
import { Report } from '../report';
import { type Accessors, checkExtents, decodeAccessors } from './accessors';
import { unpack } from './container';
import { checkMeshSize } from './mesh-size';
import { type Resolve, Resources } from './resources';
import { checkJson, type Gltf } from './schema';

/** How `readGltf` reads. */
export interface ReadGltfOptions extends ReadOptions {
  /** Supplies external buffers and images. Without it, none is found: nothing is ever fetched. */
  readonly resolve?: Resolve;
}

/** An opened file. */
export interface Source {
  /** All that the file says, unchecked. */
  readonly json: GLTF.IGLTF;
  readonly gltf: Gltf;
  readonly rig: Rig;
  readonly resources: Resources;
  readonly accessors: Accessors;
  readonly report: Report;
}

export async function openGltf(input: Uint8Array | string, options: ReadGltfOptions): Promise<Source> {
  const report = new Report(options);
  const { json, binary } = unpack(input, report);
  const gltf = checkJson(json, report);
  checkExtents(gltf, report);
  // What the JSON alone shows to be too large is refused before any data is loaded.
  const rig = readRig(gltf, report);
  checkMeshSize(gltf, rig.drawn, report);
  const resources = new Resources(gltf, report, options.resolve);
  await resources.loadBuffers(binary);
  return { json, gltf, rig, resources, accessors: await decodeAccessors(gltf, resources, report), report };
}
