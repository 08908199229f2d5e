import { seededRandom } from '@ossein/testing';
import { expect, test } from 'vitest';
import { Levers } from '../../src/contact/levers';
import { Linkage } from '../../src/contact/linkage';
import { Posture } from '../../src/contact/posture';
import { Rows } from '../../src/contact/rows';
import { palmSpot, skinSpot } from '../../src/contact/shape';
import { Shell } from '../../src/contact/shell';
import { Figure } from '../../src/map/figure';
import { resolveMap } from '../../src/map/map-joints';
import { bodiesOf } from '../../src/parties';
import { Physique } from '../../src/shape/physique';
import { PairTransfer } from '../../src/transfer/pair-transfer';
import { Transfer } from '../../src/transfer/transfer';
import { createFigure } from '../figures';

const figure = new Figure(createFigure());
const { source, target } = bodiesOf(figure, figure, resolveMap(figure, figure));
const shell = new Shell(new Physique(target, false));
const linkage = new Linkage(shell, new Transfer(source, target, new PairTransfer(figure, figure, [])));
const draft = linkage.draft(target.reference, shell.rest.surface.points.slice());
const parts = [...Array(linkage.size).keys()];
const way = [0.48, -0.6, 0.64];
const STEP = 1e-6;

test.each([1, 2, 3])(
  'the slopes of a spot against a palm are those of finite differences (seed %i)',
  (seed) => {
    const random = seededRandom(seed);
    const posture = new Posture(linkage);
    const correction = Float64Array.from(parts, () => random() - 0.5);
    for (let n = 0; n < 20; n++) {
      const index = Math.floor(random() * shell.rest.surface.blends.length);
      const spotsAt = (values) => {
        const shape = posture.set(draft, values);
        return [skinSpot(shape, index), palmSpot(shape, n % 2)];
      };
      const gap = (part, by) => {
        const [spot, palm] = spotsAt(correction.with(part, correction[part] + by));
        return way.reduce((sum, share, c) => sum + share * (spot.point[c] - palm.point[c]), 0);
      };
      const [levers, rows] = [new Levers(linkage, parts), new Rows()];
      const [spot, palm] = spotsAt(correction);
      levers.gather(posture, spot, 1);
      levers.gather(posture, palm, -1);
      levers.addSlopes(posture, way, 1, rows, 0);
      for (const part of parts) {
        const slope = rows.times(0, new Float64Array(parts.length).with(part, 1));
        expect(slope).toBeCloseTo((gap(part, STEP) - gap(part, -STEP)) / (2 * STEP), 5);
      }
    }
  },
);
