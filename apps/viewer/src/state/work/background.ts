import { OsseinError } from '@ossein/core';
import { signal } from '@preact/signals';
import type { Notice } from '../notice';
import type { JOBS, Progress } from './jobs';

type Jobs = typeof JOBS;
type Result<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;
type Reply<Value> = { progress: Progress } | { result: Value } | { failure: Notice };

export interface Task {
  readonly title: string;
  readonly progress?: Progress;
  /** Whether the page must be left alone until it ends. */
  readonly isModal?: boolean;
  cancel(): void;
}

export const tasks = signal<readonly Task[]>([]);

/** Shows work as a task that the user can cancel. Its signal aborts if they do, or if `signal` does. */
export async function asTask<Value>(
  task: Pick<Task, 'title' | 'isModal'>,
  work: (signal: AbortSignal, onProgress: (progress: Progress) => void) => Promise<Value | undefined>,
  signal?: AbortSignal,
): Promise<Value | undefined> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  signal?.addEventListener('abort', cancel);
  tasks.value = [...tasks.value, { ...task, cancel }];
  try {
    return await work(controller.signal, (progress) => {
      tasks.value = tasks.value.map((other) => (other.cancel === cancel ? { ...other, progress } : other));
    });
  } finally {
    tasks.value = tasks.value.filter((other) => other.cancel !== cancel);
  }
}

/** Runs a job in a worker of its own, so that cancelling is immediate. Undefined if cancelled. */
export function inBackground<Name extends keyof Jobs>(
  title: string,
  name: Name,
  input: Parameters<Jobs[Name]>[0],
  signal?: AbortSignal,
): Promise<Result<Name> | undefined> {
  const run = (
    cancelled: AbortSignal,
    onProgress: (progress: Progress) => void,
  ): Promise<Result<Name> | undefined> => {
    const worker = new Worker(new URL('./jobs.worker.ts', import.meta.url), { type: 'module' });
    return new Promise<Result<Name> | undefined>((resolve, reject) => {
      cancelled.onabort = (): void => resolve(undefined);
      worker.onmessage = ({ data }: MessageEvent<Reply<Result<Name>>>): void => {
        if ('result' in data) resolve(data.result);
        else if ('progress' in data) onProgress(data.progress);
        else reject(new OsseinError(data.failure.code, data.failure.message, data.failure));
      };
      worker.onerror = (event): void => reject(new Error(event.message || 'a worker could not be started'));
      worker.postMessage({ name, input });
    }).finally(() => worker.terminate());
  };
  return asTask({ title }, run, signal);
}
