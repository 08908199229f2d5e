import { type Clip, compareMotion, modelHeight } from '@ossein/core';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { asError, asWarnings } from '../../../state/notice';
import type { Actor } from '../../../state/stage/actor';
import {
  alone,
  chooseClip,
  type LoadedMotion,
  lenderOf,
  loadedMotions,
  motionOf,
} from '../../../state/stage/motions';
import { Group } from '../../controls/controls';
import { MotionSelect } from '../../controls/motion-select';
import { NoticeList } from '../../controls/notice-list';
import { Plot } from '../../controls/plot';
import { AXIS_COLORS, formatLength, formatNumber, jointLabel } from '../../format';
import { useJudgement } from './use-judgement';

interface Pair {
  a: LoadedMotion;
  b: LoadedMotion;
}

/** Two skeletons whose heights differ by more than this share are of different builds. */
const SAME_HEIGHT = 0.02;

const jointsOf = ({ actor }: LoadedMotion): number => actor.dressed.value.skeleton.names.length;
const areHumanoids = ({ a, b }: Pair): boolean => a.actor.isHumanoid.value && b.actor.isHumanoid.value;

/** A borrowed clip and its original; or else what two characters are playing, if they can be compared. */
function likelyPair(actor: Actor): (Clip | undefined)[] {
  const own = motionOf(actor.clip.value);
  const lender = own && lenderOf(own);
  if (lender) return [lender.clip, own.clip];
  const [a, b] = loadedMotions().filter((motion) => motion.clip === motion.actor.clip.value);
  return [a?.clip, b && (jointsOf(a) === jointsOf(b) || areHumanoids({ a, b })) ? b.clip : undefined];
}

export function JointErrorGroup({ actor }: { actor: Actor }): VNode {
  const chosen = useSignal<(Clip | undefined)[] | undefined>(undefined);
  const pair = chosen.value ?? likelyPair(actor);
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
      {a && b ? (
        <JointError a={a} b={b} />
      ) : (
        <p class="note">Choose two motions, of one skeleton or of any two humanoids.</p>
      )}
    </Group>
  );
}

function JointError({ a, b }: Pair): VNode {
  const result = useMemo(() => {
    const [first, second] = [alone(a), alone(b)];
    try {
      const comparison = compareMotion(first, second);
      // Characters of different builds often have the same names for their joints.
      const heightA = modelHeight({ ...first.model, meshes: [] }) * first.model.space.metersPerUnit;
      const heightB = modelHeight({ ...second.model, meshes: [] }) * comparison.space.metersPerUnit;
      return Math.abs(heightB / heightA - 1) > SAME_HEIGHT && areHumanoids({ a, b }) ? undefined : comparison;
    } catch (error) {
      return areHumanoids({ a, b }) ? undefined : asError(error);
    }
  }, [a.clip, b.clip, a.actor.space.value, b.actor.space.value]);
  if (!result) return <ErrorAcrossRigs a={a} b={b} />;
  if ('severity' in result) return <NoticeList notices={[result]} />;

  const { position, angle, warnings } = result;
  const metres = a.actor.space.value.metersPerUnit;
  return (
    <>
      <ErrorPlot
        {...result}
        speed={a.actor.speed.value}
        unit=" mm"
        scale={metres * 1000}
        worst={position.worstByFrame}
        mean={position.meanByFrame}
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
        Farthest apart: {jointLabel(a.actor.dressed.value.skeleton.names, position.worstJoint)}, at frame{' '}
        {position.worstFrame}.
      </p>
      <NoticeList notices={asWarnings(warnings)} />
    </>
  );
}

function ErrorAcrossRigs({ a, b }: Pair): VNode | null {
  const judged = useJudgement(a, b);
  if (!judged) return null;
  if ('severity' in judged) return <NoticeList notices={[judged]} />;
  const { byFrame, measures, pairs, warnings } = judged;
  const ofHeight = (share: number): string => `${(share * 100).toFixed(1)}% of height`;
  const rows = {
    Worst: ofHeight(measures.pose),
    Mean: ofHeight(byFrame.meanPose.reduce((sum, error) => sum + error, 0) / judged.frameCount),
    'Knee angles': measures.kneeMean === undefined ? '–' : `${measures.kneeMean.toFixed(1)}° apart`,
    'Hands in the body': ofHeight(measures.torso),
  };
  return (
    <>
      <ErrorPlot
        {...judged}
        speed={a.actor.speed.value}
        unit="%"
        scale={100}
        worst={byFrame.pose}
        mean={byFrame.meanPose}
      />
      <table>
        <tbody>
          {Object.entries(rows).map(([label, value]) => (
            <tr key={label}>
              <th>{label}</th>
              <td>{value}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="note">
        The rigs differ, so {pairs.length} joints are matched by role, with the hips at one place and both at
        one height.
      </p>
      <NoticeList notices={asWarnings(warnings)} />
    </>
  );
}

interface ErrorPlotProps {
  frameRate: number;
  /** The clip's speed on the timeline. */
  speed: number;
  unit: string;
  /** Turns `worst` and `mean`, which have a value per frame, into that unit. */
  scale: number;
  worst: Float32Array;
  mean: Float32Array;
}

function ErrorPlot({ frameRate, speed, unit, scale, worst, mean }: ErrorPlotProps): VNode {
  return (
    <Plot
      label="Distance"
      unit={unit}
      duration={(worst.length - 1) / frameRate / (Math.abs(speed) || 1)}
      curves={[
        { name: 'worst', color: AXIS_COLORS[0], values: worst.map((error) => error * scale) },
        { name: 'mean', color: AXIS_COLORS[2], values: mean.map((error) => error * scale) },
      ]}
    />
  );
}
