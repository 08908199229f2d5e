import type { Clip, Model } from '@ossein/core';
import { type JointMap, type JointReference, mapJoints, ROLES, type Role, retarget } from '@ossein/retarget';
import { batch, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Actor } from '../state/actor';
import { frameAll } from '../state/camera';
import { type LoadedMotion, motions } from '../state/motions';
import { asError, asWarnings, type Notice } from '../state/notices';
import { chooseClip, rearrange } from '../state/stage';
import { bind, Group, Select, Toggle } from './controls';
import { jointLabel } from './format';
import { MotionSelect } from './motion-select';
import { NoticeList } from './notice-list';

export function RetargetGroup({ actor }: { actor: Actor }): VNode | null {
  const chosen = useSignal<Clip | undefined>(undefined);
  const others = motions.value.filter((motion) => motion.actor !== actor);
  const motion = others.find(({ clip }) => clip === chosen.value);
  if (others.length === 0) return null;
  return (
    <Group title={`Put a motion on ${actor.name}`}>
      <MotionSelect label="Motion" among={others} {...bind(chosen)} value={motion?.clip} />
      {motion && <Retargeting key={motion.clip} motion={motion} actor={actor} />}
    </Group>
  );
}

/** A joint map names a joint, unless the name is empty or repeats. */
function jointOptions({ skeleton: { names } }: Model): [JointReference | undefined, string][] {
  const unique = (name: string): boolean => name !== '' && names.indexOf(name) === names.lastIndexOf(name);
  return [
    [undefined, 'None'],
    ...names.map((name, joint): [JointReference, string] => [
      unique(name) ? name : joint,
      jointLabel(names, joint),
    ]),
  ];
}

function Retargeting({ motion, actor }: { motion: LoadedMotion; actor: Actor }): VNode {
  const models = { source: motion.actor.model.value, target: actor.model.value };
  const [map, setMap] = useState<JointMap>(() => mapJoints(models.source, models.target).map);
  const options = useMemo(
    () => ({ source: jointOptions(models.source), target: jointOptions(models.target) }),
    [],
  );
  const footLock = useSignal(true);
  const editing = useSignal(false);
  const outcome = useSignal<Notice[]>([]);
  const applied = useSignal<Clip | undefined>(undefined);

  const apply = (): void => {
    try {
      const { clips, warnings } = retarget(models.source, models.target, {
        clips: [motion.clip],
        map,
        footLock: footLock.value,
      });
      const kept = models.target.clips.filter((clip) => clip !== applied.value);
      batch(() => {
        actor.model.value = { ...models.target, clips: [...kept, ...clips] };
        applied.value = clips[0];
        outcome.value = asWarnings(warnings);
        chooseClip(actor, kept.length);
        rearrange();
        frameAll();
      });
    } catch (error) {
      outcome.value = [asError(error)];
    }
  };
  const row = (side: 'source' | 'target', role: Role): VNode => (
    <Select
      key={side}
      label={`${role} ${side === 'source' ? 'from' : 'to'}`}
      options={options[side]}
      value={map[side]?.[role]}
      onChange={(joint) => setMap({ ...map, [side]: { ...map[side], [role]: joint } })}
    />
  );
  return (
    <>
      <div class="pairs">
        <Toggle label="Lock feet" {...bind(footLock)} />
        <Toggle label="Show joint map" {...bind(editing)} />
      </div>
      {editing.value && (
        <div class="list joint-map">{ROLES.map((role) => [row('source', role), row('target', role)])}</div>
      )}
      <button type="button" class="primary" onClick={apply}>
        Apply
      </button>
      <NoticeList notices={outcome.value} />
    </>
  );
}
