import { type Model, skinPositions } from '@ossein/core';
import { createSkinner, type SkinnerOptions } from '@ossein/skin-cpu';
import { checkSame, unitVectors } from '../check';
import { generateCharacter, midMotionPalette } from '../data/character';
import { corpusCharacters } from '../data/corpus';
import { babylonSkinner } from '../peers/babylon';
import { capInfluences } from '../peers/influences';
import { threeSkinner } from '../peers/three';
import { race } from '../race';
import { type Row, speedUp, type Timing } from '../rows';

/**
 * Ossein does the exact sum and normalises its normals. The peers do what they can hold, which is less,
 * so each is checked against Ossein on the mesh as that peer holds it.
 */
function raceSkinners(model: Model, options: SkinnerOptions = {}): Timing[] {
  const palette = midMotionPalette(model);
  const parts = model.meshes.map((mesh) => {
    const ours = createSkinner(mesh, { backend: 'simd', tangents: false, ...options });
    const [eight, four] = [8, 4].map((most) => capInfluences(mesh, most));
    const babylon = babylonSkinner(eight, palette);
    const three = threeSkinner(four, palette);
    const likeBabylon = createSkinner(eight);
    const twin = createSkinner(mesh, { ...options, backend: 'typescript' });
    for (const skinner of [ours, twin, likeBabylon, babylon, three]) skinner.skin(palette);
    checkSame('our positions', ours.positions, twin.positions);
    checkSame('Babylon.js positions', babylon.read('position'), likeBabylon.positions);
    checkSame('Babylon.js normals', unitVectors(babylon.read('normal')), likeBabylon.normals);
    checkSame('three.js positions', three.positions, skinPositions(four, palette));
    likeBabylon.dispose();
    return { ours, babylon, three };
  });
  const skinAll = (contender: 'ours' | 'babylon' | 'three') => () => {
    for (const part of parts) part[contender].skin(palette);
  };
  const timings = race({
    Ossein: skinAll('ours'),
    'Babylon.js': skinAll('babylon'),
    'three.js': skinAll('three'),
  });
  for (const { ours } of parts) ours.dispose();
  return timings;
}

export async function* skin(): AsyncIterable<Row> {
  const tube = generateCharacter({ vertices: 50_000 });
  const scattered = generateCharacter({ vertices: 50_000, scattered: true });
  const target = { floor: 20, goal: 40 };
  yield speedUp(
    'Skin 50,000 vertices, 4 influences, 64 joints, positions and normals',
    raceSkinners(tube),
    target,
  );
  yield speedUp('The same, joints assigned at random', raceSkinners(scattered), { ...target, aside: true });
  yield speedUp(
    'The same, dual quaternions (peers linear)',
    raceSkinners(scattered, { method: 'dual-quaternion' }),
  );
  yield speedUp('The same, linear, TypeScript fallback', raceSkinners(scattered, { backend: 'typescript' }));
  for (const [name, model] of Object.entries(await corpusCharacters())) {
    yield speedUp(`Skin \`${name}\``, raceSkinners(model), { floor: 20, goal: 50, aside: name === 'tyrant' });
  }
}
