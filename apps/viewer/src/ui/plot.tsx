import type { VNode } from 'preact';
import { playing, seek, time } from '../state/timeline';
import { formatNumber } from './format';

interface PlotProps {
  label: string;
  unit: string;
  /** Seconds of the timeline that the curves span. */
  duration: number;
  curves: readonly { color: string; values: ArrayLike<number> }[];
}

/** Curves over time with the playhead on them. Clicking or dragging seeks. */
export function Plot({ label, unit, duration, curves }: PlotProps): VNode {
  const series = curves.map(({ values }) => Array.from(values));
  const low = series.flat().reduce((a, b) => Math.min(a, b), 0);
  const high = series.flat().reduce((a, b) => Math.max(a, b), 0);
  const points = (values: number[]): string =>
    values
      .map(
        (value, i) => `${i / (values.length - 1 || 1)},${0.94 - (0.7 * (value - low)) / (high - low || 1)}`,
      )
      .join(' ');
  return (
    <div class="plot">
      <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        {curves.map(({ color }, i) => (
          <polyline key={color} stroke={color} points={points(series[i])} />
        ))}
        <Playhead duration={duration} />
      </svg>
      <small>
        {label}: {formatNumber(low)} to {formatNumber(high)}
        {unit}
      </small>
      <input
        type="range"
        aria-label={`Seek in ${label}`}
        max={200}
        onInput={(event) => {
          playing.value = false;
          seek((event.currentTarget.valueAsNumber / 200) * duration);
        }}
      />
    </div>
  );
}

function Playhead({ duration }: { duration: number }): VNode {
  const x = time.value > duration ? (time.value / duration) % 1 || 0 : time.value / duration || 0;
  return <line x1={x} x2={x} y1={0} y2={1} stroke="#24282e80" />;
}
