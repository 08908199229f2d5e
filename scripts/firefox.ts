// Runs the GPU tests in Firefox, then opens the built viewer there and takes its picture: pnpm test:firefox
import { spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { preview } from 'vite';
import { findCommand } from '../testing/browser';
import { chosenFirefox, launchFirefox } from '../testing/firefox';

/** Tests that use only what Puppeteer's pages have in common with Playwright's. */
const GPU_TESTS = ['packages/skin-webgl2/test', 'packages/skin-cpu/test/simd', 'packages/three/test/gpu'];
const USUAL_PLACES = [
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

/** Returns whether it succeeded. */
function run(command: string, args: string[], env = process.env): boolean {
  const { status, error } = spawnSync(command, args, { stdio: 'inherit', env });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  return status === 0;
}

/** Runs in the page before the viewer does, and counts the draws of the GPU skinner. */
const COUNT_DRAWS = `{
  const draw = WebGL2RenderingContext.prototype.drawElementsInstanced;
  WebGL2RenderingContext.prototype.drawElementsInstanced = function (...args) {
    draw.apply(this, args);
    if (this.getAttribLocation(this.getParameter(this.CURRENT_PROGRAM), 'osseinVertexIndex') < 0) return;
    globalThis.skinned = { draws: (globalThis.skinned?.draws ?? 0) + 1, renderer: this.getParameter(this.RENDERER) };
  };
}`;
const DRAWS_TO_SETTLE = 60;

/** Returns whether the viewer drew its demo with the GPU skinner, and without an error. */
async function openViewer(firefox: string, picture: string): Promise<boolean> {
  const server = await preview({
    root: 'apps/viewer',
    configFile: false,
    preview: { host: '127.0.0.1', port: 0 },
  });
  const browser = await launchFirefox(firefox);
  const errors: string[] = [];
  try {
    const page = await browser.newPage();
    page.on('pageerror', (error) => errors.push(String(error)));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.setViewport({ width: 1200, height: 720 });
    await page.evaluateOnNewDocument(COUNT_DRAWS);
    await page.goto(server.resolvedUrls?.local[0] ?? '');
    await page.waitForFunction(`globalThis.skinned?.draws >= ${DRAWS_TO_SETTLE}`, { timeout: 120_000 });
    await page.screenshot({ path: picture });
    const renderer = await page.evaluate('skinned.renderer');
    console.log(`The viewer runs in ${await browser.version()} on ${renderer}. Its picture is ${picture}`);
  } catch (error) {
    errors.push(String(error));
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
  for (const error of errors) console.error(`The viewer: ${error}`);
  return errors.length === 0;
}

const firefox = chosenFirefox() ?? findCommand(['firefox-esr', 'firefox'], USUAL_PLACES);
if (!firefox) {
  console.error('No Firefox found: install it, or set OSSEIN_BROWSER to its path.');
  process.exitCode = 2;
} else if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
  const again = [process.execPath, ...process.execArgv, ...process.argv.slice(1)];
  process.exitCode = run('xvfb-run', ['--auto-servernum', '--server-args=-screen 0 1400x1000x24', ...again])
    ? 0
    : 1;
} else {
  const filters = process.argv.length > 2 ? process.argv.slice(2) : GPU_TESTS;
  const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--maxWorkers=1', ...filters];
  const tested = run(process.execPath, vitest, { ...process.env, OSSEIN_BROWSER: firefox });
  const opened = await openViewer(firefox, join(tmpdir(), 'ossein-firefox.png'));
  process.exitCode = tested && opened ? 0 : 1;
}
