// Characters in a three.js scene: Ossein's nodes beside SkinnedMesh and AnimationMixer, from the same file.
import { type CharacterOptions, OsseinCharacter, OsseinCrowd } from '@ossein/three';
import * as THREE from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { clone } from 'three/addons/utils/SkeletonUtils.js';
import { FRAME_SECONDS } from '../playback';
import { summarise } from '../race';
import { type Row, speedUp } from '../rows';
import { checkPictures, readPixels } from './pictures';

const CANVAS_SIZE = 256;
const SPACING = 2;
const WARM_UP_TURNS = 6;
const TURNS = 11;
/** The page's clock is coarse, so a sample is the mean of as many frames as take this long. */
const TURN_MS = 25;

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
  const loaded = (await new OsseinCharacter().load(url)).model;
  // As the file has it, so that both face the same way.
  const model = { ...loaded, space: { ...loaded.space, forward: '+z' as const } };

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

/** Every GL call and upload is made but the draws themselves, for which a software GPU would keep the page waiting. */
async function raceFrames(entries: [name: string, Contender][], count: number) {
  const stages = [];
  for (const [name, contender] of entries) {
    const stage = await createStage(contender, count);
    stage.gl.drawElements = stage.gl.drawElementsInstanced = () => {};
    stages.push({ ...stage, name, samples: [] as number[] });
  }
  for (let turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
    for (const { frame, gl, samples } of stages) {
      let total = 0;
      let frames = 0;
      for (; total < TURN_MS; frames++) {
        const start = performance.now();
        frame();
        total += performance.now() - start;
        readPixels(gl, 1);
      }
      if (turn >= 0) samples.push(total / frames);
    }
  }
  for (const stage of stages) stage.dispose();
  return stages.map(({ name, samples }) => summarise(name, samples));
}

export async function measureHost({
  name,
  url,
  clip,
}: Record<'name' | 'url' | 'clip', string>): Promise<Row[]> {
  const { three, gpu, cpu, crowd } = await contenders(url, clip);
  const expected = await pictureOf(three);
  for (const contender of [gpu, cpu, crowd]) checkPictures([await pictureOf(contender), expected]);
  const [onGpu, onCpu, few] = await raceFrames(
    [
      ['Ossein', gpu],
      ['Ossein', cpu],
      ['three.js', three],
    ],
    100,
  );
  const many = await raceFrames(
    [
      ['Ossein', crowd],
      ['three.js', three],
    ],
    1000,
  );
  const work = `Main-thread time per frame in three.js, ${name}:`;
  return [
    speedUp(`${work} 100 nodes with \`skinner: 'gpu'\``, [onGpu, few], { floor: 1.5, goal: 3 }),
    speedUp(`${work} 100 nodes skinned on the CPU, the default`, [onCpu, few]),
    speedUp(`${work} 1,000 in an \`OsseinCrowd\``, many, { floor: 20, goal: 50 }),
  ];
}
