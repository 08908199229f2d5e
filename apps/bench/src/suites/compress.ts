import { copyPose, localToModel, type Model, sampleClip, ZERO } from '@ossein/core';
import { addGltfClips, readGltf, writeGltf } from '@ossein/gltf';
import { exportModel, openFiles } from '@ossein/io';
import { hasCorpus, readCorpus } from '../data/corpus';
import { gltfpack } from '../peers/gltfpack';
import type { Row } from '../rows';

const TOLERANCE = 0.001;
const FILES = [
  'bvh/cmu_05_20_motionbuilder.bvh',
  'more/mixamo_gangnam.bvh',
  'gltf/AnimationLibrary_Godot_Standard.gltf',
  'gltf/RobotExpressive.glb',
  'gltf/Soldier.glb',
  'gltf/m2m-sample-rig.glb',
];

/** The farthest that a joint or bone tip of `copy` is from the source's, in any frame. */
function stray(source: Model, copy: Model): number {
  const { names, tips } = source.skeleton;
  const points = [...names.map((_, joint) => ({ joint, offset: ZERO })), ...tips];
  // gltfpack drops nodes that move nothing, and reorders the others.
  const places = names.map((name) =>
    names.indexOf(name) === names.lastIndexOf(name) ? copy.skeleton.names.indexOf(name) : -1,
  );
  let worst = 0;
  for (const clip of source.clips) {
    const copied = copy.clips.find(({ name }) => name === clip.name);
    for (let frame = 0; frame < clip.frameCount; frame++) {
      const [a, b] = [
        { ...source, clip },
        { ...copy, clip: copied },
      ].map(({ skeleton, clip: own }) =>
        localToModel(
          skeleton,
          own ? sampleClip(own, frame / clip.frameRate, copyPose(skeleton.rest)) : skeleton.rest,
        ),
      );
      for (const { joint, offset } of points.filter((point) => places[point.joint] >= 0)) {
        const along = (m: Float32Array, row: number): number =>
          offset.reduce((sum, x, c) => sum + x * m[row + c], m[row + 3]);
        worst = Math.max(
          worst,
          Math.hypot(
            ...[0, 4, 8].map((row) => along(a, joint * 12 + row) - along(b, places[joint] * 12 + row)),
          ),
        );
      }
    }
  }
  return worst;
}

/** Lowers each of gltfpack's animation settings in turn, for as long as the file stays within the tolerance. */
async function smallestGltfpack(glb: Uint8Array, source: Model): Promise<{ flags: string; size: number }> {
  const settings = {
    af: [0, 60, 30, 24, 15],
    ar: [16, 15, 14, 13, 12, 11, 10],
    at: [24, 20, 16, 14, 12, 10, 8],
    as: [24, 16, 12, 8],
  };
  const chosen = { af: 0, ar: 16, at: 24, as: 24 };
  let best = { flags: '', size: Infinity };
  for (const name of ['ar', 'af', 'at', 'as'] as const) {
    for (const value of settings[name]) {
      const flags = `-cc ${Object.entries({ ...chosen, [name]: value })
        .map((flag) => `-${flag.join(' ')}`)
        .join(' ')}`;
      const packed = await gltfpack(glb, flags);
      if (packed.length >= best.size) continue;
      // Where no setting is good enough, the most exact one stands.
      if (best.flags && stray(source, (await readGltf(packed)).model) > TOLERANCE) break;
      best = { flags, size: packed.length };
      chosen[name] = value;
    }
  }
  return best;
}

async function plainGlb(path: string): Promise<Uint8Array> {
  const bytes = readCorpus(path);
  if (!path.endsWith('.bvh'))
    return (
      await addGltfClips(bytes, [], { resolve: async (uri) => readCorpus(path.replace(/[^/]*$/, uri)) })
    ).bytes;
  const { characters } = await openFiles([{ path, bytes }]);
  return (await exportModel(characters[0].model, 'plain.glb')).files[0].bytes;
}

export async function* compress(): AsyncIterable<Row> {
  for (const path of hasCorpus ? FILES : []) {
    const glb = await plainGlb(path);
    const { model } = await readGltf(glb);
    const { bytes } = path.endsWith('.bvh')
      ? await writeGltf(model, { compress: true })
      : await addGltfClips(glb, [], { compress: true });
    const error = stray(model, (await readGltf(bytes)).model);
    const peer = await smallestGltfpack(glb, model);
    const kB = (size: number): string => `${Math.round(size / 1000)} kB`;
    yield {
      work: `Size of \`${path.replace(/.*\/|\.\w+$/g, '')}\` at 1 mm, over gltfpack's`,
      value: bytes.length / peer.size,
      unit: '×',
      ceiling: 1,
      goal: 0.5,
      detail: `Ossein ${kB(bytes.length)}, within ${(error * 1000).toFixed(2)} mm; \`gltfpack ${peer.flags}\` ${kB(peer.size)}`,
    };
  }
}
