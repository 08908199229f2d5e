// Runs in the page, before the viewer does.

/**
 * Adds `globalThis.probe`, which reads the view's pixels at a fraction of a screenshot's cost, knows when drawing has
 * ended, and can take over the clock.
 */
export function installProbe(paused) {
  const request = requestAnimationFrame;
  const cancel = cancelAnimationFrame;
  const decode = createImageBitmap;
  const { getContext } = HTMLCanvasElement.prototype;
  const nextFrame = () => new Promise((resolve) => request(resolve));
  /** Frames that the viewer has asked for, and images that it is decoding. */
  const pending = new Set();

  const probe = {
    /** Milliseconds. Once a test sets it, frames carry this time. */
    clock: undefined,
    async frames(count) {
      for (let frame = 0; frame < count; frame++) await nextFrame();
    },
    async idle() {
      do await nextFrame();
      while (pending.size > 0);
    },
    /** What was last drawn, at `scale` times the size that it has on the page, as RGBA in base 64. */
    async pixels(scale) {
      const view = document.querySelector('canvas');
      const [width, height] = [view.clientWidth, view.clientHeight].map((side) => Math.round(side * scale));
      const copy = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
      copy.drawImage(view, 0, 0, width, height);
      const reader = new FileReader();
      reader.readAsDataURL(new Blob([copy.getImageData(0, 0, width, height).data]));
      await new Promise((resolve) => reader.addEventListener('load', resolve));
      return { width, height, base64: reader.result.split(',')[1] };
    },
  };
  globalThis.probe = probe;
  globalThis.requestAnimationFrame = (callback) => {
    const frame = request((now) => {
      pending.delete(frame);
      callback(probe.clock ?? now);
    });
    pending.add(frame);
    return frame;
  };
  globalThis.cancelAnimationFrame = (frame) => {
    pending.delete(frame);
    cancel(frame);
  };
  globalThis.createImageBitmap = (...args) => {
    const decoding = decode(...args).finally(() => pending.delete(decoding));
    pending.add(decoding);
    return decoding;
  };
  HTMLCanvasElement.prototype.getContext = function (kind, options) {
    return getContext.call(this, kind, { ...options, preserveDrawingBuffer: true });
  };
  if (paused)
    addEventListener('DOMContentLoaded', () => document.querySelector('[aria-label=Pause]').click());
}
