import type { Actor } from './actor';
import { longestSide, sampleExtents } from './extent';

const HUMAN_HEIGHT = 1.75;
const GAP = 0.45;

/** The scale at which an actor's longest side is as long as a person is tall. */
export function humanScale(actor: Actor): number {
  const size = longestSide(sampleExtents(actor)[0]) / actor.placement.value.scale;
  return size > 0 ? Number((HUMAN_HEIGHT / size).toPrecision(3)) : 1;
}

/** Scales an actor only if it would dwarf a person, or be lost beside one. */
export function makeComparable(actor: Actor): void {
  const scale = humanScale(actor);
  if (scale < 0.55 || scale > 2) actor.place({ scale });
}

/** Stands actors on the floor, starting in rows or all on one spot. */
export function arrange(actors: readonly Actor[], overlaid: boolean): void {
  const stands = actors.map((actor) => {
    actor.place({ position: [0, 0, 0] });
    const extents = sampleExtents(actor);
    const { min, max } = extents[0];
    // Not the very lowest, which may be a calibration frame or a glitch.
    const lows = extents.map((extent) => extent.min[1]).sort((a, b) => a - b);
    const floor = lows[lows.length >> 2];
    return { actor, x: (min[0] + max[0]) / 2, z: (min[2] + max[2]) / 2, width: max[0] - min[0], floor };
  });
  const pitch = overlaid ? 0 : Math.max(0.8, ...stands.map(({ width }) => width)) + GAP;
  const columns = Math.min(actors.length, Math.max(6, Math.ceil(Math.sqrt(actors.length))));
  stands.forEach(({ actor, x, z, floor }, i) => {
    const across = ((i % columns) - (columns - 1) / 2) * pitch;
    const back = Math.floor(i / columns) * pitch;
    actor.place({ position: [millimetres(across - x), millimetres(-floor), millimetres(-back - z)] });
  });
}

function millimetres(metres: number): number {
  return Math.round(metres * 1000) / 1000 || 0;
}
