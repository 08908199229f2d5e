/** The keys of a span that are still being solved. The others stay as they are, and cost no time. */
export class OpenKeys {
  private readonly flags: Uint8Array;

  /** @param reach how many keys to either side feel a change */
  constructor(
    readonly count: number,
    readonly reach: number,
  ) {
    this.flags = new Uint8Array(count);
  }

  /** In order. */
  list(): number[] {
    const keys: number[] = [];
    for (let key = 0; key < this.count; key++) if (this.flags[key] === 1) keys.push(key);
    return keys;
  }

  has(key: number): boolean {
    return key >= 0 && key < this.count && this.flags[key] === 1;
  }

  /** Whether a key or its neighbour is open. */
  isNear(key: number): boolean {
    return this.has(key - 1) || this.has(key) || this.has(key + 1);
  }

  setAll(isOpen: boolean): void {
    this.flags.fill(Number(isOpen));
  }

  openAround(key: number): void {
    this.flags.fill(1, Math.max(0, key - this.reach), key + this.reach + 1);
  }
}
