import type { Page } from 'playwright-core';
import { launchBrowser, openHarness } from '../../../../testing/browser';
import { hasCorpus, readCorpus, WALKERS } from '../data/corpus';
import type { Path } from '../page/three-host';
import { summarise } from '../race';
import { type Row, speedUp, type Timing } from '../rows';

/** Never reached: the page's requests are answered from the corpus. */
const SITE = 'http://localhost';

const WARM_UP_TURNS = 5;
const TURNS = 9;
const TURN_MS = 100;

const call = <Result>(page: Page, name: string, ...values: unknown[]): Promise<Result> =>
  page.evaluate<Result>(`harness.${name}(...${JSON.stringify(values)})`);

/** By the processor time of the page's thread, so that waiting for a software GPU counts for neither side. */
async function race(page: Page, paths: Path[], count: number): Promise<Timing[]> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const clock = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return (metrics.find(({ name }) => name === 'ThreadTime')?.value ?? Number.NaN) * 1000;
  };
  await call(page, 'stage', paths, count);
  const samples = paths.map((): number[] => []);
  for (let turn = -WARM_UP_TURNS; turn < TURNS; turn++) {
    for (const [i, path] of paths.entries()) {
      const start = await clock();
      const frames = await call<number>(page, 'play', path, TURN_MS);
      if (turn >= 0) samples[i].push(((await clock()) - start) / frames);
    }
  }
  await session.detach();
  return paths.map((path, i) => summarise(path === 'three' ? 'three.js' : 'Ossein', samples[i]));
}

export async function* three(): AsyncIterable<Row> {
  if (!hasCorpus) return;
  const chromium = await launchBrowser();
  try {
    for (const { name, file, walk } of WALKERS) {
      const page = await openHarness(chromium, new URL('../page/three-host.ts', import.meta.url));
      await page.route(`${SITE}/**`, (route) =>
        route.fulfill({
          headers: { 'access-control-allow-origin': '*' },
          body: Buffer.from(readCorpus(new URL(route.request().url()).pathname)),
        }),
      );
      await call(page, 'load', `${SITE}/gltf/${file}`, walk);
      const work = `Main-thread time per frame in three.js, ${name}:`;
      const [gpu, cpu, peer] = await race(page, ['gpu', 'cpu', 'three'], 100);
      yield speedUp(`${work} 100 nodes with \`skinner: 'gpu'\``, [gpu, peer], { floor: 1.5, goal: 3 });
      yield speedUp(`${work} 100 nodes skinned on the CPU, the default`, [cpu, peer]);
      yield speedUp(`${work} 1,000 in an \`OsseinCrowd\``, await race(page, ['crowd', 'three'], 1000), {
        floor: 20,
        goal: 50,
      });
      await page.close();
    }
  } finally {
    await chromium.close();
  }
}
