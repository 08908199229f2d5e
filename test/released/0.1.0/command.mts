// A user's script for version 0.1.0 of the command. It throws if a result is wrong.
import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';

function ossein(line: string): string {
  const args = ['node_modules/ossein/dist/ossein.js', ...line.split(' ')];
  return execFileSync(process.execPath, args, { encoding: 'utf8', stdio: 'pipe' });
}

/** Later versions may add fields. */
function has(actual: unknown, expected: unknown, place = 'output'): void {
  if (typeof expected === 'number') ok(Math.abs(Number(actual) - expected) < 1e-4, `${place} is ${actual}`);
  else if (typeof expected !== 'object' || expected === null) strictEqual(actual, expected, place);
  else {
    if (Array.isArray(expected)) strictEqual((actual as unknown[]).length, expected.length, place);
    for (const [key, value] of Object.entries(expected))
      has(Reflect.get(Object(actual), key), value, `${place}.${key}`);
  }
}

const ARM = `HIERARCHY
ROOT shoulder { OFFSET 0 0 0 CHANNELS 3 Zrotation Xrotation Yrotation
  JOINT elbow { OFFSET 100 0 0 CHANNELS 3 Zrotation Xrotation Yrotation End Site { OFFSET 50 0 0 } } }
MOTION
Frames: 2
Frame Time: 0.5
0 0 0 0 0 0
90 0 0 0 0 0
`;
mkdirSync('arms');
for (const name of ['left', 'right']) writeFileSync(`arms/${name}.bvh`, ARM);
const SPACE = '--source-up y --source-forward z --source-unit cm';

has(JSON.parse(ossein(`inspect --json arms/left.bvh ${SPACE}`)), {
  characters: [
    {
      name: 'left',
      format: 'bvh',
      files: ['arms/left.bvh'],
      space: { up: '+y', forward: '+z', metersPerUnit: 0.01 },
      joints: [
        { name: 'shoulder', parent: -1 },
        { name: 'elbow', parent: 0 },
      ],
      meshes: [],
      clips: [{ name: 'left', frameCount: 2, frameRate: 2, duration: 0.5 }],
    },
  ],
  errors: [],
});
has(JSON.parse(ossein('inspect --json arms')), { characters: [{ name: 'left' }, { name: 'right' }] });

ossein(
  `convert arms/left.bvh -o arm.glb --mannequin --fps 4 --trim 0:0.5 --scale 2 --tolerance 0.0001 --max-influences 4 --force ${SPACE}`,
);
has(JSON.parse(ossein('sample arm.glb --clip left --frames last')), {
  joints: ['shoulder', 'elbow'],
  frames: [
    {
      positions: [
        [0, 0, 0],
        [0, 2, 0],
      ],
    },
  ],
});
ok(
  JSON.parse(ossein('sample arm.glb --frames 0 --vertices --skinning linear')).frames[0].vertices[0].length >
    0,
);

ossein(
  'convert arms -o converted/ --format bvh --jobs 1 --keep-space --in-place --rotation-order XYZ --encoding utf-8 --limit joints=9',
);
deepStrictEqual(readdirSync('converted').sort(), ['left.bvh', 'right.bvh']);
has(JSON.parse(ossein('compare arms/left.bvh converted/right.bvh --keep-space --tolerance 0.01 --json')), {
  clips: ['left', 'right'],
  jointCount: 2,
  frameCount: 2,
  frameRate: 2,
  position: { worst: 0, mean: 0 },
  angle: { mean: 0 },
});

ossein(
  'retarget demo/stroll.bvh --to demo/walker.md5mesh -o strolling.md5anim --save-map map.json --no-foot-lock',
);
ossein('retarget demo/stroll.bvh --to demo/walker.md5mesh -o strolling.glb --map map.json --clip stroll');
has(JSON.parse(ossein('inspect --json demo/walker.md5mesh strolling.md5anim')), {
  characters: [{ clips: [{ name: 'strolling' }] }],
});
