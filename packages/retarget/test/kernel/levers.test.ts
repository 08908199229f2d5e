import { dot, subtract } from '@ossein/core';
import { expect, test } from 'vitest';
import { Equations } from '../../src/contact/equations';
import { putLevers } from '../../src/contact/goal-terms';
import { Heap } from '../../src/kernel/heap';
import { linkFigure } from './linked-figure';

const heap = new Heap();
const way = [0.48, -0.6, 0.64];
const STEP = 1e-6;

test.each([1, 2, 3])(
  'the slopes of a point against a palm are those of finite differences (seed %i)',
  (seed) => {
    const { shell, linkage, posture, correction, poseAt, random } = linkFigure(heap, seed);
    const { starts, palms } = shell.surface;
    const all = [...correction.keys()];
    for (let n = 0; n < 20; n++) {
      const [point, palm] = [Math.floor(random() * starts.at(-1)), palms[n % 2]];
      const gap = (part, by) => {
        const shape = poseAt(correction.with(part, correction[part] + by));
        return dot(way, subtract(shape.place(point), shape.place(palm)));
      };
      // A key has no more than 31 unknowns.
      for (const parts of [all.slice(0, 20), all.slice(20)]) {
        const equations = new Equations(heap, 1, parts.length, 1, 0);
        const [levers, row] = [putLevers(linkage, parts, equations), equations.allocateRow()];
        poseAt(correction);
        heap.kernel.addWish(levers, row, posture.address, point, 0, palm, -1, ...way, 0, 1);
        for (const [unknown, part] of parts.entries()) {
          heap.view(equations.steps, parts.length).fill(0)[unknown] = 1;
          const slope = heap.kernel.errorAfterStep(equations.address, row);
          expect(slope).toBeCloseTo((gap(part, STEP) - gap(part, -STEP)) / (2 * STEP), 5);
        }
      }
    }
  },
);
