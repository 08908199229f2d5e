import type { Character } from '@ossein/io';
import { signal } from '@preact/signals';
import type { Notice } from './notices';

export interface Source {
  readonly path: string;
  readonly blob: Blob;
}

export interface Opened {
  readonly characters: readonly Character[];
  readonly notices: readonly Notice[];
}

export interface Progress {
  readonly done: number;
  readonly total: number;
}

export const reading = signal<(Progress & { cancel(): void }) | undefined>(undefined);

/** Reads files in a worker of their own, so that cancelling is immediate. Undefined if cancelled. */
export function readInWorker(sources: readonly Source[]): Promise<Opened | undefined> {
  const worker = new Worker(new URL('./reader.worker.ts', import.meta.url), { type: 'module' });
  return new Promise<Opened | undefined>((resolve, reject) => {
    const cancel = (): void => resolve(undefined);
    reading.value = { done: 0, total: sources.length, cancel };
    worker.onmessage = ({ data }: MessageEvent<Progress | Opened>): void => {
      if ('characters' in data) resolve(data);
      else reading.value = { ...data, cancel };
    };
    worker.onerror = (event): void => reject(new Error(event.message || 'the reader could not be started'));
    worker.postMessage(sources);
  }).finally(() => {
    worker.terminate();
    reading.value = undefined;
  });
}
