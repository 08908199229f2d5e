import type { Axis } from '@ossein/core';
import type { VNode } from 'preact';
import { frameAll } from '../../../state/camera/framing';
import type { Actor, Placement } from '../../../state/stage/actor';
import { humanScale } from '../../../state/stage/arrange';
import { layout, rearrange } from '../../../state/stage/stage';
import { bind, Group, Numbers, Select, Toggle } from '../../controls/controls';
import { formatLength, formatNumber } from '../../format';

const AXES = (['+x', '+y', '+z', '-x', '-y', '-z'] as const).map((axis): [Axis, string] => [
  axis,
  axis.toUpperCase(),
]);
const UNITS: readonly [number, string][] = [
  [1, 'Metres'],
  [0.01, 'Centimetres'],
  [0.001, 'Millimetres'],
  [0.0254, 'Inches'],
  [0.3048, 'Feet'],
];

export function PlacementGroup({ actor }: { actor: Actor }): VNode {
  const placement = actor.placement.value;
  const read = actor.source.value.model.space;
  const { up, forward, metersPerUnit } = actor.space.value;
  const named = UNITS.some(([metres]) => metres === read.metersPerUnit);
  const correct = (change: Partial<Placement>): void => {
    actor.place(change);
    rearrange();
    frameAll();
  };
  return (
    <>
      <Group
        title={
          placement.scale === 1 ? 'Axes and size' : `Axes and size · scaled ${formatNumber(placement.scale)}×`
        }
        folded
      >
        <Select
          label="Up axis"
          options={AXES}
          value={up}
          onChange={(axis) => correct({ up: axis, forward: undefined })}
        />
        <Select
          label="Facing"
          options={AXES.filter(([axis]) => axis[1] !== up[1])}
          value={forward}
          onChange={(axis) => correct({ up, forward: axis })}
        />
        <Select
          label="Units"
          options={
            named ? UNITS : [[read.metersPerUnit, `${formatLength(read.metersPerUnit)} each`], ...UNITS]
          }
          value={metersPerUnit}
          onChange={(metres) => correct({ metersPerUnit: metres, scale: 1 })}
        />
        <Numbers
          label="Scale"
          step={0.1}
          positive
          value={[placement.scale]}
          onChange={([scale]) => correct({ scale })}
        />
        <button type="button" onClick={() => correct({ scale: humanScale(actor) })}>
          Scale to a person’s height
        </button>
      </Group>
      <Group title="Placement" folded>
        <Numbers
          label="Position"
          parts={['X', 'Y', 'Z']}
          step={0.1}
          value={placement.position}
          onChange={([x, y, z]) => {
            layout.value = 'placed';
            actor.place({ position: [x, y, z] });
          }}
        />
        <Numbers
          label="Attitude"
          parts={['yaw', 'pitch', 'roll']}
          step={5}
          value={placement.attitude}
          onChange={([yaw, pitch, roll]) => actor.place({ attitude: [yaw, pitch, roll] })}
        />
        <Numbers
          label="Clip speed"
          step={0.1}
          value={[actor.speed.value]}
          onChange={([speed]) => {
            actor.speed.value = speed;
          }}
        />
        <Toggle label="Repeat clip" {...bind(actor.loop)} />
        <p class="note">Metres, with Y up; yaw, pitch and roll in degrees.</p>
      </Group>
    </>
  );
}
