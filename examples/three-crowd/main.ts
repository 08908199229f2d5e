// A character that plays motion capture made for another rig, in front of a crowd. Click someone to make them wave.
/// <reference types="vite/client" />
import { removeTravel } from '@ossein/core';
import { retarget } from '@ossein/retarget';
import { OsseinCharacter, OsseinCrowd, OsseinLoader } from '@ossein/three';
import * as THREE from 'three';
import idle from '../../fixtures/demo/idle.md5anim?url';
import stroll from '../../fixtures/demo/stroll.bvh?url';
import mesh from '../../fixtures/demo/walker.md5mesh?url';
import colors from '../../fixtures/demo/walker.png?url';
import normals from '../../fixtures/demo/walker_local.png?url';
import wave from '../../fixtures/demo/wave.md5anim?url';

// Vite renames the files when it builds, so each is given its name here.
const files = { 'walker.md5mesh': mesh, 'walker.png': colors, 'walker_local.png': normals, idle, wave };
const hero = await new OsseinCharacter({ skinner: 'gpu' }).load(files);
const motion = await new OsseinLoader().loadAsync({ stroll });
const [walk] = retarget(motion.model, hero.model).clips;
hero.play(removeTravel(hero.model, walk));

const capacity = Number(new URLSearchParams(location.search).get('count') ?? 400);
const crowd = await new OsseinCrowd({ capacity }).load(hero.model);
const columns = Math.ceil(Math.sqrt(capacity));
for (let i = 0; i < capacity; i++) {
  crowd.spawn(i % 5 ? 'idle' : 'wave', {
    position: [((i % columns) - (columns - 1) / 2) * 1.3, 0, -2.5 - Math.floor(i / columns) * 1.3],
    heading: Math.random() - 0.5,
    color: new THREE.Color().setHSL(Math.random(), 0.5, 0.75),
    time: Math.random() * 2,
  });
}

const sun = new THREE.DirectionalLight(0xffffff, 2.2);
sun.position.set(8, 14, 10);
sun.castShadow = true;
sun.shadow.normalBias = 0.03;
sun.shadow.mapSize.setScalar(2048);
Object.assign(sun.shadow.camera, { left: -14, right: 14, top: 18, bottom: -6 });
const floor = new THREE.Mesh(
  new THREE.CircleGeometry(80).rotateX(-Math.PI / 2),
  new THREE.MeshLambertMaterial({ color: 0xb8bfc7 }),
);
floor.receiveShadow = true;
const scene = new THREE.Scene().add(
  hero,
  crowd,
  floor,
  sun,
  new THREE.HemisphereLight(0xffffff, 0x777777, 1.2),
);
scene.background = new THREE.Color(0xdde3ea);
scene.fog = new THREE.Fog(0xdde3ea, 10, 40);

const camera = new THREE.PerspectiveCamera(40);
camera.position.set(1.5, 2.4, 4.5);
camera.lookAt(0, 1.1, 0);

const canvas = document.querySelector('canvas') as HTMLCanvasElement;
const renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
renderer.shadowMap.enabled = true;

function resize(): void {
  renderer.setPixelRatio(devicePixelRatio);
  renderer.setSize(innerWidth, innerHeight);
  camera.aspect = innerWidth / innerHeight;
  camera.updateProjectionMatrix();
}
addEventListener('resize', resize);
resize();

canvas.addEventListener('click', ({ clientX, clientY }) => {
  const raycaster = new THREE.Raycaster();
  raycaster.setFromCamera(
    new THREE.Vector2((clientX / innerWidth) * 2 - 1, 1 - (clientY / innerHeight) * 2),
    camera,
  );
  const index = raycaster.intersectObject(crowd)[0]?.instanceId;
  if (index !== undefined) crowd.play(index, 'wave', { fade: 0.3 });
});

const timer = new THREE.Timer();
renderer.setAnimationLoop(() => {
  const seconds = timer.update().getDelta();
  hero.update(seconds);
  crowd.update(seconds);
  renderer.render(scene, camera);
});
