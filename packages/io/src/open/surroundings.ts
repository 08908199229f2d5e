import { checkLimit, type Limits } from '@ossein/core';
import { baseName } from '@ossein/text';
import type { Folder, InputFile } from '../files';
import { fold, folderOf, isSamePath, ringsAround, tidy } from '../paths';

/** A URL, a drive or a root: of these, only the file's name is of use. */
const ABSOLUTE = /^([a-z][\w+.-]*:|[\\/])/i;

/** The files that one model may refer to: those given with it, then those in its folder. */
export class Surroundings {
  /** The paths that have been read. */
  readonly used = new Set<string>();
  private listing?: Promise<string[][]>;
  private index?: Promise<Map<string, string[]>>;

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

  private byName(): Promise<Map<string, string[]>> {
    this.index ??= this.rings().then((rings) => {
      const index = new Map<string, string[]>();
      for (const path of rings.flat()) {
        const name = fold(baseName(path));
        if (!index.get(name)?.push(path)) index.set(name, [path]);
      }
      return index;
    });
    return this.index;
  }

  /** The paths with an ending, in any case and in no order. Quicker than `rings` where there are thousands. */
  async endingIn(ending: string): Promise<string[]> {
    const paths = [...this.given.keys(), ...((await this.folder?.list()) ?? [])];
    return paths.filter((path) => path.slice(-ending.length).toLowerCase() === ending);
  }

  /** Reads a file, and counts it as one of the model's. */
  async read(path: string): Promise<Uint8Array | undefined> {
    const bytes = await this.peek(path);
    if (bytes) this.used.add(path);
    return bytes;
  }

  /** Reads a file that may turn out to be of no use. */
  async peek(path: string): Promise<Uint8Array | undefined> {
    const bytes = this.given.get(path)?.bytes ?? (await this.folder?.read(path));
    if (bytes) checkLimit('fileBytes', bytes.length, this.limits, { file: path });
    return bytes;
  }

  /** The file at a relative URI, or else the nearest of that name: dropped files have lost their folders. */
  readonly resolve = async (uri: string): Promise<Uint8Array | undefined> => {
    // One spelling for each file, so that none is read twice.
    const exact = folderOf(this.modelPath) + tidy(uri);
    const bytes = ABSOLUTE.test(uri) ? undefined : await this.read(exact);
    if (bytes) return bytes;
    return this.readNamesake(uri);
  };

  /** The nearest file that is named as the last part of a URI is, among those that can be listed. */
  async readNamesake(uri: string): Promise<Uint8Array | undefined> {
    const exact = folderOf(this.modelPath) + tidy(uri);
    const namesakes = (await this.byName()).get(fold(baseName(uri))) ?? [];
    const nearest = namesakes.find((path) => isSamePath(path, exact)) ?? namesakes[0];
    return nearest === undefined ? undefined : this.read(nearest);
  }
}
