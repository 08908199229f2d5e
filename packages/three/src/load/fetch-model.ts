import { type Model, OsseinError, type ReadResult } from '@ossein/core';
import { type InputFile, openFiles } from '@ossein/io';
import { FileLoader, type Loader } from 'three';

/** Fetches with a loader's manager, path, headers and credentials. */
export async function fetchBytes(
  loader: Pick<Loader, 'manager' | 'path' | 'requestHeader' | 'withCredentials'>,
  url: string,
  onProgress?: (event: ProgressEvent) => void,
): Promise<Uint8Array> {
  const files = new FileLoader(loader.manager)
    .setResponseType('arraybuffer')
    .setPath(loader.path)
    .setRequestHeader(loader.requestHeader)
    .setWithCredentials(loader.withCredentials);
  try {
    return new Uint8Array((await files.loadAsync(url, onProgress)) as ArrayBuffer);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new OsseinError('fetch-failed', reason, { file: url, cause });
  }
}

/** A relative file path as a URL. */
export function encodePath(path: string): string {
  return path.split('/').map(encodeURIComponent).join('/');
}

/** A URL as the path by which files find each other. */
function pathOf(url: string): string {
  const path = url.startsWith('data:') ? 'data' : url.replace(/[?#].*/, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** A URL's folder, with its slash. */
export function folderOf(url: string): string {
  return url.replace(/[?#].*/, '').replace(/[^/]*$/, '');
}

type Fetcher = Parameters<typeof fetchBytes>[0];

/** Fetches the files of one character, and opens them together. */
export async function fetchModel(
  loader: Fetcher,
  urls: string | readonly string[],
  onProgress?: (event: ProgressEvent) => void,
): Promise<ReadResult> {
  const fetched = [urls]
    .flat()
    .map(async (url) => ({ url, bytes: await fetchBytes(loader, url, onProgress) }));
  return openModel(loader, await Promise.all(fetched));
}

/** Opens one character. The buffers and images that a glTF names are fetched, but only from within its folder. */
export async function openModel(
  loader: Fetcher,
  sources: readonly { url: string; bytes: Uint8Array }[],
): Promise<ReadResult> {
  const files = sources.map(({ url, bytes }): InputFile => ({ path: pathOf(url), bytes }));
  const { characters, warnings, errors } = await openFiles(files, {
    folderOf(modelPath) {
      const source = sources.find(({ url }) => pathOf(url) === modelPath);
      if (!source) return undefined;
      const folder = folderOf(source.url);
      const prefix = pathOf(folder);
      return {
        list: async () => [],
        async read(path) {
          const relative = path.slice(prefix.length);
          const inside = path.startsWith(prefix) && !/^\/|(^|\/)\.\.(\/|$)/.test(relative);
          // The reader reports a missing file, and knows whether it can do without.
          return inside
            ? fetchBytes(loader, folder + encodePath(relative)).catch(() => undefined)
            : undefined;
        },
      };
    },
  });
  if (errors.length > 0) throw errors[0];
  const model: Model | undefined = characters[0]?.model;
  if (model && characters.length === 1) return { model, warnings };
  const names = characters.map(({ name }) => name).join(', ');
  throw new OsseinError(
    'not-one-character',
    model
      ? `these files hold several characters (${names}): load each by itself`
      : 'no model or animation was given',
    { file: files[0]?.path },
  );
}

/** Keeps a loading manager's `onLoad` waiting until `work` is done, and not only its downloads. */
export async function tracked<Result>(
  { manager }: Pick<Loader, 'manager'>,
  url: string,
  work: () => Promise<Result>,
): Promise<Result> {
  manager.itemStart(url);
  try {
    return await work();
  } catch (error) {
    const reported = error instanceof OsseinError && error.code === 'fetch-failed';
    if (!reported) manager.itemError(url);
    throw error;
  } finally {
    // A task later, so that the caller has its result before the manager says that all is loaded.
    setTimeout(() => manager.itemEnd(url));
  }
}
