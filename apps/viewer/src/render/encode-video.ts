// Loaded only when a video is asked for.
import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  type VideoCodec,
  WebMOutputFormat,
} from 'mediabunny';

export type Container = 'mp4' | 'webm';

/** The most widely played first. */
const CODECS: Record<Container, VideoCodec[]> = { mp4: ['avc', 'vp9', 'av1'], webm: ['vp9', 'vp8', 'av1'] };

export interface Film {
  readonly frameRate: number;
  readonly frameCount: number;
  /** Draws one frame. All are the same size. */
  draw(frame: number): HTMLCanvasElement;
}

/** Encodes every frame at its own time, however long each takes to draw. Undefined if `signal` aborts. */
export async function encodeVideo(
  film: Film,
  container: Container,
  signal: AbortSignal,
): Promise<Blob | undefined> {
  const { frameRate, frameCount } = film;
  const first = film.draw(0);
  // Encoders store colour for pairs of pixels, so they need even sides.
  const [width, height] = [first.width, first.height].map((side) => Math.max(2, side - (side % 2)));
  const quality = new Quality('very-high');
  const codec = await getFirstEncodableVideoCodec(CODECS[container], { width, height, quality });
  if (!codec) throw new Error(`this browser cannot encode ${width} × ${height} video as .${container}`);

  const format =
    container === 'mp4' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { alpha: false });
  const source = new CanvasSource(canvas, { codec, quality, latencyMode: 'quality' });
  // Without its date, the same frames give the same bytes.
  output.setMetadataTags({ creationTime: null });
  output.addVideoTrack(source, { frameRate });
  try {
    await output.start();
    for (let frame = 0; frame < frameCount; frame++) {
      context?.drawImage(film.draw(frame), 0, 0);
      await source.add(frame / frameRate, 1 / frameRate);
      // Lets the page show progress, and hear a click on Cancel. Unlike a timer, this is not slowed in a hidden tab.
      await new Promise((resolve) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = resolve;
        port2.postMessage(undefined);
      });
      if (signal.aborted) return undefined;
    }
    await output.finalize();
  } finally {
    if (output.state !== 'finalized') await output.cancel();
  }
  return new Blob([output.target.buffer ?? ''], { type: format.mimeType });
}
