// Takes docs/viewer.png from the built viewer: pnpm --filter @ossein/viewer picture
import { fileURLToPath } from 'node:url';
import { launchBrowser } from '../../../testing/browser';
import { castFile, demoFiles, file } from './samples';
import { serveViewer } from './server';

/** Each is turned by as much more as it stands to the right, so that all are seen from the same side. */
const stand = (x) => ({ position: [x, 0, 0], attitude: [-33 - 9 * x, 0, 0] });
const borrower = (name, x) => ({
  files: [`${name}.glb`],
  borrowed: [{ name: 'stroll', files: ['stroll.bvh'] }],
  clip: 'stroll',
  ...stand(x),
});
const characters = [
  { files: ['stroll.bvh'], ...stand(-1.55) },
  borrower('child', -0.65),
  borrower('walker', 0.3),
  borrower('giant', 1.5),
];
const files = [
  ...['child', 'walker', 'giant'].map(castFile),
  ...demoFiles(/bvh/),
  file('scene.json', JSON.stringify({ version: 2, characters })),
];

const [server, browser] = await Promise.all([serveViewer(), launchBrowser()]);
const page = await browser.newPage({ viewport: { width: 1360, height: 680 }, deviceScaleFactor: 1.5 });
page.setDefaultTimeout(120_000);
await page.goto(server.addressOf(files));
await page.getByRole('button', { name: 'Pause' }).click();
await page.getByText('borrowed').waitFor();
// In place, so that long and short strides stay abreast; then from the front, framed, and a little nearer.
for (const key of 'paaaf+') await page.keyboard.press(key);
await page.getByLabel('Frame', { exact: true }).fill('49');
await page.getByLabel('Frame', { exact: true }).blur();
await page.mouse.move(0, 0);
await page.screenshot({ path: fileURLToPath(new URL('../../../docs/viewer.png', import.meta.url)) });
await Promise.all([browser.close(), server.close()]);
