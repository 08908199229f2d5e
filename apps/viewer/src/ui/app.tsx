import { useComputed, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { openDropped } from '../state/files/sources';
import { Panel } from './panels/panel';
import { Keys } from './view/keys';
import { Timeline } from './view/timeline';
import { View } from './view/view';

export function App(): VNode {
  const dropping = useSignal(false);
  const classes = useComputed(() => (dropping.value ? 'app dropping' : 'app'));
  return (
    <main
      class={classes}
      onDragOver={(event) => {
        event.preventDefault();
        dropping.value = true;
      }}
      onDragLeave={(event) => {
        dropping.value = event.relatedTarget !== null;
      }}
      onDrop={(event) => {
        event.preventDefault();
        dropping.value = false;
        if (event.dataTransfer) openDropped(event.dataTransfer);
      }}
    >
      <View />
      <Timeline />
      <Panel />
      <Keys />
    </main>
  );
}
