import type { Clip } from './clip';
import type { Model } from './model';
import type { Pose } from './pose';
import type { Report } from './report';
import type { Skeleton } from './skeleton';

/** Past this, a number in a file is garbage, and products of it overflow. */
export const LARGEST_VALUE = 1e12;
/** The same for a morph's weight. */
const LARGEST_WEIGHT = 1e6;

/** False for NaN too. */
export function allWithin(values: ArrayLike<number>, bound: number): boolean {
  for (let i = 0; i < values.length; i++) if (!(Math.abs(values[i]) < bound)) return false;
  return true;
}

/**
 * A skinned vertex is a joint's transform times an inverse bind times a position. Refuses a model in which any of
 * the three is so large that the product could overflow, and become NaN.
 */
export function checkMagnitudes({ skeleton, inverseBinds, meshes, clips }: Model, report: Report): void {
  const check = (isSound: boolean, subject: string): void => {
    if (!isSound) throw report.error('non-finite', `${subject} has numbers too large to be posed`);
  };
  check(staysInRange(skeleton, skeleton.rest), "the nodes' pose");
  check(allWithin(skeleton.rest.weights ?? [], LARGEST_WEIGHT), 'the default shape');
  check(allWithin(inverseBinds, LARGEST_VALUE), 'the bind pose');
  for (const { name, positions, uvs, influences, morphTargets = [] } of meshes) {
    const arrays = [positions, uvs, influences.positions ?? new Float32Array()];
    for (const target of morphTargets) arrays.push(target.positions, target.normals ?? new Float32Array());
    check(
      arrays.every((values) => allWithin(values, LARGEST_VALUE)),
      `the mesh "${name}"`,
    );
  }
  clips.forEach((clip, index) => {
    const weights = [clip.base.weights ?? [], clip.weights?.values ?? []];
    check(
      staysInRange(skeleton, extremesOf(clip)) &&
        weights.every((values) => allWithin(values, LARGEST_WEIGHT)),
      `animations[${index}], "${clip.name}",`,
    );
  });
}

type Extents = Pick<Pose, 'translations' | 'scales'>;

/** Each component at its farthest from zero in any frame. */
function extremesOf(clip: Clip): Extents {
  const [translations, scales] = (['translations', 'scales'] as const).map((channel) => {
    const most = clip.base[channel].map(Math.abs);
    const { joints, values } = clip[channel];
    for (let i = 0; i < values.length; ) {
      for (const joint of joints) {
        for (let at = joint * 3; at < joint * 3 + 3; at++)
          most[at] = Math.max(most[at], Math.abs(values[i++]));
      }
    }
    return most;
  });
  return { translations, scales };
}

/** However the joints are turned. */
function staysInRange({ parents }: Skeleton, { translations, scales }: Extents): boolean {
  const largest = (values: Float32Array, at: number): number =>
    Math.max(Math.abs(values[at]), Math.abs(values[at + 1]), Math.abs(values[at + 2]));
  const gains = new Float64Array(parents.length);
  return parents.every((parent, joint) => {
    const gain = parent < 0 ? 1 : gains[parent];
    gains[joint] = gain * largest(scales, joint * 3);
    return gains[joint] < LARGEST_VALUE && gain * largest(translations, joint * 3) < LARGEST_VALUE ** 2;
  });
}
