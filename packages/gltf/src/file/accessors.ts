import type { Report } from '@ossein/core';
import {
  type AccessorJson,
  type AccessorType,
  BYTE,
  type ComponentType,
  FLOAT,
  SHORT,
  UNSIGNED_BYTE,
  UNSIGNED_INT,
  UNSIGNED_SHORT,
} from './json';

/** An accessor's numbers, in the type that the file stores them in. */
export type Values = Int8Array | Uint8Array | Int16Array | Uint16Array | Uint32Array | Float32Array;

export const ARRAY_TYPES = {
  [BYTE]: Int8Array,
  [UNSIGNED_BYTE]: Uint8Array,
  [SHORT]: Int16Array,
  [UNSIGNED_SHORT]: Uint16Array,
  [UNSIGNED_INT]: Uint32Array,
  [FLOAT]: Float32Array,
} as const;

/** The integer that stands for 1 in a normalised accessor. */
export const FULL_SCALE: Partial<Record<ComponentType, number>> = {
  [BYTE]: 127,
  [UNSIGNED_BYTE]: 255,
  [SHORT]: 32_767,
  [UNSIGNED_SHORT]: 65_535,
};

export const COMPONENT_COUNTS: Readonly<Record<AccessorType, number>> = {
  SCALAR: 1,
  VEC2: 2,
  VEC3: 3,
  VEC4: 4,
  MAT2: 4,
  MAT3: 9,
  MAT4: 16,
};

type ElementType = Pick<AccessorJson, 'type' | 'componentType'>;

export function elementBytes({ type, componentType }: ElementType): number {
  return COMPONENT_COUNTS[type] * ARRAY_TYPES[componentType].BYTES_PER_ELEMENT;
}

/** Evenly spaced elements in one buffer view. */
export interface Run extends ElementType {
  /** The object in the JSON that says where they start. */
  readonly start: { bufferView?: number; byteOffset?: number };
  readonly count: number;
}

/** Where an accessor's data lies: its elements, then the indices and the values of its sparse part, if any. */
export function runsOf(accessor: AccessorJson): Run[] {
  const { type, componentType, count, sparse } = accessor;
  const elements = { start: accessor, type, componentType, count };
  if (!sparse) return [elements];
  const { indices, values } = sparse;
  return [
    elements,
    { start: indices, type: 'SCALAR', componentType: indices.componentType, count: sparse.count },
    { start: values, type, componentType, count: sparse.count },
  ];
}

/** The offset in its view just past a run's last byte. */
export function endOf(run: Run, byteStride = 0): number {
  const bytes = elementBytes(run);
  return (run.start.byteOffset ?? 0) + (run.count - 1) * Math.max(byteStride, bytes) + bytes;
}

/** The lists of a file that say how its numbers are stored. */
export interface Layout {
  readonly accessors: readonly AccessorJson[];
  readonly bufferViews: readonly { readonly byteLength: number; readonly byteStride?: number }[];
}

/** Throws unless every accessor lies within its buffer views. */
export function checkExtents({ accessors, bufferViews }: Layout, report: Report): void {
  accessors.forEach((accessor, index) => {
    for (const run of runsOf(accessor)) {
      const view = run.start.bufferView;
      if (view === undefined || run.count === 0) continue;
      const { byteLength, byteStride } = bufferViews[view];
      const end = endOf(run, byteStride);
      if (end <= byteLength) continue;
      throw report.error(
        'invalid-accessor',
        `accessors[${index}] needs ${end} bytes for ${run.count} elements, but bufferViews[${view}] has ${byteLength}`,
      );
    }
  });
}

/** A file's numbers, unpacked on first use. An array may be the file's own memory: copy it to change or keep it. */
export class Accessors {
  private readonly asStored = new Map<AccessorJson, Values>();
  private readonly asFloats = new Map<AccessorJson, Float32Array>();

  /**
   * @param layout which must have passed `checkExtents`
   * @param contents per buffer view, its bytes, decompressed
   * @param fromDraco by index, the numbers of the accessors that lie in Draco streams
   */
  constructor(
    private readonly layout: Layout,
    readonly contents: readonly Uint8Array[],
    private readonly report: Report,
    readonly fromDraco: ReadonlyMap<number, Values> = new Map(),
  ) {
    for (const [index, values] of fromDraco) this.asStored.set(layout.accessors[index], values);
  }

  count(index: number): number {
    return this.layout.accessors[index].count;
  }

  /** The components in each element. */
  size(index: number): number {
    return COMPONENT_COUNTS[this.layout.accessors[index].type];
  }

  /** As stored. `size` is the components that each element must have, and `least` the elements needed. */
  raw(index: number, size = this.size(index), least = 0): Values {
    const [found, count] = [this.size(index), this.count(index)];
    if (found !== size || count < least) {
      const fault = found === size ? `${count} elements where ${least}` : `${found} components where ${size}`;
      throw this.report.error('invalid-accessor', `accessors[${index}] has ${fault} are needed`);
    }
    const accessor = this.layout.accessors[index];
    const values = this.asStored.get(accessor) ?? this.unpack(accessor);
    this.asStored.set(accessor, values);
    return values;
  }

  /** Like `raw`, with normalised integers scaled to their range. */
  floats(index: number, size = this.size(index), least = 0): Float32Array {
    const raw = this.raw(index, size, least);
    if (raw instanceof Float32Array) return raw;
    const accessor = this.layout.accessors[index];
    let floats = this.asFloats.get(accessor);
    if (!floats) {
      floats = new Float32Array(raw);
      const fullScale = accessor.normalized && FULL_SCALE[accessor.componentType];
      if (fullScale) for (let i = 0; i < floats.length; i++) floats[i] = Math.max(floats[i] / fullScale, -1);
      this.asFloats.set(accessor, floats);
    }
    return floats;
  }

  private unpack(accessor: AccessorJson): Values {
    const [elements, indices, replacements] = runsOf(accessor).map((run) => this.readRun(run));
    if (!indices) return elements;
    const size = COMPONENT_COUNTS[accessor.type];
    const values = accessor.bufferView === undefined ? elements : elements.slice();
    for (let i = 0; i < indices.length; i++) {
      for (let c = 0; c < size; c++) values[indices[i] * size + c] = replacements[i * size + c];
    }
    return values;
  }

  /** Without a copy, where the elements are aligned and have no gaps. With no buffer view, they are all zero. */
  private readRun(run: Run): Values {
    const { start, count } = run;
    const ArrayType = ARRAY_TYPES[run.componentType];
    const size = COMPONENT_COUNTS[run.type];
    if (start.bufferView === undefined || count === 0) return new ArrayType(count * size);

    const { byteStride } = this.layout.bufferViews[start.bufferView];
    const bytes = this.contents[start.bufferView].subarray(start.byteOffset, endOf(run, byteStride));
    const width = elementBytes(run);
    const stride = Math.max(byteStride ?? 0, width);
    if (stride === width && bytes.byteOffset % ArrayType.BYTES_PER_ELEMENT === 0)
      return new ArrayType(bytes.buffer as ArrayBuffer, bytes.byteOffset, count * size);
    const tight = new Uint8Array(count * width);
    if (stride === width) tight.set(bytes);
    else {
      for (let from = 0, to = 0; to < tight.length; from += stride) {
        for (let i = 0; i < width; i++) tight[to++] = bytes[from + i];
      }
    }
    return new ArrayType(tight.buffer);
  }
}
