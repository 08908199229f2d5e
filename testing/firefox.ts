import { basename } from 'node:path';
import type { Browser } from 'puppeteer-core';

/** `OSSEIN_BROWSER`, if it names a Firefox. */
export function chosenFirefox(): string | undefined {
  const path = process.env.OSSEIN_BROWSER;
  return path && /firefox/i.test(basename(path)) ? path : undefined;
}

/**
 * An ordinary Firefox, driven through WebDriver BiDi, since Playwright needs a build of its own. It gets a
 * window, as Firefox on Linux has no WebGL without a display.
 */
export async function launchFirefox(executablePath: string): Promise<Browser> {
  const { launch } = await import('puppeteer-core');
  return launch({
    browser: 'firefox',
    executablePath,
    headless: false,
    protocolTimeout: 600_000,
    extraPrefsFirefox: { 'webgl.force-enabled': true, 'webgl.sanitize-unmasked-renderer': false },
  });
}
