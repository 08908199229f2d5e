import { fileName } from '../names';
import { attempt } from '../notices';
import type { UserFile } from '../work/jobs';
import { openDemo, openSources, setReadingOptions } from './library';

const DEMO = import.meta.glob<string>('../../../../../fixtures/{cast/walker.glb,demo/stroll.bvh}', {
  query: '?url',
  import: 'default',
  eager: true,
});

async function download(url: URL): Promise<Response> {
  if (url.origin !== location.origin) throw new Error(`${url} is on another site, so it was not opened`);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} could not be fetched (HTTP ${response.status})`);
  return response;
}

function downloadAll(files: readonly { path: string; url: string }[], base: URL): Promise<UserFile[]> {
  return Promise.all(
    files.map(async ({ path, url }) => ({ path, blob: await (await download(new URL(url, base))).blob() })),
  );
}

/** Opens the manifest that `?open=` names, or else the demo. */
export function openStartFiles(page: URL): Promise<void> {
  return attempt(async () => {
    setReadingOptions({ encoding: page.searchParams.get('encoding') ?? undefined });
    const manifest = page.searchParams.get('open');
    if (manifest) {
      const url = new URL(manifest, page);
      const { files, options } = await (await download(url)).json().catch(() => ({}));
      if (!Array.isArray(files)) throw new Error(`${url} has no list of files`);
      setReadingOptions(options);
      return openSources(await downloadAll(files, url));
    }
    const files = Object.entries(DEMO).map(([path, url]) => ({ path: fileName(path), url }));
    return openDemo(downloadAll(files, page));
  });
}

export function openPicked(files: readonly File[]): Promise<void> {
  return attempt(() =>
    openSources(files.map((blob) => ({ path: blob.webkitRelativePath || blob.name, blob }))),
  );
}

export function openDropped({ items, files }: DataTransfer): Promise<void> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (entries.length === 0) return openPicked([...files]);
  return attempt(async () => openSources((await Promise.all(entries.map(readEntry))).flat()));
}

async function readEntry(entry: FileSystemEntry): Promise<UserFile[]> {
  if (entry.isFile) {
    const blob = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [{ path: entry.fullPath.slice(1), blob }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const sources: UserFile[] = [];
  for (;;) {
    // A folder is listed a batch at a time.
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return sources;
    sources.push(...(await Promise.all(batch.map(readEntry))).flat());
  }
}
