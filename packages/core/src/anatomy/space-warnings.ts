import { median } from '../math/statistics';
import { dot } from '../math/vector';
import type { Warning } from '../model/diagnostics';
import type { Model } from '../model/model';
import { axisVector } from '../model/space';
import { anatomyOf } from './anatomy';
import { statureOf } from './height';
import { reachAlong, typicalLandmarks } from './landmarks';
import { ERECT, FLOOR_MARGIN, riseOf } from './up';

/** In statures: feet that stay this far from zero are not on a step or in a dip. */
const OFF_FLOOR = 0.25;

/** What is doubtful about where a model stands and how large it is, each with the option that settles it. */
export function spaceWarnings(model: Model): Warning[] {
  const { up, forward, metersPerUnit, guessed = [], doubtful = [] } = model.space;
  const doubts = {
    up: `which way is up; ${up} was chosen, and --source-up sets another`,
    forward: `which way it faces; ${forward} was chosen, and --source-forward sets another`,
    metersPerUnit: `how large a unit is; ${metersPerUnit} m was chosen, and --source-unit sets another`,
  };
  const warnings = doubtful
    .filter((property) => guessed.includes(property))
    .map(
      (property): Warning => ({
        code: 'space-in-doubt',
        message: `the source gives little sign of ${doubts[property]}`,
      }),
    );
  // A format that states its axes and unit has a floor of its own too.
  const isCapture =
    model.meshes.length === 0 &&
    model.skeleton.rotationOrders &&
    guessed.some((property) => property !== 'forward');
  return isCapture ? [...warnings, ...floorWarnings(model)] : warnings;
}

/** For a figure that stands throughout on a level that is not zero. */
function floorWarnings(model: Model): Warning[] {
  const anatomy = anatomyOf(model);
  const stature = statureOf(anatomy);
  if (!stature || !anatomy.legs || model.clips.length === 0) return [];
  const up = axisVector(model.space.up);
  const poses = typicalLandmarks(model);
  const lows = poses.map((pose) => reachAlong(pose, up)[0]);
  const level = median(lows);
  const stands = median(poses.map((pose) => dot(riseOf(anatomy, pose), up))) > ERECT;
  if (!stands || lows.some((low) => low * Math.sign(level) < OFF_FLOOR * stature)) return [];

  const place = `${Math.abs(level * model.space.metersPerUnit).toFixed(2)} m ${level < 0 ? 'under' : 'above'} the floor`;
  if (Math.abs(level + dot(anatomy.rest[0], up)) > 2 * FLOOR_MARGIN * stature)
    return [{ code: 'off-floor', message: `the source stands ${place} throughout, and was left there` }];
  const cause = "its root's position channels look like offsets from the rest pose";
  return [
    {
      code: 'space-in-doubt',
      message: `the source stands ${place}: ${cause}, and --root-positions add reads them so`,
    },
  ];
}
