import type { ReadOptions } from '@ossein/core';
import { Report } from '@ossein/core';
import { type NodeTree, readNodeTree } from '../read/node-tree';
import { type Accessors, checkExtents } from './accessors';
import { unpack } from './container';
import { openAccessors } from './decompress';
import type { GltfJson } from './json';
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
  readonly json: GltfJson;
  /** The part of it that is read, checked and with its defaults filled in. */
  readonly gltf: Gltf;
  readonly tree: NodeTree;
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
  const tree = readNodeTree(gltf, report);
  checkMeshSize(gltf, tree.drawn, report);
  const resources = new Resources(gltf, report, options.resolve);
  await resources.loadBuffers(binary);
  return { json, gltf, tree, resources, accessors: await openAccessors(gltf, resources, report), report };
}
