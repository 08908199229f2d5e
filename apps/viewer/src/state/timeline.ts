import { computed, signal } from '@preact/signals';
import { selected, visibleActors } from './stage/stage';

const clock = signal(0);

export const playing = signal(true);
export const speed = signal(1);
export const loop = signal(true);
/** The part of the timeline that plays, in seconds. */
const range = signal({ start: 0, end: Infinity });

export const duration = computed(() => Math.max(0, ...visibleActors.value.map((a) => a.duration.value)));
export const time = computed(() => Math.min(clock.value, duration.value));
export const frameRate = computed(
  () =>
    [selected.value, ...visibleActors.value].find((actor) => actor?.clip.value)?.clip.value?.frameRate ?? 30,
);
export const rangeEnd = computed(() => Math.min(range.value.end, duration.value));
export const rangeStart = computed(() => Math.min(range.value.start, rangeEnd.value));
export const running = computed(() => playing.value && rangeEnd.value > rangeStart.value);

/** Frames are the selected character's or, if it has no clip, another's. */
export const frame = computed(() => Math.round(time.value * frameRate.value));
export const lastFrame = computed(() => Math.round(duration.value * frameRate.value));

export function seek(seconds: number): void {
  clock.value = Math.max(0, Math.min(seconds, duration.value));
}

export function step(frames: number): void {
  playing.value = false;
  seek((frame.value + frames) / frameRate.value);
}

export function togglePlaying(): void {
  if (!playing.value && time.value >= rangeEnd.value) seek(rangeStart.value);
  playing.value = !playing.value;
}

export function advance(elapsed: number): void {
  const start = rangeStart.value;
  const end = rangeEnd.value;
  const next = Math.max(start, time.value + elapsed * speed.value);
  if (next <= end) seek(next);
  else if (loop.value) seek(start + ((next - start) % (end - start)));
  else {
    seek(end);
    playing.value = false;
  }
}

/** Moves one end of the range, in seconds. If it passes the other, that one lets go. */
export function limitRange(end: 'start' | 'end', seconds: number): void {
  const moved = { ...range.value, [end]: Math.max(0, seconds) };
  range.value = moved.start < moved.end ? moved : { start: 0, end: Infinity, [end]: moved[end] };
}

export function rewind(): void {
  range.value = { start: 0, end: Infinity };
  seek(0);
}
