import { loadScene, OsseinCharacter, OsseinLoader, retargetClips } from '@ossein/three';
import * as THREE from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { reacher } from './models';

const SIZE = 64;
const renderer = new THREE.WebGLRenderer();
renderer.setSize(SIZE, SIZE);
renderer.shadowMap.enabled = true;
const worldPosition = (node) => node.getWorldPosition(new THREE.Vector3());

/** A camera that looks straight down on the 2 m square around (x, 0, 0). */
function above(x) {
  const camera = new THREE.OrthographicCamera(-1, 1, 1, -1, 0.1, 10);
  camera.position.set(x, 5, 0);
  camera.rotation.x = -Math.PI / 2;
  return camera;
}

/** Renders, and returns the red of the central pixel. */
function brightness(scene, camera) {
  renderer.render(scene, camera);
  const gl = renderer.getContext();
  const pixel = new Uint8Array(4);
  gl.readPixels(SIZE / 2, SIZE / 2, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
  return pixel[0];
}

async function stage() {
  const character = await new OsseinCharacter().load(reacher());
  const sun = new THREE.DirectionalLight(0xffffff, 3);
  return { character, sun, scene: new THREE.Scene().add(character, sun) };
}

/** The floor at x = 2 and 5, with the hand over each. The sun is low, so the camera sees the shadow alone. */
export async function shadows() {
  const { character, sun, scene } = await stage();
  sun.position.set(0, 5, 20);
  sun.castShadow = true;
  Object.assign(sun.shadow.camera, { left: -8, right: 8 });
  const floor = new THREE.Mesh(
    new THREE.PlaneGeometry(30, 30).rotateX(-Math.PI / 2),
    new THREE.MeshStandardMaterial(),
  );
  floor.receiveShadow = true;
  scene.add(floor);
  return [0.2, 0.5].map((time) => {
    character.play('reach', { time });
    return [2, 5].map((x) => (brightness(scene, above(x).translateY(4)) > 60 ? 'lit' : 'dark'));
  });
}

export async function culling() {
  const { character, scene } = await stage();
  const { position } = character.meshes[0].geometry.attributes;
  return [0.1, 0.9, 0.2].map((time) => {
    const { version } = position;
    character.play('reach', { time });
    const shows = brightness(scene, above(9)) > 0;
    return { shows, calls: renderer.info.render.calls, skinned: position.version > version };
  });
}

export async function disposal() {
  const { character, scene } = await stage();
  renderer.render(scene, above(0));
  const held = renderer.info.memory.geometries;
  character.dispose();
  renderer.render(scene, above(0));
  return { freed: held - renderer.info.memory.geometries, calls: renderer.info.render.calls };
}

export async function sceneFile(url) {
  let loaded = null;
  const manager = new THREE.LoadingManager();
  const readyAtOnLoad = new Promise((resolve) => {
    manager.onLoad = () => resolve(loaded !== null);
  });
  loaded = await loadScene(url, { manager });
  loaded.update(0.25);
  const hands = loaded.characters.flatMap((character) => worldPosition(character.joint(1)).toArray());
  return { hands, readyAtOnLoad: await readyAtOnLoad };
}

/** What a scene's first character has, of the things that only version 2 can give it. */
export async function sceneExtras(url) {
  const { characters, update, dispose } = await loadScene(url);
  const [character] = characters;
  const footAt = (seconds) => {
    update(seconds);
    return worldPosition(character.joint('LeftFoot')).z;
  };
  const extras = {
    travel: -footAt(0) + footAt(1.1),
    clip: character.animator.player.clip.name,
    weights: [...character.animator.pose.weights],
    texture: character.model.meshes[0].material.colorTexture.name,
  };
  dispose();
  return extras;
}

export async function mixedVertex(urls) {
  const { scene, animations } = await new Promise((resolve, reject) => {
    new OsseinLoader().setPath('/').load(urls, resolve, undefined, reject);
  });
  const mixer = new THREE.AnimationMixer(scene);
  mixer.clipAction(animations[0]).play();
  mixer.update(0.5);
  scene.updateMatrixWorld();
  return scene.getObjectByProperty('isSkinnedMesh', true).getVertexPosition(4, new THREE.Vector3()).toArray();
}

/** Vertices as they were handed to the renderer. */
export async function drawnVertices({ urls, frames, vertexIndices }) {
  const character = await new OsseinCharacter().load(urls);
  const scene = new THREE.Scene().add(character);
  const camera = new THREE.OrthographicCamera(-50, 50, 50, -50, -50, 50);
  const { clip } = character.play();
  return frames.flatMap((frame) => {
    character.seek(frame / clip.frameRate);
    renderer.render(scene, camera);
    return character.meshes.flatMap(({ geometry }, mesh) =>
      vertexIndices[mesh].flatMap((v) => [...geometry.attributes.position.array.subarray(v * 3, v * 3 + 3)]),
    );
  });
}

/** Over the clip, the degrees by which a shin leans from the vertical, in the source and in the target. */
export async function shinLeans({ motion, character, from, to }) {
  const source = await new OsseinLoader().loadAsync(motion);
  const { scene: target } = await new GLTFLoader().loadAsync(character);
  target.position.set(3, 0, -2);
  target.rotation.y = 1;
  const { animations } = retargetClips(source.model, target, { footLock: false });
  const leans = (root, clip, [knee, ankle]) => {
    const mixer = new THREE.AnimationMixer(root);
    mixer.clipAction(clip).play();
    return Array.from({ length: 20 }, (_, i) => {
      mixer.setTime((clip.duration * (i + 1)) / 21);
      const shin = worldPosition(root.getObjectByName(knee)).sub(worldPosition(root.getObjectByName(ankle)));
      return THREE.MathUtils.radToDeg(shin.angleTo(THREE.Object3D.DEFAULT_UP));
    });
  };
  return {
    source: leans(source.scene, source.animations[0], from),
    target: leans(target, animations[0], to),
  };
}
