import { exec } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { launchBrowser } from '@ossein/testing';
import { publint } from 'publint';
import { build, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { publishedPackages, root } from './repository';
import { viewedPage } from './view';

const project = mkdtempSync(join(tmpdir(), 'ossein-consumer-'));
const tarball = ({ name, version }) =>
  join(project, 'vendor/ossein', `${name.replace('@', '').replace('/', '-')}-${version}.tgz`);
const userEnv = {
  ...process.env,
  NODE_PATH: undefined,
  npm_config_audit: 'false',
  npm_config_prefer_offline: 'true',
};
const shell = async (command, cwd = project) =>
  (await promisify(exec)(command, { cwd, env: userEnv })).stdout;

beforeAll(async () => {
  const { devDependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const dependencies = Object.fromEntries(
    ['three', '@types/three', '@types/node'].map((name) => [name, devDependencies[name]]),
  );
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, dependencies }));
  cpSync(join(root, 'test/consumer'), project, { recursive: true });
  cpSync(join(root, 'test/released'), join(project, 'released'), { recursive: true });
  cpSync(join(root, 'fixtures/demo'), join(project, 'demo'), { recursive: true });
  await shell(`pnpm exec tsx scripts/pack/install-into.ts --no-build "${project}"`, root);
});

afterAll(() => rmSync(project, { recursive: true, force: true }));

describe.each(publishedPackages.map(({ manifest }) => [manifest.name, manifest]))('%s', (name, manifest) => {
  test('ships its licence and README, and passes publint', async () => {
    const pkgDir = join(project, 'node_modules', name);
    expect(['LICENSE', 'README.md'].filter((file) => !existsSync(join(pkgDir, file)))).toEqual([]);
    expect((await publint({ pkgDir, pack: false, level: 'warning' })).messages).toEqual([]);
  });

  test('has a README and a manual whose links lead somewhere', () => {
    const folder = join(project, 'node_modules', name);
    const pages = readdirSync(folder, { recursive: true }).filter((path) =>
      /^(README|manual.*)\.md$/.test(path),
    );
    const targets = pages.flatMap((page) =>
      [...readFileSync(join(folder, page), 'utf8').matchAll(/\]\((?!https?:)([^)#\s]+)[#)]/g)].map(
        ([, link]) => join(folder, dirname(page), link),
      ),
    );
    expect(targets).not.toEqual([]);
    expect(targets.filter((path) => !existsSync(path))).toEqual([]);
  });

  if (manifest.exports) {
    test('is free of side effects, so that bundlers drop what is unused', () => {
      expect(manifest.sideEffects).toBe(false);
    });

    test('passes Are the Types Wrong', async () => {
      const report = await shell(`pnpm exec attw --no-color "${tarball(manifest)}"`, root).catch(
        (error) => error.stdout,
      );
      expect(report).toContain('No problems found');
    });
  }
});

test.each(['import', 'require'])('a Node script converts and skins, by %s', async (how) => {
  expect(JSON.parse(await shell(`node script.cjs ${how}`))).toEqual({
    clip: 'walk',
    texture: 'image/png',
    backend: 'simd',
  });
});

test('programs written for released versions still compile and run', async () => {
  const faults = await shell(`pnpm exec tsc -p "${join(project, 'released')}"`, root).catch(
    (error) => error.stdout,
  );
  expect(faults).toBe('');
  for (const program of ['libraries', 'command']) await shell(`node released/0.1.0/${program}.mjs`);
});

test('a Vite page converts and skins', async () => {
  const config = { root: project, configFile: false, logLevel: 'error' };
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  expect(await page.locator('output').textContent()).toBe('gltf stroll simd');
});

test('the command converts, and serves the viewer', async () => {
  await shell('npx --no ossein convert demo/stroll.bvh -o stroll.glb');
  expect(readFileSync(join(project, 'stroll.glb'), 'latin1').slice(0, 4)).toBe('glTF');

  const command = join(project, 'node_modules/ossein/dist/ossein.js');
  expect(await viewedPage(command, ['view', 'stroll.glb'], project)).toContain('<title>Ossein');
});
