import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { footwork } from '../../../state/compare/footwork';
import type { Actor } from '../../../state/stage/actor';
import { type LoadedMotion, lenderOf, motionOf } from '../../../state/stage/motions';
import { Group } from '../../controls/controls';
import { NoticeList } from '../../controls/notice-list';
import { formatLength } from '../../format';
import { useJudgement } from './use-judgement';

export function FeetGroup({ actor }: { actor: Actor }): VNode | null {
  const motion = motionOf(actor.clip.value);
  if (!motion || !actor.isHumanoid.value) return null;
  return (
    <Group title={`Feet of ${actor.name} on the timeline`}>
      <Feet motion={motion} />
    </Group>
  );
}

/** Marks the timeline for as long as it is shown. A borrowed clip's feet should be planted when its lender's are. */
function Feet({ motion }: { motion: LoadedMotion }): VNode | null {
  const { actor, clip } = motion;
  const lender = lenderOf(motion);
  const judged = useJudgement(lender?.actor.isHumanoid.value ? lender : motion, motion);
  useLayoutEffect(() => {
    footwork.value = judged && 'byFrame' in judged ? { actor, clip, judged } : undefined;
    return () => {
      footwork.value = undefined;
    };
  }, [judged]);
  if (!judged) return null;
  if ('severity' in judged) return <NoticeList notices={[judged]} />;

  const { slide, floor } = judged.measures;
  const height = judged.heights[1] * actor.space.value.metersPerUnit;
  const length = (share: number): string => formatLength(Math.round(share * height * 1000) / 1000);
  return (
    <>
      <p class="row note">
        <i class="dot planted" /> contact <i class="dot sliding" /> sliding <i class="dot sunk" /> under the
        floor
      </p>
      <table>
        <tbody>
          <tr>
            <th>Planted feet slide</th>
            <td>{slide === undefined ? '–' : `${length(slide)}/s`}</td>
          </tr>
          <tr>
            <th>Under the floor</th>
            <td>{floor === undefined ? '–' : `${length(floor)} at most`}</td>
          </tr>
        </tbody>
      </table>
    </>
  );
}
