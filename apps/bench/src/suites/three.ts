import { launchBrowser, openHarness } from '../../../../testing/browser';
import { hasCorpus, readCorpus } from '../data/corpus';
import type { Row } from '../rows';

/** Never reached: the page's requests are answered from the corpus. */
const SITE = 'http://localhost';

const CHARACTERS = [
  { name: 'Soldier', url: `${SITE}/gltf/Soldier.glb`, clip: 'Walk' },
  { name: 'AnimationLibrary', url: `${SITE}/gltf/AnimationLibrary_Godot_Standard.gltf`, clip: 'Walk_Loop' },
];

export async function* three(): AsyncIterable<Row> {
  if (!hasCorpus) return;
  const chromium = await launchBrowser();
  try {
    for (const character of CHARACTERS) {
      const page = await openHarness(chromium, new URL('../page/three-host.ts', import.meta.url));
      await page.route(`${SITE}/**`, (route) =>
        route.fulfill({
          headers: { 'access-control-allow-origin': '*' },
          body: Buffer.from(readCorpus(new URL(route.request().url()).pathname)),
        }),
      );
      yield* await page.evaluate<Row[]>(`harness.measureHost(${JSON.stringify(character)})`);
      await page.close();
    }
  } finally {
    await chromium.close();
  }
}
