import { type Bounds, createBounds } from '@ossein/core';
import { batch, computed, effect, untracked } from '@preact/signals';
import { vec3 } from 'gl-matrix';
import { includeBox } from '../boxes';
import { display } from '../display';
import { LONGEST_ROW } from '../stage/arrange';
import { crowdReach } from '../stage/crowd-layout';
import { PosedActor } from '../stage/posed-actor';
import { crowded, visibleActors } from '../stage/stage';
import { duration } from '../timeline';
import { following, lens, orbit, PITCHES, shots, viewSize } from './camera';
import { planShots } from './shots';

const SAMPLE_RATE = 15;
const MOST_BOXES = 3000;

/** The visible characters' boxes on the stage, at even steps over the timeline. */
function sampleMoments(): Bounds[][] {
  const cast = visibleActors.value.map((actor) => new PosedActor(actor));
  const steps = Math.ceil(Math.min(duration.value * SAMPLE_RATE, MOST_BOXES / Math.max(3, cast.length)));
  return Array.from({ length: steps + 1 }, (_, step) =>
    cast.map((posed) => {
      const { bounds, actor } = posed.seek((step / steps || 0) * duration.value);
      return includeBox(createBounds(), bounds, actor.matrix.value);
    }),
  );
}

/** The crowd is a disc around its original. */
function crowdBoxes({ min, max }: Bounds): Bounds[] {
  const reach = crowdReach(display.crowd.value);
  return Array.from({ length: 12 }, (_, hour) => {
    const shift = [reach * Math.sin((hour * Math.PI) / 6), 0, reach * Math.cos((hour * Math.PI) / 6)];
    return { min: min.map((end, axis) => end + shift[axis]), max: max.map((end, axis) => end + shift[axis]) };
  });
}

function plan(): void {
  if (visibleActors.value.length === 0) return;
  // From low down, those in front would hide those behind.
  const pitch = crowded.value || visibleActors.value.length > LONGEST_ROW ? PITCHES.field : PITCHES.row;
  if (Object.values(PITCHES).includes(orbit.value.pitch)) orbit.value = { ...orbit.value, pitch };
  const moments = sampleMoments();
  const original = crowded.value && moments[0][visibleActors.value.indexOf(crowded.value)];
  const crowd = original ? crowdBoxes(original) : [];
  const boxes = moments.map((own) => [...own, ...crowd]);
  shots.value = planShots(boxes, duration.value / boxes.length, lens());
}

/** Brings every visible character into view, and keeps it there wherever its clip takes it. */
export function frameAll(): void {
  batch(() => {
    following.value = false;
    orbit.value = { ...orbit.value, zoom: 1, offset: vec3.create() };
    plan();
  });
}

/** Frames anew when what is shown changes, unless the user has moved a camera that stands still. */
export function keepFramed(): void {
  const shown = computed(() => [
    viewSize.value,
    display.bindPose.value,
    display.crowd.value,
    crowded.value,
    visibleActors.value.map((actor) => [actor.playedClip.value, actor.speed.value, actor.loop.value]),
  ]);
  effect(() => {
    shown.value;
    untracked(() => {
      const { zoom, offset } = orbit.value;
      if (shots.value.length > 1 || (zoom === 1 && vec3.length(offset) === 0)) plan();
    });
  });
}
