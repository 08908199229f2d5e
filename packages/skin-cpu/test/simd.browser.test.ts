import { launchBrowser, openHarness } from '@ossein/testing';
import { afterAll, expect, test } from 'vitest';

const HARNESS = new URL('./harness.ts', import.meta.url);
const browser = await launchBrowser();

afterAll(() => browser.close());

// Chromium has relaxed SIMD, which Node 20 lacks, so this runs the other build of each kernel.
test('the kernels start synchronously on the main thread, by the thousand, and agree with their twins', async () => {
  const page = await openHarness(browser, HARNESS);
  expect(Math.max(...(await page.evaluate(() => harness.compareBackends())))).toBeLessThan(2e-5);
  expect(await page.evaluate(() => harness.backendsOfMany(3000))).toEqual(['simd']);
});

test('a Content Security Policy that forbids WebAssembly leads to the fallback, with one violation', async () => {
  const page = await openHarness(browser, HARNESS);
  await page.evaluate(() => {
    const meta = Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy' });
    meta.content = "script-src 'none'";
    document.head.append(meta);
    globalThis.violations = 0;
    document.addEventListener('securitypolicyviolation', () => globalThis.violations++);
    // In a task of its own: what the debugger evaluates is exempt from the policy.
    globalThis.backends = new Promise((resolve) => setTimeout(() => resolve(harness.backendsOfMany(2))));
  });
  expect(await page.evaluate(() => globalThis.backends)).toEqual(['typescript']);
  await page.waitForFunction(() => globalThis.violations > 0);
  expect(await page.evaluate(() => globalThis.violations)).toBe(1);
});
