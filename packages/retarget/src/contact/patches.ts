import { SEGMENTS, type Segment } from '../shape/segments';

/** A piece of skin that touches things at one point. A segment that can rest on both ends has two. */
export interface Patch extends Pick<Segment, 'kind' | 'side'> {
  readonly segment: number;
  /** A foot's near half is its heel, and an upper arm's is the ball of the shoulder. */
  readonly half?: 'near' | 'far';
}

/** The same for every humanoid, in the order of their segments. */
export const PATCHES: readonly Patch[] = SEGMENTS.flatMap(({ kind, side }, segment): Patch[] =>
  /Arm|Leg|Foot/.test(kind)
    ? (['near', 'far'] as const).map((half) => ({ kind, side, segment, half }))
    : [{ kind, side, segment, half: undefined }],
);

/** A bit for each of some patches. */
export type PatchSet = number;

export const setOf = (patches: readonly number[]): PatchSet =>
  patches.reduce((bits, patch) => bits | (1 << patch), 0);
export const WHOLE_BODY = setOf([...PATCHES.keys()]);

/** The indices of the patches that pass a test. */
export function patchesWhere(test: (patch: Patch) => boolean): number[] {
  return [...PATCHES.keys()].filter((patch) => test(PATCHES[patch]));
}

export const patchesOf = (segment: number): number[] => patchesWhere((patch) => patch.segment === segment);
export const isOfArm = ({ kind }: Pick<Segment, 'kind'>): boolean => /Shoulder|Arm|Hand/.test(kind);
