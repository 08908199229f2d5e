import { Flags, from } from './arrays';

/** The keys of a span that are still being solved. The others stay as they are, and cost no time. */
@unmanaged
export class OpenKeys {
  count: i32;
  /** How many keys to either side feel a change. */
  reach: i32;
  flags: Flags;

  @inline
  has(key: i32): bool {
    return key >= 0 && key < this.count && this.flags[key];
  }
}

/** Whether any key from `first` to `last` is open. */
export function isAnyOpen(open: OpenKeys, first: i32, last: i32): bool {
  for (let key = first; key <= last; key++) if (open.has(key)) return true;
  return false;
}

export function setAllOpen(open: OpenKeys, isOpen: bool): void {
  memory.fill(changetype<usize>(open.flags), u8(isOpen), open.count);
}

export function openAround(open: OpenKeys, key: i32): void {
  const first = max(0, key - open.reach);
  memory.fill(changetype<usize>(from(open.flags, first)), 1, min(open.count, key + open.reach + 1) - first);
}
