import {
  bakeClip,
  type Clip,
  clipDuration,
  copyPose,
  type Pose,
  type Skeleton,
  sampleFrame,
} from '@ossein/core';
import * as THREE from 'three';
import { retargetClip } from 'three/examples/jsm/utils/SkeletonUtils.js';
import { ROLES } from '../../packages/retarget/src/map/roles';
import { inverse, multiply } from '../../packages/retarget/src/rotation';
import type { Physique } from '../../packages/retarget/src/shape/physique';

/** Bones named by their index, under `holder`. */
function buildBones({ parents, rest }: Skeleton, holder: THREE.Object3D): THREE.Bone[] {
  const bones: THREE.Bone[] = [];
  for (const [joint, parent] of parents.entries()) {
    const bone = new THREE.Bone();
    bone.name = `j${joint}`;
    bone.position.fromArray(rest.translations, joint * 3);
    bone.quaternion.fromArray(rest.rotations, joint * 4);
    bone.scale.fromArray(rest.scales, joint * 3);
    (bones[parent] ?? holder).add(bone);
    bones.push(bone);
  }
  holder.updateMatrixWorld(true);
  return bones;
}

const TRACKS = [
  ['position', 'translations', 3, THREE.VectorKeyframeTrack],
  ['quaternion', 'rotations', 4, THREE.QuaternionKeyframeTrack],
] as const;

function toThree(clip: Clip, bones: readonly THREE.Bone[]): THREE.AnimationClip {
  const poses = Array.from({ length: clip.frameCount }, (_, frame) =>
    sampleFrame(clip, frame, copyPose(clip.base)),
  );
  const times = poses.map((_, frame) => frame / clip.frameRate);
  const tracks = bones.flatMap(({ name }, joint) =>
    TRACKS.map(([property, channel, size, Track]) => {
      const values = poses.flatMap((pose) => [...pose[channel].subarray(joint * size, (joint + 1) * size)]);
      return new Track(`${name}.${property}`, times, values);
    }),
  );
  return new THREE.AnimationClip(clip.name, clipDuration(clip) || 1, tracks);
}

function fromThree(made: THREE.AnimationClip, timing: Clip, rest: Pose): Clip {
  return bakeClip(timing, rest, (frame, pose) => {
    for (const { name, values, times } of made.tracks) {
      const [, joint, property] = /j(\d+)\]\.(\w+)/.exec(name) ?? [];
      const [, channel, size] = TRACKS[property === 'position' ? 0 : 1];
      const key = Math.min(frame, times.length - 1);
      pose[channel].set(values.subarray(key * size, (key + 1) * size), Number(joint) * size);
    }
  });
}

/**
 * three.js's `retargetClip`, with all the help that its options can take: our joint map, the ratio of the legs,
 * offsets between the poses in which the two stand at ease, and a source that is turned and stood on the floor as the target is.
 * @param floor on the source's stage
 */
export function retargetInThree(source: Physique, floor: number, target: Physique, clip: Clip): Clip {
  const [from, to] = [new THREE.SkinnedMesh(), new THREE.SkinnedMesh()];
  from.quaternion.fromArray(multiply(target.world, inverse(source.world)));
  from.position.set(0, -floor * source.height, 0).applyQuaternion(new THREE.Quaternion(...target.world));
  const [sourceBones, targetBones] = [
    buildBones(source.model.skeleton, from),
    buildBones(target.model.skeleton, to),
  ];
  from.skeleton = new THREE.Skeleton(sourceBones);
  to.skeleton = new THREE.Skeleton(targetBones);

  const names: Record<string, string> = {};
  const localOffsets: Record<string, THREE.Matrix4> = {};
  for (const role of ROLES) {
    const [a, b] = [sourceBones[source.body.joint(role)], targetBones[target.body.joint(role)]];
    if (!a || !b) continue;
    const [restA, restB] = [source, target].map(({ body }) =>
      multiply(inverse(body.upright(body.reference)), body.reference.rotation(body.joint(role))),
    );
    names[b.name] = a.name;
    const offset = new THREE.Quaternion(...multiply(inverse(restA), restB));
    localOffsets[b.name] = new THREE.Matrix4().makeRotationFromQuaternion(offset);
  }
  const [legA, legB] = [source, target].map(({ body }) => body.legLength(body.figure.rest));
  const animation = toThree(clip, sourceBones);
  const options = {
    names,
    localOffsets,
    hip: sourceBones[source.body.joint('hips')].name,
    scale: legB / legA,
    fps: Math.max(2, clip.frameCount) / animation.duration,
  };
  return fromThree(retargetClip(to, from, animation, options), clip, target.model.skeleton.rest);
}
