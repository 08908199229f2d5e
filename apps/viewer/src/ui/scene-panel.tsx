import { clipDuration } from '@ossein/core';
import type { VNode } from 'preact';
import type { Actor } from '../state/actor';
import { frameAll } from '../state/camera';
import { closeActor } from '../state/library';
import { dismiss, type Notice, notices } from '../state/notices';
import { actors, chooseClip, type Layout, layout, rearrange, select, selected } from '../state/stage';
import { Group, Segments } from './controls';
import { cssColor } from './format';
import { IconButton } from './icon-button';
import { NoticeList } from './notice-list';
import { PlacementGroup } from './placement-group';
import { RetargetGroup } from './retarget-group';
import { TexturesGroup } from './textures-group';

function concerns(actor: Actor, { file = '' }: Notice): boolean {
  return actor.source.value.paths.includes(file);
}

export function ScenePanel(): VNode {
  const actor = selected.value;
  const loose = notices.value.filter((notice) => !actors.value.some((other) => concerns(other, notice)));
  return (
    <>
      {loose.length > 0 && (
        <Group title="Problems">
          <NoticeList notices={loose} />
          <button type="button" onClick={() => dismiss((notice) => loose.includes(notice))}>
            Dismiss
          </button>
        </Group>
      )}
      <Group title="Characters">
        {actors.value.length === 0 && <p class="note">Nothing is open.</p>}
        <div class="list">
          {actors.value.map((each) => (
            <ActorRow key={each} actor={each} />
          ))}
        </div>
        {actors.value.length > 1 && (
          <Segments<Layout>
            label="Layout"
            options={[
              ['side-by-side', 'Side by side'],
              ['overlaid', 'Overlaid'],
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
      {actor && <RetargetGroup key={actor} actor={actor} />}
      {actor && <PlacementGroup actor={actor} />}
      {actor && <TexturesGroup actor={actor} />}
    </>
  );
}

function ActorRow({ actor }: { actor: Actor }): VNode {
  return (
    <div>
      <div class="row">
        <button
          type="button"
          class="item"
          title={actor.path}
          aria-pressed={actor === selected.value}
          onClick={() => select(actor)}
        >
          <i class="dot" style={{ background: cssColor(actor.color) }} />
          <span>{actor.name}</span>
          <small>{actor.source.value.format.toUpperCase()}</small>
        </button>
        <input
          type="checkbox"
          title="Show"
          aria-label={`Show ${actor.name}`}
          checked={actor.visible.value}
          onChange={(event) => {
            actor.visible.value = event.currentTarget.checked;
          }}
        />
        <IconButton
          icon="close"
          class="quiet"
          label={`Remove ${actor.name}`}
          onClick={() => closeActor(actor)}
        />
      </div>
      <NoticeList notices={notices.value.filter((notice) => concerns(actor, notice))} />
    </div>
  );
}

function Clips({ actor }: { actor: Actor }): VNode {
  const { clips } = actor.model.value;
  return (
    <Group title={`Clips of ${actor.name}`}>
      {clips.length === 0 && <p class="note">None yet. Open an animation for it.</p>}
      <div class="list">
        {clips.map((clip, index) => (
          <button
            key={clip}
            type="button"
            class="item"
            aria-pressed={index === actor.clipIndex.value}
            onClick={() => chooseClip(actor, index)}
          >
            <span>{clip.name}</span>
            <small>{clipDuration(clip).toFixed(2)} s</small>
          </button>
        ))}
      </div>
    </Group>
  );
}
