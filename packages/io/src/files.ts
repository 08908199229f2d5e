/** A file in memory. Its path may use either slash; it only names the file and tells which are near it. */
export interface InputFile {
  readonly path: string;
  readonly bytes: Uint8Array;
  /** What to call the file's clip, if it has exactly one. By default that is up to the file and its name. */
  readonly clipName?: string;
}

/** Files around a model that have not been read yet, on a disk or a server. */
export interface Folder {
  /** The paths to search by name. */
  list(): Promise<readonly string[]>;
  /** Undefined if the file is missing or may not be read. The path may come from the model's own text. */
  read(path: string): Promise<Uint8Array | undefined>;
}
