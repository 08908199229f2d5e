import { ALL_FORMATS, BufferSource, EncodedPacketSink, Input } from 'mediabunny';
import { expect, test } from 'vitest';
import { find, isBlue } from './pixels';
import { post } from './samples';
import { useViewer } from './viewer';

const start = useViewer();

/** Runs in the page: plays a video to each time, and returns the middle column of what is blue there. */
async function blueColumns([bytes, times]) {
  const video = Object.assign(document.createElement('video'), {
    src: URL.createObjectURL(new Blob([Uint8Array.from(bytes)])),
  });
  const once = (name) => new Promise((resolve) => video.addEventListener(name, resolve, { once: true }));
  await once('loadeddata');
  const { videoWidth: width, videoHeight: height } = video;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  const columns = [];
  for (const time of times) {
    video.currentTime = time;
    await once('seeked');
    // On a busy machine, the new frame may not be ready to draw until the page has been painted.
    for (let paint = 0; paint < 2; paint++) await new Promise(requestAnimationFrame);
    context.drawImage(video, 0, 0);
    const row = context.getImageData(0, height >> 1, width, 1).data;
    const blue = [...Array(width).keys()].filter((x) => row[x * 4 + 2] > row[x * 4] + 60);
    columns.push((blue[0] + blue.at(-1)) / 2);
  }
  return columns;
}

test('a video holds each frame of the range, and is the same from a slow machine', async () => {
  const viewer = await start([post('post.bvh', 8, { seconds: 1 })]);
  const expected = [];
  for (const frame of ['2', '3', '4', '5', '6']) {
    await viewer.field('Frame').fill(frame);
    expected.push(find(await viewer.still(), isBlue).x);
    if (frame === '2' || frame === '6') await viewer.page.keyboard.press(frame === '2' ? 'i' : 'o');
  }
  expect(expected[1] - expected[0]).toBeGreaterThan(8);
  await viewer.field('Frame').fill('3');
  await viewer.click('Export');
  const loadsMuxer = () =>
    viewer.page.evaluate(() => performance.getEntries().some(({ name }) => /encode-video/.test(name)));
  expect(await loadsMuxer()).toBe(false);

  const videos = [await viewer.download('Save WebM'), await viewer.download('Save MP4')];
  for (const { name, buffer } of videos) {
    const input = new Input({ source: new BufferSource(buffer), formats: ALL_FORMATS });
    const times = [];
    for await (const { timestamp } of new EncodedPacketSink(await input.getPrimaryVideoTrack()).packets())
      times.push(timestamp);
    expect([(await input.getFormat()).mimeType, times.sort()]).toEqual([
      `video/${name.split('.')[1]}`,
      [0, 0.1, 0.2, 0.3, 0.4],
    ]);
    const columns = await viewer.page.evaluate(blueColumns, [[...buffer], times.map((time) => time + 0.05)]);
    for (const [i, column] of columns.entries()) expect(Math.abs(column - expected[i]), name).toBeLessThan(3);
  }
  expect([await loadsMuxer(), await viewer.field('Frame').inputValue()]).toEqual([true, '3']);

  await viewer.page.evaluate(() => {
    const { clear } = WebGL2RenderingContext.prototype;
    WebGL2RenderingContext.prototype.clear = function (mask) {
      for (const end = performance.now() + 40; performance.now() < end; );
      clear.call(this, mask);
    };
  });
  expect((await viewer.download('Save WebM')).buffer.equals(videos[0].buffer)).toBe(true);
});

test('making a video can be cancelled, and the view goes on', async () => {
  const viewer = await start([post('post.bvh', 0.02, { seconds: 600 })]);
  const first = find(await viewer.still(), isBlue).x;
  await viewer.click('Export');
  await viewer.click('Save WebM');
  await viewer.page.locator('progress[value]').waitFor();
  await viewer.click('Cancel');
  await viewer.page.locator('.task').waitFor({ state: 'detached' });
  await viewer.field('Frame').fill('6000');
  expect(find(await viewer.still(), isBlue).x).toBeGreaterThan(first + 50);
});
