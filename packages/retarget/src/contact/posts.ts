import type { Barrier } from './goals';
import type { Push } from './step';

/** A barrier at one point of the surface, with its latest push. */
export interface Post extends Push {
  readonly barrier: Barrier;
  readonly index: number;
  row: number;
  error: number;
  weight: number;
  isIdle: boolean;
}

/** The barriers that stand at one beat. One that a step overshoots must stay, or the next would fall back through it. */
export class Posts {
  private posts: Post[] = [];

  /** @param key the nearest */
  constructor(private readonly key: number) {}

  /** Those that still push. */
  standing(): readonly Post[] {
    if (this.posts.some(({ isIdle }) => isIdle)) this.posts = this.posts.filter(({ isIdle }) => !isIdle);
    return this.posts;
  }

  raise(barrier: Barrier, index: number): void {
    if (this.standing().some((post) => post.index === index && post.barrier === barrier)) return;
    this.posts.push({ barrier, index, key: this.key, row: 0, error: NaN, weight: NaN, isIdle: false });
  }
}
