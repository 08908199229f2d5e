import type { Clip } from '@ossein/core';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Actor } from '../../../state/stage/actor';
import { borrow, earlierLoan, suggestMap } from '../../../state/stage/borrowing';
import { type LoadedMotion, lenderOf, loadedMotions, motionOf } from '../../../state/stage/motions';
import { bind, Group, Toggle } from '../../controls/controls';
import { MotionSelect } from '../../controls/motion-select';
import { NoticeList } from '../../controls/notice-list';
import { useOutcome } from '../../controls/use-outcome';
import { JointMapEditor } from './joint-map-editor';

export function BorrowGroup({ actor }: { actor: Actor }): VNode | null {
  const chosen = useSignal<Clip | undefined>(undefined);
  const others = loadedMotions().filter((motion) => motion.actor !== actor && !lenderOf(motion));
  const motion = motionOf(chosen.value);
  if (others.length === 0) return null;
  return (
    <Group title="Borrow a motion">
      <MotionSelect label="Motion" among={others} {...bind(chosen)} value={motion?.clip} />
      {motion && <Retargeting key={motion.clip} motion={motion} actor={actor} />}
    </Group>
  );
}

function Retargeting({ motion, actor }: { motion: LoadedMotion; actor: Actor }): VNode {
  const [recipe, setRecipe] = useState(() => ({
    map: suggestMap(motion, actor),
    footLock: earlierLoan(motion, actor)?.from.footLock ?? true,
  }));
  const [outcome, run] = useOutcome();
  return (
    <>
      <div class="row">
        <Toggle
          label="Lock feet"
          value={recipe.footLock}
          onChange={(footLock) => setRecipe({ ...recipe, footLock })}
        />
        <button type="button" class="primary apart" onClick={() => run(() => borrow(motion, actor, recipe))}>
          Apply
        </button>
      </div>
      <NoticeList notices={outcome} />
      <JointMapEditor
        source={motion.actor}
        target={actor}
        map={recipe.map}
        onChange={(map) => setRecipe({ ...recipe, map })}
      />
    </>
  );
}
