import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Browser, LaunchOptions, Page } from 'playwright-core';
import { chosenFirefox, launchFirefox } from './firefox';
import { packagedChromium } from './packaged-chromium';

const COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** The first of the commands that is on the PATH, or else the first of the places that exists. */
export function findCommand(commands: readonly string[], places: readonly string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, ...places].find((path) => existsSync(path));
}

function findBrowser(): LaunchOptions {
  if (process.env.OSSEIN_BROWSER) return { executablePath: process.env.OSSEIN_BROWSER };
  const installed = findCommand(COMMANDS, USUAL_PLACES);
  if (installed) return { executablePath: installed };
  if (process.platform !== 'linux' || process.arch !== 'x64')
    throw new Error('No Chrome or Chromium found: set OSSEIN_BROWSER to its path.');
  return packagedChromium();
}

/** Headless Chromium with software WebGL2: `OSSEIN_BROWSER`, else an installed one, else the one from npm. */
export async function launchBrowser(): Promise<Browser> {
  const firefox = chosenFirefox();
  // For `pnpm test:firefox`, whose tests use only what the two kinds of driver have in common.
  if (firefox) return (await launchFirefox(firefox)) as unknown as Browser;
  const { chromium } = await import('playwright-core');
  return chromium.launch({
    ...findBrowser(),
    // Compositing a page through software WebGL costs several times as much as doing it directly.
    args: [
      '--use-angle=swiftshader',
      '--enable-unsafe-swiftshader',
      '--disable-quic',
      '--disable-gpu-compositing',
    ],
  });
}

/** A blank page with the exports of the module at `entry` bundled onto `globalThis.harness`. */
export async function openHarness(browser: Browser, entry: URL): Promise<Page> {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    tsconfig: fileURLToPath(new URL('../tsconfig.json', import.meta.url)),
    bundle: true,
    write: false,
    globalName: 'harness',
    external: ['fs', 'path', 'node:*'],
    logLevel: 'error',
  });
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  return page;
}
