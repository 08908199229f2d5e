import { type IUniform, Material, type Texture, type WebGLRenderer } from 'three';
import type { SkinInputs } from './contract';
import { addSkinning, CHARACTER_LOCATION } from './glsl';

interface Patch {
  readonly uniforms: Record<`ossein${'Vertices' | 'Palettes' | 'Instances'}`, IUniform<Texture | null>>;
  /** Of the palettes, when the uniforms were last sent. */
  version?: number;
  /** Ours, to tell when the owner has set others. */
  hook?: Material['onBeforeCompile'];
  key?: Material['customProgramCacheKey'];
}

const patches = /* @__PURE__ */ new WeakMap<Material, Patch>();

/** Makes a material's shader skin, after whatever its owner's `onBeforeCompile` does. */
export function patchMaterial(material: Material): Patch {
  const known = patches.get(material);
  if (known?.hook === material.onBeforeCompile && known.key === material.customProgramCacheKey) return known;
  const patch: Patch = known ?? {
    uniforms: {
      osseinVertices: { value: null },
      osseinPalettes: { value: null },
      osseinInstances: { value: null },
    },
  };
  patches.set(material, patch);
  const { onBeforeCompile: ownHook, customProgramCacheKey: ownKey } = material;
  patch.hook = (shader, renderer) => {
    ownHook.call(material, shader, renderer);
    // A raw shader need not even be GLSL 3.
    if ('isRawShaderMaterial' in material) return;
    addSkinning(shader);
    Object.assign(shader.uniforms, patch.uniforms);
  };
  // three.js tells shaders apart by the text of the hook, which is now the same for all.
  const ownText = ownHook.toString();
  const hasOwnKey = ownKey !== Material.prototype.customProgramCacheKey;
  patch.key = () => `ossein ${ownText} ${hasOwnKey ? ownKey.call(material) : ''}`;
  material.onBeforeCompile = patch.hook;
  material.customProgramCacheKey = patch.key;
  material.needsUpdate = true;
  return patch;
}

/** Readies a material for one draw of a skinned mesh. */
export function bindSkin(renderer: WebGLRenderer, material: Material, inputs: SkinInputs): void {
  const patch = patchMaterial(material);
  const { osseinVertices, osseinPalettes, osseinInstances } = patch.uniforms;
  const version = inputs.palettes?.version;
  if (
    osseinVertices.value !== inputs.vertices ||
    osseinPalettes.value !== inputs.palettes ||
    patch.version !== version ||
    inputs.instances
  ) {
    patch.version = version;
    osseinVertices.value = inputs.vertices;
    osseinPalettes.value = inputs.palettes;
    osseinInstances.value = inputs.instances;
    // Between draws with one material, three.js sends its uniforms again only if the program has changed.
    renderer.state.useProgram(null as never);
  }
  // Copies differ only in this. As an attribute's constant value, it takes one call and no uniform.
  renderer.getContext().vertexAttrib2f(CHARACTER_LOCATION, inputs.address, 0);
}
