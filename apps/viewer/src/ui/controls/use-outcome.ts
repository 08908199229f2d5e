import { useSignal } from '@preact/signals';
import { asError, type Notice } from '../../state/notice';

type Action = () => readonly Notice[] | Promise<readonly Notice[]>;

/** The warnings or the error of the action last run, to show beside its button. */
export function useOutcome(): [outcome: readonly Notice[], run: (action: Action) => Promise<void>] {
  const outcome = useSignal<readonly Notice[]>([]);
  const run = async (action: Action): Promise<void> => {
    outcome.value = [];
    try {
      outcome.value = await action();
    } catch (error) {
      outcome.value = [asError(error)];
    }
  };
  return [outcome.value, run];
}
