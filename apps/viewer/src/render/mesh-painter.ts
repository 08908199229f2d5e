import type { Material, Mesh, Model, Texture } from '@ossein/core';
import type { GpuSkinner } from '@ossein/skin-webgl2';
import type { ReadonlyMat4 } from 'gl-matrix';
import { display } from '../state/display';
import type { Figure } from '../state/figure';
import { heatRange } from '../state/skinning-error';
import type { Cache } from './cache';
import type { CpuMesh } from './cpu-mesh';
import { type Feature, MESH_FRAGMENT_SHADER, MESH_VERTEX_SHADER, type Pass } from './mesh-shader';
import { type GL, Program, tally, UNITS } from './program';
import type { Textures } from './textures';

/** Posed meshes, ready to draw. */
export interface Drawable {
  readonly figure: Figure;
  /** The figure's own model, or its mannequin. */
  readonly model: Model;
  readonly placement: ReadonlyMat4;
  readonly gpu: GpuSkinner;
  readonly cpu?: Cache<Mesh, CpuMesh>;
  readonly skinsOnCpu?: boolean;
  readonly showsHeat?: boolean;
}

/** Draws meshes with their materials. */
export class MeshPainter {
  readonly #programs = new Map<string, Program>();

  constructor(
    readonly gl: GL,
    readonly textures: Textures,
  ) {}

  /** Blended materials come after the others. */
  draw(drawables: readonly Drawable[], pass: Pass): void {
    const { gl } = this;
    for (const blended of [false, true]) {
      if (blended || pass === 'wire') gl.enable(gl.BLEND);
      for (const drawable of drawables) {
        for (const mesh of drawable.model.meshes) {
          if ((mesh.material.alphaMode === 'blend') === blended) this.#drawMesh(drawable, mesh, pass);
        }
      }
    }
    gl.disable(gl.BLEND);
  }

  #drawMesh(drawable: Drawable, mesh: Mesh, pass: Pass): void {
    const { gl } = this;
    const { material } = mesh;
    const { figure, showsHeat } = drawable;
    const cpu = drawable.skinsOnCpu ? drawable.cpu?.get(mesh) : undefined;
    if (pass === 'wire' && !cpu) return;
    const plain = showsHeat || display.surface.value === 'color' || drawable.model !== figure.model;
    const cutout = !plain && pass !== 'wire' && material.alphaMode !== 'opaque';
    const lit = pass === 'color';
    const program = this.#program({
      GPU_SKIN: !cpu,
      DEPTH: pass === 'shadow',
      WIRE: pass === 'wire',
      HEAT: lit && Boolean(showsHeat),
      CUTOUT: cutout,
      COLOR_MAP: !plain && (lit || cutout) && this.#bind(material.colorTexture, UNITS.colorMap),
      NORMAL_MAP: !plain && lit && this.#bind(material.normalTexture, UNITS.normalMap),
    });
    const [r, g, b] = figure.actor.color;
    gl.uniformMatrix4fv(program.at('placement'), false, drawable.placement);
    if (plain) gl.uniform4f(program.at('baseColor'), r ** 2.2, g ** 2.2, b ** 2.2, 1);
    else gl.uniform4f(program.at('baseColor'), ...material.color);
    gl.uniform1f(program.at('alphaCutoff'), cutoffOf(material, pass));
    gl.uniform1f(program.at('greenSign'), material.normalGreenDown ? -1 : 1);
    gl.uniform1f(program.at('heatScale'), display.surface.value === 'weights' ? 1 : 1 / heatRange.value);
    if (lit && display.culling.value && !material.doubleSided) gl.enable(gl.CULL_FACE);
    else gl.disable(gl.CULL_FACE);

    if (cpu) cpu.geometry.draw(pass === 'wire' ? 'edges' : 'triangles');
    else drawable.gpu.draw(program.handle, mesh);
    tally.drawCalls++;
  }

  /** Returns whether the texture is there to be used. */
  #bind(texture: Texture | undefined, unit: number): boolean {
    const handle = texture && this.textures.get(texture).handle;
    if (!handle) return false;
    this.gl.activeTexture(this.gl.TEXTURE0 + unit);
    this.gl.bindTexture(this.gl.TEXTURE_2D, handle);
    return true;
  }

  #program(features: Record<Feature, boolean>): Program {
    const defines = Object.entries(features)
      .map(([name, on]) => (on ? `#define ${name}\n` : ''))
      .join('');
    const program =
      this.#programs.get(defines) ??
      new Program(this.gl, defines + MESH_VERTEX_SHADER, defines + MESH_FRAGMENT_SHADER);
    this.#programs.set(defines, program);
    return program.use();
  }
}

/** Blended surfaces drop only what is nearly clear, and cast a shadow where they are mostly solid. */
function cutoffOf({ alphaMode, alphaCutoff = 0.5 }: Material, pass: Pass): number {
  return alphaMode === 'blend' && pass === 'color' ? 0.02 : alphaCutoff;
}
