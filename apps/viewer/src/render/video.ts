import { frameRate, playing, rangeEnd, rangeStart, seek, speed, time } from '../state/timeline';
import { asTask } from '../state/work/background';
import type { Container } from './encode-video';
import { withView } from './viewport';

/** Frames per second. A faster clip gives every second or third frame. */
const FASTEST = 60.5;

/** The timeline's range as a video, both ends included, at the playback speed. Undefined if the user cancels. */
export function captureVideo(container: Container): Promise<Blob | undefined> {
  return asTask({ title: 'Making a video', isModal: true }, async (signal, onProgress) => {
    if (typeof VideoEncoder === 'undefined')
      throw new Error('making a video needs WebCodecs: a current browser, and a page on HTTPS or localhost');
    const { encodeVideo } = await import('./encode-video');
    const rate = frameRate.value / Math.ceil(frameRate.value / FASTEST);
    const [start, step] = [rangeStart.value, speed.value / rate];
    const frameCount = Math.round((rangeEnd.value - start) / step) + 1;
    const before = { time: time.value, playing: playing.value };
    playing.value = false;
    try {
      return await withView((drawView) => {
        const draw = (frame: number): HTMLCanvasElement => {
          onProgress({ done: frame, total: frameCount });
          seek(start + frame * step);
          return drawView();
        };
        return encodeVideo({ frameRate: rate, frameCount, draw }, container, signal);
      });
    } finally {
      seek(before.time);
      playing.value = before.playing;
    }
  });
}
