import { launchBrowser, openHarness } from '../../../../testing/browser';
import type { Row } from '../rows';

export async function* browser(): AsyncIterable<Row> {
  const chromium = await launchBrowser();
  try {
    const page = await openHarness(chromium, new URL('../page/measure.ts', import.meta.url));
    const rows = await page.evaluate<Row[]>('harness.measureFrames()');
    yield* rows.map((row) => ({
      ...row,
      work: row.work.replace('the browser', `Chromium ${Number.parseInt(chromium.version(), 10)}`),
    }));
  } finally {
    await chromium.close();
  }
}
