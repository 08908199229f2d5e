/** Questions about a hierarchy. Joint -1 stands above the roots. Parents need not come first. */
export class Tree {
  private readonly lists: number[][];

  constructor(readonly parents: Int32Array) {
    this.lists = Array.from({ length: parents.length + 1 }, () => []);
    for (const [joint, parent] of parents.entries()) this.lists[parent + 1].push(joint);
  }

  /** With some joints given other parents. */
  rehung(parents: ReadonlyMap<number, number>): Tree {
    return new Tree(this.parents.map((parent, joint) => parents.get(joint) ?? parent));
  }

  children(joint: number): readonly number[] {
    return this.lists[joint + 1];
  }

  /** Whether `joint` is `ancestor` or hangs from it. */
  holds(ancestor: number, joint: number): boolean {
    let at = joint;
    while (at >= 0 && at !== ancestor) at = this.parents[at];
    return at === ancestor;
  }

  commonAncestor(a: number, b: number): number {
    let at = a;
    while (!this.holds(at, b)) at = this.parents[at];
    return at;
  }

  /** The joints below `ancestor` down to and including `joint`. */
  path(ancestor: number, joint: number): number[] {
    const path: number[] = [];
    for (let at = joint; at >= 0 && at !== ancestor; at = this.parents[at]) path.push(at);
    return path.reverse();
  }

  /** `joint` and all below it, parents first. */
  subtree(joint: number): number[] {
    const joints = [joint];
    for (const next of joints) for (const child of this.children(next)) joints.push(child);
    return joints;
  }
}
