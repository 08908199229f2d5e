import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Outputs, openBatch, openPaths, planBatches } from '@ossein/io/node';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { file, meshText, png, RED } from '../samples';

// Windows refuses things that no other system can be made to.
vi.mock('node:fs', async (original) => {
  const real = await original();
  const realpathSync = Object.assign((...args) => real.realpathSync(...args), {
    native: vi.fn(real.realpathSync.native),
  });
  return { ...real, realpathSync, renameSync: vi.fn(real.renameSync), linkSync: vi.fn(real.linkSync) };
});
afterEach(() => void vi.resetAllMocks());

const refuse = (code) => () => {
  throw Object.assign(new Error(code), { code });
};

function folderOf(files) {
  const root = fs.mkdtempSync(join(tmpdir(), 'ossein-'));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true });
    fs.writeFileSync(join(root, path), content);
  }
  return root;
}
const textureOf = ({ characters }) => characters[0].model.meshes[0].material.colorTexture?.name;

test('where the system cannot resolve a path, textures are still found, and links still not followed out', async () => {
  const root = folderOf({ 'a/a.md5mesh': meshText(), 'a/skin.png': png(RED), 'b/b.md5mesh': meshText() });
  fs.symlinkSync(join(root, 'a/skin.png'), join(root, 'b/skin.png'));
  fs.realpathSync.native.mockImplementation(refuse('EISDIR'));
  expect([
    textureOf(await openPaths([join(root, 'a')])),
    textureOf(await openPaths([join(root, 'b')])),
  ]).toEqual(['skin.png', undefined]);
  expect(fs.realpathSync.native).toHaveBeenCalled();
});

test.each(['links', 'no links'])(
  'a rename that is refused midway changes nothing, on a disk with %s',
  async (disk) => {
    const root = folderOf({ 'a.md5mesh': 'old', 'a.md5anim': 'old' });
    const { renameSync } = await vi.importActual('node:fs');
    fs.renameSync.mockImplementation((from, to) =>
      to.endsWith('.md5anim') ? refuse('EPERM')() : renameSync(from, to),
    );
    if (disk === 'no links') fs.linkSync.mockImplementation(refuse('ENOTSUP'));
    const files = ['a.md5mesh', 'a.tga', 'a.md5anim'].map((name) => file(join(root, name), 'new'));
    await expect(new Outputs({ force: true }).write(files)).rejects.toMatchObject({
      code: 'cannot-write',
      file: files[2].path,
    });
    expect(fs.readdirSync(root).map((name) => [name, fs.readFileSync(join(root, name), 'utf8')])).toEqual([
      ['a.md5anim', 'old'],
      ['a.md5mesh', 'old'],
    ]);
  },
);

test("a mod's materials reach across the folder that was named, and no farther", async () => {
  const root = folderOf({
    'models/md5/imp.md5mesh': meshText({ shader: 'models/imp' }),
    'materials/a.mtr': 'models/imp { diffusemap textures/leather }',
    'textures/leather.png': png(RED),
  });
  const [batch] = planBatches([root], 'out').batches;
  const opened = [await openPaths([root]), await openBatch(batch), await openPaths([join(root, 'models')])];
  expect(opened.map(textureOf)).toEqual(['leather.png', 'leather.png', undefined]);
  expect(opened[1].characters[0].output).toBe(join('out/models/md5/imp'));
});
