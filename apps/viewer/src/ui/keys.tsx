import { type Signal, signal, useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { frameAll, turn, zoom } from '../state/camera';
import { display } from '../state/display';
import { rangeStart, seek, step, togglePlaying } from '../state/timeline';

export const showingKeys = signal(false);

const flip = (state: Signal<boolean>) => (): void => {
  state.value = !state.value;
};

const SHORTCUTS: readonly [keys: string, meaning: string, actions: Record<string, () => void>][] = [
  ['Space', 'Play or pause', { ' ': togglePlaying }],
  ['← →', 'Step one frame', { arrowleft: () => step(-1), arrowright: () => step(1) }],
  ['Home', 'Go to the start', { home: () => seek(rangeStart.value) }],
  ['F', 'Frame all', { f: frameAll }],
  [
    'W A S D',
    'Orbit',
    { w: () => turn(0, 20), a: () => turn(20, 0), s: () => turn(0, -20), d: () => turn(-20, 0) },
  ],
  ['+ −', 'Zoom', { '+': () => zoom(0.85), '=': () => zoom(0.85), '-': () => zoom(1 / 0.85) }],
  ['K', 'Skeleton over the mesh', { k: flip(display.skeleton) }],
  ['B', 'Bind pose', { b: flip(display.bindPose) }],
  ['?', 'This list', { '?': flip(showingKeys) }],
];

function onKeyDown(event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey || !(event.target instanceof Element)) return;
  if (event.target.matches('select, [type=number], [type=search], [type=range]:not(.scrub)')) return;
  // Space presses a control that was reached by keyboard, but not one that was merely clicked last.
  if (event.key === ' ' && tabbed && event.target.matches('button, summary, [type=checkbox]')) return;
  if (event.key === 'Tab') tabbed = true;
  const action = SHORTCUTS.map(([, , actions]) => actions[event.key.toLowerCase()]).find(Boolean);
  if (!action) return;
  event.preventDefault();
  action();
}

let tabbed = false;

/** Listens for the shortcuts, and lists them on request. */
export function Keys(): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', onKeyDown, listening);
    addEventListener(
      'pointerdown',
      () => {
        tabbed = false;
      },
      listening,
    );
    return () => listening.abort();
  }, []);
  useSignalEffect(() => (showingKeys.value ? dialog.current?.showModal() : dialog.current?.close()));
  return (
    <dialog
      ref={dialog}
      aria-label="Keys"
      onClose={() => {
        showingKeys.value = false;
      }}
    >
      <h2>Keys and gestures</h2>
      <table>
        <tbody>
          {[
            ...SHORTCUTS,
            ['Drag', 'Orbit'],
            ['Shift-drag, two fingers', 'Pan'],
            ['Wheel, pinch', 'Zoom'],
            ['Click', 'Select a joint'],
          ].map(([keys, meaning]) => (
            <tr key={keys}>
              <th>{keys}</th>
              <td>{meaning}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <form method="dialog">
        <button type="submit">Close</button>
      </form>
    </dialog>
  );
}
