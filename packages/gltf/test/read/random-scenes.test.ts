import { readGltf, writeGltf } from '@ossein/gltf';
import { randomRotation, seededRandom } from '@ossein/testing';
import { mat4 } from 'gl-matrix';
import { expect, test } from 'vitest';
import { TestFile } from '../build';
import { expectThreeToPlay, validationErrors } from '../peers';

/** Anything that the specification allows of nodes, skins and their meshes, mixed. */
function randomScene(random) {
  const file = new TestFile();
  const below = (count) => Math.floor(random() * count);
  const numbers = (length) => Array.from({ length }, () => random() * 2 - 1);
  const scale = () =>
    [
      [1, 1, 1],
      [1, 1, 1],
      [0.5, 0.5, 0.5],
      [-1, 1, 1],
      [-1, -1, -1],
      [1.5, 1, 0.7],
    ][below(6)];
  const matrix = () => mat4.fromRotationTranslationScale([], randomRotation(random), numbers(3), scale());

  const nodes = Array.from({ length: 10 }, (_, i) => ({
    name: `n${i}`,
    children: [],
    ...(random() < 0.3
      ? { matrix: matrix() }
      : { translation: numbers(3), rotation: randomRotation(random), scale: scale() }),
  }));
  // Children come before their parents.
  for (let i = 0; i < 9; i++) if (random() < 0.9) nodes[i + 1 + below(Math.min(3, 9 - i))].children.push(i);

  file.json.skins = Array.from({ length: 1 + below(3) }, () => {
    const joints = [...new Set(Array.from({ length: 8 }, () => below(10)))];
    const inverseBindMatrices = random() < 0.3 ? undefined : file.accessor('MAT4', joints.flatMap(matrix));
    return { joints, inverseBindMatrices };
  });
  const positions = () => {
    if (random() < 0.5) return file.accessor('VEC3', numbers(18));
    // Quantized, and interleaved with something else.
    const bufferView = file.view(
      Int16Array.from(numbers(48), (x) => x * 32767),
      { byteStride: 16 },
    );
    return file.accessor('VEC3', new Int16Array(18), { bufferView, byteOffset: 4, normalized: true });
  };
  file.json.skins.forEach(({ joints }, skin) => {
    const JOINTS_0 = file.accessor(
      'VEC4',
      Uint8Array.from({ length: 24 }, () => below(joints.length)),
    );
    const weights = Uint8Array.from({ length: 24 }, (_, i) => [120, 80, 55, 0][i % 4]);
    const WEIGHTS_0 = file.accessor('VEC4', weights, { normalized: true });
    const mesh = file.mesh({ POSITION: positions(), JOINTS_0, WEIGHTS_0 });
    nodes[below(10)].children.push(
      nodes.push({ name: `skin${skin}`, mesh, skin, translation: numbers(3) }) - 1,
    );
  });
  const mesh = file.mesh({ POSITION: positions() });
  for (const name of ['sword', 'shield'])
    nodes[below(10)].children.push(nodes.push({ name, mesh, matrix: matrix() }) - 1);

  const channels = nodes.slice(0, 10).flatMap((node, i) => {
    if (node.matrix || random() < 0.3) return [];
    return [
      [i, 'rotation', [0, 0.5, 1], [0, 1, 2].flatMap(() => randomRotation(random))],
      [i, 'translation', [0.2, 0.8], numbers(6)],
      [i, 'scale', [0, 1], [...node.scale, ...node.scale.map((x) => x * 1.5)]],
    ].slice(0, 1 + below(3));
  });
  return file.nodes(...nodes).animate(...channels);
}

test.each(Array.from({ length: 40 }, (_, seed) => seed))(
  'random scene %i plays as in three.js, and is written so',
  async (seed) => {
    const { bytes } = randomScene(seededRandom(seed));
    const { model } = await readGltf(bytes);
    await expectThreeToPlay(bytes, model);

    const written = await writeGltf(model);
    expect(await validationErrors(written.bytes)).toEqual([]);
    const isExact = !written.warnings.some(({ code }) => code === 'bind-positions-merged');
    await expectThreeToPlay(written.bytes, model, [0], isExact);
  },
);
