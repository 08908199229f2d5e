import { type Signal, signal, useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { pan, turn, zoom } from '../../state/camera/camera';
import { frameAll } from '../../state/camera/framing';
import { display, inPlace } from '../../state/display';
import { actors, select, selected } from '../../state/stage/stage';
import { limitRange, rangeStart, seek, step, time, togglePlaying } from '../../state/timeline';

export const showingKeys = signal(false);

const flip = (state: Signal<boolean>) => (): void => {
  state.value = !state.value;
};

function selectNext(direction: number): void {
  const all = actors.value;
  if (selected.value) select(all.at((all.indexOf(selected.value) + direction) % all.length));
}

const drag =
  (dx: number, dy: number) =>
  (event: KeyboardEvent): void =>
    (event.shiftKey ? pan : turn)(dx, dy);

type Actions = Record<string, (event: KeyboardEvent) => void>;

const SHORTCUTS: readonly [keys: string, meaning: string, actions: Actions][] = [
  ['Space', 'Play or pause', { ' ': togglePlaying }],
  ['← →', 'Step one frame', { arrowleft: () => step(-1), arrowright: () => step(1) }],
  ['Home', 'Go to the start', { home: () => seek(rangeStart.value) }],
  [
    'I O',
    'Start or end the range here',
    { i: () => limitRange('start', time.value), o: () => limitRange('end', time.value) },
  ],
  ['P', 'Play in place', { p: flip(inPlace) }],
  ['↑ ↓', 'Previous or next character', { arrowup: () => selectNext(-1), arrowdown: () => selectNext(1) }],
  ['F', 'Frame all', { f: frameAll }],
  ['W A S D', 'Orbit; with Shift, pan', { w: drag(0, 20), a: drag(20, 0), s: drag(0, -20), d: drag(-20, 0) }],
  ['+ −', 'Zoom', { '+': () => zoom(0.85), '=': () => zoom(0.85), '-': () => zoom(1 / 0.85) }],
  ['K', 'Skeleton over the mesh', { k: flip(display.skeleton) }],
  ['B', 'Bind pose', { b: flip(display.bindPose) }],
  ['?', 'This list', { '?': flip(showingKeys) }],
];

const GESTURES = [
  ['Drag', 'Orbit'],
  ['Right-drag, Shift-drag, two fingers', 'Pan'],
  ['Wheel, pinch', 'Zoom'],
  ['Click, tap', 'Select a joint'],
];

/** Whether the focus got where it is by keyboard, rather than by a click. */
let tabbed = false;

function belongsToControl(key: string, target: Element): boolean {
  if (target.matches('[type=number], [type=search]') || (target.closest('dialog') && key !== '?'))
    return true;
  // A control that was merely clicked last does not take Space from playback.
  if (key === ' ') return tabbed && target.matches('button, select, summary, [type=checkbox]');
  if (target.matches('select')) return tabbed || /^Arrow(Up|Down)/.test(key);
  return target.matches('[type=range]:not(.scrub)') && /^(Arrow|Home)/.test(key);
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.key === 'Tab') tabbed = true;
  if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
  if (event.target instanceof Element && belongsToControl(event.key, event.target)) return;
  const action = SHORTCUTS.map(([, , actions]) => actions[event.key.toLowerCase()]).find(Boolean);
  if (!action) return;
  event.preventDefault();
  action(event);
}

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
          {GESTURES.map(([gesture, meaning]) => (
            <tr key={gesture}>
              <th>{meaning}</th>
              <td>{gesture}</td>
            </tr>
          ))}
          {SHORTCUTS.map(([keys, meaning]) => (
            <tr key={keys}>
              <th>{meaning}</th>
              <td>
                {keys.split(' ').map((key) => (
                  <kbd key={key}>{key}</kbd>
                ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <form method="dialog" class="row">
        <button type="submit">Close</button>
        <a class="apart" href="THIRD_PARTY_NOTICES.md" download>
          Third-party notices
        </a>
      </form>
    </dialog>
  );
}
