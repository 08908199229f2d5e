import type { Clip, Pose } from '@ossein/core';
import { PATHS, type Property, WEIGHT } from '../curve';
import type { NodeTree } from '../read/node-tree';

/** Which node stands for each joint and morph. */
export type NodeMap = Pick<NodeTree, 'nodes' | 'morphsByNode'>;

/** What one glTF channel can animate: a property of a joint, or all the morphs of a node. */
export interface Slot {
  readonly node: number;
  /** As the channel's target has it. */
  readonly path: string;
  readonly property: Property;
  /** The joint, or the morphs. */
  readonly targets: readonly number[];
}

/** Every slot of a file, by `keyOf`. */
export function listSlots({ nodes, morphsByNode }: NodeMap): Map<string, Slot> {
  const slots: Slot[] = [
    ...PATHS.flatMap((property) =>
      nodes.map((node, joint) => ({ node, path: property.path, property, targets: [joint] })),
    ),
    ...[...morphsByNode].map(([node, { path, morphs }]) => ({
      node,
      path,
      property: WEIGHT,
      targets: morphs,
    })),
  ];
  return new Map(slots.map((slot) => [keyOf(slot), slot]));
}

export function keyOf({ node, path }: { node?: number; path: string }): string {
  return `${node} ${path}`;
}

/** A slot's value in a pose. A pose without weights has those of `rest`. */
export function valueIn(
  pose: Pose,
  rest: Pose,
  { property: { channel, size }, targets }: Slot,
): Float32Array {
  if (channel !== 'weights') return pose[channel].subarray(targets[0] * size, (targets[0] + 1) * size);
  return Float32Array.from(targets, (morph) => (pose.weights ?? rest.weights)?.[morph] ?? 0);
}

/** Finds a clip's values for one slot at a time. */
export class ClipColumns {
  /** Per property, the track of each joint or morph that has one. */
  private readonly tracks = new Map<Property, Map<number, number>>();

  constructor(
    readonly clip: Clip,
    private readonly rest: Pose,
  ) {
    for (const property of [...PATHS, WEIGHT]) {
      const moving = property.channel === 'weights' ? clip.weights?.morphs : clip[property.channel].joints;
      this.tracks.set(property, new Map(Array.from(moving ?? [], (target, track) => [target, track])));
    }
  }

  moves({ property, targets }: Slot): boolean {
    return targets.some((target) => this.tracks.get(property)?.has(target));
  }

  /** The value in frame 0. */
  first(slot: Slot): Float32Array {
    return valueIn(this.clip.base, this.rest, slot);
  }

  /** The values in all frames, one after another. */
  all(slot: Slot): Float32Array {
    const { property, targets } = slot;
    const { size } = property;
    const tracks = this.tracks.get(property) ?? new Map<number, number>();
    const first = this.first(slot);
    const out = new Float32Array(this.clip.frameCount * first.length);
    targets.forEach((target, column) => {
      const track = tracks.get(target);
      const values = track === undefined ? first : (this.clip[property.channel]?.values ?? first);
      const step = track === undefined ? 0 : tracks.size * size;
      for (
        let to = column * size, from = (track ?? column) * size;
        to < out.length;
        to += first.length, from += step
      ) {
        for (let c = 0; c < size; c++) out[to + c] = values[from + c];
      }
    });
    return out;
  }
}
