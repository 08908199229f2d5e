import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { inPlace } from '../state/display';
import {
  duration,
  frameRate,
  loop,
  playing,
  range,
  rangeEnd,
  rangeStart,
  seek,
  speed,
  step,
  time,
  togglePlaying,
} from '../state/timeline';
import { bind, Numbers, Select, Toggle } from './controls';
import { IconButton } from './icon-button';

const SPEEDS = [0.1, 0.25, 0.5, 1, 1.5, 2, 4].map((factor) => [factor, `${factor}×`] as const);

export function Timeline(): VNode {
  const expanded = useSignal(false);
  return (
    <section class="timeline" aria-label="Timeline">
      <div class="row">
        <IconButton icon="back" label="Previous frame" class="quiet" onClick={() => step(-1)} />
        <IconButton
          icon={playing.value ? 'pause' : 'play'}
          label={playing.value ? 'Pause' : 'Play'}
          class="primary"
          onClick={togglePlaying}
        />
        <IconButton icon="forward" label="Next frame" class="quiet" onClick={() => step(1)} />
      </div>
      <Scrubber />
      <IconButton
        icon="sliders"
        label="Playback options"
        onClick={() => {
          expanded.value = !expanded.value;
        }}
      />
      {expanded.value && <PlaybackOptions />}
    </section>
  );
}

function Scrubber(): VNode {
  const [frame, last] = [time, duration].map((seconds) => Math.round(seconds.value * frameRate.value));
  return (
    <>
      <input
        class="scrub"
        type="range"
        aria-label="Frame"
        max={last}
        value={frame}
        onInput={(event) => {
          playing.value = false;
          seek(event.currentTarget.valueAsNumber / frameRate.value);
        }}
      />
      <output aria-live="off">
        {frame} / {last}
        <span class="wide-only"> · {time.value.toFixed(2)} s</span>
      </output>
    </>
  );
}

function PlaybackOptions(): VNode {
  const rate = frameRate.value;
  return (
    <div class="more">
      <Select label="Speed" options={SPEEDS} {...bind(speed)} />
      <Toggle label="Loop" {...bind(loop)} />
      <Toggle label="Play in place" {...bind(inPlace)} />
      <Numbers
        label="From frame"
        step={1}
        value={[Math.round(rangeStart.value * rate)]}
        onChange={([frame]) => {
          range.value = { ...range.value, start: Math.max(0, frame) / rate };
        }}
      />
      <Numbers
        label="To frame"
        step={1}
        positive
        value={[Math.round(rangeEnd.value * rate)]}
        onChange={([frame]) => {
          range.value = { ...range.value, end: frame / rate };
        }}
      />
    </div>
  );
}
