import type { Report } from '@ossein/core';
import { DEFAULT_LIMITS } from '@ossein/core';

/** A node costs as much to read whether or not it is a joint, so the limit on joints bounds the nodes too. */
const NODES_PER_JOINT = 2;

export function checkNodeCount(count: number, report: Report): void {
  if (count <= DEFAULT_LIMITS.joints) return;
  report.checkLimit(
    'joints',
    count / NODES_PER_JOINT,
    `its ${count} nodes, of which ${NODES_PER_JOINT} count as a joint`,
  );
}

enum Byte {
  Quote = 0x22,
  OpenArray = 0x5b,
  Backslash = 0x5c,
  CloseArray = 0x5d,
  OpenObject = 0x7b,
  CloseObject = 0x7d,
}

const NODES_KEY = /* @__PURE__ */ new TextEncoder().encode('"nodes"');

const isNodesKey = (json: Uint8Array, at: number): boolean =>
  NODES_KEY.every((byte, i) => json[at + i] === byte);

/** The objects in the top-level `nodes` of UTF-8 JSON. Parsing would take seconds and gigabytes for millions. */
export function countNodes(json: Uint8Array): number {
  let depth = 0;
  let inNodes = false;
  let count = 0;
  for (let i = 0; i < json.length; i++) {
    const byte = json[i];
    if (byte === Byte.Quote) {
      if (depth === 1) inNodes = isNodesKey(json, i);
      for (i++; i < json.length && json[i] !== Byte.Quote; i++) if (json[i] === Byte.Backslash) i++;
    } else if (byte === Byte.OpenObject || byte === Byte.OpenArray) {
      if (inNodes && depth === 2) count++;
      depth++;
    } else if (byte === Byte.CloseObject || byte === Byte.CloseArray) {
      if (--depth === 1 && inNodes) break;
    }
  }
  return count;
}
