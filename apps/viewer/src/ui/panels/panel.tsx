import { computed, signal, useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { notices } from '../../state/notices';
import type { Actor } from '../../state/stage/actor';
import { actors, select, selected } from '../../state/stage/stage';
import { Select } from '../controls/controls';
import { ComparePanel } from './compare/compare-panel';
import { DisplayPanel } from './display-panel';
import { ExportPanel } from './export-panel';
import { JointsPanel } from './joints-panel';
import { ScenePanel } from './scene/scene-panel';

const TABS = ['Scene', 'Display', 'Joints', 'Compare', 'Export'] as const;
type Tab = (typeof TABS)[number];

const narrow = matchMedia('(max-width: 760px) and (min-height: 480px)');
const tab = signal<Tab | undefined>(undefined);

const newestError = computed(() => notices.value.findLast(({ severity }) => severity === 'error'));

/**
 * Preact holds on to a component's first output until its parent renders again, and with it any removed actor. So
 * this one starts out empty, and renders its content anew whenever the cast changes.
 */
export function Panel(): VNode {
  useLayoutEffect(() => {
    // On a phone, the view needs the room.
    if (!narrow.matches) tab.value = 'Scene';
  }, []);
  useSignalEffect(() => {
    if (newestError.value) tab.value = 'Scene';
  });
  return (
    <aside class="panel">
      <nav aria-label="Panels">
        {TABS.map((name) => (
          <button
            key={name}
            type="button"
            aria-pressed={tab.value === name}
            onClick={() => {
              tab.value = narrow.matches && tab.value === name ? undefined : name;
            }}
          >
            {name}
          </button>
        ))}
      </nav>
      {tab.value && (
        <div class="content" key={tab.value}>
          <Content cast={actors.value} />
        </div>
      )}
    </aside>
  );
}

const OF_ONE_CHARACTER = { Joints: JointsPanel, Compare: ComparePanel, Export: ExportPanel };

function Content({ cast }: { cast: readonly Actor[] }): VNode {
  const actor = selected.value;
  if (tab.value === 'Display') return <DisplayPanel />;
  if (tab.value === 'Scene' || !tab.value) return <ScenePanel />;
  if (!actor) return <p class="group note">Nothing is open.</p>;
  const Details = OF_ONE_CHARACTER[tab.value];
  const choices = cast.map((each) => [each, each.name.value] as const);
  return (
    <>
      {choices.length > 1 && (
        <div class="group">
          <Select label="Character" options={choices} value={actor} onChange={select} />
        </div>
      )}
      <Details key={actor} actor={actor} />
    </>
  );
}
