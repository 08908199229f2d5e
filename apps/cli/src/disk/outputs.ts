import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { OsseinError } from '@ossein/core';
import { type InputFile, kindOfPath } from '@ossein/io';
import { fileError } from './file-error';

/** The same for every name of one file: links, other cases, `..`. Undefined if there is no such file. */
function identify(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return undefined;
  }
}

/** Writes a command's files: whole or not at all, never over an input, and over others only by force. */
export class Outputs {
  /** Why each file must stay, by its identity. */
  private readonly kept = new Map<string | undefined, string>();

  constructor(private readonly force = false) {}

  protect(inputs: Iterable<string>): void {
    for (const path of inputs) this.kept.set(identify(path), 'this is an input, which is never overwritten');
  }

  /** Throws if the path may not be written; worth asking before long work. */
  check(file: string): void {
    const identity = identify(file);
    if (!identity) return;
    const reason =
      this.kept.get(identity) ??
      (statSync(file).isFile() ? undefined : 'this is not an ordinary file') ??
      (this.force ? undefined : 'this file exists; --force overwrites it');
    if (reason) throw new OsseinError('output-exists', reason, { file });
  }

  /** Writes files that belong together. None replaces an earlier file until all are on the disk. */
  async write(files: readonly InputFile[]): Promise<void> {
    const pending = files
      .filter((file) => !isSavedImage(file))
      .map((file, i) => ({ ...file, draft: join(dirname(file.path), `.ossein-${process.pid}-${i}.tmp`) }));
    for (const { path } of pending) this.check(path);
    await uninterrupted(() => {
      const drafts: string[] = [];
      let current = '';
      try {
        for (const { path, draft, bytes } of pending) {
          current = path;
          mkdirSync(dirname(path), { recursive: true });
          drafts.push(draft);
          writeFileSync(draft, bytes, { flag: 'wx' });
        }
        for (const { path, draft } of pending) {
          current = path;
          renameSync(draft, path);
          this.kept.set(identify(path), 'another input has just been written to this name');
        }
      } catch (cause) {
        for (const draft of drafts) rmSync(draft, { force: true });
        throw fileError(current, 'write', cause);
      }
    });
  }
}

/** Models may share a texture, with each other or with their source. */
function isSavedImage({ path, bytes }: InputFile): boolean {
  const stats = kindOfPath(path) === 'image' && identify(path) ? statSync(path) : undefined;
  return stats?.size === bytes.length && readFileSync(path).equals(bytes);
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Holds an interrupt back until the work is done. At any other time it ends the process at once. */
async function uninterrupted(work: () => void): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => {
    received = signal;
  };
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    work();
  } finally {
    // Signals arrive when the event loop polls, which it is sure to do between two turns.
    await nextTurn();
    await nextTurn();
    for (const signal of SIGNALS) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}
