// The kernel allocates nothing. Its arrays and records are addresses in memory that src/kernel/heap.ts has handed out.

export type Singles = StaticArray<f32>;
export type Doubles = StaticArray<f64>;
export type Integers = StaticArray<i32>;
export type Flags = StaticArray<bool>;

/** Records side by side. */
@unmanaged
export class List<T> {
  @inline
  @operator('[]')
  at(i: i32): T {
    return changetype<T>(changetype<usize>(this) + <usize>i * offsetof<T>());
  }
}

/** The rest of an array, from an index on. */
export function from<T>(array: StaticArray<T>, first: i32): StaticArray<T> {
  return changetype<StaticArray<T>>(changetype<usize>(array) + <usize>first * sizeof<T>());
}

export function erase<T>(array: StaticArray<T>, count: i32): void {
  memory.fill(changetype<usize>(array), 0, <usize>count * sizeof<T>());
}

export function transcribe<T>(source: StaticArray<T>, out: StaticArray<T>, count: i32): void {
  memory.copy(changetype<usize>(out), changetype<usize>(source), <usize>count * sizeof<T>());
}
