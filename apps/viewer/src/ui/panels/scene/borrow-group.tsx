import type { Clip } from '@ossein/core';
import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Notice } from '../../../state/notice';
import type { Actor } from '../../../state/stage/actor';
import { applyMotion, suggestRecipe } from '../../../state/stage/borrowing';
import { type LoadedMotion, loadedMotions, motionOf } from '../../../state/stage/motions';
import { bind, Group, Toggle } from '../../controls/controls';
import { MotionSelect } from '../../controls/motion-select';
import { NoticeList } from '../../controls/notice-list';
import { useOutcome } from '../../controls/use-outcome';
import { JointMapEditor } from './joint-map-editor';

export function BorrowGroup({ actor }: { actor: Actor }): VNode | null {
  const chosen = useSignal<Clip | undefined>(undefined);
  const others = loadedMotions().filter((motion) => motion.actor !== actor);
  const motion = motionOf(chosen.value);
  if (others.length === 0) return null;
  return (
    <Group title="Borrow a motion">
      <MotionSelect label="Motion" among={others} {...bind(chosen)} value={motion?.clip} />
      {motion && <Retargeting key={motion.clip} motion={motion} actor={actor} />}
    </Group>
  );
}

/** The library's advice is about files and flags. */
function inOurTerms(notice: Notice): Notice {
  const message =
    'Both need hips, arms and legs in the joint map. Choose the missing joints below, or for an animal, add pairs.';
  return notice.code === 'not-biped' ? { ...notice, message } : notice;
}

function Retargeting({ motion, actor }: { motion: LoadedMotion; actor: Actor }): VNode {
  const [recipe, setRecipe] = useState(() => suggestRecipe(motion, actor));
  const [outcome, run] = useOutcome();
  return (
    <>
      <div class="row">
        <Toggle
          label="Lock feet"
          value={recipe.footLock}
          onChange={(footLock) => setRecipe({ ...recipe, footLock })}
        />
        <button
          type="button"
          class="primary apart"
          onClick={() => run(() => applyMotion(motion, actor, recipe))}
        >
          Apply
        </button>
      </div>
      <NoticeList notices={outcome.map(inOurTerms)} />
      <JointMapEditor
        source={motion.actor}
        target={actor}
        map={recipe.map}
        onChange={(map) => setRecipe({ ...recipe, map })}
      />
    </>
  );
}
