import { effect, signal, untracked } from '@preact/signals';
import { vec3 } from 'gl-matrix';
import type { Actor } from '../state/actor';
import { following, orbit, viewSize } from '../state/camera';
import { frameStats } from '../state/display';
import { figureOf } from '../state/figure';
import { attempt } from '../state/notices';
import { selected, selectedJoint, visibleActors } from '../state/stage';
import { advance, running, time } from '../state/timeline';
import { type GL, tally } from './program';
import { Renderer } from './renderer';
import { skinnerDifference } from './skinner-difference';

export const viewportStatus = signal<'ready' | 'lost' | 'unsupported'>('ready');

/** While playing, frames slower than this many milliseconds are drawn with fewer pixels. */
const SLOW_FRAME = 70;

/** Draws a frame whenever something that the last frame read has changed, and at no other time. */
class Viewport {
  #renderer: Renderer;
  #unwatch = (): void => {};
  #requested = false;
  #inFlight: WebGLSync | null = null;
  /** When the last frame was drawn, if the clock was running then. */
  #lastFrame?: number;
  #frameTime = 16;
  #resolution = 1;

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
    this.#unwatch();
    const interval = this.#lastFrame === undefined ? 0 : Math.min(now - this.#lastFrame, 1000);
    if (running.value) advance(interval / 1000);
    this.#lastFrame = running.value ? now : undefined;
    if (interval > 0) this.#adapt(interval);
    this.#watch(() => this.draw(running.value ? interval / 1000 : Infinity));
    frameStats.value = { milliseconds: this.#frameTime, drawCalls: tally.drawCalls };
    gl.deleteSync(this.#inFlight);
    this.#inFlight = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    if (running.value) this.request();
  };

  #watch(draw: () => void): void {
    let drawn = false;
    this.#unwatch = effect(() => {
      if (drawn) this.request();
      else attempt(draw);
      drawn = true;
    });
  }

  #adapt(interval: number): void {
    this.#frameTime += (interval - this.#frameTime) * 0.15;
    const factor = this.#frameTime > SLOW_FRAME ? 0.97 : this.#frameTime < SLOW_FRAME / 3 ? 1.01 : 1;
    this.#resolution = Math.max(0.5, Math.min(1, this.#resolution * factor));
  }

  /** @param elapsed seconds since the last frame; infinite for a still, which gets every pixel */
  draw(elapsed: number): void {
    const { canvas } = this;
    const density =
      Math.min(devicePixelRatio, 2) * (elapsed === Infinity ? 1 : Math.round(this.#resolution * 4) / 4);
    const width = Math.ceil(viewSize.value.width * density);
    const height = Math.ceil(viewSize.value.height * density);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const figures = visibleActors.value.map((actor) => figureOf(actor).seek(time.value, elapsed));
    if (following.value && selected.value && selectedJoint.value !== undefined) {
      const target = figureOf(selected.value).jointPosition(selectedJoint.value, vec3.create());
      orbit.value = { ...untracked(() => orbit.value), target };
    }
    this.#renderer.draw(figures);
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
  return skinnerDifference(viewport.gl, figureOf(actor)) * actor.metersPerUnit.value;
}
