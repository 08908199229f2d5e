import { createAnimator } from '@ossein/crowd';
import { readGltf } from '@ossein/gltf';
import { createSkinner } from '@ossein/skin-cpu';
import {
  describeCorpus,
  launchBrowser,
  maxDifference,
  openHarness,
  readCorpus,
  seededRandom,
} from '@ossein/testing';
import { Vector3 } from 'three';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { loadInThree, resolveInCorpus, sizeOf } from '../../gltf/test/peers';

/** JSON that keeps typed arrays, for the harness to revive. */
const stringify = (data) =>
  JSON.stringify(data, (_, value) =>
    ArrayBuffer.isView(value)
      ? {
          typed: value.constructor.name,
          base64: Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64'),
        }
      : value,
  );

/** Each mesh's positions as three.js has them now, at the first corner of each triangle. */
function cornersInThree({ meshes }) {
  const point = new Vector3();
  return meshes.flatMap((mesh) => {
    const { index, attributes } = mesh.geometry;
    return Array.from({ length: (index ?? attributes.position).count / 3 }, (_, triangle) =>
      mesh
        .getVertexPosition(index?.getX(triangle * 3) ?? triangle * 3, point)
        .applyMatrix4(mesh.matrixWorld)
        .toArray(),
    ).flat();
  });
}

const cornersOf = (meshes, positions) =>
  meshes.flatMap(({ indices }, mesh) =>
    [...indices].flatMap((vertex, corner) =>
      corner % 3 ? [] : [...positions[mesh].slice(vertex * 3, vertex * 3 + 3)],
    ),
  );

describeCorpus('morphed and skinned vertices agree with three.js in all three skinners', () => {
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  let page: Awaited<ReturnType<typeof openHarness>>;
  beforeAll(async () => {
    browser = await launchBrowser();
    page = await openHarness(browser, new URL('harness.ts', import.meta.url));
  });
  afterAll(() => browser.close());

  test.each([
    { path: 'gltf/RobotExpressive.glb', clip: 0, held: true },
    { path: 'more/AnimatedMorphCube.gltf', clip: 0, held: false },
    { path: 'more/godette.vrm', clip: undefined, held: true },
  ])('$path', async ({ path, clip, held }) => {
    const bytes = readCorpus(path);
    const { model } = await readGltf(bytes, { resolve: resolveInCorpus });
    const three = await loadInThree(bytes);
    const animator = createAnimator(model);
    const time = clip === undefined ? 0 : 40 / model.clips[clip].frameRate;
    three.pose(clip, time);
    if (clip !== undefined) animator.play(model.clips[clip], { time });

    const random = seededRandom(1);
    for (const name of new Set(held ? model.skeleton.morphs : [])) {
      const weight = random();
      animator.setWeight(name, weight);
      model.meshes.forEach(({ morphTargets = [] }, mesh) => {
        for (const [i, { morph }] of morphTargets.entries())
          if (model.skeleton.morphs[morph] === name) three.meshes[mesh].morphTargetInfluences[i] = weight;
      });
    }
    animator.evaluate();
    const { palette, pose } = animator;

    const onCpu = (backend, weights) =>
      model.meshes.map((mesh) => {
        const skinner = createSkinner(mesh, { backend });
        skinner.skin(palette, weights);
        return skinner.positions;
      });
    const bare = {
      ...model,
      clips: [],
      meshes: model.meshes.map((mesh) => ({ ...mesh, material: undefined })),
    };
    const gpu = await page.evaluate(
      (json) => harness.positionsOf(json),
      stringify({ model: bare, palette, weights: pose.weights }),
    );

    const expected = cornersInThree(three);
    const gap = (positions) => maxDifference(cornersOf(model.meshes, positions), expected) / sizeOf(model);
    expect(gap(onCpu('typescript', pose.weights))).toBeLessThan(1e-4);
    expect(gap(onCpu('simd', pose.weights))).toBeLessThan(1e-4);
    expect(gap(JSON.parse(gpu))).toBeLessThan(1e-4);
    // The morphs matter: without them the gap is far larger.
    expect(gap(onCpu('simd', undefined))).toBeGreaterThan(5e-3);
  });
});
