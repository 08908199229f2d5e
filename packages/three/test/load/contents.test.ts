import { readFileSync } from 'node:fs';
import { createMaterial } from '@ossein/core';
import { writeGltf } from '@ossein/gltf';
import { encodePng } from '@ossein/image';
import { exportModel } from '@ossein/io';
import { describeCorpus, maxDifference, readCase, readCorpus } from '@ossein/testing';
import { OsseinCharacter, OsseinLoader } from '@ossein/three';
import * as THREE from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { describe, expect, test, vi } from 'vitest';
import { reacher, tube } from '../models';

const inline = (bytes, type = 'application/octet-stream') =>
  `data:${type};base64,${Buffer.from(bytes).toString('base64')}`;
const fixture = (path, type?) =>
  inline(readFileSync(new URL(`../../../../fixtures/${path}`, import.meta.url)), type);
const names = ({ clips }) => clips.map(({ name }) => name);

// three.js's FileLoader makes these, and Node has none.
vi.stubGlobal('ProgressEvent', Event);

function playTo({ scene, animations }, name, seconds) {
  const mixer = new THREE.AnimationMixer(scene);
  mixer.clipAction(THREE.AnimationClip.findByName(animations, name)).play();
  mixer.update(seconds);
  scene.updateMatrixWorld();
}

describe('files', () => {
  const hero = inline(readCase('01-clip-file/hero.gltf'));

  test.each(['wave_with_tips', 'wave_arm_only'])('the motion in %s joins its character', async (name) => {
    const greet = inline(readCase(`01-clip-file/${name}.gltf`));
    const character = await new OsseinCharacter().load({ greet, 'hero.gltf': hero });
    character.play('greet', { time: 100 });
    const hand = character.joint('LeftHand').getWorldPosition(new THREE.Vector3());
    expect(character.meshes).toHaveLength(1);
    expect(maxDifference(hand.toArray(), [0.46, 1.67, 0])).toBeLessThan(0.005);
  });

  test.each(['fbx', 'bvh', 'md5anim'])('and so does the same motion as %s', async (extension) => {
    const { model } = await new OsseinLoader().parseAsync(readCase('01-clip-file/wave_with_tips.gltf'));
    const { files } = await exportModel(model, `wave.${extension}`, { mannequin: false });
    const character = await new OsseinCharacter().load({ greet: inline(files[0].bytes), 'hero.gltf': hero });
    character.play('greet', { time: 100 });
    const hand = character.joint('LeftHand').getWorldPosition(new THREE.Vector3());
    expect(maxDifference(hand.toArray(), [0.46, 1.67, 0])).toBeLessThan(0.005);
  });

  test('a motion of another rig is named, with what to do', async () => {
    const files = { 'arm.bvh': fixture('tiny/arm.bvh'), 'hero.gltf': hero };
    await expect(new OsseinLoader().loadAsync(files)).rejects.toThrow(
      /arm\.bvh moves another rig.*retargetClips.*ossein retarget "arm\.bvh" --to "hero\.gltf"/,
    );
  });

  test('inlined files without names are all kept, and a missing clip says how to name them', async () => {
    const character = await new OsseinCharacter().load([
      fixture('tiny/fan.md5mesh'),
      fixture('tiny/fan.md5anim'),
    ]);
    expect([character.meshes.length, character.model.clips.length]).toEqual([1, 1]);
    expect(() => character.play('fan')).toThrow('load({ fan: url })');
  });

  test('a name with an extension is a file that others can find, and leaves its clips their own names', async () => {
    const { bytes } = await writeGltf(
      { ...reacher(), clips: reacher().clips.slice(0, 1) },
      { binary: false },
    );
    const json = JSON.parse(new TextDecoder().decode(bytes));
    const buffer = json.buffers[0].uri;
    json.buffers[0].uri = 'parts.bin';
    const { model } = await new OsseinLoader().loadAsync({
      'a.gltf': inline(JSON.stringify(json)),
      'parts.bin': buffer,
    });
    expect([model.meshes.length, names(model)]).toEqual([1, ['reach']]);
  });

  test('an image that nothing uses is reported', async () => {
    const { warnings } = await new OsseinLoader().loadAsync([hero, fixture('demo/walker.png', 'image/png')]);
    expect(warnings).toContainEqual(expect.objectContaining({ code: 'file-skipped', file: 'data.png' }));
  });
});

describe('materials', () => {
  const bytes = encodePng({ width: 1, height: 1, data: Uint8Array.of(9, 99, 199, 255) });
  const image = (sampler?) => ({ name: 'dot.png', mimeType: 'image/png', bytes, sampler });
  const convert = async (changes) =>
    (await new OsseinCharacter().load(tube({ material: { ...createMaterial('m'), ...changes } }))).meshes[0]
      .material;

  test('metal, emission and occlusion arrive, with one image read both as colour and as data', async () => {
    const material = await convert({
      metalness: 0.7,
      roughness: 0.2,
      emissive: [4, 2, 0],
      occlusionStrength: 0.6,
      normalScale: 2,
      normalGreenDown: true,
      ...Object.fromEntries(
        ['normal', 'metalRoughness', 'emissive', 'occlusion'].map((slot) => [`${slot}Texture`, image()]),
      ),
    });
    const data = { colorSpace: THREE.NoColorSpace };
    expect(material).toMatchObject({
      metalness: 0.7,
      roughness: 0.2,
      emissive: { r: 1, g: 0.5, b: 0 },
      emissiveIntensity: 4,
      aoMapIntensity: 0.6,
      normalScale: { x: 2, y: -2 },
      emissiveMap: { colorSpace: THREE.SRGBColorSpace },
      ...{ metalnessMap: data, roughnessMap: data, aoMap: data, normalMap: data },
    });
  });

  test('an unlit material is basic, and a sampler sets wrapping and filters', async () => {
    const sampler = {
      wrapU: 'clamp',
      wrapV: 'mirror',
      magFilter: 'nearest',
      minFilter: 'nearest',
      mipFilter: 'none',
    };
    expect(await convert({ unlit: true, colorTexture: image(sampler) })).toMatchObject({
      type: 'MeshBasicMaterial',
      map: {
        wrapS: THREE.ClampToEdgeWrapping,
        wrapT: THREE.MirroredRepeatWrapping,
        magFilter: THREE.NearestFilter,
        minFilter: THREE.NearestFilter,
        generateMipmaps: false,
      },
    });
  });
});

/** Each morphing mesh's vertices in the world, sorted along each axis, since loaders may order them differently. */
function morphedVertices(scene) {
  const meshes = scene.getObjectsByProperty('isMesh', true).filter((mesh) => mesh.morphTargetInfluences);
  const points = meshes.flatMap((mesh) =>
    Array.from({ length: mesh.geometry.attributes.position.count }, (_, i) =>
      mesh.localToWorld(mesh.getVertexPosition(i, new THREE.Vector3())),
    ),
  );
  return ['x', 'y', 'z'].flatMap((axis) => points.map((point) => point[axis]).sort((a, b) => a - b));
}

async function expectMorphsLikeGltfLoader(bytes, clip, seconds) {
  const ours = await new OsseinLoader().parseAsync(bytes);
  const theirs = await new GLTFLoader().parseAsync(new Uint8Array(bytes).buffer, '');
  const before = morphedVertices(ours.scene);
  for (const loaded of [ours, theirs]) playTo(loaded, clip, seconds);
  const expected = morphedVertices(theirs.scene);
  const size = Math.max(...expected.map(Math.abs));
  expect(maxDifference(before, expected)).toBeGreaterThan(size * 0.01);
  expect(maxDifference(morphedVertices(ours.scene), expected)).toBeLessThan(size * 1e-4);
  return ours;
}

test("the loader's morph attributes and tracks play as GLTFLoader's do, on a mesh that shares a bone's name", async () => {
  const { bytes } = await writeGltf(tube({ name: 'joint1' }), {
    binary: true,
    maxInfluences: 4,
    tolerance: 0,
  });
  const { scene } = await expectMorphsLikeGltfLoader(bytes, 'writhe', 0.5);
  const { morphTargetDictionary: indices, morphTargetInfluences: weights } = scene.getObjectByProperty(
    'isMesh',
    true,
  );
  expect([weights[indices.swell], weights[indices.lean]]).toEqual([0.5, 0.5]);
});

describeCorpus("morphs play as GLTFLoader's do", () => {
  test('RobotExpressive', () =>
    expectMorphsLikeGltfLoader(readCorpus('gltf/RobotExpressive.glb'), 'Dance', 0.5));

  test('AnimatedMorphCube', () => {
    const json = JSON.parse(new TextDecoder().decode(readCorpus('more/AnimatedMorphCube.gltf')));
    json.buffers[0].uri = inline(readCorpus('more/AnimatedMorphCube.bin'));
    return expectMorphsLikeGltfLoader(
      new TextEncoder().encode(JSON.stringify(json)),
      json.animations[0].name,
      1,
    );
  });
});
