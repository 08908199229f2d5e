import type { VNode } from 'preact';
import { frameAll } from '../../state/camera/framing';
import { display, frameStats } from '../../state/display';
import { CROWD_CAPACITY } from '../../state/stage/crowd-layout';
import { selected, selectedJoint } from '../../state/stage/stage';
import { bind, Group, Segments, Toggle } from '../controls/controls';
import { SkeletonStyle } from '../controls/skeleton-style';

export function DisplayPanel(): VNode {
  return (
    <>
      <Group title="Mesh">
        <Segments
          label="Surface"
          options={[
            ['material', 'Textured'],
            ['color', 'Own colour'],
            ['weights', 'Joint weights'],
          ]}
          {...bind(display.surface)}
        />
        {display.surface.value === 'weights' && selectedJoint.value === undefined && (
          <p class="note">Click a joint in the view to see its weights.</p>
        )}
        <div class="pairs">
          <Toggle label="Show mesh" {...bind(display.mesh)} />
          <Toggle label="Bind pose" {...bind(display.bindPose)} />
          <Toggle label="Wireframe" {...bind(display.wireframe)} />
          <Toggle label="Normals" {...bind(display.normals)} />
          <Toggle label="Bounds" {...bind(display.bounds)} />
          <Toggle label="Cull back faces" {...bind(display.culling)} />
          <Toggle label="Shadows" {...bind(display.shadows)} />
        </div>
      </Group>
      <Group title="Skeleton">
        <SkeletonStyle />
        <div class="pairs">
          <Toggle label="Over the mesh" {...bind(display.skeleton)} />
          <Toggle label="Joint axes" {...bind(display.axes)} />
          <Toggle label="Joint trail" {...bind(display.trail)} />
        </div>
      </Group>
      <Group title="Skinning">
        <Segments
          label="Skinner"
          options={[
            ['gpu', 'GPU'],
            ['cpu', 'CPU'],
          ]}
          {...bind(display.skinner)}
        />
        <Segments
          label="Method"
          options={[
            [undefined, 'As in the file'],
            ['linear', 'Linear'],
            ['dual-quaternion', 'Dual quaternion'],
          ]}
          {...bind(display.method)}
        />
      </Group>
      <Group title="Crowd">
        <label class="field">
          <span>Copies: {display.crowd.value}</span>
          <input
            type="range"
            min={1}
            max={CROWD_CAPACITY}
            value={display.crowd.value}
            onInput={(event) => {
              display.crowd.value = event.currentTarget.valueAsNumber;
            }}
            onChange={frameAll}
          />
        </label>
        <FrameStats />
        {display.crowd.value > 1 && (
          <p class="note">
            Copies of {selected.value?.name} play in place. Skeletons, wireframe, normals and skinning error
            show on the original only.
          </p>
        )}
      </Group>
    </>
  );
}

function FrameStats(): VNode {
  const { times, drawCalls } = frameStats.value;
  return (
    <dl class="figures">
      <div title="From one frame to the next, while playing">
        <dt>Frame time</dt>
        <dd>{times ? `${times.frame.toFixed(1)} ms` : '–'}</dd>
      </div>
      <div title="Posing, any CPU skinning, and sending commands to the GPU">
        <dt>On the CPU</dt>
        <dd>{times ? `${times.script.toFixed(1)} ms` : '–'}</dd>
      </div>
      <div>
        <dt>Draw calls</dt>
        <dd>{drawCalls}</dd>
      </div>
    </dl>
  );
}
