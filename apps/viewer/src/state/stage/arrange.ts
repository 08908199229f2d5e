import { type Bounds, createBounds, skinPositions } from '@ossein/core';
import { vec3 } from 'gl-matrix';
import { boxCentre, includeBox, includePoint } from '../boxes';
import type { Actor } from './actor';
import { PosedActor } from './posed-actor';

/** More actors than this stand in several rows. */
export const LONGEST_ROW = 6;

const HUMAN_HEIGHT = 1.75;
/** Metres between actors in a row, and the least width that one is given. */
const GAP = 0.4;
const NARROWEST = 0.7;
const SAMPLES = 12;
/** Overlaid actors that start within this many metres of each other keep the offset that their files give. */
const SAME_SPOT = 0.3;

function extentOf({ actor, model, palette, bounds }: PosedActor): Bounds {
  const extent = createBounds();
  const matrix = actor.matrix.value;
  if (model.meshes.length === 0) return includeBox(extent, bounds, matrix);
  const point = vec3.create();
  for (const mesh of model.meshes) {
    const positions = skinPositions(mesh, palette);
    for (let i = 0; i < positions.length; i += 3) {
      vec3.set(point, positions[i], positions[i + 1], positions[i + 2]);
      includePoint(extent, vec3.transformMat4(point, point, matrix));
    }
  }
  return extent;
}

/** Tight boxes on the stage around an actor, at moments spread over its clip. */
function sampleExtents(actor: Actor): Bounds[] {
  const posed = new PosedActor(actor);
  return Array.from({ length: actor.duration.value > 0 ? SAMPLES : 1 }, (_, i) =>
    extentOf(posed.seek((i / (SAMPLES - 1)) * actor.duration.value)),
  );
}

/** Any one frame may be a calibration pose or a glitch, so measures are taken part of the way up their range. */
function quantile(values: number[], share: number): number {
  return values.sort((a, b) => a - b)[Math.floor(values.length * share)];
}

/** The scale at which an actor's longest side is typically as long as a person is tall. */
export function humanScale(actor: Actor): number {
  const sides = sampleExtents(actor).map(({ min, max }) =>
    Math.max(...max.map((end, axis) => end - min[axis])),
  );
  const size = quantile(sides, 0.5) / actor.placement.value.scale;
  return size > 0 ? Number((HUMAN_HEIGHT / size).toPrecision(3)) : 1;
}

/** Scales an actor only if it would dwarf a person, or be lost beside one. */
export function makeComparable(actor: Actor): void {
  const scale = humanScale(actor);
  if (scale < 0.75 || scale > 1.5) actor.place({ scale });
}

/** Stands actors on the floor, starting in rows or all on one spot. */
export function arrange(actors: readonly Actor[], together: boolean): void {
  const stands = actors.map((actor) => {
    actor.place({ position: [0, 0, 0] });
    const extents = sampleExtents(actor);
    const foot = boxCentre(extents[0]);
    foot[1] = quantile(
      extents.map(({ min }) => min[1]),
      0.25,
    );
    return {
      actor,
      foot,
      width: quantile(
        extents.map(({ min, max }) => max[0] - min[0]),
        0.75,
      ),
    };
  });
  const columns = Math.min(actors.length, Math.max(LONGEST_ROW, Math.ceil(Math.sqrt(actors.length))));
  const own = stands.map(({ width }) => (together ? 0 : Math.max(NARROWEST, width) + GAP));
  const pitch = Math.max(...own);
  // In a single row each takes only its own room; several rows line up.
  const rooms = own.slice(0, columns).map((room) => (actors.length > columns ? pitch : room));
  const total = (widths: number[]): number => widths.reduce((sum, width) => sum + width, 0);
  stands.forEach(({ actor, foot }, i) => {
    const [x, y, z] = together && vec3.distance(foot, stands[0].foot) < SAME_SPOT ? stands[0].foot : foot;
    const across = total(rooms.slice(0, i % columns)) + (rooms[i % columns] - total(rooms)) / 2;
    const back = Math.floor(i / columns) * pitch;
    actor.place({ position: [millimetres(across - x), millimetres(-y), millimetres(-back - z)] });
  });
}

/** Stands an actor on the floor, clear of others that are to stay where they are. */
export function standBeside(actor: Actor, others: readonly Actor[]): void {
  arrange([actor], true);
  if (others.length === 0) return;
  const edge = Math.max(...others.map((other) => sampleExtents(other)[0].max[0]));
  const [x, y, z] = actor.placement.value.position;
  actor.place({ position: [millimetres(x + edge + GAP - sampleExtents(actor)[0].min[0]), y, z] });
}

function millimetres(metres: number): number {
  return Math.round(metres * 1000) / 1000 || 0;
}
