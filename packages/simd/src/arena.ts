import { compileKernel } from './compile-kernel';

const PAGE_BYTES = 2 ** 16;
const SMALLEST_ARENA = 2 ** 24;
const LARGEST_ARENA = 2 ** 31;
const CACHE_LINE = 64;
const VECTOR_BYTES = 16;

interface Span {
  start: number;
  end: number;
}

/** A WebAssembly memory with its instance. It never grows, since that would detach every view of it. */
interface Arena<Exports> {
  readonly buffer: ArrayBuffer;
  readonly exports: Exports;
  /** Ascending, and never touching. */
  readonly free: Span[];
}

/** Zeroed bytes of an arena, from `address` on. */
export interface Block<Exports> {
  readonly buffer: ArrayBuffer;
  readonly exports: Exports;
  readonly address: number;
  /** Call it once. */
  release(): void;
}

/**
 * The memory of one kernel. Each WebAssembly memory takes gigabytes of address space, and a browser tab
 * has room for about a hundred, so users share a few. One that no block refers to is garbage-collected.
 */
export class ArenaPool<Exports> {
  #arenas: WeakRef<Arena<Exports>>[] = [];
  #module: WebAssembly.Module | undefined;

  /**
   * @param builds The kernel in hexadecimal, fastest build first.
   * @param scratchBytes What the kernel keeps for itself at the start of each arena.
   */
  constructor(
    private readonly builds: readonly string[],
    private readonly scratchBytes: number,
  ) {}

  /** Nothing where WebAssembly is missing, forbidden, without SIMD or out of memory. */
  allocate(bytes: number): Block<Exports> | undefined {
    // The spare bytes let a kernel load a whole vector at the end of its data.
    const size = roundUp(bytes + VECTOR_BYTES, CACHE_LINE);
    const arenas = this.#arenas.flatMap((reference) => reference.deref() ?? []);
    for (const arena of arenas) {
      const span = arena.free.find(({ start, end }) => end - start >= size);
      if (span) return take(arena, span, size);
    }
    const held = arenas.reduce((sum, { buffer }) => sum + buffer.byteLength, 0);
    const needed = this.scratchBytes + size;
    if (needed > LARGEST_ARENA) return undefined;
    const arena = this.#open(Math.max(needed, SMALLEST_ARENA, Math.min(held / 2, LARGEST_ARENA)));
    if (!arena) return undefined;
    this.#arenas = [...arenas, arena].map((live) => new WeakRef(live));
    return take(arena, arena.free[0], size);
  }

  #open(bytes: number): Arena<Exports> | undefined {
    this.#module ??= compileKernel(this.builds);
    if (!this.#module) return undefined;
    try {
      const pages = Math.ceil(bytes / PAGE_BYTES);
      const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
      const { exports } = new WebAssembly.Instance(this.#module, { env: { memory } });
      const free = [{ start: this.scratchBytes, end: pages * PAGE_BYTES }];
      return { buffer: memory.buffer, exports: exports as Exports, free };
    } catch {
      return undefined;
    }
  }
}

/** Allocates one block with a part of each size, aligned for vectors. */
export function carve<Exports>(
  pool: ArenaPool<Exports>,
  sizes: readonly number[],
): { block: Block<Exports>; addresses: number[] } | undefined {
  let total = 0;
  const offsets = sizes.map((bytes) => {
    const offset = total;
    total += roundUp(bytes, VECTOR_BYTES);
    return offset;
  });
  const block = pool.allocate(total);
  return block && { block, addresses: offsets.map((offset) => block.address + offset) };
}

export function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}

function take<Exports>(arena: Arena<Exports>, span: Span, size: number): Block<Exports> {
  const { buffer, exports } = arena;
  const address = span.start;
  span.start += size;
  if (span.start === span.end) arena.free.splice(arena.free.indexOf(span), 1);
  new Uint8Array(buffer, address, size).fill(0);
  return { buffer, exports, address, release: () => giveBack(arena.free, address, address + size) };
}

function giveBack(free: Span[], start: number, end: number): void {
  const next = free.findIndex((span) => span.start >= end);
  const index = next < 0 ? free.length : next;
  const joinsAfter = free[index]?.start === end;
  const merged = { start, end: joinsAfter ? free[index].end : end };
  if (joinsAfter) free.splice(index, 1);
  if (free[index - 1]?.end === start) free[index - 1].end = merged.end;
  else free.splice(index, 0, merged);
}
