import { getJointMatrix, type Model, type Warning } from '@ossein/core';
import { createAnimator, type ModelAnimator } from '@ossein/crowd';
import { Group, type Mesh, Object3D, type Vector3 } from 'three';
import { standUpright } from '../convert/geometry';
import { propScales } from '../convert/lookup';
import type { SkinPose } from './posed-bounds';

/** A character's meshes, and the means by which they take its pose. */
export interface Skin {
  readonly meshes: readonly Mesh[];
  /** Called whenever the pose has changed. */
  follow(): void;
  clone(skinPose: SkinPose, warn: (warning: Warning) => void): Skin;
  dispose(): void;
}

/** What a character has once it is loaded: its animator, meshes and anchors, in the model's own space. */
export class Puppet {
  readonly group = new Group();
  readonly animator: ModelAnimator;
  readonly skin: Skin;
  readonly #skinPose: SkinPose;
  readonly #anchors: { joint: number; node: Object3D; scale: Vector3 }[] = [];

  constructor(
    readonly model: Model,
    createSkin: (skinPose: SkinPose) => Skin,
  ) {
    this.animator = createAnimator(model);
    this.#skinPose = { palette: this.animator.palette, weights: this.animator.pose.weights, version: 0 };
    this.skin = createSkin(this.#skinPose);
    this.skin.meshes.forEach((mesh, i) => {
      mesh.name = model.meshes[i].name;
      mesh.castShadow = mesh.receiveShadow = true;
      this.group.add(mesh);
    });
    standUpright(this.group, model.space);
    this.group.matrixAutoUpdate = false;
    this.pose();
  }

  /** Brings meshes and anchors up to the animator's clocks. */
  pose(): void {
    const transforms = this.animator.evaluate();
    this.#skinPose.version++;
    this.skin.follow();
    for (let i = 0; i < this.#anchors.length; i++) {
      const { joint, node, scale } = this.#anchors[i];
      getJointMatrix(transforms, joint, node.matrix.elements);
      node.matrix.scale(scale);
      node.matrixWorldNeedsUpdate = true;
    }
  }

  /** A node that follows a joint, scaled so that at rest its unit is the metre. */
  anchor(joint: number): Object3D {
    const known = this.#anchors.find((anchor) => anchor.joint === joint);
    if (known) return known.node;
    const node = new Object3D();
    node.name = this.model.skeleton.names[joint];
    node.matrixAutoUpdate = false;
    this.group.add(node);
    this.#anchors.push({ joint, node, scale: propScales(this.model)[joint] });
    this.pose();
    return node;
  }

  dispose(): void {
    this.group.removeFromParent();
    for (const mesh of this.skin.meshes) {
      mesh.removeFromParent();
      // Object3D has had it since r186.
      mesh.dispose?.();
    }
    this.skin.dispose();
    this.animator.dispose();
  }
}
