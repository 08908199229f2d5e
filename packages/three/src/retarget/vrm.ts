// three-vrm keeps a second, "normalized" rig beside an avatar's bones: one node for each humanoid bone, with no
// rotation in the T-pose. `vrm.update()` copies its pose over the real bones, so a clip must move both.
import {
  bakeClip,
  type Clip,
  copyPose,
  createTransforms,
  getJointMatrix,
  localToModel,
  type Model,
  sampleFrame,
} from '@ossein/core';
import { type KeyframeTrack, Matrix4, type Object3D, Quaternion } from 'three';
import { toAnimationClip } from '../convert/animation-clip';
import { toPose } from './describe';
import { decompose, type Placements, storedMatrix, storedPlacement } from './rest-pose';

/** What `retargetClips` reads of a `VRM` from `@pixiv/three-vrm`. */
export interface VrmAvatar {
  readonly scene: Object3D;
  readonly humanoid: {
    readonly humanBones: Readonly<Record<string, { readonly node: Object3D } | undefined>>;
  };
}

const RIG_NAME = 'VRMHumanoidRig';
const TWIN_PREFIX = 'Normalized_';

/** The normalized rig's nodes, parents first, each with the bone that it drives. Empty if there is no such rig. */
export function findTwins(root: Object3D): Map<Object3D, Object3D> {
  const twins = new Map<Object3D, Object3D>();
  root.getObjectByName(RIG_NAME)?.traverse((twin) => {
    const bone =
      twin.name.startsWith(TWIN_PREFIX) && root.getObjectByName(twin.name.slice(TWIN_PREFIX.length));
    if (bone) twins.set(twin, bone);
  });
  return twins;
}

/** Tracks that pose the normalized rig as `clip` poses the real bones, which are `model`'s joints. */
export function twinTracks(
  root: Object3D,
  twins: Map<Object3D, Object3D>,
  { model, rest }: { model: Model; rest: Placements },
  clip: Clip,
  nameOf: (node: Object3D) => string,
): KeyframeTrack[] {
  if (twins.size === 0) return [];
  const nodes = [...twins.keys()];
  const bones = [...twins.values()];
  const joints = bones.map((bone) => [...rest.keys()].indexOf(bone));
  const parents = nodes.map(({ parent }) => nodes.indexOf(parent as Object3D));
  const stored = nodes.map(storedMatrix);
  // The T-pose is the one in the file. If the avatar had left it before we saw it, the bind pose must do.
  const untouched = stored.every((matrix) => decompose(matrix).rotation.angleTo(new Quaternion()) === 0);
  const fromTPose = bones.map((bone) =>
    decompose(untouched ? storedPlacement(bone, root) : (rest.get(bone) as Matrix4)).rotation.invert(),
  );

  const pose = copyPose(clip.base);
  const transforms = createTransforms(rest.size);
  const matrix = new Matrix4();
  const base = toPose(stored);
  const normalized = bakeClip(clip, base, (frame, out) => {
    localToModel(model.skeleton, sampleFrame(clip, frame, pose), transforms);
    const turns: Quaternion[] = [];
    joints.forEach((joint, i) => {
      getJointMatrix(transforms, joint, matrix.elements);
      const { position, rotation } = decompose(matrix);
      turns[i] = rotation.multiply(fromTPose[i]);
      const local = parents[i] < 0 ? turns[i] : turns[parents[i]].clone().invert().multiply(turns[i]);
      out.rotations.set(local.toArray(), i * 4);
      if (parents[i] < 0) position.toArray(out.translations, i * 3);
    });
  });
  return toAnimationClip(normalized, base, nodes.map(nameOf)).tracks;
}
