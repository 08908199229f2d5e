import type { Body } from '../calibrate/body';
import { ARM, LEG, SIDES, type Side } from '../map/roles';

export type SegmentKind =
  'pelvis' | 'chest' | 'head' | 'Shoulder' | (typeof ARM)[number] | (typeof LEG)[number];

/** A part of the body that moves as one. Those of the limbs are named for the role that they start at. */
export interface Segment {
  readonly kind: SegmentKind;
  readonly side?: Side;
  /** Index of the segment that it hangs from; -1 for the pelvis. */
  readonly parent: number;
}

export const [PELVIS, CHEST, HEAD] = [0, 1, 2];

/** The same for every humanoid, parents first. A rig may have no joint for some. */
export const SEGMENTS: readonly Segment[] = listSegments();

function listSegments(): Segment[] {
  const segments: Segment[] = [
    { kind: 'pelvis', parent: -1 },
    { kind: 'chest', parent: PELVIS },
    { kind: 'head', parent: CHEST },
  ];
  const addChain = (side: Side, from: number, kinds: readonly SegmentKind[]): void => {
    for (const [i, kind] of kinds.entries())
      segments.push({ kind, side, parent: i === 0 ? from : segments.length - 1 });
  };
  for (const side of SIDES) {
    addChain(side, CHEST, ['Shoulder', ...ARM]);
    addChain(side, PELVIS, LEG);
  }
  return segments;
}

export function segmentOf(side: Side, kind: SegmentKind): number {
  return SEGMENTS.findIndex((segment) => segment.side === side && segment.kind === kind);
}

/** The indices of the segments of some kinds, on both sides. */
export function segmentsOf(...kinds: SegmentKind[]): number[] {
  return [...SEGMENTS.keys()].filter((segment) => kinds.includes(SEGMENTS[segment].kind));
}

export const TRUNK = segmentsOf('pelvis', 'chest', 'Shoulder');
/** By side. */
export const HANDS = segmentsOf('Hand');

/** The joint at which each segment starts, if the rig has one. */
export function findTops(body: Body): (number | undefined)[] {
  const { tree } = body.figure;
  const carries = (joint: number, role: 'leftUpperLeg' | 'leftUpperArm') =>
    tree.holds(joint, body.joint(role));
  const waist = body
    .spine()
    .filter((joint, i) => i > 0 && !carries(joint, 'leftUpperLeg'))
    .filter((joint) => body.isInPieces || carries(joint, 'leftUpperArm'));
  return SEGMENTS.map(({ kind, side = 'left' }) => {
    if (kind === 'pelvis') return body.joint('hips');
    if (kind === 'chest') return waist[(waist.length - 1) >> 1];
    if (kind === 'head') return body.neck().find((joint) => !carries(joint, 'leftUpperArm'));
    return body.roles[`${side}${kind}`];
  });
}
