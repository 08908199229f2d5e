import { type Clip, compareMotion, type Motion } from '@ossein/core';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { asError, asWarnings } from '../../../state/notice';
import { chooseClip, type LoadedMotion, loadedMotions, motionOf } from '../../../state/stage/motions';
import { Group } from '../../controls/controls';
import { MotionSelect } from '../../controls/motion-select';
import { NoticeList } from '../../controls/notice-list';
import { Plot } from '../../controls/plot';
import { AXIS_COLORS, formatLength, formatNumber, jointLabel } from '../../format';

/** What two characters are playing, if they have as many joints and so may well be one rig. */
function likelyPair(): (Clip | undefined)[] {
  const playing = loadedMotions().filter(({ actor, clip }) => clip === actor.clip.value);
  const joints = ({ actor }: LoadedMotion): number => actor.model.value.skeleton.names.length;
  const [a, b] = playing;
  return [a?.clip, b && joints(a) === joints(b) ? b.clip : undefined];
}

export function JointErrorGroup(): VNode {
  const chosen = useSignal<(Clip | undefined)[] | undefined>(undefined);
  const pair = chosen.value ?? likelyPair();
  const [a, b] = pair.map(motionOf);
  const choose = (side: number, clip?: Clip): void => {
    chosen.value = pair.with(side, clip);
    const motion = motionOf(clip);
    if (motion) chooseClip(motion.actor, motion.clip);
  };
  return (
    <Group title="Joint error">
      <MotionSelect label="Between" value={a?.clip} onChange={(clip) => choose(0, clip)} />
      <MotionSelect label="and" value={b?.clip} onChange={(clip) => choose(1, clip)} />
      {a && b ? <JointError a={a} b={b} /> : <p class="note">Choose two motions of the same skeleton.</p>}
    </Group>
  );
}

/** As it was read, but for any axis or unit that the user has corrected, which is then no longer a guess. */
function corrected({ actor, clip }: LoadedMotion): Motion {
  const { model } = actor.source.value;
  const guessed = model.space.guessed?.filter((part) => actor.placement.value[part] === undefined);
  return { model: { ...model, space: { ...actor.space.value, guessed } }, clip };
}

function JointError({ a, b }: { a: LoadedMotion; b: LoadedMotion }): VNode {
  const result = useMemo(() => {
    try {
      return compareMotion(corrected(a), corrected(b));
    } catch (error) {
      return asError(error);
    }
  }, [a.clip, b.clip, a.actor.space.value, b.actor.space.value]);
  if ('severity' in result) return <NoticeList notices={[result]} />;

  const { position, angle, frameCount, frameRate, warnings } = result;
  const metres = a.actor.space.value.metersPerUnit;
  const millimetres = (errors: Float32Array): Float32Array => errors.map((error) => error * metres * 1000);
  return (
    <>
      <Plot
        label="Distance"
        unit=" mm"
        duration={(frameCount - 1) / frameRate / (Math.abs(a.actor.speed.value) || 1)}
        curves={[
          { name: 'worst', color: AXIS_COLORS[0], values: millimetres(position.worstByFrame) },
          { name: 'mean', color: AXIS_COLORS[2], values: millimetres(position.meanByFrame) },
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
        Farthest apart: {jointLabel(a.actor.model.value.skeleton.names, position.worstJoint)}, at frame{' '}
        {position.worstFrame}.
      </p>
      <NoticeList notices={asWarnings(warnings)} />
    </>
  );
}
