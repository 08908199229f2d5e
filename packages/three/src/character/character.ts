import {
  type Animator,
  type Clip,
  type Model,
  OsseinError,
  type Player,
  type PlayOptions,
  type SkinningMethod,
  type Warning,
} from '@ossein/core';
import { type LoadingManager, type Mesh, Object3D, Vector3 } from 'three';
import { findClip, findJoint } from '../convert/lookup';
import { createMaterials } from '../convert/materials';
import { readSource } from '../load/fetch-model';
import type { ModelUrls } from '../load/sources';
import { CpuSkin } from './cpu-skin';
import { GpuSkin } from './gpu-skin';
import { partsOf, type SkinPose } from './posed-bounds';
import { Puppet, type Skin } from './puppet';
import { SharedModel } from './shared-model';

/** How an `OsseinCharacter` loads and skins. */
export interface CharacterOptions {
  /**
   * `gpu` is the fast way: characters of one model share their geometry and materials, and a frame uploads only
   * their palettes. `cpu`, the default, gives each its own geometry with the posed vertices in it.
   */
  readonly skinner?: 'cpu' | 'gpu';
  /** By default each mesh's own, which is `linear` unless its file asks otherwise. */
  readonly method?: SkinningMethod;
  /** Is told of each download, and waits until the character is ready. */
  readonly manager?: LoadingManager;
}

const step = /* @__PURE__ */ new Vector3();

/**
 * A scene node that Ossein animates and skins, with every influence. Whatever its files' conventions, it
 * stands Y up, facing +Z, in metres. Call `update` once a frame.
 */
export class OsseinCharacter extends Object3D {
  /** What was repaired, guessed or dropped in the last `load`. */
  warnings: readonly Warning[] = [];

  #options: CharacterOptions;
  #puppet?: Puppet;
  /** Counts loads and disposals, so that a load which one of them overtakes can tell. */
  #generation = 0;
  readonly #warn = (warning: Warning): void => {
    if (!this.warnings.some(({ code }) => code === warning.code)) this.warnings = [...this.warnings, warning];
  };

  constructor(options: CharacterOptions = {}) {
    super();
    this.#options = options;
    const { skinner = 'cpu' } = options;
    if (skinner !== 'cpu' && skinner !== 'gpu') {
      throw new OsseinError('invalid-option', `skinner is "cpu" or "gpu", not ${JSON.stringify(skinner)}`);
    }
  }

  get model(): Model {
    return this.#loaded.model;
  }

  /** For layers, masks and events. */
  get animator(): Animator {
    return this.#loaded.animator;
  }

  /** One for each of the model's. Their materials and shadow flags are yours to change. */
  get meshes(): readonly Mesh[] {
    return this.#puppet?.skin.meshes ?? [];
  }

  /**
   * Shows a model, or the character in some files, in place of the last.
   * If another `load` or `dispose` comes first, it resolves without changing anything.
   */
  load(source: Model | ModelUrls): Promise<this> {
    const generation = ++this.#generation;
    return readSource(source, this.#options.manager, async (model, warnings) => {
      const createSkin = await this.#prepareSkin(model, warnings);
      if (generation !== this.#generation) return this;
      this.#setPuppet(new Puppet(model, createSkin));
      this.warnings = warnings;
      return this;
    });
  }

  /** Starts a clip, cross-fading over `options.fade` seconds. With no clip it resumes, or starts the first. */
  play(clip?: Clip | string, options?: PlayOptions): Player {
    const { animator, model } = this.#loaded;
    if (clip === undefined && animator.player) {
      animator.player.play();
      return animator.player;
    }
    const player = animator.play(findClip(model, clip), options);
    this.#loaded.pose();
    return player;
  }

  /** Short for `play(clip, { fade: seconds })`. */
  crossFade(clip: Clip | string, seconds: number): Player {
    return this.play(clip, { fade: seconds });
  }

  /** Holds the newest clip's clock. */
  pause(): void {
    this.#puppet?.animator.player?.pause();
  }

  /** Pauses at the clip's start. */
  stop(): void {
    this.#puppet?.animator.player?.stop();
    this.#puppet?.pose();
  }

  /** Sets the newest clip's clock. */
  seek(seconds: number): void {
    this.#puppet?.animator.player?.seek(seconds);
    this.#puppet?.pose();
  }

  /** Holds a morph target or a VRM expression at a weight, over whatever plays. */
  setWeight(name: string, weight: number): void {
    this.#loaded.animator.setWeight(name, weight);
    this.#loaded.pose();
  }

  /** Gives a morph target or an expression back to the clips. */
  releaseWeight(name: string): void {
    this.#loaded.animator.releaseWeight(name);
    this.#loaded.pose();
  }

  /** Advances and poses the character. A clip from `extractRootMotion` moves and turns the node itself. */
  update(seconds: number): void {
    const puppet = this.#puppet;
    if (!puppet) return;
    puppet.animator.update(seconds);
    // A listener may have disposed of the character.
    if (puppet !== this.#puppet) return;
    const { translation, turn } = puppet.animator.rootMotion.step;
    step.fromArray(translation).applyMatrix4(puppet.group.matrix).multiply(this.scale);
    this.position.add(step.applyQuaternion(this.quaternion));
    if (turn !== 0) this.rotateY(turn);
    puppet.pose();
  }

  /** A node that follows a joint, given by name or index. Add props to it, in metres. */
  joint(joint: string | number): Object3D {
    return this.#loaded.anchor(findJoint(this.model, joint));
  }

  /** Takes the source's model, at rest and without its props, so that `clone` gives a character that moves by itself. */
  override copy(source: this, recursive = true): this {
    super.copy(source, false);
    this.#options = source.#options;
    this.#generation++;
    const puppet = source.#puppet;
    this.#setPuppet(
      puppet && new Puppet(puppet.model, (skinPose) => puppet.skin.clone(skinPose, this.#warn)),
    );
    for (const child of recursive ? source.children : []) {
      if (child !== puppet?.group) this.add(child.clone());
    }
    return this;
  }

  /** Frees the geometry, materials, textures and memory that no copy still uses. It can be loaded again. */
  override dispose(): void {
    this.#generation++;
    this.#setPuppet(undefined);
    // Object3D has had it since r186.
    super.dispose?.();
  }

  get #loaded(): Puppet {
    if (this.#puppet) return this.#puppet;
    throw new OsseinError('not-loaded', 'the character has no model: await its load() first');
  }

  /** Decodes the textures, unless a copy already has. */
  async #prepareSkin(model: Model, warnings: Warning[]): Promise<(skinPose: SkinPose) => Skin> {
    const { skinner, method } = this.#options;
    if (skinner === 'gpu') {
      const shared = await SharedModel.of(model, method);
      warnings.push(...shared.warnings);
      return (skinPose) => new GpuSkin(shared, skinPose, this.#warn);
    }
    const materials = await createMaterials(model, warnings);
    return (skinPose) => new CpuSkin(partsOf(model, method), materials, skinPose);
  }

  #setPuppet(puppet: Puppet | undefined): void {
    this.#puppet?.dispose();
    this.#puppet = puppet;
    if (puppet) this.add(puppet.group);
  }
}
