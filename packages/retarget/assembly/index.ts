// The arithmetic of the contact solver and its judge. src/kernel/calls.ts lists the same for TypeScript.
export { findHinges } from './draft';
export { readGauges } from './gauges';
export { bearingOf, enclose, findNearest, foundGap } from './hull';
export { clearSystem, errorAfterStep } from './least-squares';
export { addWish } from './levers';
export { isAnyOpen, openAround, setAllOpen } from './open-keys';
export { advance, closeSeam, openSeam, setFirmness } from './pass';
export { bearingTo } from './polytope';
export { setPosture } from './posture';
export { addRestraints } from './restraints';
export { carry, findLowestPatch, reachesUnder, skinShape } from './shape';
export { lookAlong, suspectAll } from './silhouette';
export { findLowestVertex, placeVertices, poseSkin } from './skin';
export { findStep } from './step';

/** The first byte that the kernel does not keep for itself. */
export function heapBase(): usize {
  return __heap_base;
}

export function grow(pages: i32): bool {
  return memory.grow(pages) >= 0;
}

// These are called from outside only by tests.
export { hollowAt } from './hollows';
export { addAcceleration, addRow, addSpeed, addValue } from './least-squares';
export { fitPolytope } from './polytope';
