import { readBvh } from '@ossein/bvh';
import type { Model } from '@ossein/core';
import { retarget } from '@ossein/retarget';
import { corpusCharacters, readCorpus, readWithClip } from '../data/corpus';
import { generateWalker, lasting } from '../data/humanoids';
import { race } from '../race';
import type { Row } from '../rows';

function timeMinute(work: string, motion: Model, target: Model): Row {
  const source = lasting(motion, 60);
  const timings = race({ Ossein: () => retarget(source, target) }, { rounds: 5 });
  return { work, value: timings[0].medianMs, unit: 'ms', ceiling: 2000, timings };
}

export async function* retargeting(): AsyncIterable<Row> {
  yield timeMinute(
    'Retarget a minute at 30 fps, with mapping and contacts',
    generateWalker(84),
    generateWalker(70),
  );
  const { Soldier } = await corpusCharacters();
  if (!Soldier) return;
  const walk = readBvh(readCorpus('bvh/cmu_walk_12_01.bvh')).model;
  yield timeMinute('The same from `cmu_walk_12_01` to `Soldier`', walk, Soldier);
  const dance = readBvh(readCorpus('more/mixamo_gangnam.bvh')).model;
  const mage = await readWithClip('Mage.glb', 'Idle');
  yield timeMinute(
    'The same from `mixamo_gangnam` to `Mage`, whose arms are against its belly throughout',
    dance,
    mage,
  );
}
