import { readFileSync } from 'node:fs';
import { readBvh } from '@ossein/bvh';
import {
  bakeClip,
  changeSpace,
  clipDuration,
  copyPose,
  createClip,
  createModel,
  GLTF_SPACE,
  localToModel,
  sampleFrame,
} from '@ossein/core';
import { addGltfClips, readGltf, writeGltf } from '@ossein/gltf';
import {
  describeCorpus,
  randomClip,
  randomSkeleton,
  readCase,
  readCorpus,
  seededRandom,
} from '@ossein/testing';
import { MeshoptDecoder } from 'meshoptimizer/decoder';
import { MeshoptEncoder } from 'meshoptimizer/encoder';
import { Vector3 } from 'three';
import { expect, test } from 'vitest';
import { filterFloats, filterRotations } from '../../src/compress/filters';
import { loadInThree, poseModel, resolveInCorpus, split, validationErrors } from '../peers';

const fromBvh = (bytes) => changeSpace(readBvh(bytes).model, GLTF_SPACE);
const stroll = fromBvh(readFileSync(new URL('../../../../fixtures/demo/stroll.bvh', import.meta.url)));

/** The farthest that three.js puts a joint or bone tip from where the model has it, in any frame of the clips. */
async function strayInThree(bytes, { skeleton, clips }, which = [...clips.keys()]) {
  const three = await loadInThree(bytes);
  const nodes = skeleton.names.map(
    (name) => three.nodes[three.json.nodes.findIndex((node) => node.name === name)],
  );
  const points = [...nodes.map((_, joint) => ({ joint, offset: [0, 0, 0] })), ...skeleton.tips];
  let worst = 0;
  for (const index of which) {
    const clip = clips[index];
    expect(three.animations[index].duration).toBeCloseTo(clipDuration(clip), 4);
    for (let frame = 0; frame < clip.frameCount; frame++) {
      three.pose(index, frame / clip.frameRate);
      const m = localToModel(skeleton, sampleFrame(clip, frame, copyPose(skeleton.rest)));
      for (const { joint, offset } of points) {
        const wanted = [0, 4, 8].map((row) =>
          offset.reduce((sum, x, c) => sum + x * m[joint * 12 + row + c], m[joint * 12 + row + 3]),
        );
        worst = Math.max(
          worst,
          nodes[joint].localToWorld(new Vector3(...offset)).distanceTo(new Vector3(...wanted)),
        );
      }
    }
  }
  return worst;
}

test("the filters foretell what meshoptimizer's decoder gives", async () => {
  await Promise.all([MeshoptEncoder.ready, MeshoptDecoder.ready]);
  const random = seededRandom(1);
  const { rotations } = randomSkeleton(random, 200).rest;
  for (const step of [1e-9, 3e-4, 0.02]) {
    for (const { filter, words, decoded } of [
      filterRotations(rotations, step),
      filterFloats(rotations, step),
    ]) {
      const stride = words.byteLength / 200;
      const out = new Uint8Array(words.byteLength);
      const packed = MeshoptEncoder.encodeGltfBuffer(new Uint8Array(words.buffer), 200, stride, 'ATTRIBUTES');
      MeshoptDecoder.decodeGltfBuffer(out, 200, stride, packed, 'ATTRIBUTES', filter);
      const values =
        filter === 'QUATERNION'
          ? Array.from(new Int16Array(out.buffer), (word) => word / 32767)
          : new Float32Array(out.buffer);
      expect(Math.max(...Array.from(values, (value, i) => Math.abs(value - decoded[i])))).toBeLessThan(
        1.01 / 32767,
      );
    }
  }
});

test('a wider tolerance gives a smaller file, and each holds in three.js', async () => {
  const sizes = [];
  for (const tolerance of [1e-5, undefined, 0.01]) {
    const { bytes } = await writeGltf(stroll, { compress: true, tolerance });
    expect(await validationErrors(bytes)).toEqual([]);
    expect(split(bytes).json.extensionsRequired).toEqual(['EXT_meshopt_compression']);
    expect(await strayInThree(bytes, stroll)).toBeLessThan(tolerance ?? 0.001);
    sizes.push(bytes.length);
  }
  expect(sizes).toEqual([...new Set(sizes)].sort((a, b) => b - a));
});

test('random skeletons, with scale and several roots, stay within the tolerance', async () => {
  for (let seed = 0; seed < 15; seed++) {
    const random = seededRandom(seed);
    const skeleton = randomSkeleton(random, 3 + seed);
    const turning = randomClip(random, skeleton, 2 + seed);
    const clip = bakeClip(turning, skeleton.rest, (frame, pose) => {
      sampleFrame(turning, frame, pose).scales.set([1 + frame / 20, seed % 2 ? -1 : 1, 0.8], (seed % 3) * 3);
    });
    const model = createModel({ skeleton, clips: [clip], space: GLTF_SPACE });
    const { bytes } = await writeGltf(model, { compress: true, tolerance: 0.005 });
    expect(await strayInThree(bytes, model), `seed ${seed}`).toBeLessThan(0.005);
  }
});

test('a clip in which nothing moves keeps its length', async () => {
  const still = (frameCount) =>
    createClip({ name: `still ${frameCount}`, frameRate: 30, frameCount }, stroll.skeleton.rest, {});
  const { bytes } = await writeGltf({ ...stroll, clips: [still(1), still(31)] }, { compress: true });
  expect(await validationErrors(bytes)).toEqual([]);
  expect((await readGltf(bytes)).model.clips.map(({ frameCount }) => frameCount)).toEqual([1, 31]);
});

/** For each triangle of one model, how far its middle is from the nearest of the other's; the worst of those. */
function surfaceGap(a, b, clip, time) {
  const middles = (model) =>
    poseModel(model, clip, time).vertices.flatMap((positions, mesh) => {
      const { indices } = model.meshes[mesh];
      return Array.from({ length: indices.length / 3 }, (_, t) =>
        [0, 1, 2].map((axis) =>
          [0, 1, 2].reduce((sum, c) => sum + positions[indices[t * 3 + c] * 3 + axis] / 3, 0),
        ),
      );
    });
  const [from, to] = [middles(a), middles(b)];
  expect(to.length).toBe(from.length);
  const nearest = ([x, y, z]) =>
    to.reduce((least, p) => Math.min(least, (p[0] - x) ** 2 + (p[1] - y) ** 2 + (p[2] - z) ** 2), Infinity);
  return Math.sqrt(Math.max(...from.filter((_, i) => i % Math.ceil(from.length / 400) === 0).map(nearest)));
}

test('morph targets and their keys survive', async () => {
  const original = readCase('11-morph/morph.gltf');
  const [{ model }, { bytes }] = [
    await readGltf(original),
    await addGltfClips(original, [], { compress: true }),
  ];
  const copy = (await readGltf(bytes)).model;
  expect(copy.skeleton.morphs).toEqual(model.skeleton.morphs);
  const smile = model.clips.findIndex(({ name }) => name === 'smile');
  expect(surfaceGap(model, copy, smile, 0.6)).toBeLessThan(0.001);
});

test('a clip of morphs alone gains no channel on a joint, where it would dilute a walk that plays with it', async () => {
  const original = readCase('11-morph/morph.gltf');
  const { bytes } = await addGltfClips(original, [], { compress: true });
  const { channels } = split(bytes).json.animations.find(({ name }) => name === 'smile');
  expect(channels.map(({ target }) => target.path)).toEqual(['weights']);
  const [before, after] = await Promise.all([original, bytes].map((file) => readGltf(file)));
  expect(after.model.clips.map(clipDuration)).toEqual(before.model.clips.map(clipDuration));
});

describeCorpus('compression', () => {
  test('a capture takes under 70 kB, where gltfpack takes 92', async () => {
    const model = fromBvh(readCorpus('bvh/cmu_05_20_motionbuilder.bvh'));
    const { bytes } = await writeGltf(model, { compress: true });
    expect(await strayInThree(bytes, model)).toBeLessThan(0.001);
    expect(bytes.length).toBeLessThan(70_000);
    expect((await readGltf(bytes)).model.clips[0].frameCount).toBe(model.clips[0].frameCount);
  });

  test.each(['gltf/Soldier.glb', 'gltf/Fox.glb', 'more/stacy.glb'])(
    '%s keeps its joints and its skin',
    async (path) => {
      const { model } = await readGltf(readCorpus(path));
      const { bytes } = await addGltfClips(readCorpus(path), [], { compress: true });
      expect(await validationErrors(bytes)).toEqual([]);
      expect(await strayInThree(bytes, model, [0, 1, 2])).toBeLessThan(0.001);
      // The fox is 150 units long, and its weights in 255ths move it by more.
      expect(surfaceGap(model, (await readGltf(bytes)).model, 1, 0.3)).toBeLessThan(
        path.includes('Fox') ? 0.03 : 0.0015,
      );
    },
  );

  test('keys that jump are kept as they are', async () => {
    const original = readCorpus('gltf/interpolation_test.gltf');
    const { bytes } = await addGltfClips(original, [], { compress: true, resolve: resolveInCorpus });
    const steps = (file) =>
      split(file).json.animations.filter(({ samplers }) => samplers[0].interpolation === 'STEP').length;
    expect([steps(bytes), steps(original)]).toEqual([3, 3]);
  });
});
