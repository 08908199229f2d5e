import type { Model } from '../model/model';
import type { Space } from '../model/space';
import { anatomyOf } from './anatomy';
import { judgeFacing, levelAxes } from './facing';
import { breadthOf, statureOf } from './height';
import { typicalLandmarks } from './landmarks';
import { judgeUnit } from './unit';
import { judgeUp } from './up';

/**
 * Works out which way is up, which way the character faces and how large a unit is, from its skeleton and clips.
 * Where they say nothing (it has no limbs, say), the answer is what `assumed` says. Whatever rests on thin
 * evidence is listed in `doubtful`.
 * @param assumed the convention of the model's format
 * @param open which properties to guess, and to mark as guessed; the others are taken from `assumed`
 */
export function guessSpace(
  model: Model,
  assumed: Space,
  open: NonNullable<Space['guessed']> = ['up', 'forward', 'metersPerUnit'],
): Space {
  const anatomy = anatomyOf(model);
  const poses = model.clips.length > 0 ? typicalLandmarks(model) : [];
  const judgesUp = open.includes('up');

  const [up, isUpSure] =
    judgesUp && (anatomy.legs || anatomy.spine.length > 1)
      ? judgeUp(anatomy, poses, statureOf(anatomy) ?? breadthOf(anatomy.rest), assumed.up)
      : [assumed.up, true];
  // Where a format fixes no axes, meshes are often bound a quarter turn away from their animations.
  const [forward, isForwardSure] = open.includes('forward')
    ? judgeFacing(anatomy, poses, up, assumed.forward, judgesUp && model.meshes.length > 0)
    : [levelAxes(up, assumed.forward)[0], true];
  const [metersPerUnit, isUnitSure] = open.includes('metersPerUnit')
    ? judgeUnit(model, anatomy, up, assumed.metersPerUnit)
    : [assumed.metersPerUnit, true];

  const isSure = { up: isUpSure, forward: isForwardSure, metersPerUnit: isUnitSure };
  const doubtful = open.filter((property) => !isSure[property]);
  return { up, forward, metersPerUnit, guessed: open, ...(doubtful.length > 0 && { doubtful }) };
}
