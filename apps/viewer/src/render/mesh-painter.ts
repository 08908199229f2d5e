import type { Material, Mesh, Texture } from '@ossein/core';
import { heatRange } from '../state/compare/skinning-error';
import { display } from '../state/display';
import { FEATURES, MESH_FRAGMENT_SHADER, MESH_VERTEX_SHADER } from './mesh-shader';
import type { Overlay } from './overlay-mesh';
import { bindTexture, type GL, Program, UNITS } from './program';
import type { SkinnedModel } from './skinned-model';
import type { MapRole, Textures } from './textures';

type Pass = 'shadow' | 'color' | Overlay;

const PASS_FEATURES = { shadow: FEATURES.DEPTH, color: 0, wire: FEATURES.WIRE, normals: FEATURES.SPIKES };

/** The maps that only a lit surface reads: each one's place in a material, its sampler and its feature. */
const LIT_MAPS = [
  { slot: 'normalTexture', role: 'normalMap', feature: FEATURES.NORMAL_MAP },
  { slot: 'metalRoughnessTexture', role: 'metalRoughnessMap', feature: FEATURES.METAL_ROUGHNESS_MAP },
  { slot: 'emissiveTexture', role: 'emissiveMap', feature: FEATURES.EMISSIVE_MAP },
  { slot: 'occlusionTexture', role: 'occlusionMap', feature: FEATURES.OCCLUSION_MAP },
] as const;

/** What stands in for the material of a mesh that is drawn in its character's colour, or as a heat map. */
const PLAIN: Partial<Material> = { roughness: 0.55 };
const MATTE_ROUGHNESS = 0.8;

/** Draws meshes with their materials. */
export class MeshPainter {
  readonly #programs = new Map<number, Program>();

  constructor(
    readonly gl: GL,
    readonly textures: Textures,
  ) {}

  /** Blended materials come after the others. */
  draw(models: readonly SkinnedModel[], pass: Pass): void {
    const { gl } = this;
    if (pass === 'wire') {
      gl.enable(gl.BLEND);
      // The wire lies on the faces, and must win the depth test against them.
      gl.enable(gl.POLYGON_OFFSET_FILL);
    }
    this.#drawSome(models, pass, false);
    gl.enable(gl.BLEND);
    this.#drawSome(models, pass, true);
    gl.disable(gl.BLEND);
    gl.disable(gl.POLYGON_OFFSET_FILL);
  }

  #drawSome(models: readonly SkinnedModel[], pass: Pass, blended: boolean): void {
    for (let b = 0; b < models.length; b++) {
      const { meshes } = models[b].model;
      for (let m = 0; m < meshes.length; m++)
        if ((meshes[m].material.alphaMode === 'blend') === blended)
          this.#drawMesh(models[b], meshes[m], pass);
    }
  }

  #drawMesh(skinned: SkinnedModel, mesh: Mesh, pass: Pass): void {
    const { gl } = this;
    const { material } = mesh;
    const textured = skinned.look === 'material';
    const program = this.#program(this.#bindMaps(skinned, mesh, pass));
    const color = textured ? material.color : skinned.posed.actor.color;
    const gamma = textured ? 1 : 2.2;
    const alpha = textured ? material.color[3] : 1;
    gl.uniform4f(program.at('baseColor'), color[0] ** gamma, color[1] ** gamma, color[2] ** gamma, alpha);
    // Blended surfaces drop only what is nearly clear, and cast a shadow where they are mostly solid.
    const seeThrough = material.alphaMode === 'blend' && pass === 'color';
    gl.uniform1f(program.at('alphaCutoff'), seeThrough ? 0.02 : (material.alphaCutoff ?? 0.5));
    this.#setFinish(program, textured ? material : PLAIN);
    gl.uniform1f(program.at('heatScale'), display.surface.value === 'weights' ? 1 : 1 / heatRange.value);
    const culls = (pass === 'color' || pass === 'wire') && display.culling.value && !material.doubleSided;
    if (culls) gl.enable(gl.CULL_FACE);
    else gl.disable(gl.CULL_FACE);
    skinned.draw(program, mesh);
  }

  #setFinish(program: Program, material: Partial<Material>): void {
    const { gl } = this;
    const {
      metalness = 0,
      roughness = MATTE_ROUGHNESS,
      occlusionStrength = 1,
      normalScale = 1,
      emissive,
    } = material;
    gl.uniform3f(program.at('finish'), metalness, roughness, occlusionStrength);
    gl.uniform3f(program.at('emissive'), emissive?.[0] ?? 0, emissive?.[1] ?? 0, emissive?.[2] ?? 0);
    gl.uniform2f(program.at('bumpScale'), normalScale, material.normalGreenDown ? -normalScale : normalScale);
  }

  /** Binds the textures that a pass reads, and returns the features that go with them. */
  #bindMaps(skinned: SkinnedModel, mesh: Mesh, pass: Pass): number {
    const { material } = mesh;
    const lit = pass === 'color';
    let features = PASS_FEATURES[pass] | (display.skinner.value === 'gpu' ? FEATURES.GPU_SKIN : 0);
    if (skinned.look === 'heat' && lit) {
      bindTexture(this.gl, UNITS.heatMap, skinned.heatMaps.get(mesh).texture);
      return features | FEATURES.HEAT;
    }
    if (skinned.look !== 'material') return features | FEATURES.PLAIN;
    const cutout = material.alphaMode !== 'opaque';
    if (cutout) features |= FEATURES.CUTOUT;
    if ((lit || cutout) && this.#bind(material.colorTexture, 'colorMap')) features |= FEATURES.COLOR_MAP;
    if (!lit) return features;
    if (material.unlit) return features | FEATURES.UNLIT;
    for (let i = 0; i < LIT_MAPS.length; i++)
      if (this.#bind(material[LIT_MAPS[i].slot], LIT_MAPS[i].role)) features |= LIT_MAPS[i].feature;
    return features;
  }

  /** Returns whether the texture is there to be used. */
  #bind(texture: Texture | undefined, role: MapRole): boolean {
    const handle = texture && this.textures.get(role).get(texture).handle;
    if (handle) bindTexture(this.gl, UNITS[role], handle);
    return Boolean(handle);
  }

  #program(features: number): Program {
    return (this.#programs.get(features) ?? this.#build(features)).use();
  }

  #build(features: number): Program {
    const defines = Object.entries(FEATURES)
      .map(([name, bit]) => (features & bit ? `#define ${name}\n` : ''))
      .join('');
    const program = new Program(this.gl, defines + MESH_VERTEX_SHADER, defines + MESH_FRAGMENT_SHADER);
    this.#programs.set(features, program);
    return program;
  }
}
