import { expect, test } from 'vitest';
import { changed } from './pixels';
import { castFile, demoFiles, file, post } from './samples';
import { useViewer } from './viewer';

const start = useViewer();
const [child, giant, walker] = ['child', 'giant', 'walker'].map(castFile);
const [stroll] = demoFiles(/bvh/);

/** The clip that each character plays. */
async function playing(viewer) {
  const clips = {};
  for (const name of await viewer.names()) {
    await viewer.choose(name);
    [clips[name]] = await viewer.page.locator('.clip [aria-pressed=true] span').allTextContents();
  }
  return clips;
}

test('humanoids with no clip take up the motion that comes with them, and one click undoes it', async () => {
  const viewer = await start([child, giant, walker, stroll]);
  const news = viewer.page.locator('.news p');
  expect(await news.textContent()).toBe('Playing stroll on child and giant.');
  expect(await playing(viewer)).toEqual({
    child: 'stroll',
    giant: 'stroll',
    walker: 'idle',
    stroll: 'stroll',
  });
  for (const name of ['walker', 'stroll']) await viewer.click(`Hide ${name}`);
  const first = await viewer.still();
  await viewer.field('Frame').fill('16');
  expect(changed(first, await viewer.still())).toBeGreaterThan(2000);

  await viewer.click('Undo');
  expect(await playing(viewer)).toEqual({ walker: 'idle', stroll: 'stroll' });
  await viewer.open([post('post.bvh', 1)]);
  expect([await news.count(), (await playing(viewer)).child]).toEqual([0, undefined]);
});

test('so they do when the motion or the humanoid comes later', async () => {
  const viewer = await start([child, post('post.bvh', 1)]);
  expect(await playing(viewer)).toEqual({ post: 'post' });
  await viewer.open([stroll]);
  expect((await playing(viewer)).child).toBe('stroll');
  await viewer.open([file('amble.bvh', stroll.buffer.toString().replace(/Time: .*/, 'Time: 0.05'))]);
  await viewer.open([giant]);
  expect(await playing(viewer)).toMatchObject({ child: 'amble', giant: 'amble' });
});

test('one click plays any motion on all characters that can take it', async () => {
  const viewer = await start([child, walker, stroll, post('post.bvh', 1)]);
  const before = await playing(viewer);
  await viewer.choose('walker');
  await viewer.work(() => viewer.click('Play wave on all characters'));
  expect(await viewer.page.locator('.news p').textContent()).toBe(
    'Playing walker: wave on child and stroll. For post, pair the joints under Borrow a motion.',
  );
  expect(await playing(viewer)).toEqual({ child: 'wave', walker: 'wave', stroll: 'wave', post: 'post' });
  await viewer.click('Undo');
  expect(await playing(viewer)).toEqual(before);
});
