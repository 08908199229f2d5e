import { AnimationMixer, MeshBasicMaterial, SkinnedMesh } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { readCorpus } from '../data/corpus';
import type { ThreeCharacter } from './three';

/** A glTF of the corpus as `GLTFLoader` gives it, playing one of its clips. Images are left out: they need a DOM. */
export async function loadThreeCharacter(file: string, clipName: string): Promise<ThreeCharacter> {
  const bytesOf = (name: string): ArrayBuffer => new Uint8Array(readCorpus(`gltf/${name}`)).buffer;
  const loader = new GLTFLoader().register((parser) => {
    if (!file.endsWith('.glb')) parser.loadBuffer = async (index) => bytesOf(parser.json.buffers[index].uri);
    return { name: 'no-images', loadMaterial: async () => new MeshBasicMaterial() };
  });
  const { scene, animations } = await loader.parseAsync(bytesOf(file), '');
  const mesh = scene.getObjectByProperty('isSkinnedMesh', true);
  const clip = animations.find(({ name }) => name === clipName);
  if (!(mesh instanceof SkinnedMesh && clip))
    throw new Error(`${file} has no skin, or no clip "${clipName}"`);
  const mixer = new AnimationMixer(scene);
  mixer.clipAction(clip).play();
  return { root: scene, mixer, skeleton: mesh.skeleton };
}
