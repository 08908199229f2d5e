/** Resources that are made on first use, and freed once a frame goes by without them. */
export class Cache<Key, Value extends { dispose(): void }> {
  readonly #entries = new Map<Key, { value: Value; used: boolean }>();

  constructor(readonly create: (key: Key) => Value) {}

  get(key: Key): Value {
    let entry = this.#entries.get(key);
    if (!entry) {
      entry = { value: this.create(key), used: true };
      this.#entries.set(key, entry);
    }
    entry.used = true;
    return entry.value;
  }

  dispose(): void {
    for (const { value } of this.#entries.values()) value.dispose();
    this.#entries.clear();
  }

  /** Frees what has not been asked for since the last sweep. */
  sweep(): void {
    for (const [key, entry] of this.#entries) {
      if (!entry.used) {
        entry.value.dispose();
        this.#entries.delete(key);
      }
      entry.used = false;
    }
  }
}
