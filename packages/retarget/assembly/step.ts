import { from } from './arrays';
import { addRow, errorAfterStep, Row, System, solve } from './least-squares';
import { openAround, setAllOpen } from './open-keys';

const MOST_RELEASES = 3;
/** In radians. A shorter step can do no harm that the next one will not undo. */
const SHORT_STEP = 0.15;
/** Less is not worth solving again for: of a barrier's pull, in cost per height, and of a depth behind it, in heights. */
const FAINT_PULL = 30.0;
const FAINT_DEPTH = 0.0003;

/**
 * Finds the step that makes a system's terms least, given that barriers only push. As a plain term, a barrier on a
 * shin that is just under the floor would hold it there, and twist the leg, while a deep heel is lifted. So the step
 * is found again without those that pull, and with those that it has gone through.
 * @param barriers their terms are in the system to begin with
 */
export function findStep(system: System, barriers: StaticArray<Row>, count: i32): void {
  for (let i = 0; i < count; i++) barriers[i].isReleased = false;
  solve(system, system.open);
  for (let release = 0; release < MOST_RELEASES && reviewBarriers(system, barriers, count); release++)
    solve(system, system.changed);
}

/** Takes out the terms that pull, puts back those that would push, and says whether there were any. */
function reviewBarriers(system: System, barriers: StaticArray<Row>, count: i32): bool {
  let hasChanged = false;
  setAllOpen(system.changed, false);
  for (let i = 0; i < count; i++) {
    const row = barriers[i];
    if (!stepsFar(system, row.key)) continue;
    const left = errorAfterStep(system, row);
    if (row.isReleased ? left > -FAINT_DEPTH : left * row.weight < FAINT_PULL) continue;
    row.isReleased = !row.isReleased;
    addRow(system, row, left, row.isReleased ? -row.weight : row.weight);
    openAround(system.changed, row.key);
    hasChanged = true;
  }
  return hasChanged;
}

function stepsFar(system: System, key: i32): bool {
  const steps = from(system.steps, key * system.width);
  for (let part = 0; part < system.width; part++) if (abs(steps[part]) > SHORT_STEP) return true;
  return false;
}
