import {
  Animator,
  computePalette,
  createTransforms,
  getJointMatrix,
  localToModel,
  type Model,
  type SkinningMethod,
  type Transforms,
} from '@ossein/core';
import { Group, Matrix4, type MeshStandardMaterial, Object3D, Vector3 } from 'three';
import { standUpright } from '../convert/geometry';
import { disposeMaterial } from '../convert/materials';
import { PosedMesh } from './posed-mesh';

/** What a character has once it is loaded: its meshes and anchors, in the model's own space. */
export class Puppet {
  readonly group = new Group();
  readonly animator: Animator;
  readonly meshes: PosedMesh[];
  readonly #palette: Transforms;
  readonly #anchors: { joint: number; node: Object3D; scale: Vector3 }[] = [];

  constructor(
    readonly model: Model,
    private readonly materials: MeshStandardMaterial[],
    private readonly method: SkinningMethod,
  ) {
    this.animator = new Animator(model.skeleton);
    this.#palette = createTransforms(model.skeleton.parents.length);
    this.meshes = model.meshes.map((mesh, i) => new PosedMesh(model, mesh, materials[i], method));
    for (const mesh of this.meshes) this.group.add(mesh);
    standUpright(this.group, model.space);
    this.pose();
  }

  /** Brings bounds and anchors up to the animator's clocks. */
  pose(): void {
    const transforms = this.animator.evaluate();
    computePalette(transforms, this.model.inverseBinds, this.#palette);
    for (let i = 0; i < this.meshes.length; i++) this.meshes[i].setPalette(this.#palette);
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
    const { skeleton, space } = this.model;
    const rest = new Matrix4().fromArray(getJointMatrix(localToModel(skeleton, skeleton.rest), joint, []));
    const scale = new Vector3().setScalar(1 / (rest.getMaxScaleOnAxis() * space.metersPerUnit || 1));
    const node = new Object3D();
    node.name = skeleton.names[joint];
    node.matrixAutoUpdate = false;
    this.group.add(node);
    this.#anchors.push({ joint, node, scale });
    this.pose();
    return node;
  }

  clone(): Puppet {
    return new Puppet(
      this.model,
      this.materials.map((material) => material.clone()),
      this.method,
    );
  }

  dispose(): void {
    this.group.removeFromParent();
    for (const mesh of this.meshes) mesh.dispose();
    for (const material of this.materials) disposeMaterial(material);
  }
}
