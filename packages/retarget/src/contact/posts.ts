import type { Barrier } from './goals';

/** A barrier at one point of the surface. */
export interface Post {
  readonly barrier: Barrier;
  readonly point: number;
  isIdle: boolean;
}

/** The barriers that stand at one beat. One that a step overshoots must stay, or the next would fall back through it. */
export class Posts {
  private posts: Post[] = [];

  /** Those that still push. */
  standing(): readonly Post[] {
    if (this.posts.some(({ isIdle }) => isIdle)) this.posts = this.posts.filter(({ isIdle }) => !isIdle);
    return this.posts;
  }

  raise(barrier: Barrier, point: number): void {
    if (this.standing().some((post) => post.point === point && post.barrier === barrier)) return;
    this.posts.push({ barrier, point, isIdle: false });
  }
}
