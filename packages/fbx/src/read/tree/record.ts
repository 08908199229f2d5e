import type { Report } from '@ossein/core';

/** An array of a binary file. It is unpacked only when asked for, since much of a file is never needed. */
export interface PackedArray {
  unpack(): Float64Array | Float32Array | Int32Array | Uint8Array;
}

/**
 * An integer is a `bigint` only where a `number` cannot hold it. A bare letter is its character code, and an
 * object's name reads `Class::name`, in both encodings.
 */
export type Value = number | bigint | string | Uint8Array | Float64Array | PackedArray;

/** A node of the tree that both encodings hold. */
export interface FbxRecord {
  readonly name: string;
  readonly values: readonly Value[];
  readonly children: readonly FbxRecord[];
}

export interface Tree {
  /** Nameless; its children are the file's sections. */
  readonly root: FbxRecord;
  readonly version: number;
}

/** Real files nest about seven deep. */
export const DEEPEST_NESTING = 64;

/** Roughly what a parsed record and a parsed value take in memory. */
const RECORD_BYTES = 128;
const VALUE_BYTES = 16;

/** Counts what a file is unpacked into, and throws before that passes the `unzippedBytes` limit. */
export class Budget {
  private spent = 0;
  private readonly allowed: number;

  constructor(private readonly report: Report) {
    this.allowed = report.allowance('unzippedBytes');
  }

  /** @param demand what in the file asks for the memory */
  spend(bytes: number, demand: string): void {
    this.spent += bytes;
    if (this.spent > this.allowed) this.report.checkDecoded('unzippedBytes', this.spent, demand);
  }

  spendOnRecords(records: number, values: number): void {
    this.spend(records * RECORD_BYTES + values * VALUE_BYTES, 'its records');
  }
}

/** A record with more children than this is indexed, so that no file makes its lookups take quadratic time. */
const MOST_SEARCHED = 64;
const indexes = /* @__PURE__ */ new WeakMap<FbxRecord, Map<string, FbxRecord[]>>();

export function child(record: FbxRecord | undefined, name: string): FbxRecord | undefined {
  if (!record || record.children.length > MOST_SEARCHED) return childrenNamed(record, name)[0];
  for (const candidate of record.children) if (candidate.name === name) return candidate;
  return undefined;
}

export function childrenNamed(record: FbxRecord | undefined, name: string): readonly FbxRecord[] {
  if (!record) return [];
  if (record.children.length <= MOST_SEARCHED)
    return record.children.filter((candidate) => candidate.name === name);
  let index = indexes.get(record);
  if (!index) {
    index = new Map();
    for (const candidate of record.children)
      if (!index.get(candidate.name)?.push(candidate)) index.set(candidate.name, [candidate]);
    indexes.set(record, index);
  }
  return index.get(name) ?? [];
}

/** Empty if the value is not text. */
export function asText(value: Value | undefined): string {
  return typeof value === 'string' ? value : '';
}

/** Undefined if the value is not a finite number. */
export function asNumber(value: Value | undefined): number | undefined {
  if (typeof value === 'bigint') return Number(value);
  return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
}

/** The first value of a child record, as text. */
export function textOf(record: FbxRecord | undefined, name: string): string {
  return asText(child(record, name)?.values[0]);
}

/** The first value of a child record, as a number. */
export function numberOf(record: FbxRecord | undefined, name: string): number | undefined {
  return asNumber(child(record, name)?.values[0]);
}

/** A child record's array, in the type that the file stores; before version 7000, its list of values. */
export function arrayOf(record: FbxRecord | undefined, name: string): ReturnType<PackedArray['unpack']> {
  const values = child(record, name)?.values ?? [];
  const first = values[0];
  if (first instanceof Float64Array) return first;
  if (typeof first === 'object' && 'unpack' in first) return first.unpack();
  const list = new Float64Array(values.length);
  for (let i = 0; i < list.length; i++) list[i] = asNumber(values[i]) ?? NaN;
  return list;
}

/** As `arrayOf`, converted if need be. It may be shared, so it must not be changed. */
export function doublesOf(record: FbxRecord | undefined, name: string): Float64Array {
  const array = arrayOf(record, name);
  return array instanceof Float64Array ? array : new Float64Array(array);
}

/** As `doublesOf`. */
export function integersOf(record: FbxRecord | undefined, name: string): Int32Array {
  const array = arrayOf(record, name);
  return array instanceof Int32Array ? array : new Int32Array(array);
}
