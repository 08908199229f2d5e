import {
  computePalette,
  createTransforms,
  type Mesh,
  type Model,
  type SkinningMethod,
  setJointMatrix,
} from '@ossein/core';
import { createGpuSkinner, type GpuSkinner, type PosedCrowd } from '@ossein/skin-webgl2';
import type { ReadonlyMat4 } from 'gl-matrix';
import { isApproximation } from '../state/compare/skinning-error';
import { display } from '../state/display';
import type { PosedActor } from '../state/stage/posed-actor';
import { Cache } from './cache';
import { CpuSkinner } from './cpu-skinner';
import { HeatMap } from './heat-map';
import { type Overlay, overlayMesh } from './overlay-mesh';
import { type GL, type Program, tally } from './program';

const UNMOVED = createTransforms(1);

/** The meshes of an actor or of its mannequin, skinned wherever the display settings say. */
export class SkinnedModel {
  readonly heatMaps: Cache<Mesh, HeatMap>;
  readonly overlays: Cache<Overlay, SkinnedModel>;
  /** How the meshes are coloured, as of the last `pose`. */
  look: 'material' | 'color' | 'heat' = 'material';
  readonly #skinners: Cache<'gpu' | 'cpu', Cache<SkinningMethod | undefined, GpuSkinner | CpuSkinner>>;
  readonly #lone: PosedCrowd;
  #copies?: PosedCrowd;

  constructor(
    gl: GL,
    readonly posed: PosedActor,
    readonly model: Model,
  ) {
    this.#skinners = new Cache(
      (on) =>
        new Cache((method) =>
          on === 'gpu' ? createGpuSkinner(gl, model, { method }) : new CpuSkinner(gl, model, method),
        ),
    );
    this.#lone = { count: 1, palettes: model.inverseBinds.slice(), placements: createTransforms(1) };
    this.heatMaps = new Cache((mesh) => new HeatMap(gl, mesh));
    this.overlays = new Cache(
      (overlay) =>
        new SkinnedModel(gl, posed, {
          ...model,
          meshes: model.meshes.map((mesh) => overlayMesh(mesh, overlay)),
        }),
    );
  }

  get #skinner(): GpuSkinner | CpuSkinner {
    return this.#skinners.get(display.skinner.value).get(display.method.value);
  }

  /** Takes the actor's pose, or those of its copies. Returns the greatest skinning error shown, in metres. */
  pose(copies?: PosedCrowd): number {
    const { posed, model } = this;
    if (!copies) {
      computePalette(posed.transforms, model.inverseBinds, this.#lone.palettes);
      setJointMatrix(this.#lone.placements, 0, posed.actor.matrix.value);
    }
    const skinner = this.#skinner;
    if (copies) skinner.setCrowd(copies);
    else if (skinner instanceof CpuSkinner) skinner.setCrowd(this.#lone, posed.pose.weights);
    else skinner.setPalette(this.#lone.palettes, posed.pose.weights);
    this.#copies = copies;

    const surface = display.surface.value;
    if (model !== posed.actor.dressed.value || (copies && isApproximation(surface))) this.look = 'color';
    else this.look = surface === 'material' || surface === 'color' ? surface : 'heat';
    let worst = 0;
    for (let i = 0; this.look === 'heat' && i < model.meshes.length; i++)
      worst = Math.max(worst, this.heatMaps.get(model.meshes[i]).update(posed));
    return worst;
  }

  cull(viewProjection: ReadonlyMat4): void {
    const skinner = this.#skinner;
    if ('cull' in skinner) skinner.cull(viewProjection);
  }

  draw(program: Program, mesh: Mesh): void {
    const skinner = this.#skinner;
    if (skinner instanceof CpuSkinner) {
      skinner.draw(program, mesh);
      tally.drawCalls += this.#copies?.count ?? 1;
      return;
    }
    program.gl.uniformMatrix3x4fv(
      program.at('placement'),
      false,
      this.#copies ? UNMOVED : this.#lone.placements,
    );
    skinner.draw(program.handle, mesh);
    tally.drawCalls++;
  }

  sweep(): void {
    this.#skinners.sweep();
    this.heatMaps.sweep();
    this.overlays.sweep();
  }

  dispose(): void {
    this.#skinners.dispose();
    this.heatMaps.dispose();
    this.overlays.dispose();
  }
}
