import type { Vector3 } from './skeleton';

/** A coordinate axis, with its direction. */
export type Axis = '+x' | '-x' | '+y' | '-y' | '+z' | '-z';

export const AXES: readonly Axis[] = ['+z', '+x', '+y', '-z', '-x', '-y'];

/** What a model's right-handed coordinates mean. */
export interface Space {
  readonly up: Axis;
  /** The way that the character faces; perpendicular to `up`. */
  readonly forward: Axis;
  readonly metersPerUnit: number;
  /** Which of the above the file does not state. */
  readonly guessed?: readonly ('up' | 'forward' | 'metersPerUnit')[];
  /** Which of those guesses rest on thin evidence, and are worth a look. */
  readonly doubtful?: readonly ('up' | 'forward' | 'metersPerUnit')[];
}

/** As the glTF specification lays down. */
export const GLTF_SPACE: Space = { up: '+y', forward: '+z', metersPerUnit: 1 };
/** As in id Tech 4's own assets, whose unit is the inch. */
export const MD5_SPACE: Space = { up: '+z', forward: '+x', metersPerUnit: 0.0254 };
/** BVH has no standard; this is what most producers write. */
export const BVH_SPACE: Space = { up: '+y', forward: '+z', metersPerUnit: 0.01 };
/** What Maya and Mixamo write. An FBX file states its own axes and unit. */
export const FBX_SPACE: Space = { up: '+y', forward: '+z', metersPerUnit: 0.01 };

/** The unit vector along an axis. */
export function axisVector(axis: Axis): Vector3 {
  const sign = axis[0] === '-' ? -1 : 1;
  return [axis[1] === 'x' ? sign : 0, axis[1] === 'y' ? sign : 0, axis[1] === 'z' ? sign : 0];
}
