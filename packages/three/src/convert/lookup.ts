// Clips and joints by name, with errors that say what there is instead.
import { type Clip, getJointMatrix, localToModel, type Model, OsseinError } from '@ossein/core';
import { Matrix4, Vector3 } from 'three';

/** The clip itself, the model's clip of that name, or else its first. */
export function findClip({ clips }: Model, wanted?: Clip | string): Clip {
  if (typeof wanted === 'object') return wanted;
  const clip = clips.find(({ name }) => wanted === undefined || name === wanted);
  if (clip) return clip;
  if (clips.length === 0) throw new OsseinError('no-clip', 'the character has no clips');
  const known = clips.map(({ name }) => JSON.stringify(name)).join(', ');
  const renamed = clips.some(({ name }) => name.startsWith(`${wanted}`) || /^data(_\d+)?$/.test(name));
  const advice = renamed ? `; if a bundler renames your files, name them: load({ ${wanted}: url })` : '';
  throw new OsseinError('no-clip', `there is no clip ${JSON.stringify(wanted)}, only ${known}${advice}`);
}

export function findJoint({ skeleton: { names } }: Model, joint: string | number): number {
  const index = typeof joint === 'string' ? names.indexOf(joint) : joint;
  if (index in names) return index;
  throw new OsseinError('no-joint', `there is no joint ${JSON.stringify(joint)}`);
}

/** For each joint, the scale that makes its unit the metre while it is at rest. Props are modelled in metres. */
export function propScales({ skeleton, space }: Model): Vector3[] {
  const rest = localToModel(skeleton, skeleton.rest);
  const matrix = new Matrix4();
  return skeleton.names.map((_, joint) => {
    getJointMatrix(rest, joint, matrix.elements);
    return new Vector3().setScalar(1 / (matrix.getMaxScaleOnAxis() * space.metersPerUnit || 1));
  });
}
