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
  cancel(): void;
}

export const tasks = signal<readonly Task[]>([]);

/** Runs a job in a worker of its own, so that cancelling is immediate. Undefined if cancelled. */
export function inBackground<Name extends keyof Jobs>(
  title: string,
  name: Name,
  input: Parameters<Jobs[Name]>[0],
): Promise<Result<Name> | undefined> {
  const worker = new Worker(new URL('./jobs.worker.ts', import.meta.url), { type: 'module' });
  let cancel = (): void => {};
  return new Promise<Result<Name> | undefined>((resolve, reject) => {
    cancel = () => resolve(undefined);
    tasks.value = [...tasks.value, { title, cancel }];
    worker.onmessage = ({ data }: MessageEvent<Reply<Result<Name>>>): void => {
      if ('result' in data) resolve(data.result);
      else if ('failure' in data)
        reject(new OsseinError(data.failure.code, data.failure.message, data.failure));
      else tasks.value = tasks.value.map((task) => (task.cancel === cancel ? { ...task, ...data } : task));
    };
    worker.onerror = (event): void => reject(new Error(event.message || 'a worker could not be started'));
    worker.postMessage({ name, input });
  }).finally(() => {
    worker.terminate();
    tasks.value = tasks.value.filter((task) => task.cancel !== cancel);
  });
}
