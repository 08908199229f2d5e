import { type Clip, clipDuration } from '../model/clip';
import type { Pose } from '../model/pose';
import { Playhead, sampleAt } from './sample';

/** How a `Player` starts. */
export interface PlayerOptions {
  /** Whether to wrap at the ends, or else stop and hold the last frame. Default true. */
  readonly loop?: boolean;
  /** 1 by default; negative plays in reverse. */
  readonly speed?: number;
  /** Seconds at which to start. By default the clip's start, or its end in reverse. */
  readonly time?: number;
}

/** A clock over one clip. It starts out playing, and moves only when `update` is called. */
export class Player {
  readonly duration: number;
  loop: boolean;
  speed: number;
  #time = 0;
  #playing = true;
  readonly #playhead = new Playhead();

  constructor(
    readonly clip: Clip,
    { loop = true, speed = 1, time }: PlayerOptions = {},
  ) {
    this.duration = clipDuration(clip);
    this.loop = loop;
    this.speed = speed;
    this.seek(time ?? this.#start);
  }

  /** Seconds, from 0 to `duration`. */
  get time(): number {
    return this.#time;
  }

  get playing(): boolean {
    return this.#playing;
  }

  /** Whether a clip that does not loop stands at the end that it was heading for. */
  get finished(): boolean {
    return !this.loop && (this.speed < 0 ? this.#time <= 0 : this.#time >= this.duration);
  }

  get #start(): number {
    return this.speed < 0 ? this.duration : 0;
  }

  /** Resumes; a finished clip starts over. */
  play(): void {
    if (this.finished) this.#time = this.#start;
    this.#playing = true;
  }

  /** Holds the time where it is. */
  pause(): void {
    this.#playing = false;
  }

  /** Pauses and goes back to the start. */
  stop(): void {
    this.pause();
    this.#time = this.#start;
  }

  /** Jumps to a time in seconds, clamped to the clip. */
  seek(time: number): void {
    this.#time = time > 0 ? Math.min(time, this.duration) : 0;
  }

  /** Advances by `seconds` times the speed. Returns how often the clip wrapped, negative in reverse. */
  update(seconds: number): number {
    const time = this.#time + seconds * this.speed;
    if (!this.#playing || !Number.isFinite(time)) return 0;
    const wraps = this.loop && this.duration > 0 && time !== this.#time;
    const laps = wraps ? Math.floor(time / this.duration) : 0;
    this.#time = Math.max(0, Math.min(time - laps * this.duration, this.duration));
    if (this.finished) this.#playing = false;
    return laps;
  }

  /** Writes the current pose to `out`. */
  sample(out: Pose): Pose {
    this.#playhead.frame = this.#time * this.clip.frameRate;
    return sampleAt(this.clip, this.#playhead, out);
  }
}
