import { compileKernel } from '@ossein/simd';
import { builds, instantiateScript } from '../generated/kernel';

/** Of a record or an array in the kernel's memory; 0 for none. */
export type Address = number;
type Flag = 0 | 1;

/** What assembly/ exports, and describes. */
export interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer };
  heapBase(): Address;
  grow(pages: number): Flag;

  poseSkin(skin: Address): void;
  placeVertices(skin: Address, first: number, end: number, out: Address, stride: number): void;
  findLowestVertex(skin: Address, out: Address): number;
  suspectAll(silhouette: Address): void;
  lookAlong(
    silhouette: Address,
    across: Address,
    up: Address,
    along: Address,
    mostMisses: number,
    negligible: number,
  ): number;

  readGauges(gauges: Address, out: Address): void;
  skinShape(shape: Address): void;
  carry(shape: Address, point: number): Address;
  reachesUnder(shape: Address, patch: number, ceiling: number): Flag;
  findLowestPatch(shape: Address, patches: number): number;
  findHinges(draft: Address, linkage: Address): void;
  setPosture(posture: Address, draft: Address, frame: number, before: Address, after: Address): void;

  enclose(hull: Address, shape: Address, patches: number): void;
  findNearest(hull: Address, shape: Address, patch: number, within: number): number;
  foundGap(): number;
  bearingOf(hull: Address, shape: Address, patch: number, point: number): Address;
  bearingTo(solid: Address, point: Address): Address;

  isAnyOpen(open: Address, first: number, last: number): Flag;
  setAllOpen(open: Address, isOpen: boolean): void;
  openAround(open: Address, key: number): void;
  clearSystem(system: Address): void;
  addWish(
    levers: Address,
    row: Address,
    now: Address,
    point: number,
    earlier: Address,
    other: number,
    carrier: number,
    x: number,
    y: number,
    z: number,
    error: number,
    weight: number,
  ): void;
  addRestraints(pass: Address, damping: number): void;
  findStep(system: Address, barriers: Address, count: number): void;
  errorAfterStep(system: Address, row: Address): number;
  advance(pass: Address, share: number): void;
  setFirmness(pass: Address, key: number, knees: number, pops: number): void;
  openSeam(pass: Address): void;
  closeSeam(pass: Address, forGood: boolean): void;
}

let module: WebAssembly.Module | undefined;

/** With a memory of its own: in WebAssembly SIMD where that can run, and else in JavaScript. */
export function instantiateKernel(): Kernel {
  return (instantiateModule() ?? instantiateScript()) as Kernel;
}

function instantiateModule(): unknown {
  module ??= compileKernel(builds);
  try {
    return module && new WebAssembly.Instance(module).exports;
  } catch {
    return undefined;
  }
}
