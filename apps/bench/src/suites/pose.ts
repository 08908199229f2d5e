import type { Model } from '@ossein/core';
import { checkSame } from '../check';
import { generateCharacter } from '../data/character';
import { corpusCharacters } from '../data/corpus';
import { advance, threeCharacters, threePalette } from '../peers/three';
import { FRAME_SECONDS, fullCrowd, singleCharacter, startTime } from '../playback';
import { race } from '../race';
import { racePalettes } from '../race-palettes';
import { type Row, speedUp, type Timing } from '../rows';

function raceCrowd(model: Model, count: number): Timing[] {
  const crowd = fullCrowd(model, count);
  const create = threeCharacters(model);
  const three = Array.from({ length: count }, (_, i) => create(startTime(model, i)));
  const contenders = { Ossein: () => crowd.update(FRAME_SECONDS), 'three.js': () => three.forEach(advance) };
  for (const frame of Object.values(contenders)) frame();
  checkSame(
    'three.js palettes',
    three.flatMap(({ skeleton }) => [...threePalette(skeleton)]),
    crowd.palettes,
  );
  const timings = race(contenders);
  crowd.dispose();
  return timings;
}

export async function* pose(): AsyncIterable<Row> {
  const model = generateCharacter();
  yield speedUp(
    'Sample, pose and palette: one character, 64 joints, TypeScript',
    racePalettes(model, singleCharacter),
    {
      floor: 3,
      goal: 5,
    },
  );
  yield speedUp('The same for 1,000 characters, `crowd`', raceCrowd(model, 1000), { floor: 7, goal: 15 });
  const { hellknight } = await corpusCharacters();
  if (!hellknight) return;
  yield speedUp('The same for one `hellknight`', racePalettes(hellknight, singleCharacter), { aside: true });
  yield speedUp('The same for 1,000 of `hellknight`', raceCrowd(hellknight, 1000), { aside: true });
}
