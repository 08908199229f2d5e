import { OsseinCharacter, OsseinCrowd } from '@ossein/three';
import { enableGpuSkinning } from '@ossein/three/webgpu';
import * as THREE from 'three';
import { normalLocal, positionLocal } from 'three/tsl';
import { MeshLambertNodeMaterial, WebGPURenderer } from 'three/webgpu';
import { tube } from '../models';

const SIZE = 192;
const camera = new THREE.PerspectiveCamera(40, 1, 0.1, 30);
camera.position.set(0, 4, 7);
camera.lookAt(0, 0.7, 0);

/** The last is out of view, and its shadow is not. */
const CAST = [
  { time: 0.9, position: [-1.2, 0, 0], heading: 0.5, color: 0xffffff },
  { time: 0.4, position: [1.2, 0, 0.5], heading: -2, color: 0xff8040 },
  { time: 0.6, position: [-4.6, 1, 2], heading: 1, color: 0xffffff },
];

const MIXED = {
  skinning: 'dual-quaternion',
  dualQuaternionShares: Float32Array.from({ length: 156 }, (_, vertex) => (vertex % 3) / 2),
};

const renderers = {};
async function rendererOf(name) {
  if (renderers[name]) return renderers[name];
  const renderer = name === 'webgl' ? new THREE.WebGLRenderer() : new WebGPURenderer({ forceWebGL: true });
  if (name === 'nodes') enableGpuSkinning(renderer);
  await renderer.init?.();
  renderer.setSize(SIZE, SIZE);
  renderer.shadowMap.enabled = true;
  renderers[name] = renderer;
  return renderer;
}

const sun = new THREE.DirectionalLight(0xffffff, 2);
sun.position.set(-8, 4, 3);
const lamp = new THREE.PointLight(0x80c0ff, 30);
lamp.position.set(0.3, 2.5, 2.5);
const floor = new THREE.Mesh(
  new THREE.PlaneGeometry(20, 20).rotateX(-Math.PI / 2),
  new THREE.MeshLambertMaterial(),
);
const crate = new THREE.Mesh(new THREE.BoxGeometry(0.5, 0.5, 0.5).translate(0, 0.25, 2), floor.material);
sun.castShadow = lamp.castShadow = floor.receiveShadow = crate.castShadow = true;
lamp.shadow.mapSize.setScalar(256);
const scene = new THREE.Scene().add(sun, lamp, floor, crate);

async function draw(renderer) {
  // A WebGPURenderer draws shadows once in each animation frame.
  await new Promise(requestAnimationFrame);
  renderer.render(scene, camera);
  const context = new OffscreenCanvas(SIZE, SIZE).getContext('2d', { willReadFrequently: true });
  context.drawImage(renderer.domElement, 0, 0);
  return context.getImageData(0, 0, SIZE, SIZE);
}

/** The share of pixels that differ visibly. */
function difference({ data: a }, { data: b }) {
  let count = 0;
  for (let i = 0; i < a.length; i += 4) {
    if ([0, 1, 2].some((c) => Math.abs(a[i + c] - b[i + c]) > 6)) count++;
  }
  return count / SIZE ** 2;
}

async function populate(kind, model, { clip, method }) {
  if (kind === 'crowd') {
    const crowd = await new OsseinCrowd({ method, capacity: 300 }).load(model);
    // Far off, and enough to put the others in a later row of the table.
    for (let i = 0; i < 200; i++) crowd.spawn(clip, { position: [0, 0, 100] });
    for (const options of CAST) crowd.spawn(clip ?? model.clips[0], options);
    return [crowd];
  }
  const characters = [];
  for (const { time, position, heading, color } of CAST) {
    const character = await new OsseinCharacter({ skinner: kind, method }).load(model);
    character.position.fromArray(position);
    character.rotation.y = heading;
    character.play(clip, { time });
    for (const mesh of color === 0xffffff ? [] : character.meshes) {
      const material = mesh.material.clone();
      material.color.multiply(new THREE.Color(color));
      mesh.material = material;
      character.userData.own = [...(character.userData.own ?? []), material];
    }
    characters.push(character);
  }
  return characters;
}

function dismiss(nodes) {
  for (const node of nodes) {
    for (const material of node.userData.own ?? []) material.dispose();
    node.removeFromParent().dispose();
  }
}

const DRESSINGS = {
  hooked(mesh) {
    mesh.material.onBeforeCompile = (shader) => {
      shader.vertexShader = shader.vertexShader.replace(
        '#include <begin_vertex>',
        '$&\ntransformed += normal * 0.1;',
      );
    };
    mesh.material.needsUpdate = true;
  },
  shader(mesh) {
    mesh.material = new THREE.ShaderMaterial({
      vertexShader:
        'varying vec3 n; void main() { vec3 normal = normal.zyx; n = normal; gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1); }',
      fragmentShader: 'varying vec3 n; void main() { gl_FragColor = vec4(abs(n), 1); }',
    });
  },
  nodes(mesh) {
    const positionNode = positionLocal.add(normalLocal.mul(0.1));
    mesh.material = new MeshLambertNodeMaterial({ positionNode, colorNode: positionLocal.abs() });
  },
  override() {
    scene.overrideMaterial = new THREE.MeshNormalMaterial();
  },
};

/** Draws the cast twice, a moment apart, on the CPU and then as each of `kinds`. */
export async function compare({ renderer: name, kinds, urls, dressing, ...options }) {
  const renderer = await rendererOf(name);
  const loaded = urls && (await new OsseinCharacter().load(urls));
  const model = loaded?.model ?? tube(options.mixed && MIXED);
  loaded?.dispose();
  const shots = {};
  const result = { warnings: [] };
  for (const kind of ['cpu', ...kinds]) {
    const nodes = await populate(kind, model, options);
    for (const mesh of nodes.flatMap(({ meshes }) => meshes)) DRESSINGS[dressing]?.(mesh);
    scene.add(...nodes);
    shots[kind] = [await draw(renderer)];
    for (const node of nodes) node.update(0.35);
    shots[kind].push(await draw(renderer));
    result[kind] = Math.max(...shots[kind].map((shot, i) => difference(shot, shots.cpu[i])));
    result.warnings.push(...nodes[0].warnings.map(({ code }) => code));
    scene.overrideMaterial = null;
    dismiss(nodes);
  }

  return { ...result, moved: difference(...shots.cpu) };
}

/** What the renderer holds before, during and after the life of some characters and a crowd. */
export async function lifetime(name) {
  const renderer = await rendererOf(name);
  const bytes = Uint8Array.of(0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 1, 0, 24, 0, 255, 0, 0);
  const model = tube();
  model.meshes[0].material.colorTexture = { name: 'blue.tga', mimeType: 'image/x-tga', bytes };
  const held = async () => {
    await draw(renderer);
    const { geometries, textures } = renderer.info.memory;
    return { geometries, textures };
  };
  const live = async () => {
    const nodes = [...(await populate('gpu', model, {})), ...(await populate('crowd', model, {}))];
    scene.add(...nodes);
    const during = await held();
    dismiss(nodes);
    return during;
  };
  // The renderer makes some textures of its own when it first needs them.
  await live();
  return { before: await held(), during: await live(), after: await held() };
}

/** Bytes sent to the GPU, and instances drawn, in a frame after the first. */
export async function traffic(kind) {
  const renderer = await rendererOf('webgl');
  const nodes = await populate(kind, tube(), { clip: 'bend' });
  scene.add(...nodes);
  await draw(renderer);
  const gl = renderer.getContext();
  const result = { bytes: 0, instances: [] };
  const spied = ['bufferData', 'bufferSubData', 'texImage2D', 'texSubImage2D', 'drawElementsInstanced'];
  for (const name of spied) {
    gl[name] = (...values) => {
      result.bytes += values.find(ArrayBuffer.isView)?.byteLength ?? 0;
      if (name === 'drawElementsInstanced') result.instances.push(values[4]);
      WebGL2RenderingContext.prototype[name].apply(gl, values);
    };
  }
  for (const node of nodes) node.update(0.1);
  await draw(renderer);
  for (const name of spied) delete gl[name];
  dismiss(nodes);
  return result;
}

/** How a character differs from a CPU one, if the last other copy was disposed of while it loaded. */
export async function succession() {
  const renderer = await rendererOf('webgl');
  const model = tube();
  const shots = [];
  for (const skinner of ['cpu', 'gpu']) {
    const first = await new OsseinCharacter({ skinner }).load(model);
    const loading = new OsseinCharacter({ skinner }).load(model);
    first.dispose();
    scene.add(await loading);
    shots.push(await draw(renderer));
    dismiss([await loading]);
  }
  return difference(...shots);
}

/** How the picture differs once the first of the cast has left, from one that it was never in. */
export async function departure(kind) {
  const renderer = await rendererOf('webgl');
  const shots = [];
  for (const each of ['cpu', kind]) {
    const nodes = await populate(each, tube(), { clip: 'bend' });
    scene.add(...nodes);
    await draw(renderer);
    if (each === 'crowd') nodes[0].despawn(200);
    else dismiss([nodes.shift()]);
    shots.push(await draw(renderer));
    dismiss(nodes);
  }
  return difference(...shots);
}
