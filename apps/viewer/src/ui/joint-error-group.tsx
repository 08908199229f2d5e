import { type Clip, compareMotion } from '@ossein/core';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { type LoadedMotion, motions } from '../state/motions';
import { asError, asWarnings } from '../state/notices';
import { chooseClip } from '../state/stage';
import { Group } from './controls';
import { formatLength, formatNumber, jointLabel } from './format';
import { MotionSelect } from './motion-select';
import { NoticeList } from './notice-list';
import { Plot } from './plot';

export function JointErrorGroup(): VNode {
  const pair = useSignal<(Clip | undefined)[]>([undefined, undefined]);
  const find = (clip?: Clip): LoadedMotion | undefined =>
    motions.value.find((motion) => motion.clip === clip);
  const [a, b] = pair.value.map(find);
  const choose = (side: number, clip?: Clip): void => {
    pair.value = pair.value.with(side, clip);
    const motion = find(clip);
    if (motion) chooseClip(motion.actor, motion.actor.model.value.clips.indexOf(motion.clip));
  };
  return (
    <Group title="Joint error">
      <MotionSelect label="Between" value={a?.clip} onChange={(clip) => choose(0, clip)} />
      <MotionSelect label="and" value={b?.clip} onChange={(clip) => choose(1, clip)} />
      {a && b && <JointError a={a} b={b} />}
    </Group>
  );
}

function JointError({ a, b }: { a: LoadedMotion; b: LoadedMotion }): VNode {
  const [model, other] = [a.actor.model.value, b.actor.model.value];
  const result = useMemo(() => {
    try {
      return compareMotion({ model, clip: a.clip }, { model: other, clip: b.clip });
    } catch (error) {
      return asError(error);
    }
  }, [model, other, a.clip, b.clip]);
  if ('severity' in result) return <NoticeList notices={[result]} />;

  const { position, angle, frameCount, frameRate, warnings } = result;
  const metres = a.actor.metersPerUnit.value;
  const millimetres = (errors: Float32Array): Float32Array => errors.map((error) => error * metres * 1000);
  return (
    <>
      <Plot
        label="Worst and mean"
        unit=" mm"
        duration={(frameCount - 1) / frameRate / (Math.abs(a.actor.speed.value) || 1)}
        curves={[
          { color: '#d1493f', values: millimetres(position.worstByFrame) },
          { color: '#3673d1', values: millimetres(position.meanByFrame) },
        ]}
      />
      <table>
        <tbody>
          <tr>
            <th>Worst</th>
            <td>{formatLength(position.worst * metres)}</td>
            <td>{formatNumber(angle.worst)}°</td>
          </tr>
          <tr>
            <th>Mean</th>
            <td>{formatLength(position.mean * metres)}</td>
            <td>{formatNumber(angle.mean)}°</td>
          </tr>
        </tbody>
      </table>
      <p class="note">
        Farthest apart: {jointLabel(model.skeleton.names, position.worstJoint)}, at frame{' '}
        {position.worstFrame}.
      </p>
      <NoticeList notices={asWarnings(warnings)} />
    </>
  );
}
