import type { VNode } from 'preact';
import { frameAll } from '../state/camera';
import { CROWD_CAPACITY } from '../state/crowd-layout';
import { display, frameStats } from '../state/display';
import { bind, Group, Segments, Toggle } from './controls';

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
        {display.surface.value === 'weights' && (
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
        <Segments
          label="Skeleton style"
          options={[
            ['mannequin', 'Mannequin'],
            ['sticks', 'Sticks'],
            ['spheres', 'Spheres'],
          ]}
          {...bind(display.skeletonStyle)}
        />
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
      </Group>
    </>
  );
}

function FrameStats(): VNode {
  const { milliseconds, drawCalls } = frameStats.value;
  return (
    <p class="note">
      {milliseconds.toFixed(1)} ms a frame · {drawCalls} draw calls
    </p>
  );
}
