import { MatrixStack, walkSkeleton } from '@ossein/core';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { following } from '../../state/camera/camera';
import { display } from '../../state/display';
import type { Actor } from '../../state/stage/actor';
import { jointCurves, jointValues } from '../../state/stage/joint-values';
import { PosedActor } from '../../state/stage/posed-actor';
import { select, selectedJoint } from '../../state/stage/stage';
import { time } from '../../state/timeline';
import { bind, Group, Search, Toggle } from '../controls/controls';
import { ItemList } from '../controls/item-list';
import { Plot } from '../controls/plot';
import { AXIS_COLORS, jointLabel } from '../format';

interface JointProps {
  actor: Actor;
  joint: number;
}

export function JointsPanel({ actor }: { actor: Actor }): VNode {
  const { skeleton } = actor.model.value;
  const chosen = selectedJoint.value;
  const search = useSignal('');
  const chosenRow = useRef<HTMLButtonElement>(null);
  const rows = useMemo(() => {
    const visited: [joint: number, depth: number][] = [];
    walkSkeleton(skeleton, skeleton.rest, new MatrixStack(), (joint, _, depth) =>
      visited.push([joint, depth]),
    );
    return visited;
  }, [skeleton]);
  useEffect(() => {
    chosenRow.current?.scrollIntoView({ block: 'nearest' });
  }, [chosen]);
  const found = rows.filter(([joint]) =>
    jointLabel(skeleton.names, joint).toLowerCase().includes(search.value.toLowerCase()),
  );
  const tabStop = (found.find(([joint]) => joint === chosen) ?? found.at(0))?.[0];
  return (
    <>
      <Group
        title={`${skeleton.names.length} joints`}
        action={
          actor.model.value.meshes.length > 0 && <Toggle label="Show skeleton" {...bind(display.skeleton)} />
        }
      >
        <Search label="Search joints" text={search} />
        <ItemList label="Joints">
          {found.map(([joint, depth]) => (
            <button
              key={joint}
              type="button"
              class="item joint"
              ref={joint === chosen ? chosenRow : undefined}
              tabIndex={joint === tabStop ? 0 : -1}
              style={{ '--depth': search.value ? 0 : Math.min(depth, 16) }}
              aria-pressed={joint === chosen}
              onClick={() => select(actor, joint === chosen ? undefined : joint)}
            >
              <span>{jointLabel(skeleton.names, joint)}</span>
            </button>
          ))}
        </ItemList>
        {found.length === 0 && <p class="note">No joint has that in its name.</p>}
        {chosen === undefined && <p class="note">Choose a joint here, or click one in the view.</p>}
      </Group>
      {chosen !== undefined && (
        <Group
          title={jointLabel(skeleton.names, chosen)}
          action={<Toggle label="Follow" {...bind(following)} />}
        >
          <Transform actor={actor} joint={chosen} />
          <Curves actor={actor} joint={chosen} />
        </Group>
      )}
    </>
  );
}

function Transform({ actor, joint }: JointProps): VNode {
  const model = actor.model.value;
  const posed = useMemo(() => new PosedActor(actor), [actor, model]);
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
        {Object.entries(jointValues(posed.seek(time.value), joint)).map(([label, values]) => (
          <tr key={label}>
            <th>{label}</th>
            {values.map((value, axis) => (
              <td key={axis}>{value.toFixed(2).replace(/^-(?=0.00)/, '')}</td>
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
        name: 'XYZ'[axis],
        color,
        values: curvesOf.map((values) => values[label][axis]),
      }))}
    />
  ));
}
