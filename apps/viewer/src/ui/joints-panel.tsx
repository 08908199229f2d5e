import { MatrixStack, walkSkeleton } from '@ossein/core';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { Actor } from '../state/actor';
import { following } from '../state/camera';
import { Figure } from '../state/figure';
import { jointCurves, jointValues } from '../state/joint-values';
import { select, selectedJoint } from '../state/stage';
import { time } from '../state/timeline';
import { bind, Group, Toggle } from './controls';
import { jointLabel } from './format';
import { Plot } from './plot';

const AXIS_COLORS = ['#d1493f', '#3f9a54', '#3673d1'];

interface JointProps {
  actor: Actor;
  joint: number;
}

export function JointsPanel({ actor }: { actor: Actor }): VNode {
  const { skeleton } = actor.model.value;
  const chosen = selectedJoint.value;
  const search = useSignal('');
  const list = useRef<HTMLDivElement>(null);
  const rows = useMemo(() => {
    const visited: [joint: number, depth: number][] = [];
    walkSkeleton(skeleton, skeleton.rest, new MatrixStack(), (joint, _, depth) =>
      visited.push([joint, depth]),
    );
    return visited;
  }, [skeleton]);
  useEffect(() => {
    list.current?.querySelector('[aria-pressed=true]')?.scrollIntoView({ block: 'nearest' });
  }, [chosen]);
  const found = rows.filter(([joint]) =>
    jointLabel(skeleton.names, joint).toLowerCase().includes(search.value.toLowerCase()),
  );
  return (
    <>
      <Group title={`Joints of ${actor.name}`}>
        <input
          type="search"
          aria-label="Search joints"
          placeholder="Search joints"
          value={search}
          onInput={(event) => {
            search.value = event.currentTarget.value;
          }}
        />
        <div class="list" ref={list}>
          {found.map(([joint, depth]) => (
            <button
              key={joint}
              type="button"
              class="item"
              style={{ paddingLeft: `${0.6 + (search.value ? 0 : Math.min(depth, 16) * 0.7)}rem` }}
              aria-pressed={joint === chosen}
              onClick={() => select(actor, joint === chosen ? undefined : joint)}
            >
              <span>{jointLabel(skeleton.names, joint)}</span>
            </button>
          ))}
        </div>
        {chosen === undefined && <p class="note">Choose a joint here, or click one in the view.</p>}
      </Group>
      {chosen !== undefined && (
        <Group title={jointLabel(skeleton.names, chosen)}>
          <Toggle label="Follow with the camera" {...bind(following)} />
          <Transform actor={actor} joint={chosen} />
          <Curves actor={actor} joint={chosen} />
        </Group>
      )}
    </>
  );
}

function Transform({ actor, joint }: JointProps): VNode {
  const model = actor.model.value;
  const figure = useMemo(() => new Figure(actor, model), [actor, model]);
  return (
    <table style={{ tableLayout: 'fixed' }}>
      <tbody>
        <tr>
          <th />
          {AXIS_COLORS.map((color, axis) => (
            <th key={color} style={{ color }}>
              {'XYZ'[axis]}
            </th>
          ))}
        </tr>
        {Object.entries(jointValues(figure.seek(time.value), joint)).map(([label, values]) => (
          <tr key={label}>
            <th>{label}</th>
            {values.map((value, axis) => (
              <td key={axis}>{value.toFixed(2)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Curves({ actor, joint }: JointProps): VNode[] {
  const curvesOf = jointCurves(actor, joint);
  return (
    [
      ['Rotation', '°'],
      ['In model', ''],
    ] as const
  ).map(([label, unit]) => (
    <Plot
      key={label}
      label={label}
      unit={unit}
      duration={actor.duration.value}
      curves={AXIS_COLORS.map((color, axis) => ({
        color,
        values: curvesOf.map((values) => values[label][axis]),
      }))}
    />
  ));
}
