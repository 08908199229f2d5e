import { distance } from '@ossein/core';
import { describe, expect, test } from 'vitest';
import { applyMend, mendOf } from '../../src/contact/mend';
import { ENCOUNTERS } from '../../src/contact/obstacles';
import { PATCHES } from '../../src/contact/patches';
import { BUILDS } from './heaps';
import { linkFigure, pointsOf } from './linked-figure';

describe.each(BUILDS.flatMap((build) => [1, 2].map((seed) => ({ ...build, seed }))))(
  '$build, seed $seed',
  ({ heap, seed }) => {
    const { shell, transfer, copy, correction, poseAt } = linkFigure(heap, seed);
    const { surface, physique, restHulls } = shell;
    const shape = poseAt(correction);

    test('a corrected point is where the corrected skeleton skins it, however it is blended', () => {
      const skinned = shell.shape(
        transfer.pose(applyMend(copy, mendOf(physique, shape, correction), physique.carriers)),
      );
      const points = [...PATCHES.keys()].flatMap((patch) => pointsOf(surface, patch)).concat(surface.palms);
      expect(
        Math.max(...points.map((point) => distance(shape.place(point), skinned.place(point)))),
      ).toBeLessThan(1e-5);
    });

    test('the bottom of a patch is the least height of its points', () => {
      for (const patch of PATCHES.keys()) {
        const heights = pointsOf(surface, patch).map((point) => shape.place(point)[1]);
        expect(shape.bottom(patch)).toBeCloseTo(Math.min(...heights), 6);
      }
    });

    test('the approach of a patch is the least gap of its points, if that is near enough', () => {
      const found = ENCOUNTERS.map(({ patch, obstacle }) => {
        const gaps = pointsOf(surface, patch).map(
          (point) => restHulls[obstacle].bearing(shape, patch, point).gap,
        );
        const approach = restHulls[obstacle].approach(shape, patch, 0.1);
        expect(approach?.gap ?? 0.1).toBeCloseTo(Math.min(0.1, ...gaps), 6);
        return approach !== undefined;
      });
      expect(new Set(found).size).toBe(2);
    });
  },
);
