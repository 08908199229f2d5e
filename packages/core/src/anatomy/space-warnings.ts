import type { Warning } from '../model/diagnostics';
import type { Model } from '../model/model';
import { findStandingLevel, hasOwnFloor } from './floor';

/**
 * What is doubtful about where a model stands and how large it is, each with the option that settles it.
 * @param isGrounded whether the model is being moved onto the floor
 */
export function spaceWarnings(model: Model, isGrounded = false): Warning[] {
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
  return hasOwnFloor(model.space) ? warnings : [...warnings, ...floorWarnings(model, isGrounded)];
}

function floorWarnings(model: Model, isGrounded: boolean): Warning[] {
  const standing = findStandingLevel(model);
  if (!standing) return [];
  const { level, isRootOffset } = standing;
  const place = `${Math.abs(level * model.space.metersPerUnit).toFixed(2)} m ${level < 0 ? 'under' : 'above'} the floor`;
  const outcome = isGrounded ? 'moved onto it; --no-ground leaves it' : 'left there';
  const stands = `the source stands ${place} throughout, and was ${outcome}`;
  if (!isRootOffset) return [{ code: 'off-floor', message: stands }];
  const cause = "its root's position channels look like offsets from the rest pose";
  return [{ code: 'space-in-doubt', message: `${stands}; ${cause}, and --root-positions add reads them so` }];
}
