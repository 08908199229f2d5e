import { batch, effect, signal } from '@preact/signals';
import { orbit } from '../camera/camera';
import { frameAll } from '../camera/framing';
import { characterOf } from '../files/exporting';
import { OUTPUTS, type Output } from '../files/outputs';
import type { Notice } from '../notice';
import { Actor } from '../stage/actor';
import { arrange } from '../stage/arrange';
import { actors, COLORS, layout, lineup, selected } from '../stage/stage';
import { inBackground } from '../work/background';
import type { OpenedCharacter } from '../work/jobs';
import type { Trial } from './try-format';

/** How one format fared: its trial and the actor that shows it, or why it could not be written. */
export type FormatResult = { readonly output: Output } & ({ trial: Trial; actor: Actor } | { error: Notice });

export const formatComparison = signal<
  { readonly original: Actor; readonly results: readonly FormatResult[]; end(): void } | undefined
>(undefined);

/** Radians. From nearly straight ahead, all of a row are the same size. */
const FRONT_YAW = 0.12;

/** Shows an actor with its chosen clip as each format keeps it, in place of all others. */
export async function compareFormats(original: Actor): Promise<void> {
  const clip = original.clip.value;
  const character = characterOf(original, clip ? [clip] : []);
  const outputs = OUTPUTS.filter(({ format }) => !format.needs);
  const trials = await inBackground(`Writing ${original.name} in each format`, 'tryFormats', {
    character,
    outputs,
  });
  if (!trials || selected.value !== original || original.clip.value !== clip) return;

  const colors = [original.color, ...COLORS.filter((color) => color !== original.color)];
  const standIn = (source: OpenedCharacter, name: string, place: number): Actor => {
    const actor = new Actor(source, name, colors[place % colors.length]);
    const { attitude, scale } = original.placement.value;
    actor.place({ attitude, scale });
    actor.speed.value = original.speed.value;
    actor.loop.value = original.loop.value;
    actor.weights.value = original.weights.value;
    return actor;
  };
  const results = trials.map((trial, i): FormatResult => {
    const output = outputs[i];
    return 'severity' in trial
      ? { output, error: trial }
      : { output, trial, actor: standIn(trial.character, output.title, i + 1) };
  });
  const row = [
    standIn(character, 'Original', 0),
    ...results.flatMap((result) => ('actor' in result ? result.actor : [])),
  ];
  arrange(row, false);

  formatComparison.value?.end();
  const { yaw } = orbit.value;
  const show = (shown: Actor[] | undefined, from: number): void =>
    batch(() => {
      lineup.value = shown;
      formatComparison.value = shown && { original, results, end };
      orbit.value = { ...orbit.value, yaw: from };
      frameAll();
    });
  const end = (): void => {
    stopWatching();
    show(undefined, yaw);
  };
  const stopWatching = onChange(
    () => [
      selected.value,
      actors.value,
      layout.value,
      original.clip.value,
      original.model.value,
      original.weights.value,
    ],
    end,
  );
  show(row, FRONT_YAW);
}

/** Calls `react` when a signal that `read` reads has changed. Returns a function that stops that. */
function onChange(read: () => unknown, react: () => void): () => void {
  let isFirst = true;
  return effect(() => {
    read();
    if (!isFirst) queueMicrotask(react);
    isFirst = false;
  });
}
