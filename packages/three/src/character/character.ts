import {
  type Animator,
  type Clip,
  type Model,
  OsseinError,
  type Player,
  type PlayOptions,
  type ReadResult,
  type SkinningMethod,
  type Warning,
} from '@ossein/core';
import { Loader, type LoadingManager, type Mesh, Object3D, Vector3 } from 'three';
import { createMaterials } from '../convert/materials';
import { fetchModel, tracked } from '../load/fetch-model';
import { Puppet } from './puppet';

/** How an `OsseinCharacter` loads and skins. */
export interface CharacterOptions {
  /** `linear` by default. */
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

  constructor(options: CharacterOptions = {}) {
    super();
    this.#options = options;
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
    return this.#puppet?.meshes ?? [];
  }

  /**
   * Shows a model, or the character in some MD5, BVH, glTF and texture files, in place of the last.
   * If another `load` or `dispose` comes first, it resolves without changing anything.
   */
  load(source: Model | string | readonly string[]): Promise<this> {
    const loader = new Loader(this.#options.manager);
    if (typeof source !== 'string' && 'skeleton' in source)
      return this.#show({ model: source, warnings: [] });
    return tracked(loader, [source].flat()[0], () => this.#show(fetchModel(loader, source)));
  }

  /** Starts a clip, cross-fading over `options.fade` seconds. With no clip it resumes, or starts the first. */
  play(clip?: Clip | string, options?: PlayOptions): Player {
    const { animator, model } = this.#loaded;
    if (clip === undefined && animator.player) {
      animator.player.play();
      return animator.player;
    }
    const player = animator.play(typeof clip === 'object' ? clip : findClip(model, clip), options);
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
    const { names } = this.model.skeleton;
    const index = typeof joint === 'string' ? names.indexOf(joint) : joint;
    if (index in names) return this.#loaded.anchor(index);
    throw new OsseinError('no-joint', `there is no joint ${JSON.stringify(joint)}`);
  }

  /** Takes the source's model, at rest and without its props, so that `clone` gives an independent character. */
  override copy(source: this, recursive = true): this {
    super.copy(source, false);
    this.#options = source.#options;
    this.#generation++;
    this.#setPuppet(source.#puppet?.clone());
    for (const child of recursive ? source.children : []) {
      if (child !== source.#puppet?.group) this.add(child.clone());
    }
    return this;
  }

  /** Frees the geometry, materials, textures and skinners that it made. It can be loaded again. */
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

  async #show(reading: ReadResult | Promise<ReadResult>): Promise<this> {
    const generation = ++this.#generation;
    const read = await reading;
    const warnings = [...read.warnings];
    const materials = await createMaterials(read.model, warnings);
    if (generation !== this.#generation) return this;
    this.#setPuppet(new Puppet(read.model, materials, this.#options.method ?? 'linear'));
    this.warnings = warnings;
    return this;
  }

  #setPuppet(puppet: Puppet | undefined): void {
    this.#puppet?.dispose();
    this.#puppet = puppet;
    if (puppet) this.add(puppet.group);
  }
}

function findClip({ clips }: Model, name?: string): Clip {
  const clip = clips.find((other) => name === undefined || other.name === name);
  if (clip) return clip;
  const known = clips.map((other) => JSON.stringify(other.name)).join(', ');
  throw new OsseinError(
    'no-clip',
    known ? `there is no clip ${JSON.stringify(name)}, only ${known}` : 'the character has no clips',
  );
}
