import { computePalette, getJointPosition, invertTransforms, type Model, makeAdditive } from '@ossein/core';
import { createAnimator } from '@ossein/crowd';
import { AdditiveAnimationBlendMode, PropertyBinding } from 'three';
import { checkSame } from '../check';
import { generateCharacter } from '../data/character';
import { hasCorpus, readWithClip, WALKERS } from '../data/corpus';
import { advance, type ThreeCharacter, threeCharacters, threeClip, threePalette } from '../peers/three';
import { loadThreeCharacter } from '../peers/three-gltf';
import { FRAME_SECONDS, simdCharacter } from '../playback';
import { race } from '../race';
import { racePalettes } from '../race-palettes';
import { type Row, speedUp, type Timing } from '../rows';

const TARGET = { floor: 8, goal: 12 };

/** The two loaders number and bind the joints differently, so their positions are compared, by name. */
function raceLoaded(model: Model, three: ThreeCharacter): Timing[] {
  const ours = simdCharacter(model);
  const transforms = computePalette(ours(), invertTransforms(model.inverseBinds));
  const names = model.skeleton.names.map(PropertyBinding.sanitizeNodeName);
  const { bones } = three.skeleton;
  advance(three);
  checkSame(
    'three.js joints',
    bones.flatMap(({ matrixWorld }) => matrixWorld.elements.slice(12, 15)),
    bones.flatMap(({ name }) => getJointPosition<number[]>(transforms, names.indexOf(name), [])),
  );
  return race({ Ossein: ours, 'three.js': () => advance(three) });
}

/** Seconds of a fade that hardly moves while it is timed. */
const ENDLESS = 1e9;
const LATER = 0.4;

/** Halfway through a cross-fade between two moments of the clip, under an additive layer. */
function raceLayers(model: Model): Timing[] {
  const [clip] = model.clips;
  const additive = makeAdditive(clip);
  const animator = createAnimator(model, { backend: 'simd' });
  const outgoing = animator.play(clip);
  const incoming = animator.play(clip, { fade: ENDLESS });
  animator.update(ENDLESS / 2);
  outgoing.seek(0);
  incoming.seek(LATER);
  animator.addLayer({ additive: true, weight: 0.3 }).play(additive);
  const ours = () => {
    animator.update(FRAME_SECONDS);
    animator.evaluate();
  };

  const three = threeCharacters(model)(0);
  three.mixer.stopAllAction();
  for (const time of [0, LATER])
    Object.assign(three.mixer.clipAction(threeClip(clip)).play(), { time, weight: 0.5 });
  // three.js adds an additive scale, where we multiply by it.
  const scales = { ...additive.scales, values: additive.scales.values.map((scale) => scale - 1) };
  three.mixer
    .clipAction(threeClip({ ...additive, scales }), undefined, AdditiveAnimationBlendMode)
    .play().weight = 0.3;
  ours();
  advance(three);
  checkSame('three.js palette', threePalette(three.skeleton), animator.palette);
  return race({ Ossein: ours, 'three.js': () => advance(three) });
}

export async function* character(): AsyncIterable<Row> {
  yield speedUp(
    'Sample, pose and palette: one character, 64 joints, `createAnimator`',
    racePalettes(generateCharacter(), simdCharacter),
    TARGET,
  );
  for (const { name, file, walk } of hasCorpus ? WALKERS : []) {
    const playing = await readWithClip(file, walk);
    yield speedUp(
      `The same for \`${name}\`, walking, as loaded`,
      raceLoaded(playing, await loadThreeCharacter(file, walk)),
      TARGET,
    );
    yield speedUp(
      `The same for \`${name}\`, only the tracks that change`,
      racePalettes(playing, simdCharacter),
      TARGET,
    );
    yield speedUp(`The same for \`${name}\`, in a cross-fade under an additive layer`, raceLayers(playing), {
      ...TARGET,
      aside: true,
    });
  }
}
