import { computed, effect, signal } from '@preact/signals';
import { aimCamera, viewSize } from '../state/camera/camera';
import { asError } from '../state/notice';
import { report } from '../state/notices';
import type { Actor } from '../state/stage/actor';
import { posedOf } from '../state/stage/posed-actor';
import { visibleActors } from '../state/stage/stage';
import { advance, running, time } from '../state/timeline';
import { FrameMeter } from './frame-meter';
import type { GL } from './program';
import { Renderer } from './renderer';
import { skinnerDifference } from './skinner-difference';

export const viewportStatus = signal<'ready' | 'lost' | 'unsupported'>('ready');

const cast = computed(() => visibleActors.value.map(posedOf));

/** Draws every frame while playing. Paused, it draws only when something that the last frame read has changed. */
class Viewport {
  readonly #meter = new FrameMeter();
  #renderer: Renderer;
  #unwatch?: () => void;
  #requested = false;
  #inFlight: WebGLSync | null = null;
  /** When the last frame was drawn; NaN if the clock was not running then. */
  #lastFrame = NaN;

  constructor(
    readonly canvas: HTMLCanvasElement,
    readonly gl: GL,
  ) {
    this.#renderer = new Renderer(gl, this.request);
  }

  /** Must come while the context is lost: deleting its objects after it is restored is an error. */
  release(): void {
    this.#renderer.dispose();
    this.#inFlight = null;
  }

  restore(): void {
    this.#renderer = new Renderer(this.gl, this.request);
    this.request();
  }

  readonly request = (): void => {
    if (!this.#requested) requestAnimationFrame(this.#frame);
    this.#requested = true;
  };

  readonly #frame = (now: number): void => {
    const { gl } = this;
    this.#requested = false;
    if (gl.isContextLost()) return;
    // Queueing frames behind a slow one would make the whole page lag.
    if (this.#inFlight && gl.getSyncParameter(this.#inFlight, gl.SYNC_STATUS) !== gl.SIGNALED) {
      this.request();
      return;
    }
    this.#unwatch?.();
    this.#unwatch = undefined;
    const interval = now - this.#lastFrame || 0;
    // A tab that was hidden goes on from where it stopped.
    const elapsed = Math.min(interval / 1000, 1);
    if (running.value) advance(elapsed);
    const start = performance.now();
    if (running.value) this.draw(elapsed);
    else this.#drawAndWatch();
    this.#meter.record(running.value ? interval : 0, performance.now() - start);
    this.#lastFrame = running.value ? now : NaN;
    gl.deleteSync(this.#inFlight);
    this.#inFlight = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    if (running.value) this.request();
  };

  #drawAndWatch(): void {
    let drawn = false;
    this.#unwatch = effect(() => {
      if (drawn || running.value) this.request();
      else this.draw(Infinity);
      drawn = true;
    });
  }

  /** @param elapsed seconds since the last frame; infinite for a still, which gets every pixel */
  draw(elapsed: number): void {
    const { canvas } = this;
    const density = Math.min(devicePixelRatio, 2) * (elapsed === Infinity ? 1 : this.#meter.resolution);
    const width = Math.ceil(viewSize.value.width * density);
    const height = Math.ceil(viewSize.value.height * density);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    try {
      for (let i = 0; i < cast.value.length; i++) cast.value[i].seek(time.value, elapsed);
      aimCamera(elapsed);
      this.#renderer.draw(cast.value);
    } catch (error) {
      report([asError(error)]);
    }
  }
}

let viewport: Viewport | undefined;

/** Keeps `canvas` showing the stage, through resizing and context loss, until `signal` aborts. */
export function startViewport(canvas: HTMLCanvasElement, signal: AbortSignal): void {
  const gl = canvas.getContext('webgl2', { alpha: false });
  if (!gl) {
    viewportStatus.value = 'unsupported';
    return;
  }
  viewport = new Viewport(canvas, gl);
  const measure = (): void => {
    viewSize.value = { width: canvas.clientWidth || 1, height: canvas.clientHeight || 1 };
  };
  const observer = new ResizeObserver(measure);
  observer.observe(canvas);
  signal.addEventListener('abort', () => observer.disconnect());
  const lose = (event: Event): void => {
    event.preventDefault();
    viewport?.release();
    viewportStatus.value = 'lost';
  };
  const restore = (): void => {
    viewport?.restore();
    viewportStatus.value = 'ready';
  };
  canvas.addEventListener('webglcontextlost', lose, { signal });
  canvas.addEventListener('webglcontextrestored', restore, { signal });
  measure();
  viewport.request();
}

/** The view as a PNG. */
export function capturePicture(): Promise<Blob> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error('there is no 3D view to take a picture of'));
    if (!viewport || viewportStatus.value !== 'ready') return fail();
    viewport.draw(Infinity);
    viewport.canvas.toBlob((blob) => (blob ? resolve(blob) : fail()));
  });
}

/** The farthest that the CPU and GPU skinners put any vertex of an actor apart in its present pose, in metres. */
export function measureSkinners(actor: Actor): number {
  if (!viewport) throw new Error('measuring the GPU needs WebGL2');
  return skinnerDifference(viewport.gl, posedOf(actor)) * actor.space.value.metersPerUnit;
}
