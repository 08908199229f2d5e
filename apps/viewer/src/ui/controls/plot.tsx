import type { VNode } from 'preact';
import { playing, seek, time } from '../../state/timeline';
import { formatNumber } from '../format';

interface PlotProps {
  label: string;
  unit: string;
  /** Seconds of the timeline that the curves span. */
  duration: number;
  curves: readonly { name: string; color: string; values: ArrayLike<number> }[];
}

/** Curves over time with the playhead on them. Clicking or dragging seeks. */
export function Plot({ label, unit, duration, curves }: PlotProps): VNode {
  const series = curves.map(({ values }) => Array.from(values));
  const low = series.flat().reduce((a, b) => Math.min(a, b), 0);
  const high = series.flat().reduce((a, b) => Math.max(a, b), 0);
  const height = (value: number): number => 0.92 - (0.84 * (value - low)) / Math.max(high - low, 0.01);
  const points = (values: number[]): string =>
    values.map((value, i) => `${i / (values.length - 1 || 1)},${height(value)}`).join(' ');
  return (
    <figure>
      <figcaption class="row note">
        {label}
        {curves.map(({ name, color }) => (
          <b key={name} style={{ color }}>
            {name}
          </b>
        ))}
        <span class="apart">
          {formatNumber(Number(low.toFixed(3)))} to {formatNumber(Number(high.toFixed(3)))}
          {unit}
        </span>
      </figcaption>
      <div class="plot">
        <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
          <line x1={0} x2={1} y1={height(0)} y2={height(0)} />
          {curves.map(({ name, color }, i) => (
            <polyline key={name} stroke={color} points={points(series[i])} />
          ))}
        </svg>
        <Playhead label={`Seek in ${label}`} duration={duration} steps={series[0].length - 1 || 1} />
      </div>
    </figure>
  );
}

function Playhead({ label, duration, steps }: { label: string; duration: number; steps: number }): VNode {
  const passes = time.value / duration || 0;
  return (
    <input
      type="range"
      aria-label={label}
      max={steps}
      value={Math.round((passes > 1 + 1e-6 ? passes % 1 || 0 : passes) * steps)}
      onInput={(event) => {
        playing.value = false;
        seek((event.currentTarget.valueAsNumber / steps) * duration);
      }}
    />
  );
}
