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

  const vertical =
    judgesUp && (anatomy.legs || anatomy.spine.length > 1)
      ? judgeUp(anatomy, poses, statureOf(anatomy) ?? breadthOf(anatomy.rest), assumed.up)
      : { up: assumed.up, sure: true };
  const { up } = vertical;
  // Where a format fixes no axes, meshes are often bound a quarter turn away from their animations.
  const facing = open.includes('forward')
    ? judgeFacing(anatomy, poses, up, assumed.forward, judgesUp && model.meshes.length > 0)
    : { forward: levelAxes(up, assumed.forward)[0], sure: true };
  const unit = open.includes('metersPerUnit')
    ? judgeUnit(model, anatomy, up, assumed.metersPerUnit)
    : { metersPerUnit: assumed.metersPerUnit, sure: true };

  const doubtful = open.filter(
    (property) => !{ up: vertical, forward: facing, metersPerUnit: unit }[property].sure,
  );
  return {
    up,
    forward: facing.forward,
    metersPerUnit: unit.metersPerUnit,
    guessed: open,
    ...(doubtful.length > 0 && { doubtful }),
  };
}
