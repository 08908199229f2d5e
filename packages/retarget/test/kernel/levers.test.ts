import { dot, subtract } from '@ossein/core';
import { seededRandom } from '@ossein/testing';
import { expect, test } from 'vitest';
import { Equations } from '../../src/contact/equations';
import { putLevers } from '../../src/contact/goal-terms';
import { Linkage } from '../../src/contact/linkage';
import { Posture } from '../../src/contact/posture';
import { Shell } from '../../src/contact/shell';
import { Heap } from '../../src/kernel/heap';
import { Figure } from '../../src/map/figure';
import { resolveMap } from '../../src/map/map-joints';
import { bodiesOf } from '../../src/parties';
import { Physique } from '../../src/shape/physique';
import { PairTransfer } from '../../src/transfer/pair-transfer';
import { Transfer } from '../../src/transfer/transfer';
import { createFigure } from '../figures';

const figure = new Figure(createFigure());
const { source, target } = bodiesOf(figure, figure, resolveMap(figure, figure));
const heap = new Heap();
const shell = new Shell(heap, new Physique(target, false));
const linkage = new Linkage(shell, new Transfer(heap, source, target, new PairTransfer(figure, figure, [])));
const draft = linkage.draft(target.reference);
const parts = [...Array(linkage.size).keys()];
const way = [0.48, -0.6, 0.64];
const STEP = 1e-6;

/** A key has no more than 31 unknowns. */
const CHUNKS = [parts.slice(0, 20), parts.slice(20)];

test.each([1, 2, 3])(
  'the slopes of a point against a palm are those of finite differences (seed %i)',
  (seed) => {
    const random = seededRandom(seed);
    const posture = new Posture(linkage);
    const correction = Float64Array.from(parts, () => random() - 0.5);
    const poseAt = (values) => posture.set({ draft, frame: 0 }, [heap.putDoubles(values)]);
    for (let n = 0; n < 20; n++) {
      const [point, palm] = [Math.floor(random() * shell.surface.palms[0]), shell.surface.palms[n % 2]];
      const gap = (part, by) => {
        const shape = poseAt(correction.with(part, correction[part] + by));
        return dot(way, subtract(shape.place(point), shape.place(palm)));
      };
      for (const chunk of CHUNKS) {
        const equations = new Equations(heap, 1, chunk.length, 1, 0);
        const [levers, row] = [putLevers(linkage, chunk, equations), equations.allocateRow()];
        poseAt(correction);
        heap.kernel.addWish(levers, row, posture.address, point, 0, palm, -1, ...way, 0, 1);
        for (const [unknown, part] of chunk.entries()) {
          heap.view(equations.steps, chunk.length).fill(0)[unknown] = 1;
          const slope = heap.kernel.errorAfterStep(equations.address, row);
          expect(slope).toBeCloseTo((gap(part, STEP) - gap(part, -STEP)) / (2 * STEP), 5);
        }
      }
    }
  },
);
