import { expect, test } from 'vitest';
import { bvhText, demo, workspace } from './command';

const [still, turned] = ['0 0 0 0 0 0', '0 0 0 90 0 0'];
const pair = { 'a.bvh': bvhText(still, turned, turned), 'b.bvh': bvhText(still, turned, '0 0 0 30 0 0') };

test('finds where and when two motions differ most', () => {
  const { json, ossein } = workspace(pair);
  // Turning 60° less moves a joint by its distance from the pivot.
  expect(json('compare', 'a.bvh', 'b.bvh', '--keep-space', '--json')).toMatchObject({
    jointCount: 2,
    frameCount: 3,
    position: {
      worst: expect.closeTo(2, 4),
      mean: expect.closeTo(2 / 6, 4),
      worstJoint: 'elbow',
      worstFrame: 2,
      worstTime: 1,
    },
    angle: { worst: expect.closeTo(60, 3), worstFrame: 2 },
  });
  expect(ossein('compare', 'a.bvh', 'b.bvh', '--keep-space').stdout).toContain(
    'worst 2 at "elbow", frame 2 (1 s)',
  );
});

test('the tolerance sets the exit code', () => {
  const { ossein } = workspace({
    ...pair,
    'short.bvh': bvhText(still, turned),
  });
  const statusOf = (other, tolerance) =>
    ossein('compare', 'a.bvh', other, '--keep-space', '--tolerance', tolerance).status;
  expect(['2.1', '1.9', '101%', '99%'].map((tolerance) => statusOf('b.bvh', tolerance))).toEqual([
    0, 1, 0, 1,
  ]);
  expect(statusOf('short.bvh', '1')).toBe(1);
});

test('aligns formats, and picks the clip of the same name', () => {
  const { ossein, json } = workspace();
  ossein('convert', demo('walker.md5mesh'), demo('idle.md5anim'), demo('walk.md5anim'), '-o', 'walker.glb');
  const { clips, angle } = json(
    'compare',
    'walker.glb',
    demo('walk.md5anim'),
    '--tolerance',
    '0.01%',
    '--json',
  );
  expect(clips).toEqual(['walk', 'walk']);
  expect(angle.worst).toBeLessThan(0.01);
});

test('judges a retargeted motion against its source, in proportion to height', () => {
  const { ossein, json } = workspace();
  const judged = (output, ...flags) => {
    ossein('retarget', demo('stroll.bvh'), '--to', demo('walker.md5mesh'), '-o', output, ...flags);
    return json('compare', demo('stroll.bvh'), output, '--json').measures;
  };
  const [solved, plain] = [judged('solved.glb'), judged('plain.glb', '--no-foot-lock')];
  expect(solved).toMatchObject({ pops: 0, palms: null });
  expect(solved.slide).toBeLessThan(0.0025);
  expect(solved.air).toBeLessThan(plain.air / 10);
  expect(ossein('compare', demo('stroll.bvh'), 'solved.glb', '--by-role').stdout).toMatch(
    /by role.*\n.*kneeMean/,
  );
});
