import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { measureSkinners } from '../../../render/viewport';
import {
  chosenHeatRange,
  HEAT_RANGES,
  heatRange,
  isApproximation,
  worstError,
} from '../../../state/compare/skinning-error';
import { display, type Surface } from '../../../state/display';
import { attempt } from '../../../state/notices';
import type { Actor } from '../../../state/stage/actor';
import { bind, Group, Select } from '../../controls/controls';
import { formatLength } from '../../format';

const RANGES = [undefined, ...HEAT_RANGES].map(
  (metres) => [metres, metres ? formatLength(metres) : 'Automatic'] as const,
);

const MEANINGS = {
  'four-weights': 'As most engines skin: the four heaviest weights, and one bind position.',
  'inverse-bind': 'Every weight, but one bind position, where MD5 has one for each weight.',
  'dual-quaternion': 'Every weight, blended as dual quaternions.',
};

function WorstError(): VNode {
  return <p>Up to {formatLength(worstError.value)} from exact in this frame.</p>;
}

export function SkinningErrorGroup({ actor }: { actor: Actor }): VNode {
  const measured = useSignal('');
  const surface = display.surface.value;
  const measure = (): void => {
    measured.value = `${actor.name}: CPU and GPU differed by at most ${formatLength(measureSkinners(actor))}.`;
  };
  return (
    <Group title={`Skinning error of ${actor.name}`}>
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
          <Select label="Red at" options={RANGES} {...bind(chosenHeatRange)} />
          <div class="row note">
            0 <i class="ramp" /> {formatLength(heatRange.value)}
          </div>
          <WorstError />
          <p class="note">{MEANINGS[surface]} The distances are always measured on the CPU.</p>
        </>
      )}
      <button type="button" onClick={() => attempt(measure)}>
        Measure CPU against GPU
      </button>
      {measured.value && <p role="status">{measured}</p>}
    </Group>
  );
}
