// Runs in the page: draws a file with three.js's own loader, and nothing of Ossein's.
import {
  AnimationMixer,
  Box3,
  DirectionalLight,
  HemisphereLight,
  LoadingManager,
  PerspectiveCamera,
  Scene,
  Sphere,
  Vector3,
  WebGLRenderer,
} from 'three';
import { MeshoptDecoder } from 'three/examples/jsm/libs/meshopt_decoder.module.js';
import { GLTFLoader } from 'three/examples/jsm/loaders/GLTFLoader.js';

const renderer = new WebGLRenderer({ alpha: true });

function decode(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Loading dozens of clips would take most of the time. */
function lastClipOnly({ json }) {
  json.animations &&= json.animations.slice(-1);
  return { name: 'last-clip-only' };
}

/**
 * Two square pictures in RGBA, the top row last: the rest pose with every morph half on, then a moment of a clip.
 * @param beside the files that `file` refers to, by URI; all are in base64
 * @param view what an earlier call returned, to look from the same place
 */
export async function render({ file, beside = {}, size, view, time }) {
  const manager = new LoadingManager().setURLModifier((url) =>
    url in beside ? URL.createObjectURL(new Blob([decode(beside[url])])) : url,
  );
  const gltf = await new GLTFLoader(manager)
    .register(lastClipOnly)
    .setMeshoptDecoder(MeshoptDecoder)
    .parseAsync(decode(file).buffer, '');
  const sun = new DirectionalLight(0xffffff, 2.5);
  const scene = new Scene().add(gltf.scene, sun, new HemisphereLight(0xffffff, 0x404050, 1.5));
  scene.updateMatrixWorld(true);
  const sphere = new Box3().setFromObject(gltf.scene, true).getBoundingSphere(new Sphere());
  // VRM 0 has its back to +Z.
  const side = gltf.parser.json.extensions?.VRM ? -1 : 1;
  const { center, radius, front } = view ?? {
    center: sphere.center.toArray(),
    radius: sphere.radius,
    front: side,
  };
  const camera = new PerspectiveCamera(30, 1, radius, radius * 8);
  camera.position
    .set(0.4 * front, 0.25, front)
    .setLength(radius * 3.6)
    .add(new Vector3(...center));
  camera.lookAt(...center);
  sun.position.set(0.7 * front, 0.8, front);
  renderer.setSize(size, size);

  const pixels = new Uint8Array(size * size * 8);
  const draw = (picture, weight, clip) => {
    gltf.scene.traverse((object) => {
      object.frustumCulled = false;
      object.morphTargetInfluences?.fill(weight);
    });
    if (clip) new AnimationMixer(gltf.scene).clipAction(clip).play().getMixer().update(time);
    renderer.render(scene, camera);
    const gl = renderer.getContext();
    gl.readPixels(0, 0, size, size, gl.RGBA, gl.UNSIGNED_BYTE, pixels.subarray(picture * size * size * 4));
  };
  draw(0, 0.5);
  draw(1, 0, gltf.animations.at(-1));
  const text = Array.from(pixels, (byte) => String.fromCharCode(byte)).join('');
  return { pixels: btoa(text), view: { center, radius, front } };
}
