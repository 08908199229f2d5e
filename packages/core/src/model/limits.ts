import { OsseinError, type Place } from './diagnostics';

/** Ceilings that keep a bad file from exhausting time or memory. */
export interface Limits {
  /** Size of one input file. */
  readonly fileBytes: number;
  /** Joints in a skeleton. Meshes cannot address more than 65,536. */
  readonly joints: number;
  /** Joints in the longest chain from a root. */
  readonly depth: number;
  /** Vertices over all of a model's meshes. */
  readonly vertices: number;
  /** Decoded size of a file's clips. */
  readonly clipBytes: number;
  /** Size of everything in an archive or compressed stream once unpacked. */
  readonly unzippedBytes: number;
}

/** What holds wherever no other limit is given. */
export const DEFAULT_LIMITS: Limits = {
  fileBytes: 2 ** 30,
  joints: 16_384,
  depth: 1024,
  vertices: 10_000_000,
  clipBytes: 2 ** 30,
  unzippedBytes: 2 ** 30,
};

/** Throws `limit-exceeded` if `amount` is over the limit. Call it before allocating. */
export function checkLimit(
  limit: keyof Limits,
  amount: number,
  limits?: Partial<Limits>,
  place?: Place,
): void {
  const most = limits?.[limit] ?? DEFAULT_LIMITS[limit];
  if (amount <= most) return;
  throw new OsseinError(
    'limit-exceeded',
    `the "${limit}" limit is ${most}, but this needs ${Math.ceil(amount)}; raise the limit if the file is sound`,
    { ...place, expected: `at most ${most}` },
  );
}
