import { createMask, type Model, makeAdditive } from '@ossein/core';
import { createAnimator } from '@ossein/crowd';
import { readGltf } from '@ossein/gltf';
import { AdditiveAnimationBlendMode } from 'three';
import { checkSame } from '../check';
import { generateCharacter } from '../data/character';
import { hasCorpus, readCorpus } from '../data/corpus';
import { advance, threeCharacters, threeClip, threePalette } from '../peers/three';
import { FRAME_SECONDS, simdCharacter } from '../playback';
import { race } from '../race';
import { type Row, speedUp, type Timing } from '../rows';

const TARGET = { floor: 8, goal: 12 };

function raceOne(model: Model): Timing[] {
  const ours = simdCharacter(model);
  const three = threeCharacters(model)(0);
  advance(three);
  checkSame('three.js palette', threePalette(three.skeleton), ours());
  return race({ Ossein: ours, 'three.js': () => advance(three) });
}

/** Halfway through a cross-fade from the first clip to the second, under an additive layer of the first. */
function raceLayers(model: Model): Timing[] {
  const [first, second] = model.clips;
  const additive = makeAdditive(first);
  const animator = createAnimator(model, { backend: 'simd' });
  const fade = 1e9;
  animator.play(first);
  const player = animator.play(second, { fade });
  animator.addLayer({ additive: true, weight: 0.3 }).play(additive);
  const ours = () => {
    animator.update(FRAME_SECONDS);
    animator.evaluate();
  };

  const three = threeCharacters(model)(0);
  three.mixer.stopAllAction();
  for (const clip of [first, second]) three.mixer.clipAction(threeClip(clip, model.clips)).play().weight = 0.5;
  three.mixer.clipAction(threeClip(additive), undefined, AdditiveAnimationBlendMode).play().weight = 0.3;
  ours();
  advance(three);
  checkSame('three.js palette', threePalette(three.skeleton), animator.palette);
  return race({ Ossein: ours, 'three.js': () => advance(three) });
}

export async function* character(): AsyncIterable<Row> {
  yield speedUp('Sample, pose and palette: one character, 64 joints, `createAnimator`', raceOne(generateCharacter()), TARGET);
  for (const [name, path, wanted] of hasCorpus ? CHARACTERS : []) {
    const { model } = await readGltf(readCorpus(path));
    const playing = { ...model, clips: wanted.flatMap((name) => model.clips.filter((clip) => clip.name === name)) };
    yield speedUp(`The same for \`${name}\`, walking`, raceOne(playing), TARGET);
    yield speedUp(`The same for \`${name}\`, in a cross-fade under an additive layer`, raceLayers(playing), TARGET);
  }
}
