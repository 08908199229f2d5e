import { LARGEST_VALUE, type Report } from '@ossein/core';
import {
  asNumber,
  asText,
  child,
  childrenNamed,
  type FbxRecord,
  type Tree,
  textOf,
  type Value,
} from '../tree/record';

/** One end of a connection. */
export interface Link {
  readonly object: FbxObject;
  /** The property of the destination that it leads to; empty if it leads to the object as a whole. */
  readonly property: string;
}

/** An entry of `Objects`, with its properties and connections. */
export class FbxObject {
  /** `Model`, `Geometry`, `Deformer` and so on. */
  readonly type: string;
  /** Without its class. */
  readonly name: string;
  /** `LimbNode`, `Mesh`, `Cluster` and so on. */
  readonly subtype: string;
  /** What is connected to this object, in the file's order: its children, materials, clusters. */
  readonly sources: Link[] = [];
  /** What this object is connected to. */
  readonly destinations: Link[] = [];
  private index?: Map<string, readonly Value[]>;

  /** @param template has the properties that the record leaves out */
  constructor(
    readonly record: FbxRecord,
    private readonly report: Report,
    private readonly template?: FbxObject,
  ) {
    const { name, values } = record;
    const named = typeof values[0] === 'string' ? 0 : 1;
    const fullName = asText(values[named]);
    const separator = fullName.indexOf('::');
    this.type = name;
    this.name = separator < 0 ? fullName : fullName.slice(separator + 2);
    this.subtype = asText(values[named + 1]);
  }

  /** The values of each property that the record itself states. */
  get properties(): ReadonlyMap<string, readonly Value[]> {
    if (!this.index) {
      this.index = new Map();
      const list = child(this.record, 'Properties70') ?? child(this.record, 'Properties60');
      for (const { name, values } of list?.children ?? [])
        this.index.set(asText(values[0]), values.slice(name === 'P' ? 4 : 3));
    }
    return this.index;
  }

  text(property: string): string {
    return asText(this.valuesOf(property)?.[0]);
  }

  number(property: string): number | undefined {
    return asNumber(this.valuesOf(property)?.[0]);
  }

  /** Three numbers; `fallback` stands for any that are missing or unusable. */
  vector(property: string, fallback: number): [number, number, number] {
    const values = this.valuesOf(property);
    if (!values) return [fallback, fallback, fallback];
    const [x, y, z] = [0, 1, 2].map((axis) => {
      const value = asNumber(values[axis]);
      if (value !== undefined && Math.abs(value) < LARGEST_VALUE) return value;
      if (axis < values.length)
        this.report.warn(
          'non-finite-number',
          `"${this.name}" has an unusable ${property}, read as ${fallback}`,
        );
      return fallback;
    });
    return [x, y, z];
  }

  /** The distinct sources of one type, and of one subtype if that is given. */
  sourcesOf(type: string, subtype?: string): FbxObject[] {
    const found = new Set<FbxObject>();
    for (const { object } of this.sources)
      if (object.type === type && (subtype === undefined || object.subtype === subtype)) found.add(object);
    return [...found];
  }

  private valuesOf(property: string): readonly Value[] | undefined {
    return this.properties.get(property) ?? this.template?.properties.get(property);
  }
}

/** A file's objects, connected. */
export interface ObjectGraph {
  /** In the file's order. */
  readonly all: readonly FbxObject[];
  /** By number; before version 7000, by `Class::name`. */
  readonly byId: ReadonlyMap<Value, FbxObject>;
}

export function readObjects({ root }: Tree, report: Report): ObjectGraph {
  const templates = new Map<string, FbxObject>();
  for (const definition of childrenNamed(child(root, 'Definitions'), 'ObjectType')) {
    const template = child(definition, 'PropertyTemplate');
    if (template) templates.set(asText(definition.values[0]), new FbxObject(template, report));
  }

  const records = child(root, 'Objects')?.children ?? [];
  const all = records.map((record) => new FbxObject(record, report, templates.get(record.name)));
  const byId = new Map<Value, FbxObject>();
  for (const object of all) {
    const [id] = object.record.values;
    if (!byId.has(id)) byId.set(id, object);
  }
  // Before version 7000 a mesh lies within its model, but may have a name of its own to be connected by.
  for (const object of all) {
    const alias = object.type === 'Model' ? textOf(object.record, 'NodeAttributeName') : '';
    if (alias && !byId.has(alias)) byId.set(alias, object);
  }

  for (const { values } of child(root, 'Connections')?.children ?? []) {
    const kind = values[0];
    const source = byId.get(values[1]);
    const destination = byId.get(values[2]);
    if (!source || !destination || (kind !== 'OO' && kind !== 'OP')) continue;
    const property = kind === 'OP' ? asText(values[3]) : '';
    destination.sources.push({ object: source, property });
    source.destinations.push({ object: destination, property });
  }
  return { all, byId };
}
