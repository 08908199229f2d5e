import { NAME_SEPARATOR } from '../format';

/** The type says how it is stored: a `number` as a double, a `bigint` in 64 bits, bytes as they are. */
export type Value =
  | string
  | number
  | bigint
  | boolean
  | { readonly int: number }
  | Uint8Array
  | Int32Array
  | Float32Array
  | Float64Array
  | BigInt64Array;

export interface OutRecord {
  readonly name: string;
  readonly values: readonly Value[];
  /** An empty list is written as one, which Autodesk's reader needs of some records. */
  readonly children?: readonly OutRecord[];
}

/** A 32-bit integer. */
export function int(value: number): Value {
  return { int: value };
}

export function field(name: string, ...values: Value[]): OutRecord {
  return { name, values };
}

export function group(name: string, values: readonly Value[], children: readonly OutRecord[]): OutRecord {
  return { name, values, children };
}

export function properties(list: readonly OutRecord[]): OutRecord {
  return group('Properties70', [], list);
}

/** Entries of `properties`, by type. The flag `A` marks one that can be animated, and `U` one of our own. */
export const property = {
  integer: (name: string, value: number) => field('P', name, 'int', 'Integer', '', int(value)),
  choice: (name: string, value: number) => field('P', name, 'enum', '', '', int(value)),
  flag: (name: string, flags = '') => field('P', name, 'bool', '', flags, int(1)),
  double: (name: string, value: number, flags = '') => field('P', name, 'double', 'Number', flags, value),
  number: (name: string, value: number) => field('P', name, 'Number', '', 'A', value),
  time: (name: string, ticks: bigint) => field('P', name, 'KTime', 'Time', '', ticks),
  text: (name: string, value: string) => field('P', name, 'KString', '', '', value),
  vector: (name: string, type: string, xyz: Iterable<number>, flags = 'A') =>
    field('P', name, type, '', flags, ...xyz),
};

/** An object's id. The scene's root is 0. */
export type Id = bigint;

/** Some importers take small ids for something else. */
const FIRST_ID = 1_000_000;

/** The objects of a file in the making, and their connections. */
export class Document {
  readonly objects: OutRecord[] = [];
  readonly connections: OutRecord[] = [];

  /** @param kind the record's name, the class in the object's name, and its subtype */
  add(
    [type, className, subtype]: readonly [string, string, string],
    name: string,
    children: readonly OutRecord[],
  ): Id {
    const id = BigInt(FIRST_ID + this.objects.length);
    this.objects.push(group(type, [id, `${name}${NAME_SEPARATOR}${className}`, subtype], children));
    return id;
  }

  /** Connects `source` to `destination`, or to one of its properties. */
  connect(source: Id, destination: Id, propertyName?: string): void {
    this.connections.push(
      propertyName
        ? field('C', 'OP', source, destination, propertyName)
        : field('C', 'OO', source, destination),
    );
  }
}
