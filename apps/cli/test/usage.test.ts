import { expect, test } from 'vitest';
import { bvhText, workspace } from './command';

test.each([
  [[], /Usage: ossein/],
  [['inspcet', 'a.bvh'], /Did you mean inspect/],
  [['sample'], /missing required argument/],
  [['sample', 'a.bvh', '--frames', '1,,x'], /such as 0,7.5,last/],
  [['sample', 'a.bvh', '--frames', '3'], /from 0 to 1/],
  [['inspect', 'a.bvh', '--limit', 'size=1'], /fileBytes/],
  [['retarget', 'a.bvh', '--to', 'a.bvh'], /-o/],
  [['inspect', 'a.bvh', '--assets', 'nowhere'], /a folder that exists/],
  [['convert', 'a.bvh', '-o', 'b.bvh', '--scale', '1e99'], /to 1e9/],
  [['convert', 'a.bvh', '-o', 'b.bvh', '--format', 'glb'], /contradicts/],
  [['convert', 'a.bvh', '-o', 'out'], /end in \/ to name a folder/],
  [['convert', 'a.bvh'], /--output/],
  [['convert', 'a.bvh', '-o', 'a.dae'], /\.glb, \.gltf/],
  [['convert', 'a.bvh', '-o', 'b.bvh', '--tolerance', '1'], /is for \.glb/],
  [['retarget', 'a.bvh', '--to', 'a.bvh', '-o', 'b.bvh', '--compress'], /--compress is for \.glb/],
])('ossein %j is bad usage', (args, advice) => {
  expect(workspace({ 'a.bvh': bvhText() }).ossein(...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(advice),
  });
});

test('every command has help with examples', () => {
  const { ossein } = workspace();
  const commands = [...ossein('--help').stdout.matchAll(/^ {2}(\w+) \[options\]/gm)].map(([, name]) => name);
  expect(commands).toEqual(
    expect.arrayContaining(['inspect', 'sample', 'convert', 'compare', 'retarget', 'view']),
  );
  for (const name of commands) {
    expect(ossein(name, '--help')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`Examples:\n  ossein ${name} `),
    });
  }
});
