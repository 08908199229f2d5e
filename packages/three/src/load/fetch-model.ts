import { type Model, OsseinError, type ReadResult, type Warning } from '@ossein/core';
import { type Character, type Folder, kindOfPath, listFormats, openFiles } from '@ossein/io';
import { FileLoader, Loader, type LoadingManager } from 'three';
import {
  encodePath,
  folderOf,
  isInlined,
  labelOf,
  type ModelUrls,
  type Source,
  toSource,
  toSources,
} from './sources';

type Fetcher = Pick<Loader, 'manager' | 'path' | 'requestHeader' | 'withCredentials'>;

/** Fetches with a loader's manager, path, headers and credentials. */
export async function fetchBytes(
  loader: Fetcher,
  url: string,
  onProgress?: (event: ProgressEvent) => void,
): Promise<Uint8Array> {
  const files = new FileLoader(loader.manager)
    .setResponseType('arraybuffer')
    .setPath(isInlined(url) ? '' : loader.path)
    .setRequestHeader(loader.requestHeader)
    .setWithCredentials(loader.withCredentials);
  try {
    return new Uint8Array((await files.loadAsync(url, onProgress)) as ArrayBuffer);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new OsseinError('fetch-failed', reason, { file: isInlined(url) ? toSource(url).path : url, cause });
  }
}

/** Fetches the files of one character, and opens them together. */
export async function fetchModel(
  loader: Fetcher,
  urls: ModelUrls,
  onProgress?: (event: ProgressEvent) => void,
): Promise<ReadResult> {
  const fetched = toSources(urls).map(async (source) => ({
    ...source,
    bytes: await fetchBytes(loader, source.url, onProgress),
  }));
  return openModel(loader, await Promise.all(fetched));
}

/** Opens one character. Motions of its rig join it, whatever their format. */
export async function openModel(
  loader: Fetcher,
  files: readonly (Source & { bytes: Uint8Array })[],
): Promise<ReadResult> {
  const { characters, warnings, errors } = await openFiles(files, {
    join: 'all',
    folderOf(modelPath) {
      const source = files.find(({ path }) => path === modelPath);
      return source && !isInlined(source.url) ? serverFolder(loader, source) : undefined;
    },
  });
  if (errors.length > 0) throw errors[0];
  if (characters.length !== 1) {
    throw new OsseinError('not-one-character', whyNotOne(characters), { file: files[0]?.path });
  }
  const [{ model, paths }] = characters;
  for (const { path: file } of files) {
    if (kindOfPath(file) !== 'image' || paths.includes(file)) continue;
    const message =
      "no material uses this image; if it was renamed, give it the name that the model knows: load({ 'skin.png': url })";
    warnings.push({ code: 'file-skipped', file, message });
  }
  return { model, warnings };
}

/** The files that a model names are fetched, but only from within its folder. */
function serverFolder(loader: Fetcher, { url, path: modelPath }: Source): Folder {
  const prefix = modelPath.replace(/[^/]*$/, '');
  return {
    list: async () => [],
    async read(path) {
      const relative = path.slice(prefix.length);
      if (!path.startsWith(prefix) || /^\/|(^|\/)\.\.(\/|$)/.test(relative)) return undefined;
      // The reader reports a missing file, and knows whether it can do without.
      return fetchBytes(loader, folderOf(url) + encodePath(relative)).catch(() => undefined);
    },
  };
}

function whyNotOne(characters: readonly Character[]): string {
  if (characters.length === 0) return `no ${listFormats()} file was given`;
  const figure = characters.find(({ model }) => model.meshes.length > 0) ?? characters[0];
  const motion = characters.find((other) => other !== figure && other.model.meshes.length === 0);
  if (!motion) {
    const names = characters.map(({ name }) => name).join(', ');
    return `these files hold several characters (${names}): load each by itself`;
  }
  const [from, to] = [motion.paths[0], figure.paths[0]];
  return `${from} moves another rig than that of ${to}: load it by itself and pass it to retarget() or retargetClips(), or run: ossein retarget "${from}" --to "${to}" -o out.glb`;
}

/** Hands `show` a model, or the one in some files, with a list of warnings to add to. */
export function readSource<Result>(
  source: Model | ModelUrls,
  manager: LoadingManager | undefined,
  show: (model: Model, warnings: Warning[]) => Promise<Result>,
): Promise<Result> {
  if (isModel(source)) return show(source, []);
  const loader = new Loader(manager);
  return tracked(loader, labelOf(source), async () => {
    const { model, warnings } = await fetchModel(loader, source);
    return show(model, [...warnings]);
  });
}

function isModel(source: Model | ModelUrls): source is Model {
  return typeof (source as Partial<Model>).skeleton === 'object';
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
