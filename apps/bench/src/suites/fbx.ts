import { NullEngine } from '@babylonjs/core/Engines/nullEngine.js';
import { Logger } from '@babylonjs/core/Misc/logger.js';
import { Scene } from '@babylonjs/core/scene.js';
import { FBXFileLoader } from '@babylonjs/loaders/FBX/fbxFileLoader.js';
import { clipDuration } from '@ossein/core';
import { readFbx } from '@ossein/fbx';
import { Mesh } from 'three';
import { FBXLoader } from 'three/addons/loaders/FBXLoader.js';
import { checkSame } from '../check';
import { hasCorpus, readCorpus } from '../data/corpus';
import { summarise } from '../race';
import { type Row, speedUp, type Timing } from '../rows';

const WARM_UP_ROUNDS = 3;
const ROUNDS = 11;
/** Long, so that each contender pays mostly for its own garbage. */
const TURN_MS = 200;

/** A reader gives how many triangles it found, and how many seconds the longest clip lasts. */
type Reader = () => Promise<[triangles: number, seconds: number]>;

function readersOf(bytes: Uint8Array<ArrayBuffer>): Record<string, Reader> {
  const engine = new NullEngine();
  const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);
  return {
    Ossein: async () => {
      const { meshes, clips } = readFbx(bytes).model;
      return [sum(meshes.map(({ indices }) => indices.length / 3)), Math.max(...clips.map(clipDuration))];
    },
    'three.js': async () => {
      const root = new FBXLoader().parse(bytes.buffer, '');
      const meshes = root.children.filter((child) => child instanceof Mesh);
      return [
        sum(meshes.map(({ geometry }) => geometry.attributes.position.count / 3)),
        Math.max(...root.animations.map(({ duration }) => duration)),
      ];
    },
    'Babylon.js': async () => {
      const scene = new Scene(engine);
      const { meshes, animationGroups } = await new FBXFileLoader().importMeshAsync(
        null,
        scene,
        bytes.buffer,
        '',
      );
      const triangles = sum(meshes.map((mesh) => mesh.getTotalIndices() / 3));
      const seconds = Math.max(...animationGroups.map((group) => group.getLength()));
      scene.dispose();
      return [triangles, seconds];
    },
  };
}

/** As `race`, for work that must be awaited. */
async function raceReaders(readers: Record<string, Reader>): Promise<Timing[]> {
  const entries = Object.entries(readers).map(([name, read]) => ({ name, read, samples: [] as number[] }));
  const expected = await entries[0].read();
  for (const { name, read } of entries) {
    const [triangles, seconds] = await read();
    checkSame(`the triangles that ${name} reads`, [triangles], [expected[0]]);
    checkSame(`the duration that ${name} reads`, [seconds], [expected[1]]);
  }
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const { read, samples } of entries) {
      const start = performance.now();
      let calls = 0;
      for (; performance.now() < start + TURN_MS; calls++) await read();
      if (round >= 0) samples.push((performance.now() - start) / calls);
    }
  }
  return entries.map(({ name, samples }) => summarise(name, samples));
}

export async function* fbx(): AsyncIterable<Row> {
  if (!hasCorpus) return;
  // Both peers remark on the file each time that they read it.
  Logger.LogLevels = Logger.ErrorLogLevel;
  console.warn = () => {};
  const timings = await raceReaders(readersOf(new Uint8Array(readCorpus('fbx/Samba Dancing.fbx'))));
  yield speedUp('Read `Samba Dancing.fbx`: skinned meshes and an 18 s take', timings, { floor: 5, goal: 14 });
}
