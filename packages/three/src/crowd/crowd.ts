import {
  type Clip,
  type Model,
  OsseinError,
  type Player,
  type PlayOptions,
  type SkinningMethod,
  type Warning,
} from '@ossein/core';
import { Color, type ColorRepresentation, type LoadingManager, Matrix4, type Mesh, Object3D } from 'three';
import { findClip, findJoint } from '../convert/lookup';
import { createMaterials } from '../convert/materials';
import { readSource } from '../load/fetch-model';
import type { ModelUrls } from '../load/sources';
import { Cast } from './cast';

/** How an `OsseinCrowd` loads and skins. */
export interface OsseinCrowdOptions {
  /** The most characters that it will hold. Default 1,000. */
  readonly capacity?: number;
  /** By default each mesh's own, which is `linear` unless its file asks otherwise. */
  readonly method?: SkinningMethod;
  /** Is told of each download, and waits until the crowd is ready. */
  readonly manager?: LoadingManager;
}

/** How a character joins a crowd. */
export interface SpawnOptions extends PlayOptions {
  /** In the crowd's own space, in metres. */
  readonly position?: readonly [x: number, y: number, z: number];
  /** Radians about Y. At 0 it faces +Z. */
  readonly heading?: number;
  /** Multiplies its materials' colour. */
  readonly color?: ColorRepresentation;
}

const DEFAULT_CAPACITY = 1000;

const matrix = /* @__PURE__ */ new Matrix4();
const tint = /* @__PURE__ */ new Color();

/**
 * Many copies of one model, each with its own clip, time, placement and tint, in one instanced draw for each
 * mesh. Characters are numbered from 0, and stand Y up, facing +Z, in metres. Call `update` once a frame.
 */
export class OsseinCrowd extends Object3D {
  /** What was repaired, guessed or dropped in the last `load`. */
  warnings: readonly Warning[] = [];

  #options: OsseinCrowdOptions;
  #cast?: Cast;
  /** Counts loads and disposals, so that a load which one of them overtakes can tell. */
  #generation = 0;

  constructor(options: OsseinCrowdOptions = {}) {
    super();
    this.#options = options;
    if (!(Number.isInteger(this.capacity) && this.capacity > 0))
      throw new RangeError(`${this.capacity} is not a capacity`);
  }

  get model(): Model {
    return this.#loaded.model;
  }

  get capacity(): number {
    return this.#options.capacity ?? DEFAULT_CAPACITY;
  }

  /** How many characters there are. */
  override get count(): number {
    return this.#cast?.crowd.count ?? 0;
  }

  /** One for each of the model's. Their materials and shadow flags are yours to change. */
  get meshes(): readonly Mesh[] {
    return this.#cast?.meshes ?? [];
  }

  /**
   * Takes a model, or the character in some files, and starts out empty. The crowd can play the model's clips.
   * If another `load` or `dispose` comes first, it resolves without changing anything.
   */
  load(source: Model | ModelUrls): Promise<this> {
    const generation = ++this.#generation;
    return readSource(source, this.#options.manager, async (model, warnings) => {
      const materials = await createMaterials(model, warnings);
      if (generation !== this.#generation) return this;
      this.#setCast(new Cast(model, materials, this.capacity, this.#options.method));
      this.warnings = warnings;
      return this;
    });
  }

  /** Adds a character, playing a clip or else at rest. Returns its index. */
  spawn(clip?: Clip | string, options: SpawnOptions = {}): number {
    const { position = [0, 0, 0], heading = 0, color = 0xffffff } = options;
    const cast = this.#loaded;
    if (this.count === this.capacity)
      throw new RangeError(`the crowd is full at ${this.count} characters: raise its capacity`);
    const index = cast.crowd.add(clip === undefined ? undefined : findClip(cast.model, clip), options);
    cast.recast();
    this.setMatrixAt(index, matrix.makeRotationY(heading).setPosition(...position));
    this.setColorAt(index, color);
    return index;
  }

  /** Removes a character. The last one takes over its index. */
  despawn(index: number): void {
    const cast = this.#with(index);
    cast.crowd.remove(index);
    cast.tints.copyWithin(index * 3, this.count * 3, this.count * 3 + 3);
    cast.recast();
  }

  /** Starts a clip on a character, cross-fading over `options.fade` seconds. Returns its clock. */
  play(index: number, clip: Clip | string, options?: PlayOptions): Player {
    const cast = this.#with(index);
    cast.recast();
    return cast.crowd.play(index, findClip(cast.model, clip), options);
  }

  /** The clock of a character's newest clip. */
  playerAt(index: number): Player {
    return this.#with(index).crowd.player(index);
  }

  /** Places a character in the crowd's own space. The matrix must not mirror. */
  setMatrixAt(index: number, placement: Matrix4): void {
    const cast = this.#with(index);
    cast.crowd.place(index, matrix.multiplyMatrices(placement, cast.upright).elements);
    cast.moved();
  }

  /** Writes to `target` what `setMatrixAt` was given. */
  getMatrixAt(index: number, target: Matrix4): Matrix4 {
    const cast = this.#with(index);
    return cast.placementOf(index, target).multiply(matrix.copy(cast.upright).invert());
  }

  /** Tints a character: the colour multiplies that of its materials. */
  setColorAt(index: number, color: ColorRepresentation): void {
    const cast = this.#with(index);
    tint.set(color).toArray(cast.tints, index * 3);
    cast.moved();
  }

  /** Writes a character's tint to `target`. */
  getColorAt(index: number, target: Color): Color {
    return target.fromArray(this.#with(index).tints, index * 3);
  }

  /** Writes to `target` a joint's transform in the crowd's own space, for a prop that is modelled in metres. */
  getJointMatrixAt(index: number, joint: string | number, target: Matrix4): Matrix4 {
    const cast = this.#with(index);
    const found = findJoint(cast.model, joint);
    cast.pose();
    cast.crowd.jointMatrix(index, found, target.elements);
    return target.scale(cast.propScales[found]);
  }

  /** Advances and poses every character. */
  update(seconds: number): void {
    this.#cast?.update(seconds);
  }

  /** Takes the source's model and options but none of its characters, so that `clone` gives an empty crowd. */
  override copy(source: this, recursive = true): this {
    super.copy(source, false);
    this.#options = source.#options;
    this.#generation++;
    const cast = source.#cast;
    const materials = cast?.materials.map((material) => material.clone()) ?? [];
    this.#setCast(cast && new Cast(cast.model, materials, this.capacity, this.#options.method));
    for (const child of recursive ? source.children : []) {
      if (!source.meshes.includes(child as Mesh)) this.add(child.clone());
    }
    return this;
  }

  /** Frees the geometry, materials, textures and memory that it took. It can be loaded again. */
  override dispose(): void {
    this.#generation++;
    this.#setCast(undefined);
    // Object3D has had it since r186.
    super.dispose?.();
  }

  get #loaded(): Cast {
    if (this.#cast) return this.#cast;
    throw new OsseinError('not-loaded', 'the crowd has no model: await its load() first');
  }

  /** The cast, if it has that character. */
  #with(index: number): Cast {
    const cast = this.#loaded;
    if (Number.isInteger(index) && index >= 0 && index < cast.crowd.count) return cast;
    throw new RangeError(`a crowd of ${cast.crowd.count} has no character ${index}`);
  }

  #setCast(cast: Cast | undefined): void {
    this.#cast?.dispose();
    this.#cast = cast;
    for (const mesh of this.meshes) this.add(mesh);
  }
}
