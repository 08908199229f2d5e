import { clipDuration, spaceWarnings } from '@ossein/core';
import type { VNode } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import { frameAll } from '../../../state/camera/framing';
import { closeActors, giveUpOn } from '../../../state/files/library';
import { formatName } from '../../../state/files/outputs';
import { asWarnings, type Notice } from '../../../state/notice';
import { attempt, notices } from '../../../state/notices';
import type { Actor } from '../../../state/stage/actor';
import { chooseClip, fadeSeconds, loadedMotions } from '../../../state/stage/motions';
import { playOnAll } from '../../../state/stage/sharing';
import { actors, type Layout, layout, rearrange, select, selected } from '../../../state/stage/stage';
import { bind, Group, Segments, Select } from '../../controls/controls';
import { IconButton } from '../../controls/icon-button';
import { ItemList } from '../../controls/item-list';
import { Name } from '../../controls/name';
import { NoticeLine, NoticeList } from '../../controls/notice-list';
import { cssColor } from '../../format';
import { BorrowGroup } from './borrow-group';
import { MorphsGroup } from './morphs-group';
import { PlacementGroup } from './placement-group';
import { TexturesGroup } from './textures-group';

const FADES = [0, 0.15, 0.3, 1, 3].map((seconds) => [seconds, seconds ? `${seconds} s` : 'None'] as const);

function concerns(actor: Actor, { file = '' }: Notice): boolean {
  return actor.source.value.paths.includes(file);
}

export function ScenePanel(): VNode {
  const actor = selected.value;
  const loose = notices.value.filter((notice) => !actors.value.some((other) => concerns(other, notice)));
  return (
    <>
      {loose.length > 0 && (
        <Group
          title={loose.some(({ severity }) => severity === 'error') ? 'Problems' : 'Other files'}
          action={
            <button type="button" class="link" onClick={() => giveUpOn(loose)}>
              Dismiss
            </button>
          }
        >
          <NoticeList notices={loose} unfolded={loose.some(({ code }) => code !== 'file-skipped')} />
        </Group>
      )}
      <Group
        title="Characters"
        action={
          actors.value.length > 1 && (
            <button type="button" class="link" onClick={() => closeActors(actors.value)}>
              Remove all
            </button>
          )
        }
      >
        {actors.value.length === 0 && <p class="note">Nothing is open.</p>}
        <ItemList label="Characters">
          {actors.value.map((each) => (
            <ActorRow key={each} actor={each} />
          ))}
        </ItemList>
        {actors.value.length > 1 && (
          <Segments<Layout>
            label="Layout"
            options={[
              ['side-by-side', 'Side by side'],
              ['overlaid', 'Overlaid'],
              ['one-at-a-time', 'One at a time'],
            ]}
            value={layout.value}
            onChange={(to) => {
              rearrange(to);
              frameAll();
            }}
          />
        )}
      </Group>
      {actor && <Clips actor={actor} />}
      {actor && <BorrowGroup key={actor} actor={actor} />}
      {actor && <MorphsGroup key={actor.name} actor={actor} />}
      {actor && <PlacementGroup actor={actor} />}
      {actor && <TexturesGroup actor={actor} />}
    </>
  );
}

function ActorRow({ actor }: { actor: Actor }): VNode {
  const row = useRef<HTMLDivElement>(null);
  const isSelected = actor === selected.value;
  useEffect(() => {
    if (isSelected) row.current?.scrollIntoView({ block: 'nearest' });
  }, [isSelected]);
  return (
    <div>
      <div class="row actor" ref={row}>
        <button
          type="button"
          class="item"
          title={actor.path}
          aria-pressed={isSelected}
          onClick={() => select(actor)}
        >
          <i class="dot" style={{ background: cssColor(actor.color) }} />
          <Name text={actor.name.value} />
          <small>{formatName(actor.source.value)}</small>
        </button>
        {layout.value !== 'one-at-a-time' && (
          <IconButton
            icon={actor.visible.value ? 'shown' : 'hidden'}
            class="quiet"
            label={`${actor.visible.value ? 'Hide' : 'Show'} ${actor.name}`}
            onClick={() => {
              actor.visible.value = !actor.visible.value;
            }}
          />
        )}
        <IconButton
          icon="close"
          class="quiet"
          label={`Remove ${actor.name}`}
          onClick={() => closeActors([actor])}
        />
      </div>
      <Doubts actor={actor} />
      <NoticeList notices={notices.value.filter((notice) => concerns(actor, notice))} />
    </div>
  );
}

/** What is doubtful about an actor's axes or unit. It is never folded away, and goes once the user settles it. */
function Doubts({ actor }: { actor: Actor }): VNode | null {
  const [{ model }, space] = [actor.source.value, actor.space.value];
  const doubts = useMemo(
    () => spaceWarnings({ ...model, space }).filter(({ code }) => code === 'space-in-doubt'),
    [model, JSON.stringify(space)],
  );
  if (doubts.length === 0) return null;
  return (
    <div class="notices">
      {asWarnings(doubts).map((notice) => (
        <NoticeLine key={notice.message} notice={notice} />
      ))}
    </div>
  );
}

function Clips({ actor }: { actor: Actor }): VNode {
  const motions = loadedMotions().filter((motion) => motion.actor === actor);
  const canBorrow = loadedMotions().length > 0;
  return (
    <Group title={`Clips of ${actor.name}`}>
      {motions.length === 0 && (
        <p class="note">None yet. Open an animation for it{canBorrow && ', or borrow one below'}.</p>
      )}
      <ItemList label="Clips">
        {motions.map((motion) => (
          <div key={motion.clip} class="row clip">
            <button
              type="button"
              class="item"
              aria-pressed={motion.clip === actor.clip.value}
              onClick={() => chooseClip(actor, motion.clip)}
            >
              <Name text={motion.clip.name} />
              <small>
                {actor.loanOf(motion.clip) && 'borrowed · '}
                {clipDuration(motion.clip).toFixed(2)} s
              </small>
            </button>
            {actors.value.length > 1 && (
              <IconButton
                icon="everyone"
                class="quiet"
                label={`Play ${motion.clip.name} on all characters`}
                onClick={() => attempt(() => playOnAll(motion))}
              />
            )}
          </div>
        ))}
      </ItemList>
      <NoticeList notices={actor.loanOf(actor.clip.value)?.notices ?? []} />
      {motions.length > 1 && <Select label="Cross-fade" options={FADES} {...bind(fadeSeconds)} />}
    </Group>
  );
}
