import { computed, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { footMarks } from '../../state/compare/footwork';
import { inPlace } from '../../state/display';
import {
  duration,
  frame,
  frameRate,
  lastFrame,
  limitRange,
  loop,
  playing,
  rangeEnd,
  rangeStart,
  seek,
  speed,
  step,
  togglePlaying,
} from '../../state/timeline';
import { bind, Numbers, Select, Toggle } from '../controls/controls';
import { IconButton } from '../controls/icon-button';

const SPEEDS = [0.1, 0.25, 0.5, 1, 1.5, 2, 4].map((factor) => [factor, `${factor}×`] as const);

const seconds = computed(() => (frame.value / frameRate.value).toFixed(2));

export function Timeline(): VNode {
  const expanded = useSignal(false);
  return (
    <section class="timeline" aria-label="Timeline">
      <div class="row">
        <IconButton icon="back" label="Previous frame" class="quiet" onClick={() => step(-1)} />
        <IconButton
          icon={playing.value ? 'pause' : 'play'}
          label={playing.value ? 'Pause' : 'Play'}
          class="primary round"
          onClick={togglePlaying}
        />
        <IconButton icon="forward" label="Next frame" class="quiet" onClick={() => step(1)} />
      </div>
      <Scrubber />
      <IconButton
        icon="sliders"
        label="Playback options"
        pressed={expanded.value}
        onClick={() => {
          expanded.value = !expanded.value;
        }}
      />
      {expanded.value && <PlaybackOptions />}
    </section>
  );
}

/** The signals that change every frame go straight to the DOM, so that playing renders no component. */
function Scrubber(): VNode {
  const share = (time: number): string => `${(100 * time) / duration.value || 0}%`;
  return (
    <>
      <div class="track">
        <input
          class="scrub"
          type="range"
          aria-label="Frame"
          max={lastFrame.value}
          value={frame}
          style={{
            '--from': share(rangeStart.value),
            '--to': share(rangeEnd.value),
            '--second': share(Math.ceil(duration.value / 60)),
          }}
          onInput={(event) => {
            playing.value = false;
            seek(event.currentTarget.valueAsNumber / frameRate.value);
          }}
        />
        <FootMarks />
      </div>
      <output aria-live="off">
        <b style={{ minWidth: `${String(lastFrame.value).length}ch` }}>{frame}</b> / {lastFrame}
        <span class="wide-only">{seconds} s</span>
      </output>
    </>
  );
}

const LANES = { left: 0, right: 1, floor: 2 };

function FootMarks(): VNode | null {
  if (footMarks.value.length === 0) return null;
  return (
    <svg viewBox="0 0 1 3" preserveAspectRatio="none" role="img" aria-label="Foot contacts">
      {footMarks.value.map(({ lane, kind, from, to }) => (
        <rect
          key={`${lane} ${from}`}
          class={kind}
          x={from}
          y={LANES[lane] + 0.15}
          width={to - from}
          height={0.7}
        />
      ))}
    </svg>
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
        onChange={([first]) => limitRange('start', first / rate)}
      />
      <Numbers
        label="To frame"
        step={1}
        positive
        value={[Math.round(rangeEnd.value * rate)]}
        onChange={([last]) => limitRange('end', last / rate)}
      />
    </div>
  );
}
