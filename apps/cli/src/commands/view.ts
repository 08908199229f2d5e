import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { commonFolder, walk } from '@ossein/io/node';
import { load, openOptionsOf, type ReadFlags } from '../load';
import { serve } from '../server';
import { note, print, reportError, reportWarnings } from '../terminal';

export interface ViewFlags extends ReadFlags {
  readonly port?: number;
  readonly open: boolean;
}

export async function view(paths: string[], flags: ViewFlags): Promise<void> {
  const app = fileURLToPath(new URL('./viewer', import.meta.url));
  const pages = new Map<string, Uint8Array>(
    walk(app).map((file) => [`/${route(app, file)}`, readFileSync(file)]),
  );

  if (paths.length > 0) {
    // Opening the files is how their textures and buffers are found.
    const { characters, warnings, errors, files: inputs } = await load(paths, flags, { join: 'motions' });
    // A scene file is for the viewer to read.
    reportWarnings(
      warnings.filter(({ code, file = '' }) => code !== 'file-skipped' || !/\.json$/i.test(file)),
    );
    errors.forEach(reportError);
    if (characters.length === 0) return;
    // The page is told where the files are in relation to each other, not where they are on the disk.
    const root = commonFolder([...inputs.keys()]);
    const files = [...inputs].map(([path, bytes], index) => {
      pages.set(`/files/${index}`, bytes);
      return { path: route(root, path), url: `files/${index}` };
    });
    const { limits, encoding, frameRate, bvh } = openOptionsOf(flags);
    pages.set(
      '/manifest.json',
      Buffer.from(JSON.stringify({ files, options: { limits, encoding, frameRate, bvh } })),
    );
  }

  const query = paths.length > 0 ? '?open=manifest.json' : '';
  const url = (await serve(pages, query, flags.port)) + query;
  await print([url]);
  note('Serving to this computer only. Press Ctrl+C to stop.');
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit());
  if (flags.open) openBrowser(url);
}

function route(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/');
}

function openBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string[]>> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  };
  const [command, ...args] = openers[process.platform] ?? ['xdg-open'];
  spawn(command, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => note('Could not start a browser; open the address above.'))
    .unref();
}
