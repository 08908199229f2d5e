import { copyPose, type Model, sampleFrame } from '@ossein/core';
import { type Backend, createSkinner } from '@ossein/skin-cpu';
import { checkSame, unitVectors } from '../check';
import { midMotionPalette } from '../data/character';
import { generateFace } from '../data/face';
import { babylonSkinner } from '../peers/babylon';
import { threeSkinner } from '../peers/three';
import { race } from '../race';
import { type Row, speedUp, type Timing } from '../rows';

function raceFaces(model: Model, backend: Backend): Timing[] {
  const [mesh] = model.meshes;
  const [clip] = model.clips;
  const palette = midMotionPalette(model);
  const weights = [3, 9].map(
    (frame) => sampleFrame(clip, frame, copyPose(clip.base)).weights ?? new Float32Array(),
  );
  const ours = createSkinner(mesh, { backend, tangents: false });
  const babylon = babylonSkinner(mesh, palette);
  const three = threeSkinner(mesh, palette);

  ours.skin(palette, weights[0]);
  three.skin(weights[0]);
  const { positions, normals } = babylon.morphAndSkin(weights[0]);
  checkSame('Babylon.js positions', positions, ours.positions);
  checkSame('Babylon.js normals', unitVectors(Float32Array.from(normals)), ours.normals);
  checkSame('three.js positions', three.positions, ours.positions);

  // The weights differ from each call to the next, so that nobody can skip the morphs.
  let turn = 0;
  const timings = race({
    Ossein: () => ours.skin(palette, weights[++turn & 1]),
    'Babylon.js': () => babylon.morphAndSkin(weights[++turn & 1]),
    'three.js': () => three.skin(weights[++turn & 1]),
  });
  ours.dispose();
  return timings;
}

export function* morph(): Iterable<Row> {
  const face = generateFace({ vertices: 10_000, coverage: 0.25 });
  yield speedUp(
    'Morph and skin a face of 10,000 vertices: 52 targets, 8 in use, each on a quarter of it',
    raceFaces(face, 'simd'),
  );
  yield speedUp('The same, TypeScript fallback', raceFaces(face, 'typescript'), { aside: true });
  yield speedUp(
    'The same, SIMD, each target on every vertex',
    raceFaces(generateFace({ vertices: 10_000 }), 'simd'),
    { aside: true },
  );
}
