// Characters in a three.js scene: Ossein's nodes beside SkinnedMesh and AnimationMixer, from the same file.
import { type CharacterOptions, OsseinCharacter, OsseinCrowd } from '@ossein/three';
import * as THREE from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { clone } from 'three/addons/utils/SkeletonUtils.js';
import { FRAME_SECONDS } from '../playback';
import { checkPictures, readPixels } from './pictures';

const CANVAS_SIZE = 256;
const SPACING = 2;

/** Fills a scene, and returns the function that advances it by a frame. */
type Contender = (scene: THREE.Scene, count: number) => Promise<() => void>;

function positionOf(character: number, count: number): [number, number, number] {
  const side = Math.ceil(Math.sqrt(count));
  return [((character % side) + 0.5) * SPACING, Math.floor(character / side) * SPACING, 0];
}

/** Within the first half second, with neighbours far apart. */
const startOf = (character: number): number => ((character * 0.618034) % 1) / 2;

async function contenders(url: string, clip: string) {
  const gltf = await new GLTFLoader().loadAsync(url);
  gltf.scene.updateMatrixWorld();
  // Clones take these spheres, which would otherwise be computed for each.
  for (const mesh of gltf.scene.getObjectsByProperty('isSkinnedMesh', true))
    (mesh as THREE.SkinnedMesh).computeBoundingSphere();
  const animation = THREE.AnimationClip.findByName(gltf.animations, clip) as THREE.AnimationClip;
  const read = (await new OsseinCharacter().load(url)).model;
  // As the file has it, so that both face the same way.
  const model = { ...read, space: { ...read.space, forward: '+z' as const } };

  const three: Contender = async (scene, count) => {
    const mixers = Array.from({ length: count }, (_, i) => {
      const root = clone(gltf.scene);
      scene.add(root);
      root.position.fromArray(positionOf(i, count));
      const mixer = new THREE.AnimationMixer(root);
      mixer.clipAction(animation).play().time = startOf(i);
      return mixer;
    });
    return () => {
      for (const mixer of mixers) mixer.update(FRAME_SECONDS);
    };
  };
  const nodes =
    (options: CharacterOptions): Contender =>
    async (scene, count) => {
      const first = await new OsseinCharacter(options).load(model);
      const characters = Array.from({ length: count }, (_, i) => {
        const character = i === 0 ? first : first.clone();
        scene.add(character);
        character.position.fromArray(positionOf(i, count));
        character.play(clip, { time: startOf(i) });
        return character;
      });
      return () => {
        for (const character of characters) character.update(FRAME_SECONDS);
      };
    };
  const crowd: Contender = async (scene, count) => {
    const all = await new OsseinCrowd({ capacity: count }).load(model);
    scene.add(all);
    for (let i = 0; i < count; i++) all.spawn(clip, { position: positionOf(i, count), time: startOf(i) });
    return () => all.update(FRAME_SECONDS);
  };
  return { three, gpu: nodes({ skinner: 'gpu' }), cpu: nodes({}), crowd };
}

async function createStage(contender: Contender, count: number) {
  const renderer = new THREE.WebGLRenderer();
  renderer.setSize(CANVAS_SIZE, CANVAS_SIZE);
  const gl = renderer.getContext() as WebGL2RenderingContext;
  const side = Math.ceil(Math.sqrt(count)) * SPACING;
  const camera = new THREE.OrthographicCamera(0, side, side, 0, -10, 10);
  const sun = new THREE.DirectionalLight(0xffffff, 2);
  sun.position.set(1, 2, 3);
  const scene = new THREE.Scene().add(sun, new THREE.HemisphereLight());
  const advance = await contender(scene, count);
  return {
    gl,
    frame(): void {
      advance();
      renderer.render(scene, camera);
    },
    dispose(): void {
      for (const child of scene.children) child.dispose();
      renderer.dispose();
      renderer.forceContextLoss();
    },
  };
}

async function pictureOf(contender: Contender): Promise<Uint8Array> {
  const stage = await createStage(contender, 4);
  stage.frame();
  const pixels = readPixels(stage.gl, CANVAS_SIZE);
  stage.dispose();
  return pixels;
}

export type Path = keyof Awaited<ReturnType<typeof contenders>>;

let loaded: Record<Path, Contender>;
let stages = new Map<Path, Awaited<ReturnType<typeof createStage>>>();

/** Throws unless each of our paths draws the picture that three.js does. */
export async function load(url: string, clip: string): Promise<void> {
  loaded = await contenders(url, clip);
  const { three, ...ours } = loaded;
  const expected = await pictureOf(three);
  for (const contender of Object.values(ours)) checkPictures([await pictureOf(contender), expected]);
}

/** Every GL call and upload will be made but the draws themselves, which would take a software GPU minutes. */
export async function stage(paths: readonly Path[], count: number): Promise<void> {
  for (const old of stages.values()) old.dispose();
  stages = new Map();
  for (const path of paths) {
    const created = await createStage(loaded[path], count);
    created.gl.drawElements = created.gl.drawElementsInstanced = () => {};
    stages.set(path, created);
  }
}

/** Runs frames for a while, waiting for the GPU after each. Returns how many. */
export function play(path: Path, milliseconds: number): number {
  const playing = stages.get(path);
  let frames = 0;
  for (const end = performance.now() + milliseconds; playing && performance.now() < end; frames++) {
    playing.frame();
    readPixels(playing.gl, 1);
  }
  return frames;
}
