import type { Crowd } from '@ossein/crowd';
import { type Camera, Frustum, Matrix4, type Object3D } from 'three';
import { INSTANCE_TEXELS } from '../gpu/contract';
import { Table } from '../gpu/table';
import type { CrowdBounds } from './crowd-bounds';

/** The characters that one camera sees, as a table of instances. */
export interface View {
  readonly table: Table;
  readonly values: Float32Array;
  count: number;
  /** What it was made for: from the crowd's space to clip space, and the crowd's state. */
  readonly clipMatrix: Matrix4;
  version: number;
}

/** More cameras than this take turns with the tables. */
const MOST_VIEWS = 8;

const clipMatrix = /* @__PURE__ */ new Matrix4();
const frustum = /* @__PURE__ */ new Frustum();

/**
 * Culls a crowd once for each camera, whatever the number of meshes. Each camera has its own table, since
 * WebGPU draws a shadow while the main pass is still being recorded.
 */
export class Views {
  readonly #views = new Map<Camera, View>();
  readonly #seen: Uint32Array;

  /** @param tints RGB for each character */
  constructor(
    private readonly crowd: Crowd,
    private readonly bounds: CrowdBounds,
    private readonly tints: Float32Array,
    private readonly palettes: Table,
  ) {
    this.#seen = new Uint32Array(crowd.capacity);
  }

  /** @param version differs whenever the crowd has changed */
  of(camera: Camera, node: Object3D, version: number): View {
    const view = this.#views.get(camera) ?? this.#create(camera);
    // An array of cameras has no one frustum.
    const culls = node.frustumCulled && !('isArrayCamera' in camera);
    clipMatrix.identity();
    if (culls)
      clipMatrix
        .multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse)
        .multiply(node.matrixWorld);
    if (view.version === version && view.clipMatrix.equals(clipMatrix)) return view;
    view.version = version;
    view.clipMatrix.copy(clipMatrix);

    if (culls) {
      frustum.setFromProjectionMatrix(clipMatrix, camera.coordinateSystem, camera.reversedDepth);
      view.count = this.bounds.cull(frustum, this.#seen);
    } else {
      view.count = this.crowd.count;
      for (let i = 0; i < view.count; i++) this.#seen[i] = i;
    }
    this.#fill(view);
    return view;
  }

  dispose(): void {
    for (const { table } of this.#views.values()) table.dispose();
  }

  #fill({ table, values, count }: View): void {
    const { placements } = this.crowd;
    for (let i = 0, at = 0; i < count; i++, at += INSTANCE_TEXELS * 4) {
      const index = this.#seen[i];
      for (let c = 0; c < 12; c++) values[at + c] = placements[index * 12 + c];
      for (let c = 0; c < 3; c++) values[at + 12 + c] = this.tints[index * 3 + c];
      values[at + 15] = this.palettes.addressOf(index);
    }
    // With room for everyone, so that the texture keeps its size as the camera turns.
    table.show(values, this.crowd.count);
  }

  #create(camera: Camera): View {
    const [[oldest, spare] = []] = this.#views.size < MOST_VIEWS ? [] : this.#views;
    if (oldest) this.#views.delete(oldest);
    const table = new Table(INSTANCE_TEXELS);
    const values = spare?.values ?? new Float32Array(table.floatsFor(this.crowd.capacity));
    const view = { table: spare?.table ?? table, values, count: 0, clipMatrix: new Matrix4(), version: -1 };
    this.#views.set(camera, view);
    return view;
  }
}
