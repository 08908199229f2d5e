import { checkLimit, type Limits } from '@ossein/core';
import { baseName } from '@ossein/text';
import type { Folder, InputFile } from './files';
import { fold, folderOf, isSamePath, ringsAround } from './paths';

/** The files that one model may refer to: those given with it, then those in its folder. */
export class Surroundings {
  /** The paths that have been read. */
  readonly used = new Set<string>();
  private listing?: Promise<string[][]>;

  constructor(
    readonly modelPath: string,
    private readonly given: ReadonlyMap<string, InputFile>,
    private readonly folder?: Folder,
    private readonly limits?: Partial<Limits>,
  ) {}

  /** Every path, in groups from the nearest to the farthest. */
  rings(): Promise<string[][]> {
    this.listing ??= Promise.resolve(this.folder?.list() ?? []).then((unread) =>
      ringsAround(this.modelPath, [...new Set([...this.given.keys(), ...unread])]),
    );
    return this.listing;
  }

  async read(path: string): Promise<Uint8Array | undefined> {
    const bytes = this.given.get(path)?.bytes ?? (await this.folder?.read(path));
    if (!bytes) return undefined;
    checkLimit('fileBytes', bytes.length, this.limits, { file: path });
    this.used.add(path);
    return bytes;
  }

  /** The file at a relative URI, or else the nearest of that name: dropped files have lost their folders. */
  readonly resolve = async (uri: string): Promise<Uint8Array | undefined> => {
    const exact = folderOf(this.modelPath) + uri;
    const bytes = await this.read(exact);
    if (bytes) return bytes;
    const name = fold(baseName(uri));
    const namesakes = (await this.rings()).flat().filter((path) => fold(baseName(path)) === name);
    const nearest = namesakes.find((path) => isSamePath(path, exact)) ?? namesakes[0];
    return nearest === undefined ? undefined : this.read(nearest);
  };
}

/** A `resolve` option for the glTF functions, which finds a model's buffers and images as `openFiles` does. */
export function createResolver(
  modelPath: string,
  folder: Folder,
): (uri: string) => Promise<Uint8Array | undefined> {
  return new Surroundings(modelPath, new Map(), folder).resolve;
}
