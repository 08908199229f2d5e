import { computed, effect, signal } from '@preact/signals';
import { type vec2, vec3 } from 'gl-matrix';
import { aimCamera, viewSize } from '../state/camera/camera';
import { project } from '../state/camera/picking';
import { asError } from '../state/notice';
import { report } from '../state/notices';
import type { Actor } from '../state/stage/actor';
import { type PosedActor, posedOf } from '../state/stage/posed-actor';
import { lineup, visibleActors } from '../state/stage/stage';
import { advance, running, time } from '../state/timeline';
import { FrameMeter } from './frame-meter';
import type { GL } from './program';
import { Renderer } from './renderer';
import { skinnerDifference } from './skinner-difference';
import { texturesLoaded } from './textures';

export const viewportStatus = signal<'ready' | 'lost' | 'unsupported'>('ready');

/** Where each actor of a lineup stands in the view, in CSS pixels, as of the last frame. */
export const lineupSpots = signal<readonly (vec2 | undefined)[]>([]);

const cast = computed(() => visibleActors.value.map(posedOf));

function spotUnder(posed: PosedActor): vec2 | undefined {
  const point = posed.jointPosition(posed.actor.trunk.value.joint, vec3.create());
  point[1] = 0;
  return project(point);
}

/** Draws every frame while playing. Paused, it draws only when something that the last frame read has changed. */
class Viewport {
  /** While it is lent out, it draws only when told to, and keeps its size. */
  #isLent = false;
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

  measure(): void {
    if (!this.#isLent)
      viewSize.value = { width: this.canvas.clientWidth || 1, height: this.canvas.clientHeight || 1 };
  }

  async lendTo<Value>(work: () => Promise<Value>): Promise<Value> {
    this.#isLent = true;
    try {
      return await work();
    } finally {
      this.#isLent = false;
      this.#lastFrame = NaN;
      this.measure();
      this.request();
    }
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
    if (gl.isContextLost() || this.#isLent) return;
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
      if (lineup.value) lineupSpots.value = cast.value.map(spotUnder);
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
  const measure = (): void => viewport?.measure();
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

/**
 * Lends the view to `work`, with every texture loaded. Each call of `draw` shows the stage at the timeline's time with
 * every pixel; the canvas must be read before anything is awaited.
 */
export async function withView<Value>(
  work: (draw: () => HTMLCanvasElement) => Promise<Value>,
): Promise<Value> {
  const lent = viewport;
  const missing = new Error('there is no 3D view to take a picture of');
  if (!lent) throw missing;
  const draw = (): HTMLCanvasElement => {
    if (viewportStatus.value !== 'ready') throw missing;
    lent.draw(Infinity);
    return lent.canvas;
  };
  draw();
  await texturesLoaded();
  return lent.lendTo(() => work(draw));
}

/** The view as a PNG. */
export async function capturePicture(): Promise<Blob> {
  const blob = await withView((draw) => new Promise<Blob | null>((resolve) => draw().toBlob(resolve)));
  if (!blob) throw new Error('the browser could not make a PNG of the view');
  return blob;
}

/** The farthest that the CPU and GPU skinners put any vertex of an actor apart in its present pose, in metres. */
export function measureSkinners(actor: Actor): number {
  if (!viewport) throw new Error('measuring the GPU needs WebGL2');
  return skinnerDifference(viewport.gl, posedOf(actor)) * actor.space.value.metersPerUnit;
}
