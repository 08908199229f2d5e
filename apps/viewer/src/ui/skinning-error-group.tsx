import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { measureSkinners } from '../render/viewport';
import type { Actor } from '../state/actor';
import { display, type Surface } from '../state/display';
import { attempt } from '../state/notices';
import { heatRange, isApproximation, worstError } from '../state/skinning-error';
import { bind, Group, Select } from './controls';
import { formatLength } from './format';

const RANGES = [0.0001, 0.001, 0.01, 0.1].map((metres) => [metres, formatLength(metres)] as const);

export function SkinningErrorGroup({ actor }: { actor: Actor }): VNode {
  const measured = useSignal('');
  const surface = display.surface.value;
  const measure = (): void => {
    measured.value = `${actor.name}: CPU and GPU differed by at most ${formatLength(measureSkinners(actor))}.`;
  };
  return (
    <Group title="Skinning error">
      <Select<Surface>
        label="Heat map"
        options={[
          ['material', 'Off'],
          ['four-weights', 'Four weights'],
          ['inverse-bind', 'Inverse bind'],
          ['dual-quaternion', 'Dual quaternion'],
        ]}
        {...bind(display.surface)}
        value={isApproximation(surface) ? surface : 'material'}
      />
      {isApproximation(surface) && (
        <>
          <Select label="Red at" options={RANGES} {...bind(heatRange)} />
          <div class="row note">
            0 <i class="ramp" /> {formatLength(heatRange.value)}
          </div>
          <p>Up to {formatLength(worstError.value)} from exact in this frame.</p>
        </>
      )}
      <button type="button" onClick={() => attempt(measure)}>
        Measure CPU against GPU
      </button>
      {measured.value && <p role="status">{measured}</p>}
    </Group>
  );
}
