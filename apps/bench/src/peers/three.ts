import {
  type Clip,
  clipDuration,
  getJointMatrix,
  type Mesh,
  type Model,
  setJointMatrix,
  type Transforms,
} from '@ossein/core';
import * as THREE from 'three';
import { FRAME_SECONDS } from '../playback';
import { influenceSet } from './influences';
import { denseOffsets } from './morphs';

/** Takes up to four influences. */
export function threeGeometry(mesh: Mesh): THREE.BufferGeometry {
  const { joints, weights } = influenceSet(mesh, 0);
  return new THREE.BufferGeometry()
    .setIndex(new THREE.BufferAttribute(mesh.indices, 1))
    .setAttribute('position', new THREE.BufferAttribute(mesh.positions, 3))
    .setAttribute('normal', new THREE.BufferAttribute(mesh.normals, 3))
    .setAttribute('skinIndex', new THREE.BufferAttribute(Uint16Array.from(joints), 4))
    .setAttribute('skinWeight', new THREE.BufferAttribute(weights, 4));
}

function toMatrices(transforms: Transforms): THREE.Matrix4[] {
  return Array.from({ length: transforms.length / 12 }, (_, joint) => {
    const matrix = new THREE.Matrix4();
    getJointMatrix(transforms, joint, matrix.elements);
    return matrix;
  });
}

/** `getVertexPosition` for every vertex, with the bones ready. It gives no normals. */
export function threeSkinner(source: Mesh, palette: Transforms) {
  const bones = toMatrices(palette).map((matrix) => {
    const bone = new THREE.Bone();
    bone.matrixWorld.copy(matrix);
    return bone;
  });
  const mesh = new THREE.SkinnedMesh(threeGeometry(source));
  mesh.bind(
    new THREE.Skeleton(
      bones,
      bones.map(() => new THREE.Matrix4()),
    ),
    new THREE.Matrix4(),
  );
  mesh.geometry.morphTargetsRelative = true;
  if (source.morphTargets) {
    mesh.geometry.morphAttributes.position = source.morphTargets.map(
      (target) => new THREE.BufferAttribute(denseOffsets(source, target, target.positions), 3),
    );
    mesh.updateMorphTargets();
  }
  const positions = new Float32Array(source.positions.length);
  const point = new THREE.Vector3();
  return {
    positions,
    skin(weights?: Float32Array): void {
      mesh.morphTargetInfluences?.splice(0, Infinity, ...(weights ?? []));
      for (let vertex = 0; vertex < positions.length / 3; vertex++) {
        mesh.getVertexPosition(vertex, point).toArray(positions, vertex * 3);
      }
    },
  };
}

/** Only the channels that change get a track, as in our clip. */
export function threeClip(clip: Clip): THREE.AnimationClip {
  const times = Float32Array.from({ length: clip.frameCount }, (_, frame) => frame / clip.frameRate);
  const channels = [
    [clip.translations, 'position', 3, THREE.VectorKeyframeTrack],
    [clip.rotations, 'quaternion', 4, THREE.QuaternionKeyframeTrack],
    [clip.scales, 'scale', 3, THREE.VectorKeyframeTrack],
  ] as const;
  const tracks = channels.flatMap(([{ joints, values }, property, size, Track]) =>
    Array.from(joints, (joint, track) => {
      const keys = Float32Array.from(
        { length: times.length * size },
        (_, i) => values[(Math.floor(i / size) * joints.length + track) * size + (i % size)],
      );
      return new Track(`joint${joint}.${property}`, times, keys);
    }),
  );
  return new THREE.AnimationClip(clip.name, clipDuration(clip), tracks);
}

export interface ThreeCharacter {
  readonly root: THREE.Object3D;
  readonly skeleton: THREE.Skeleton;
  readonly mixer: THREE.AnimationMixer;
}

/** Moves a character on by a frame, as far as its palette. */
export function advance({ mixer, root, skeleton }: ThreeCharacter): void {
  mixer.update(FRAME_SECONDS);
  root.updateMatrixWorld();
  skeleton.update();
}

/** Makes characters that play the model's first clip from a given time, sharing all that they can. */
export function threeCharacters(model: Model): (time: number) => ThreeCharacter {
  const clip = threeClip(model.clips[0]);
  const { base } = model.clips[0];
  const inverseBinds = toMatrices(model.inverseBinds);
  return (time) => {
    const root = new THREE.Group();
    const bones: THREE.Bone[] = [];
    model.skeleton.parents.forEach((parent, joint) => {
      const bone = new THREE.Bone();
      bone.name = `joint${joint}`;
      bone.position.fromArray(base.translations, joint * 3);
      bone.quaternion.fromArray(base.rotations, joint * 4);
      bone.scale.fromArray(base.scales, joint * 3);
      (bones[parent] ?? root).add(bone);
      bones.push(bone);
    });
    const mixer = new THREE.AnimationMixer(root);
    mixer.clipAction(clip).play().time = time;
    return { root, mixer, skeleton: new THREE.Skeleton(bones, inverseBinds) };
  };
}

/** The skeleton's palette in our layout. */
export function threePalette({ boneMatrices, bones }: THREE.Skeleton): Transforms {
  const palette = new Float32Array(bones.length * 12);
  for (const joint of bones.keys()) setJointMatrix(palette, joint, boneMatrices?.subarray(joint * 16) ?? []);
  return palette;
}
