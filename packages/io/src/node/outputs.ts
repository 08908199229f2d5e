import {
  copyFileSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { OsseinError } from '@ossein/core';
import { type InputFile, kindOfPath } from '@ossein/io';
import { fileError } from './file-error';
import { onDisk } from './names';
import { isFolder } from './walk';

/** The same for every name of one file: links, other cases, `..`. Undefined if the name is free. */
function identify(path: string): string | undefined {
  try {
    const options = { bigint: true, throwIfNoEntry: false } as const;
    const stats = statSync(onDisk(path), options) ?? lstatSync(onDisk(path), options);
    return stats && `${stats.dev}:${stats.ino}`;
  } catch {
    return undefined;
  }
}

function statOf(path: string): Stats | undefined {
  return identify(path) ? statSync(onDisk(path), { throwIfNoEntry: false }) : undefined;
}

/** Writes files to the disk: whole or not at all, never over an input, and over others only by force. */
export class Outputs {
  /** Why each file must stay, by its identity. */
  private readonly kept = new Map<string | undefined, string>();

  private readonly force: boolean;

  /** With `force`, existing files are overwritten, unless they are protected or this has written them. */
  constructor({ force = false }: { force?: boolean } = {}) {
    this.force = force;
  }

  /** Names files that must never be overwritten, by any of their names. */
  protect(inputs: Iterable<string>): void {
    for (const path of inputs) this.kept.set(identify(path), 'this is an input, which is never overwritten');
  }

  /** Throws if the path may not be written; worth asking before long work. */
  check(file: string): void {
    checkFolder(dirname(file), file);
    const identity = identify(file);
    if (!identity) return;
    const reason =
      this.kept.get(identity) ??
      (statOf(file)?.isFile() === false ? 'this is not an ordinary file' : undefined) ??
      (this.force ? undefined : 'this file exists; the force option overwrites it');
    if (reason) throw new OsseinError('output-exists', reason, { file });
  }

  /** Writes files that belong together, making their folders. If one cannot be written, none is. */
  async write(files: readonly InputFile[]): Promise<void> {
    const pending = files.filter((file) => !isSavedImage(file));
    const taken = new Set<string>();
    for (const { path: file } of pending) {
      if (taken.has(resolve(file)))
        throw new OsseinError('output-exists', 'two outputs have this name', { file });
      taken.add(resolve(file));
      this.check(file);
    }
    await uninterrupted(() => replaceTogether(pending));
    for (const { path } of pending)
      this.kept.set(identify(path), 'another input has just been written to this name');
  }
}

/** Throws if something other than a folder is in the way of one. */
export function checkFolder(folder: string, file = folder): void {
  let nearest = dirname(join(folder, '_'));
  while (nearest !== dirname(nearest) && !identify(nearest)) nearest = dirname(nearest);
  if (isFolder(nearest) || !identify(nearest)) return;
  throw new OsseinError('cannot-write', `cannot write it: "${nearest}" is a file, not a folder`, { file });
}

/**
 * Drafts bear their real names, in a hidden folder, so that a name that the disk refuses is found in time. Windows
 * may still refuse to replace a file that a program has open, so what they replace is kept until all are in place.
 */
function replaceTogether(files: readonly InputFile[]): void {
  const hidden = `.ossein-${process.pid}-${Math.random().toString(36).slice(2)}`;
  const folders = new Set<string>();
  const hide = (path: string, role: 'new' | 'old'): string => {
    const folder = join(dirname(path), `${hidden}-${role}`);
    mkdirSync(onDisk(folder), { recursive: true });
    folders.add(folder);
    return join(folder, basename(path));
  };
  const placed: { path: string; backup?: string }[] = [];
  let current = '';
  try {
    const moves = files.map(({ path, bytes }, i) => {
      current = path;
      const [draft, exists] = [hide(path, 'new'), identify(path) !== undefined];
      // Only where there is something to lose is it worth waiting for the disk.
      writeFileSync(onDisk(draft), bytes, { flag: 'wx', flush: exists });
      // Nothing can fail after the last.
      const backup = exists && i < files.length - 1 ? hide(path, 'old') : undefined;
      if (backup) duplicate(path, backup);
      return { path, draft, backup };
    });
    for (const move of moves) {
      current = move.path;
      renameSync(onDisk(move.draft), onDisk(move.path));
      placed.push(move);
    }
  } catch (cause) {
    const { code, reason } = fileError(current, 'write', cause);
    const stranded = placed.flatMap((move) => (undo(move) ? [] : (move.backup ?? [])));
    for (const backup of stranded) folders.delete(dirname(backup));
    const whereabouts = stranded.map((backup) => `; an earlier file could not be put back from "${backup}"`);
    throw new OsseinError(code, reason + whereabouts.join(''), { file: current, cause });
  } finally {
    for (const folder of folders) rmSync(onDisk(folder), { recursive: true, force: true });
  }
}

function duplicate(path: string, copy: string): void {
  try {
    linkSync(onDisk(path), onDisk(copy));
  } catch {
    // FAT and many network drives have no links.
    copyFileSync(onDisk(path), onDisk(copy));
  }
}

/** Takes a new file away, and puts back what it replaced. False if the disk refuses. */
function undo({ path, backup }: { path: string; backup?: string }): boolean {
  try {
    if (backup) renameSync(onDisk(backup), onDisk(path));
    else rmSync(onDisk(path));
    return true;
  } catch {
    return false;
  }
}

/** Models may share a texture, with each other or with their source. */
function isSavedImage({ path, bytes }: InputFile): boolean {
  return (
    kindOfPath(path) === 'image' &&
    statOf(path)?.size === bytes.length &&
    readFileSync(onDisk(path)).equals(bytes)
  );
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
    // A program with a listener of its own has heard the signal already.
    if (received && process.listenerCount(received) === 0) process.kill(process.pid, received);
  }
}
