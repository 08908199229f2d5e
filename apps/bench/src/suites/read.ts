import { readBvh } from '@ossein/bvh';
import { copyPose, sampleFrame } from '@ossein/core';
import { readMd5Anim, readMd5Mesh } from '@ossein/md5';
import { BVHLoader } from 'three/addons/loaders/BVHLoader.js';
import { checkSame } from '../check';
import { hasCorpus, readCorpus } from '../data/corpus';
import { generateBvh, generateMd5Anim } from '../data/text-files';
import { babylonReadBvh } from '../peers/babylon';
import { race } from '../race';
import { type Row, speedUp, type Timing } from '../rows';

function checkBvh(bytes: Uint8Array, text: string): void {
  const { skeleton, clips } = readBvh(bytes).model;
  const frame = clips[0].frameCount - 1;
  const { rotations } = sampleFrame(clips[0], frame, copyPose(skeleton.rest));
  const { tracks } = new BVHLoader().parse(text).clip;
  const { bones } = babylonReadBvh(text);
  skeleton.names.forEach((name, joint) => {
    const ours = rotations.subarray(joint * 4, joint * 4 + 4);
    const three = tracks.find((track) => track.name === `${name}.quaternion`)?.values.slice(-4);
    const babylon = bones
      .find((bone) => bone.name === name)
      ?.animations.at(-1)
      ?.getKeys()
      [frame].value.asArray();
    for (const theirs of [three ?? [], babylon ?? []]) {
      const sign = Math.sign(ours.reduce((sum, value, c) => sum + value * theirs[c], 0));
      checkSame(
        `the last rotation of ${name}`,
        theirs,
        ours.map((value) => value * sign),
      );
    }
  });
}

/** The peers are spared decoding the bytes. */
function raceBvh(bytes: Uint8Array): Timing[] {
  const text = new TextDecoder().decode(bytes);
  checkBvh(bytes, text);
  return race(
    {
      Ossein: () => readBvh(bytes),
      'three.js': () => new BVHLoader().parse(text),
      'Babylon.js': () => babylonReadBvh(text),
    },
    // Long turns, so that each pays mostly for its own garbage.
    { rounds: 15, turnMs: 200 },
  );
}

function againstBvh(
  work: string,
  read: (bytes: Uint8Array) => unknown,
  md5: Uint8Array,
  bvh: Uint8Array,
): Row {
  const timings = race({ MD5: () => read(md5), BVH: () => readBvh(bvh) });
  const [md5Rate, bvhRate] = [md5, bvh].map(({ length }, i) => length / timings[i].medianMs / 1000);
  const rates = `${Math.round(md5Rate)} MB/s against our BVH reader's ${Math.round(bvhRate)}`;
  return {
    work: `${work}: ${rates}`,
    value: md5Rate / bvhRate,
    unit: '×',
    floor: 0.5,
    goal: 1,
    timings,
    aside: read === readMd5Anim,
  };
}

export function* read(): Iterable<Row> {
  const bvh = generateBvh(3100);
  yield speedUp('Read a 3 MB BVH into a clip', raceBvh(bvh), { floor: 15, goal: 30 });
  yield againstBvh('Read a 3 MB MD5 animation', readMd5Anim, generateMd5Anim(1600), bvh);
  if (!hasCorpus) return;
  yield speedUp('Read `cmu_05_20_daz.bvh`', raceBvh(readCorpus('bvh/cmu_05_20_daz.bvh')), { aside: true });
  yield againstBvh('Read `Bob.md5anim`', readMd5Anim, readCorpus('md5/bob/Bob.md5anim'), bvh);
  yield againstBvh(
    'Read `hellknight.md5mesh`',
    readMd5Mesh,
    readCorpus('md5/hellknight/hellknight.md5mesh'),
    bvh,
  );
}
