// A user's program for version 0.1.0 of the libraries. It throws if a result is wrong.
import { deepStrictEqual, ok, strictEqual, throws } from 'node:assert';
import { readFileSync } from 'node:fs';
import { Group } from 'three';
import * as ossein from './names.mjs';

function near(actual: ArrayLike<number>, expected: readonly number[]): void {
  const values = Array.from(actual);
  ok(
    values.length === expected.length && values.every((value, i) => Math.abs(value - expected[i]) < 1e-3),
    `${values} is not ${expected}`,
  );
}

// An arm of two joints, built field by field, whose shoulder turns by 90° about z in a second.
const rest: ossein.Pose = {
  translations: Float32Array.of(0, 0, 0, 1, 0, 0),
  rotations: Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1),
  scales: new Float32Array(6).fill(1),
};
const skeleton: ossein.Skeleton = {
  names: ['shoulder', 'elbow'],
  parents: Int32Array.of(-1, 0),
  rest,
  tips: [],
};
const none: ossein.Tracks = { joints: new Uint32Array(), values: new Float32Array() };
const turn: ossein.Tracks = {
  joints: Uint32Array.of(0),
  values: Float32Array.of(0, 0, 0, 1, 0, 0, Math.SQRT1_2, Math.SQRT1_2),
};
const clip: ossein.Clip = {
  name: 'lift',
  frameRate: 1,
  frameCount: 2,
  base: rest,
  translations: none,
  rotations: turn,
  scales: none,
};
const material: ossein.Material = {
  name: 'skin',
  color: [1, 1, 1, 1],
  alphaMode: 'opaque',
  doubleSided: false,
};
const positions = Float32Array.of(1, 0, 0, 2, 0, 0, 1, 1, 0);
const indices = Uint32Array.of(0, 1, 2);
const uvs = Float32Array.of(0, 1, 1, 1, 0, 0);
const normals = ossein.computeNormals(positions, indices);
const mesh: ossein.Mesh = {
  name: 'forearm',
  positions,
  normals,
  uvs,
  indices,
  material,
  tangents: ossein.computeTangents(positions, normals, uvs, indices),
  influences: ossein.packInfluences(3, (_, add) => add(1, 1)),
};
const inverseBinds = ossein.invertTransforms(ossein.localToModel(skeleton, rest));
const model: ossein.Model = {
  skeleton,
  inverseBinds,
  meshes: [mesh],
  clips: [clip],
  space: ossein.GLTF_SPACE,
};
const LIFTED = [0, 1, 0, 0, 2, 0, -1, 1, 0];

function elbowAt({ skeleton, clips }: ossein.Model, seconds: number): number[] {
  const pose = ossein.sampleClip(clips[0], seconds, ossein.copyPose(skeleton.rest));
  return ossein.getJointPosition(
    ossein.localToModel(skeleton, pose),
    skeleton.names.indexOf('elbow'),
    [0, 0, 0],
  );
}

// Clips
const tracks: Partial<Record<keyof ossein.Pose, ossein.Tracks>> = { rotations: turn };
near(elbowAt({ ...model, clips: [ossein.createClip(clip, rest, tracks)] }, 0.5), [
  Math.SQRT1_2,
  Math.SQRT1_2,
  0,
]);
strictEqual(ossein.trimClip(ossein.resampleClip(clip, 10), 0.5).frameCount, 6);
near(elbowAt(ossein.changeSpace(model, ossein.BVH_SPACE), 1), [0, 100, 0]);
near(elbowAt(ossein.scaleModel(model, 2), 1), [0, 2, 0]);
near(ossein.matchJoints(skeleton, skeleton).sources, [0, 1]);
near(
  [
    ossein.compareMotion(
      { model, clip },
      { model, clip: ossein.bakeClip(clip, rest, () => {}) },
      { keepSpace: true },
    ).position.worst,
  ],
  [Math.SQRT2],
);

// Playback and skinning
const animator = new ossein.Animator(skeleton);
const finished: string[] = [];
animator.onFinish = (player) => finished.push(player.clip.name);
animator.play(clip, { loop: false });
animator
  .addLayer({ weight: 0, mask: ossein.createMask(skeleton, 'elbow'), additive: true })
  .play(ossein.makeAdditive(clip));
animator.update(2);
deepStrictEqual(finished, ['lift']);
const palette = ossein.computePalette(animator.evaluate(), inverseBinds);
near(ossein.skinPositions(mesh, palette), LIFTED);
near(
  ossein.posedBounds(ossein.createSkinBounds(model), palette, ossein.createBounds(), 'linear').max,
  [0, 2, 0],
);
for (const backend of ['simd', 'typescript'] as const) {
  for (const method of ['linear', 'dual-quaternion'] as const) {
    const skinner = ossein.createSkinner(mesh, { backend, method, normals: true, tangents: true });
    skinner.skin(palette);
    near(skinner.positions, LIFTED);
    skinner.dispose();
  }
  const crowd = ossein.createCrowd(model, { capacity: 2, backend });
  crowd.add(clip, { loop: false });
  crowd.update(2);
  near(crowd.palettes.subarray(0, 24), [...palette]);
  crowd.dispose();
}
const kernel = ossein.createSkinKernel(mesh, { method: 'linear', normals: false, tangents: false });
kernel?.skin(palette);
near(kernel?.positions ?? [], LIFTED);

/** Only type-checked, since Node has no WebGL. */
export function draw(gl: WebGL2RenderingContext, program: WebGLProgram, crowd: ossein.Crowd): Float32Array {
  const skinner = ossein.createGpuSkinner(gl, model, { method: 'linear', textureUnit: 4 });
  skinner.setPalette(palette);
  skinner.setCrowd(crowd);
  if (skinner.cull(new Float32Array(16)) > 0) skinner.draw(program, mesh);
  return skinner.capture(mesh).positions;
}

// Formats
near(
  elbowAt(
    ossein.readBvh(ossein.writeBvh(model, { clip, rotationOrder: 'ZXY' }).bytes, { rootPositions: 'replace' })
      .model,
    1,
  ),
  [0, 1, 0],
);
const md5 = ossein.readMd5Mesh(ossein.writeMd5Mesh(model).bytes, { file: 'arm.md5mesh' }).model;
const md5Anim = ossein.readMd5Anim(ossein.writeMd5Anim(model, { clip }).bytes).model;
deepStrictEqual(md5.skeleton.names, skeleton.names);
near(
  elbowAt({ ...md5, clips: [ossein.bindClip(md5Anim.clips[0], md5Anim.skeleton, md5.skeleton).clip] }, 1),
  [0, 1, 0],
);
strictEqual(ossein.findMd5Textures('models/skin', ['skin_d.tga']).color, 'skin_d.tga');
const glb = await ossein.writeGltf(model, { binary: true, maxInfluences: 4, tolerance: 0.001 });
const reread = await ossein.readGltf(glb.bytes, { resolve: async () => undefined });
near(elbowAt(reread.model, 1), [0, 1, 0]);
const extended = await ossein.addGltfClips(glb.bytes, [{ ...reread.model.clips[0], name: 'again' }]);
deepStrictEqual(
  (await ossein.readGltf(extended.bytes)).model.clips.map(({ name }) => name),
  ['lift', 'again'],
);
const png = ossein.encodePng({ width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 4) });
near(
  ossein.decodeImage({ name: 'dot', mimeType: ossein.detectImageType(png) ?? '', bytes: png }).data,
  [1, 2, 3, 4],
);
throws(
  () => ossein.readBvh('HIERARCHY\nROOT hips\n{\nOFFSET 0', { file: 'cut.bvh' }),
  (error) => error instanceof ossein.OsseinError && error.code === 'truncated' && error.file === 'cut.bvh',
);
const ownCode: string = 'my-own-code';
strictEqual(ossein.formatDiagnostic({ code: ownCode, message: 'odd', file: 'a', line: 2 }), 'a:2: odd');

// Opening, retargeting and exporting
const files = ['walker.md5mesh', 'walk.md5anim', 'stroll.bvh'].map(
  (path): ossein.InputFile => ({ path, bytes: readFileSync(`demo/${path}`) }),
);
const { characters, errors } = await ossein.openFiles(files, { textures: false });
deepStrictEqual(
  [errors, characters.map(({ name, format }) => `${name} ${format}`)],
  [[], ['walker md5', 'stroll bvh']],
);
strictEqual(ossein.kindOfPath('A.GLB'), 'gltf');
const [walker, stroll] = characters.map(({ model }) => model);
const { map } = ossein.readJointMap(ossein.writeJointMap(ossein.mapJoints(stroll, walker).map));
const { clips } = ossein.retarget(stroll, walker, { map, footLock: true, clips: stroll.clips });
strictEqual(clips[0].frameCount, stroll.clips[0].frameCount);
for (const extension of ['glb', 'gltf', 'bvh', 'md5mesh', 'md5anim'] as const) {
  const { files } = await ossein.exportModel({ ...walker, clips }, `out.${extension}`, {
    up: ossein.EXPORT_SPACES[extension].up,
  });
  strictEqual(files[0].path, `out.${extension}`);
}
const separate = await ossein.openFiles([
  { path: 'a.glb', bytes: glb.bytes },
  ...(await ossein.exportModel(model, 'b.bvh')).files,
]);
strictEqual(separate.characters.length, 2);

// Scene files
const { scene } = ossein.readScene(
  '{ "version": 1, "characters": [{ "files": ["a.glb"], "position": [1, 2, 3] }] }',
);
const stored: ossein.Scene = { version: 1, characters: scene.characters };
const [placed] = ossein.readScene(ossein.writeScene(stored)).scene.characters;
near(ossein.placementMatrix(placed, ossein.GLTF_SPACE, new Float32Array(16)).subarray(12, 15), [1, 2, 3]);

// three.js
const character = await new ossein.OsseinCharacter({ method: 'linear' }).load(model);
new Group().add(character);
const elbow = character.joint('elbow');
character.play('lift', { loop: false });
character.update(2);
character.updateMatrixWorld();
near(elbow.matrixWorld.elements.slice(12, 15), [0, 1, 0]);
character.dispose();
const loaded = await new ossein.OsseinLoader().parseAsync(files[2].bytes, 'stroll.bvh');
deepStrictEqual(
  ossein.retargetClips(stroll, loaded.scene).animations.map(({ name }) => name),
  [loaded.animations[0].name],
);
