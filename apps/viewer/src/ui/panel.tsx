import { signal, useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { notices } from '../state/notices';
import { selected } from '../state/stage';
import { ComparePanel } from './compare-panel';
import { DisplayPanel } from './display-panel';
import { ExportPanel } from './export-panel';
import { JointsPanel } from './joints-panel';
import { ScenePanel } from './scene-panel';

const TABS = ['Scene', 'Display', 'Joints', 'Compare', 'Export'] as const;
type Tab = (typeof TABS)[number];

/** None is open at first on a phone, where the view needs the room. */
const narrow = matchMedia('(max-width: 760px)');
const tab = signal<Tab | undefined>(narrow.matches ? undefined : 'Scene');

export function Panel(): VNode {
  useSignalEffect(() => {
    if (notices.value.some(({ severity }) => severity === 'error')) tab.value = 'Scene';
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
        <div class="content">
          <Content />
        </div>
      )}
    </aside>
  );
}

function Content(): VNode {
  const actor = selected.value;
  if (tab.value === 'Display') return <DisplayPanel />;
  if (actor && tab.value === 'Joints') return <JointsPanel actor={actor} />;
  if (actor && tab.value === 'Compare') return <ComparePanel actor={actor} />;
  if (actor && tab.value === 'Export') return <ExportPanel actor={actor} />;
  return <ScenePanel />;
}
